"""What a finished shipping plan chooses, in the terms that all studies share."""

from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.replanning import by_site
from netdesign.studies.shipping.results import CALLS, PORTS, TOURS, VOYAGES, vessel_name


def design(plan: Plan) -> Design:
    """The loading ports and anchorages in use, and whom each serves."""
    voyages = pairs(VOYAGES.rows(plan))
    tours = frozenset((row["home"], port) for row in TOURS.rows(plan) for port in row["ports"])
    return Design(frozenset(site for voyage in voyages for site in voyage), served=voyages | tours)


def today_rows(plan: Plan) -> Iterator[Row]:
    """A route for each tour, with a row for each of its ships and calls."""
    for tour in TOURS.rows(plan):
        shuttle, route = (tour["vehicle"], tour["unit"]), {"route": vessel_name(tour)}
        for voyage in VOYAGES.rows(plan):
            if (voyage["shuttle"], voyage["shuttle_unit"]) == shuttle:
                yield route | {key: voyage[key] for key in ("from", "to", "vehicle")}
        for call in CALLS.rows(plan):
            if (call["vehicle"], call["unit"]) == shuttle:
                link = {"from": tour["home"], "to": call["port"]}
                yield route | link | {key: call[key] for key in ("vehicle", "day", "quantity")}


def unserved(plan: Plan) -> dict[str, float]:
    """The demand that is never met, by port."""
    return by_site((row["port"], row["unmet"]) for row in PORTS.rows(plan))
