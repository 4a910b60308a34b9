"""The hubs study's settings, and the arithmetic that tells before solving why no plan can exist."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from netdesign.domain.demand import Demand, no_demand
from netdesign.domain.pins import Pins
from netdesign.domain.supply import Supply
from netdesign.errors import Finding
from netdesign.messages import msg, plural, word
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs
from netdesign.project.run import Place
from netdesign.text import listing, readable, unit_label

READS: dict[str, tuple[str, ...]] = {
    "sites": ("status", "fixed_cost", "capital_cost", "capacity", "hub"),
    "products": ("impact_radius_km",),
    "supply": ("per",),
    "demand": ("per",),
    "pipelines": ("status", "km", "build_cost", "capital_cost", "unit_cost", "capacity"),
    "lanes": ("km", "accident_rate"),
    "tariffs": ("vehicle", "product", "unit_cost"),
    "pins": (),
}

# Sums of decimals miss each other by about this share.
_BALANCE_TOLERANCE = 1e-10

SETTINGS = (
    Field(
        "count",
        "integer",
        msg("How many hubs there are, or auto for the best number."),
        label=msg("Hubs"),
        default="auto",
        choices=("auto",),
        minimum=1,
        states="limit",
    ),
    Field(
        "truck_rate",
        "number",
        msg("The cost of trucking one unit one km."),
        unit="{currency}/{unit}·km",
        when_blank=msg("the project's, or the fleet's"),
        starting_value=0.08,
    ),
    Field(
        "alpha",
        "number",
        msg("The cost of pumping as a share of the cost of trucking."),
        label=msg("Pipeline rate"),
        unit=msg("× truck rate"),
        when_blank=msg("from the project's rates"),
        starting_value=0.2,
        states="cost",
    ),
    Field(
        "build_per_km",
        "number",
        msg("The cost of one km of new pipeline, for the period of fixed costs."),
        label=msg("New pipeline"),
        unit="{currency}/km",
        when_blank=msg("the project's, or 0"),
        starting_value=30_000.0,
        is_capital=True,
    ),
)


def hub_rule(site: Mapping[str, Any]) -> str:
    if site.get("hub"):
        return site["hub"]
    if site.get("kind") == "hub":
        return "may" if site.get("status") == "candidate" else "must"
    return "may" if site.get("kind") in ("refinery", "depot") else "no"


def hubs_today(inputs: Inputs) -> set[str]:
    """The ends of today's pipelines, and the sites that trucks serve from, unless they supply such an end."""
    rows = inputs.tables.get("today", ())
    piped = {row[side] for row in rows if row["mode"] == "pipeline" for side in ("from", "to")}
    return piped | {row["from"] for row in rows if row["to"] not in piped}


def hub_rules(inputs: Inputs) -> list[str]:
    """By site. A pinned site is no hub, and the only site that it may be served from is one."""
    rules = [hub_rule(site) for site in inputs.tables["sites"]]
    for site, sources in Pins(inputs).sources.items():
        rules[site] = "no"
        if len(sources) == 1:
            rules[min(sources)] = "must"
    for site in map(inputs.site_number.__getitem__, hubs_today(inputs)):
        rules[site] = "may" if rules[site] == "no" else rules[site]
    return rules


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    rule_of_source, own_rule = (hub_rule(inputs.tables["sites"][inputs.site_number[p.id]]) for p in (source, site))
    if rule_of_source == "no":
        return msg("sites are served from hubs, and {source} may not be one", source=source.name)
    if own_rule == "must":
        return msg("{site} must be a hub, and a hub serves itself", site=site.name)
    is_pinned = any(row["site"] == source.id for row in inputs.tables.get("pins", ()))
    return msg("{source} is itself pinned to a hub, so it cannot be one", source=source.name) if is_pinned else ""


def net_supply(inputs: Inputs) -> np.ndarray:
    """By [site, product]: what is left when each site's supply has served its own demand."""
    supply, demand = Supply.of(inputs).by_site_and_product(), Demand.of(inputs).by_site_and_product()
    return np.where(np.abs(supply - demand) <= _BALANCE_TOLERANCE * demand, 0, supply - demand)


def spare_share(net: np.ndarray) -> np.ndarray:
    """By product: the supply left over, as a share of all that is given and needed. Negative if it is short."""
    share = net.sum(axis=0) / np.maximum(np.abs(net).sum(axis=0), 1e-300)
    return np.where(np.abs(share) <= _BALANCE_TOLERANCE, 0, share)


def rereads(inputs: Inputs) -> bool:
    """Earlier releases passed over sites' capacities."""
    return any(site["capacity"] is not None and hub_rule(site) != "no" for site in inputs.tables["sites"])


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    if not inputs.places:
        yield Finding(msg("there are none. Place sites on the map, or import them."), word("sites"), table="sites")
        return
    if not Demand.of(inputs).total:
        yield no_demand()
    yield from _check_supply(inputs)
    yield from _check_count(inputs)
    yield from _check_pipelines(inputs)
    yield from _check_blanks(inputs)


def _check_supply(inputs: Inputs) -> Iterator[Finding]:
    net, unit = net_supply(inputs), unit_label(inputs.project.setting("unit"))
    for number in np.flatnonzero(spare_share(net) < 0):
        product = inputs.tables["products"][number]
        supply, demand = (table.of(inputs, product=product["id"]).total for table in (Supply, Demand))
        message = msg(
            "{product} is short by {shortfall} {unit}: the demand is {demand} {unit} and the supply {supply} {unit}. "
            "Add supply, or lower the demand.",
            product=product["name"] or product["id"],
            shortfall=readable(demand - supply),
            demand=readable(demand),
            supply=readable(supply),
            unit=unit,
        )
        yield Finding(message, severity="infeasible", table="supply")


def _check_count(inputs: Inputs) -> Iterator[Finding]:
    rules = [(rule, place.name) for rule, place in zip(hub_rules(inputs), inputs.places, strict=True)]
    must, may = ([name for rule, name in rules if rule in kinds] for kinds in (("must",), ("must", "may")))
    count = inputs.settings["count"]
    if not may:
        message = msg("No site may be a hub. Add a hub, depot or refinery, or set a site's hub column to may.")
        yield Finding(message, severity="infeasible", table="sites")
    elif count != "auto" and count > len(may):
        message = plural(
            "The plan must have {hubs} hubs, but only {count:,} site may be hubs: {sites}. "
            "Lower count to {count}, or set more sites' hub column to may.",
            "The plan must have {hubs} hubs, but only {count:,} sites may be hubs: {sites}. "
            "Lower count to {count}, or set more sites' hub column to may.",
            len(may),
            hubs=count,
            sites=listing(may),
        )
        yield Finding(message, severity="infeasible", setting="hubs.count")
    elif count != "auto" and count < len(must):
        message = plural(
            "The plan must have {count:,} hub, but {least} sites must be hubs: {sites}. Raise count to "
            "{least}, or set some of their hub columns to may.",
            "The plan must have {count:,} hubs, but {least} sites must be hubs: {sites}. Raise count to "
            "{least}, or set some of their hub columns to may.",
            count,
            least=len(must),
            sites=listing(must),
        )
        yield Finding(message, severity="infeasible", setting="hubs.count")


def _check_pipelines(inputs: Inputs) -> Iterator[Finding]:
    table, sites = inputs.project.tables["pipelines"], inputs.tables["sites"]
    first: dict[frozenset[str], int] = {}
    for row in inputs.tables["pipelines"]:
        ends = row["from"], row["to"]
        if (earlier := first.setdefault(frozenset(ends), row.index)) != row.index:
            message = msg(
                "row {row} joins the same two sites, and in this study a pipeline works both ways. "
                "Remove one of the rows, or keep it for other studies in its studies column.",
                row=table.row_number(earlier),
            )
            yield at_cell(table, row.index, "from", message)
        barred = [end for end in ends if hub_rule(sites[inputs.site_number[end]]) == "no"]
        if barred and row["status"] != "off":
            message = msg(
                "pipelines join hubs, and {sites} may not be one, so this one goes unused. To use it, set "
                "the site's hub column to may.",
                sites=listing(barred),
            )
            yield at_cell(table, row.index, "from" if barred[0] == ends[0] else "to", message, "warning")


def check_rates(inputs: Inputs) -> Iterator[Finding]:
    """Those that neither the study, the project nor the fleet gives."""
    if inputs.settings["truck_rate"] is None:
        message = msg(
            "truck_rate is blank. Fill it in, here or in the project's settings, or add a truck with a cost_per_km."
        )
        yield Finding(message, msg("hubs settings, Truck rate"), setting="hubs.truck_rate")
    if inputs.settings["alpha"] is None and "pipeline_rate" not in inputs.settings:
        message = msg("alpha is blank. Fill it in, or give pipeline_rate in the project's settings.")
        yield Finding(message, msg("hubs settings, Pipeline rate"), setting="hubs.alpha")


def _check_blanks(inputs: Inputs) -> Iterator[Finding]:
    if inputs.settings["build_per_km"] is None:
        message = msg("build_per_km is blank, so a new pipeline costs nothing to build. Set it, or write 0.")
        yield Finding(message, msg("hubs settings, New pipeline"), "warning", setting="hubs.build_per_km")
