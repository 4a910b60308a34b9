"""What a hubs plan chooses, in the terms that all studies share."""

from collections.abc import Collection, Iterator

from netdesign.domain.costs import site_costs
from netdesign.domain.demand import Demand
from netdesign.domain.supply import Supply
from netdesign.project.inputs import Inputs
from netdesign.project.run import Plan, ResultRow
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.hubs.checks import hub_rules
from netdesign.studies.hubs.results import ALLOCATION, CLOSED, HUBS, LINKS, TRUCKED

_TERMINAL_KINDS = ("hub", "depot")


def design(plan: Plan) -> Design:
    links = frozenset((min(link), max(link)) for link in pairs(LINKS.rows(plan)))  # They work both ways.
    served = pairs(ALLOCATION.rows(plan), "hub", "site")
    return Design(frozenset(row["hub"] for row in HUBS.rows(plan)), links, served)


def dropped_rows(inputs: Inputs, hubs: Collection[str]) -> Iterator[ResultRow]:
    """The existing sites that might have been hubs and are not, where that changes anything."""
    in_use = {*Supply.of(inputs).by_site_id(), *Demand.of(inputs).by_site_id()}
    for place, rule, cost in zip(inputs.places, hub_rules(inputs), site_costs(inputs).tolist(), strict=True):
        if place.status == "existing" and rule == "may" and place.id not in hubs:
            if place.kind in _TERMINAL_KINDS and place.id not in in_use:
                yield {"site": place.id, "status": CLOSED, "fixed_cost": cost}
            elif place.kind == "hub" or cost:
                yield {"site": place.id, "status": TRUCKED, "fixed_cost": cost}


def dropped(inputs: Inputs, plan: Plan) -> list[str]:
    """The ids of the hubs and depots among those. They come from the inputs, since older runs lack the table."""
    sites = (row["site"] for row in dropped_rows(inputs, design(plan).sites))
    return [site for site in sites if inputs.places[inputs.site_number[site]].kind in _TERMINAL_KINDS]


def today_rows(plan: Plan) -> Iterator[Row]:
    """The plan's pipelines and ties, as the table `today` would hold them."""
    for row in LINKS.rows(plan):
        yield {"from": row["from"], "to": row["to"], "mode": "pipeline"}
    for row in ALLOCATION.rows(plan):
        if row["hub"] != row["site"]:
            yield {"from": row["hub"], "to": row["site"]}
