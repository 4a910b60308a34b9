"""A distribution plan's charts: costs and modes, stock by day, and each truck's trips."""

from collections import defaultdict

import numpy as np

from netdesign.messages import Day, in_lines, msg, plural, upper_first, word
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import along
from netdesign.studies.distribution.results import COSTS, LOADS, MODES, STOCK, in_focus, truck_name
from netdesign.text import readable
from netdesign.views.charts import Chart, Level, Levels, Span, Timeline, cost_bars, share_bars
from netdesign.views.results import Focus

_HALF_BAR = 0.45  # In days, so that a truck's trips stand apart.


def charts(run: Run, plan: Plan, focus: Focus, colours: dict[str, str]) -> list[Chart]:
    """`colours` are by product."""
    made: list[Chart] = [_costs(run, plan), _shares(run, plan)]
    if tanks := in_focus(STOCK.rows(plan), Focus(focus.product)):
        made.append(_stock(run, tanks, focus, colours))
    if loads := in_focus(LOADS.rows(plan), Focus(focus.product)):
        made.append(_timeline(run, loads, focus, colours))
    return made


def _costs(run: Run, plan: Plan) -> Chart:
    costs = {upper_first(word(row["item"])): row["cost"] for row in COSTS.rows(plan) if row["cost"]}
    return cost_bars(run, costs or {msg("In all"): 0})


def _shares(run: Run, plan: Plan) -> Chart:
    pipeline, truck = MODES.rows(plan)
    shares = {
        msg("Pipeline volume"): pipeline["quantity_share"],
        msg("Truck volume"): truck["quantity_share"],
        msg("Pipeline {unit}·km", unit=run.unit): pipeline["unit_km_share"],
        msg("Truck {unit}·km", unit=run.unit): truck["unit_km_share"],
        msg("Pipeline cost"): pipeline["cost_share"],
        msg("Truck cost"): truck["cost_share"],
    }
    return share_bars(msg("Shares by mode"), shares)


def _by_product(tanks: list[ResultRow], colours: dict[str, str]) -> list[Level]:
    levels = []
    for product, colour in colours.items():
        if mine := [row for row in tanks if row["product"] == product]:
            stock = np.sum([[row["initial"], *row["closing"]] for row in mine], axis=0).tolist()
            capacities = [row["capacity"] for row in mine]
            levels.append(Level(product, colour, stock, None if None in capacities else sum(capacities)))
    return levels


def _stock(run: Run, tanks: list[ResultRow], focus: Focus, colours: dict[str, str]) -> Chart:
    def levels(sites: frozenset[str]) -> tuple[str, list[Level]]:
        if not (chosen := [row for row in tanks if row["site"] in sites]):
            return msg("all tanks"), _by_product(tanks, colours)
        names = {run.place[row["site"]].name for row in chosen}
        whose = min(names) if len(names) == 1 else plural("{count:,} site", "{count:,} sites", len(names))
        return whose, _by_product(chosen, colours)

    return Levels(msg("Stock against capacity ({unit})", unit=run.unit), levels, focus.day)


def _trip_tip(run: Run, load: ResultRow) -> str:
    cargo = msg(
        "{quantity} {unit} of {product}", quantity=readable(load["quantity"]), unit=run.unit, product=load["product"]
    )
    return in_lines(
        msg("{truck}, day {day}", truck=truck_name(load), day=Day(load["day"])),
        along(run, (load["from"], load["to"])),
        msg("{cargo}, after cleaning", cargo=cargo) if load["cleaned"] else cargo,
    )


def _timeline(run: Run, loads: list[ResultRow], focus: Focus, colours: dict[str, str]) -> Chart:
    def spans() -> dict[str, list[Span]]:
        by_truck = defaultdict[str, list[Span]](list)
        for row in sorted(loads, key=lambda row: (row["vehicle"], row["unit"])):
            start, end, sites = row["day"] - _HALF_BAR, row["returns"] + _HALF_BAR, (row["from"], row["to"])
            span = Span(start, end, colours[row["product"]], _trip_tip(run, row), sites, row["cleaned"])
            by_truck[truck_name(row)].append(span)
        return by_truck

    extent = (0.5, int(run.settings["days"]) + 0.5)
    return Timeline(msg("Trucks"), spans, extent, msg("Day"), colours, msg("Cleaning"), focus.day)
