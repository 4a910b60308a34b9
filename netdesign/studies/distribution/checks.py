"""The distribution study's settings, and the checks that need no distances."""

from collections import Counter
from collections.abc import Iterator

from netdesign.domain.tariffs import Tariffs
from netdesign.errors import Finding
from netdesign.messages import msg, plural
from netdesign.project.checks import at_cell
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, Record
from netdesign.project.run import Place
from netdesign.project.schema import TABLES
from netdesign.text import readable

READS = {
    name: tuple(TABLES[name].columns)
    for name in (
        "sites",
        "products",
        "supply",
        "demand",
        "storage",
        "vehicles",
        "pipelines",
        "lanes",
        "tariffs",
        "closures",
        "pins",
    )
}  # TRANSITION

TIERS = {"refinery": 0, "hub": 1, "depot": 2, "station": 3, "power_plant": 3, "customer": 3}
MOST_DAYS = 400
MOST_LOADS = 500_000

SETTINGS = (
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
        msg("The cost of one km of new pipeline for the whole horizon, where a candidate has no build_cost."),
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
    return [row for row in inputs.tables["vehicles"] if row["role"] in ("trunk", "delivery") and row["count"] != 0]


def _why_unusable(inputs: Inputs, pipeline: Record) -> tuple[str, str] | None:
    """The column at fault, and the reason."""
    start, end = (inputs.places[inputs.site_number[pipeline[side]]] for side in ("from", "to"))
    if end.kind in ("refinery", "customer"):
        return "to", msg("a pipeline cannot end at a {kind}", kind=end.kind)
    has_tank = start.kind != "customer" and any(row["site"] == start.id for row in inputs.tables["storage"])
    return (
        ("from", msg("{start} keeps no stock to pump", start=start.name))
        if TIERS[start.kind] == 3 and not has_tank
        else None
    )


def pipelines(inputs: Inputs) -> list[Record]:
    return [row for row in inputs.tables["pipelines"] if row["status"] != "off" and not _why_unusable(inputs, row)]


def why_not_served(inputs: Inputs, source: Place, site: Place) -> str:
    if may_drive(source.kind, site.kind, inputs.settings["echelons"]):
        return ""
    is_piped = any((row["from"], row["to"]) == (source.id, site.id) for row in pipelines(inputs))
    return (
        ""
        if is_piped
        else msg(
            "no truck may drive from {source} to {site}, and no pipeline runs there", source=source.name, site=site.name
        )
    )


def check_inputs(inputs: Inputs) -> Iterator[Finding]:
    kinds, days = kinds_of(inputs), inputs.project.setting("days")
    if days > MOST_DAYS:
        message = msg("the study plans up to {most_days} days, one by one. Shorten the horizon.", most_days=MOST_DAYS)
        yield Finding(message, msg("project settings, Horizon"), setting="days")
    due = [row for row in inputs.tables["demand"] if kinds[row["site"]] != "refinery"]
    for row in [row for row in due if kinds[row["site"]] == "customer" and row["first_day"] > days][:1]:
        message = plural(
            "the order opens after the horizon of {count:,} day. Such orders are left out.",
            "the order opens after the horizon of {count:,} days. Such orders are left out.",
            days,
        )
        yield at_cell(inputs.project.tables["demand"], row.index, "first_day", message, "warning")
    needed = sum(row["quantity"] for row in due)
    if not needed:
        yield Finding(msg("no site needs anything. Give a site a demand."), "demand", table="demand")
    if not trucks(inputs) and not pipelines(inputs):
        message = msg("there is no truck and no pipeline. Add a row with the role delivery, or a starting fleet.")
        yield Finding(message, "vehicles", table="vehicles")
    elif trucks(inputs) and needed > MOST_LOADS * (largest := max(row["capacity"] for row in trucks(inputs))):
        unit = inputs.project.setting("unit")
        message = msg(
            "the demand of {needed} {unit} is over {most_loads:,} loads of {largest} {unit}, which is the "
            "most that the study plans. Give demand and capacity in one unit, or plan fewer days.",
            needed=readable(needed),
            unit=unit,
            most_loads=MOST_LOADS,
            largest=readable(largest),
        )
        yield Finding(message, "demand", table="demand")
    yield from _check_unread_rows(inputs)
    yield from _check_trucks(inputs)
    yield from _check_pipelines(inputs)


def _check_unread_rows(inputs: Inputs) -> Iterator[Finding]:
    kinds, seen = kinds_of(inputs), Counter[tuple[str, str]]()
    others = set(TIERS) - {"refinery"}
    for table, unread, message in (
        ("supply", others, "only refineries supply, so the supply of {} is left out. Make it a storage row's initial."),
        ("demand", {"refinery"}, "nothing goes to a refinery, so the demand of {} is left out. Add a station there."),
        ("storage", {"refinery", "customer"}, "{} is of a kind that keeps no stock, so its storage is left out."),
    ):
        for row in inputs.tables[table]:
            seen[table, row["site"]] += 1
            if kinds[row["site"]] in unread and seen[table, row["site"]] == 1:
                yield at_cell(inputs.project.tables[table], row.index, "site", message.format(row["site"]), "warning")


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
            yield at_cell(
                table, row.index, fault[0], msg("{fault}, so this one is left out.", fault=fault[1]), "warning"
            )

    def lacks_rate(row: Record) -> bool:
        agreed = (tariffs.value("unit_cost", row["from"], row["to"], None, p["id"]) for p in inputs.tables["products"])
        return row["unit_cost"] is None and None in agreed

    for setting, column, blank in (
        ("pipeline_rate", "unit_cost", list(filter(lacks_rate, pipelines(inputs)))),
        (
            "build_per_km",
            "build_cost",
            [row for row in pipelines(inputs) if row["status"] == "candidate" and row["build_cost"] is None],
        ),
    ):
        if blank and inputs.settings[setting] is None:
            message = msg(
                "{place} has no {column}. Fill that in, or give the setting {setting}.",
                place=table.place(blank[0].index),
                column=column,
                setting=setting,
            )
            yield Finding(message, msg("distribution settings"), setting=f"distribution.{setting}")
