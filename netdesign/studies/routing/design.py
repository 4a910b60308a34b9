"""What a finished routing plan chooses, read from its tables."""

from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.routing.results import BY_PIPELINE, CLOSED_DOWN, DEPOTS, OPENED, PUMPING, ROUTES, STOPS, TRUNK


def design(plan: Plan) -> Design:
    """The depots that routes leave, the pipelines that feed them, and who serves whom in both echelons."""
    served = frozenset((row["depot"], stop) for row in ROUTES.rows(plan) for stop in row["stops"])
    return Design(frozenset(depot for depot, _ in served), pairs(PUMPING.rows(plan)), served | pairs(TRUNK.rows(plan)))


def opened_depots(plan: Plan) -> list[str]:
    """The ids of the candidates that it opens."""
    return [row["depot"] for row in DEPOTS.rows(plan) if row["status"] == OPENED]


def closed_depots(plan: Plan) -> list[str]:
    """The ids of the existing depots that it closes."""
    return [row["depot"] for row in DEPOTS.rows(plan) if row["status"] == CLOSED_DOWN]


def today_rows(plan: Plan) -> Iterator[Row]:
    """The plan as the table `today` holds it: a row for each stop, and for each link that brings stock."""
    for stop in STOPS.rows(plan):
        route = ROUTES.rows(plan)[stop["route"] - 1]
        about = {"route": str(route["route"]), "vehicle": route["vehicle"], "quantity": stop["quantity"]}
        yield {"from": route["depot"], "to": stop["site"], **about}
    yield from ({"from": start, "to": end} for start, end in sorted(pairs(TRUNK.rows(plan))))
    yield from ({"from": start, "to": end, "mode": BY_PIPELINE} for start, end in sorted(pairs(PUMPING.rows(plan))))
