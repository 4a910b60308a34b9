"""The distribution study's settings, and the checks that need no distances."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from netdesign.domain.demand import Demand, check_days, no_demand
from netdesign.domain.fleet import vehicles_in
from netdesign.domain.legs import SLACK
from netdesign.domain.span import check_blank_span, check_span, span_days, span_setting
from netdesign.domain.supply import Supply
from netdesign.domain.tariffs import Tariffs
from netdesign.errors import Finding
from netdesign.messages import msg, plural, word
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.text import listing, readable, unit_label

READS: dict[str, tuple[str, ...]] = {
    "sites": (
        "status",
        "capacity",
    ),
    "products": ("impact_radius_km", "min_batch", "quota"),
    "supply": (
        "per",
        "unit_cost",
    ),
    "demand": ("per", "day", "first_day"),
    "storage": ("capacity", "initial", "final", "holding_cost"),
    "vehicles": (
        "home",
        "product",
        "count",
        "fixed_cost",
        "cost_per_km",
        "speed_kmh",
        "max_km",
        "co2_per_km",
        "cleaning_cost",
    ),
    "pipelines": ("status", "km", "build_cost", "capital_cost", "unit_cost", "capacity"),
    "lanes": ("km", "accident_rate"),
    "tariffs": ("vehicle", "product", "trip_cost", "unit_cost", "hours"),
    "closures": ("vehicle", "first_day", "last_day"),
    "pins": (),
}

TIERS = {"refinery": 0, "hub": 1, "depot": 2, "station": 3, "power_plant": 3, "customer": 3}
SUPPLIERS = ("refinery", "hub", "depot")
MOST_DAYS = 400
MOST_LOADS = 500_000
_HUGE_TRUCK = 1e7  # In smallest demands.

SPAN = span_setting("distribution.days", msg("How many days the study plans, one by one."))
_MOST_LOST = 0.1  # The share of a demand that full loads may waste without a warning.

SETTINGS = (
    SPAN,
    Field(
        "echelons",
        "choice",
        msg(
            "Downstream lets any site serve any later tier. Strict lets only depots serve customers, and lets them "
            "serve nobody else."
        ),
        choices=("downstream", "strict"),
        default="downstream",
    ),
    Field(
        "day_hours",
        "number",
        msg("How long a truck drives in a day."),
        label=msg("Driving day"),
        unit="h",
        default=10.0,
        positive=True,
        maximum=24,
        states="limit",
    ),
    Field(
        "pipeline_rate",
        "number",
        msg("The cost of pumping one unit one km, where a pipeline has no unit_cost."),
        label=msg("Pumping"),
        unit="{currency}/{unit}·km",
        when_blank="ask",
        starting_value=0.016,
    ),
    Field(
        "build_per_km",
        "number",
        msg("The cost of one km of new pipeline for the period of fixed costs, where a candidate has no build_cost."),
        label=msg("New pipeline"),
        unit="{currency}/km",
        when_blank="ask",
        is_capital=True,
    ),
)


def may_drive(start: str, end: str, echelons: str) -> bool:
    """Between sites of these kinds."""
    return TIERS[start] < TIERS[end] and (echelons != "strict" or (start == "depot") == (end == "customer"))


def kinds_of(inputs: Inputs) -> dict[str, str]:
    return {place.id: place.kind for place in inputs.places}


def trucks(inputs: Inputs) -> list[Record]:
    return vehicles_in(inputs, "trunk", "delivery")


def _why_unusable(inputs: Inputs, pipeline: Record) -> tuple[str, str] | None:
    """The column at fault, and the reason."""
    start, end = (inputs.places[inputs.site_number[pipeline[side]]] for side in ("from", "to"))
    if end.kind == "customer":
        return "to", msg("a pipeline cannot end at a {kind}", kind=word(end.kind))
    has_tank = start.kind != "customer" and any(row["site"] == start.id for row in inputs.tables["storage"])
    if TIERS[start.kind] == 3 and not has_tank:
        return "from", msg("{site} keeps no stock to pump", site=start.name)
    return None


def pipelines(inputs: Inputs) -> list[Record]:
    return [row for row in inputs.tables["pipelines"] if row["status"] != "off" and not _why_unusable(inputs, row)]


def rereads(inputs: Inputs) -> bool:
    """Earlier releases passed over some limits, supplies and pipelines, and lost a demand beside a huge truck."""
    # The cells are not checked yet, so any may be blank or text.
    tables, kinds = inputs.tables, {row["id"]: row["kind"] for row in inputs.tables["sites"]}

    def above_0(rows: Iterable[Record], column: str) -> list[float]:
        return [row[column] for row in rows if isinstance(row[column], int | float) and row[column] > 0]

    least = min(above_0(tables["demand"], "quantity"), default=math.inf)
    return (
        any(row["capacity"] is not None for row in tables["sites"] if row["kind"] in SUPPLIERS)
        or any(kinds.get(row["site"]) in ("hub", "depot") for row in tables["supply"])
        or any(kinds.get(row["to"]) == "refinery" for row in tables["pipelines"] if row["status"] != "off")
        or max(above_0(trucks(inputs), "capacity"), default=0) > _HUGE_TRUCK * least
    )


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if may_drive(source.kind, site.kind, inputs.settings["echelons"]):
        return ""
    if any((row["from"], row["to"]) == (source.id, site.id) for row in pipelines(inputs)):
        return ""
    return msg(
        "no truck may drive from {source} to {site}, and no pipeline runs there", source=source.name, site=site.name
    )


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    days = span_days(inputs)
    yield from list(check_span(inputs, MOST_DAYS)) or check_blank_span(inputs, SPAN)
    for row in [row for row in Demand.of(inputs, kinds=["customer"]).rows if row["first_day"] > days][:1]:
        message = plural(
            "the order opens after the horizon of {count:,} day. Such orders are left out.",
            "the order opens after the horizon of {count:,} days. Such orders are left out.",
            days,
        )
        yield at_cell(inputs.project.tables["demand"], row.index, "first_day", message, "warning")
    demand = Demand.of(inputs, kinds=TIERS.keys() - {"refinery"})
    yield from check_days(demand)
    if not (needed := demand.total):
        yield no_demand()
    if not trucks(inputs) and not pipelines(inputs):
        message = msg("there is no truck and no pipeline. Add a row with the role delivery, or a starting fleet.")
        yield Finding(message, word("vehicles"), table="vehicles")
    elif trucks(inputs) and needed > MOST_LOADS * (largest := max(row["capacity"] for row in trucks(inputs))):
        unit = unit_label(inputs.project.setting("unit"))
        message = msg(
            "the demand of {needed} {unit} is over {most_loads:,} loads of {largest} {unit}, which is the "
            "most that the study plans. Give demand and capacity in one unit, or plan fewer days.",
            needed=readable(needed),
            unit=unit,
            most_loads=MOST_LOADS,
            largest=readable(largest),
        )
        yield Finding(message, word("demand"), table="demand")
    yield from _check_unread_rows(inputs)
    yield from (Finding(note, severity="warning", table="supply") for note in mean_price_notes(inputs))
    yield from _check_trucks(inputs)
    yield from _check_tanks(inputs)
    yield from _check_pipelines(inputs)


def mean_price_notes(inputs: Inputs) -> Iterator[str]:
    sources = Supply.of(inputs, kinds=SUPPLIERS).sources()
    mixed = (source for source in sources if len({row["unit_cost"] for row in source.rows}) > 1)
    if sites := list(dict.fromkeys(inputs.places[source.site].name for source in mixed)):
        yield msg(
            "One product has several prices at {sites}. The distribution study charges their mean, and does not take "
            "the cheapest first. To end this message, give each site's product one unit_cost.",
            sites=listing(sites, 3),
        )


def _check_unread_rows(inputs: Inputs) -> Iterator[Finding]:
    def first_rows(table: str, unread: Collection[str]) -> Iterator[tuple[Record, str]]:
        """Of each site of those kinds."""
        kinds, seen = kinds_of(inputs), set()
        for row in inputs.tables[table]:
            if kinds[row["site"]] in unread and row["site"] not in seen:
                seen.add(row["site"])
                yield row, row["site"]

    tables = inputs.project.tables
    for row, site in first_rows("supply", TIERS.keys() - SUPPLIERS):
        message = msg(
            "only refineries, hubs and depots supply, so the supply of {site} is left out. Make it a storage row's "
            "initial.",
            site=site,
        )
        yield at_cell(tables["supply"], row.index, "site", message, "warning")
    for row, site in first_rows("demand", ["refinery"]):
        message = msg(
            "a refinery uses nothing itself, so the demand of {site} is left out. Add a station there.", site=site
        )
        yield at_cell(tables["demand"], row.index, "site", message, "warning")
    for row, site in first_rows("storage", ["refinery", "customer"]):
        message = msg("{site} is of a kind that keeps no stock, so its storage is left out.", site=site)
        yield at_cell(tables["storage"], row.index, "site", message, "warning")


def _check_tanks(inputs: Inputs) -> Iterator[Finding]:
    """A rate falls due every day, so a site with no tank loses the rest of a load every day."""
    tanks, days = {(row["site"], row["product"]) for row in inputs.tables["storage"]}, span_days(inputs)
    piped, rates = {row["to"] for row in pipelines(inputs)}, Counter[tuple[str, str]]()
    for row in Demand.of(inputs, kinds=["station", "power_plant"]).rows:
        if row["per"] and row["site"] not in piped and (row["site"], row["product"]) not in tanks:
            rates[row["site"], row["product"]] += row["quantity"]
    if not rates or not trucks(inputs):
        return
    loads = {row["capacity"] for row in trucks(inputs)}
    # With several sizes of truck, a mix can come nearer than any one of them.
    step = min(loads) if len(loads) == 1 else 0
    daily = [rate / days for rate in rates.values() if rate]
    sent = days * sum(math.ceil(need / step / SLACK) * step if step else max(need, min(loads)) for need in daily)
    if sent > rates.total() * (1 + _MOST_LOST):
        message = msg(
            "stations and power plants with no tank get full loads every day and lose the rest, so at least {sent} "
            "{unit} must be sent for a demand of {needed} {unit}. Give them storage rows, or make them customers.",
            sent=readable(sent),
            needed=readable(rates.total()),
            unit=unit_label(inputs.project.setting("unit")),
        )
        yield Finding(message, word("storage"), "warning", table="storage")


def _check_trucks(inputs: Inputs) -> Iterator[Finding]:
    table, kinds = inputs.project.tables["vehicles"], kinds_of(inputs)
    for row in trucks(inputs):
        if row["speed_kmh"] is None:
            message = msg("it has no speed, so each of its trips takes one day, however long. Fill it in.")
            yield at_cell(table, row.index, "speed_kmh", message, "warning")
        if row["home"] and TIERS[kinds[row["home"]]] == 3:
            message = msg(
                "no truck loads at {home}, so this vehicle goes unused. Name a refinery, hub or depot.",
                home=row["home"],
            )
            yield at_cell(table, row.index, "home", message, "warning")


def _check_pipelines(inputs: Inputs) -> Iterator[Finding]:
    table, tariffs = inputs.project.tables["pipelines"], Tariffs(inputs)
    for row in inputs.tables["pipelines"]:
        if row["status"] != "off" and (fault := _why_unusable(inputs, row)):
            message = msg("{fault}, so this one is left out.", fault=fault[1])
            yield at_cell(table, row.index, fault[0], message, "warning")

    def lacks_rate(row: Record) -> bool:
        start, end = inputs.site_number[row["from"]], inputs.site_number[row["to"]]
        agreed = (tariffs.value("unit_cost", start, end, None, product) for product in inputs.product_number)
        return row["unit_cost"] is None and None in agreed

    def lacks_price(row: Record) -> bool:
        return row["status"] == "candidate" and row["build_cost"] is None

    for setting, column, is_blank in (
        ("pipeline_rate", "unit_cost", lacks_rate),
        ("build_per_km", "build_cost", lacks_price),
    ):
        blank = list(filter(is_blank, pipelines(inputs)))
        if blank and inputs.settings[setting] is None:
            message = msg(
                "{place} has no {column}. Fill that in, or give the setting {setting}.",
                place=table.place(blank[0].index),
                column=word(column),
                setting=word(setting),
            )
            yield Finding(message, msg("distribution settings"), setting=f"distribution.{setting}")
