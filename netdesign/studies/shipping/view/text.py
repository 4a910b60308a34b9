"""A shipping plan in words: its headline, its recommendation, and the tips of legs and sites."""

from collections import defaultdict
from collections.abc import Iterator

from netdesign.messages import Day, Numeral, in_lines, joined, msg, numeral, paragraph, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import along, names
from netdesign.studies.shipping.results import (
    CALLS,
    PORTS,
    SHORTAGES,
    TOURS,
    VOYAGES,
    fed_shuttle_name,
    on_day,
    vessel_name,
)
from netdesign.text import brief, readable, with_unit
from netdesign.views.scene import Figure

_MOST_TIP_LINES = 9


def headline(run: Run, plan: Plan) -> list[Figure]:
    ports, tours = PORTS.rows(plan), TOURS.rows(plan)
    needed, unmet = sum(sum(row["demand"]) for row in ports), sum(row["unmet"] for row in ports)
    # Rounded down, so that 100% means all.
    percent_met = (1 - unmet / needed + 1e-12) // 0.001 / 10 if needed else 100
    return [
        Figure(msg("Demand met"), Numeral(f"{percent_met:g}%")),
        Figure(msg("Shipped"), brief(sum(row["quantity"] for row in tours)), run.unit),
        Figure(msg("Ships"), numeral(len(VOYAGES.rows(plan)))),
        Figure(msg("Shuttles"), numeral(len(tours))),
    ]


def recommend(run: Run, plan: Plan) -> list[str]:
    """What sails, and who goes short."""
    short = names(run, (row["port"] for row in SHORTAGES.rows(plan)))
    return [
        _what_sails(run, VOYAGES.rows(plan), tours) if (tours := TOURS.rows(plan)) else msg("Sail no vessel."),
        msg("Expect a shortage at {ports}.", ports=short) if short else msg("No port goes short."),
    ]


def _what_sails(run: Run, voyages: list[ResultRow], tours: list[ResultRow]) -> str:
    ports, anchorages = names(run, (row["from"] for row in voyages)), names(run, (row["home"] for row in tours))
    ships = plural("Sail {count:,} ship from {ports}.", "Sail {count:,} ships from {ports}.", len(voyages), ports=ports)
    shuttles = plural(
        "Their cargo goes on in {count:,} shuttle from {anchorages}.",
        "Their cargo goes on in {count:,} shuttles from {anchorages}.",
        len(tours),
        anchorages=anchorages,
    )
    return paragraph(ships, shuttles)


def leg_tip(run: Run, leg: ResultRow) -> str:
    return in_lines(
        vessel_name(leg),
        joined(", ", [along(run, (leg["from"], leg["to"])), with_unit(readable(leg["km"]), msg("km"))]),
        msg("Leaves on day {leaves}, arrives on day {arrives}", leaves=Day(leg["leaves"]), arrives=Day(leg["arrives"])),
        msg("{load} on board", load=_amount(run, leg["load"])) if leg["load"] else msg("Empty"),
    )


def site_tips(run: Run, plan: Plan, day: int | None) -> dict[str, str]:
    """What happens at each site, in the whole plan or on one day."""
    by_site = defaultdict[str, list[str]](list)
    for site, line in _events(run, plan, day):
        by_site[site].append(line)
    return {
        site: in_lines(*lines[:_MOST_TIP_LINES], "…" if len(lines) > _MOST_TIP_LINES else None)
        for site, lines in by_site.items()
    }


def _events(run: Run, plan: Plan, day: int | None) -> Iterator[tuple[str, str]]:
    """Each line of a tip, after its site."""
    if day:
        for row in PORTS.rows(plan):
            yield row["port"], msg("Closing stock: {amount}", amount=_amount(run, row["closing"][day - 1]))
    for row in sorted(on_day(CALLS.rows(plan), day), key=lambda row: row["day"]):
        when, shuttle, amount = Day(row["day"]), vessel_name(row), _amount(run, row["quantity"])
        yield row["port"], msg("Day {day}: {shuttle} lands {amount}", day=when, shuttle=shuttle, amount=amount)
    for row in on_day(SHORTAGES.rows(plan), day):
        when, amount = Day(row["day"]), _amount(run, row["quantity"])
        yield row["port"], msg("Day {day}: short of {amount}", day=when, amount=amount)
        if day:
            yield row["port"], row["reason"]
    if day is None:
        for row in VOYAGES.rows(plan):
            ship, shuttle, amount = vessel_name(row), fed_shuttle_name(row), _amount(run, row["quantity"])
            leaves, arrives = Day(row["day"]), Day(row["arrives"])
            yield row["from"], msg("Day {day}: {ship} loads {amount}", day=leaves, ship=ship, amount=amount)
            yield row["to"], msg("Day {day}: {ship} feeds {shuttle}", day=arrives, ship=ship, shuttle=shuttle)


def _amount(run: Run, quantity: float) -> str:
    return with_unit(readable(quantity), run.unit)
