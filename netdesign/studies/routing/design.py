"""What a finished routing plan chooses, read from its tables."""

from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.routing.results import DEPOTS, OPENED, ROUTES, STOPS, TRUNK


def design(plan: Plan) -> Design:
    """The depots that routes leave, and who serves whom in both echelons."""
    served = frozenset((row["depot"], stop) for row in ROUTES.rows(plan) for stop in row["stops"])
    return Design(frozenset(depot for depot, _ in served), served=served | pairs(TRUNK.rows(plan)))


def opened_depots(plan: Plan) -> list[str]:
    """The ids of the candidates that it opens."""
    return [row["depot"] for row in DEPOTS.rows(plan) if row["status"] == OPENED]


def today_rows(plan: Plan) -> Iterator[Row]:
    """The plan as the table `today` holds it: a row for each stop, and one for each plant that stocks a depot."""
    for stop in STOPS.rows(plan):
        route = ROUTES.rows(plan)[stop["route"] - 1]
        about = {"route": str(route["route"]), "vehicle": route["vehicle"], "quantity": stop["quantity"]}
        yield {"from": route["depot"], "to": stop["site"], **about}
    yield from ({"from": start, "to": end} for start, end in sorted(pairs(TRUNK.rows(plan))))
