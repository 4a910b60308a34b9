"""Today's loads and batches as a plan."""

import math
from collections import defaultdict

import numpy as np

from netdesign.project.inputs import Record
from netdesign.solving.goals import ROUNDING, Solution
from netdesign.solving.rules import Rules
from netdesign.studies.baseline import demand_cells, leave_row_out
from netdesign.studies.distribution.plan import LOAD_HAS_A_WAY, TRUCK_LEAVES_FULL, DistributionDecisions, scored
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.text import id_key


def todays_plan(problem: DistributionProblem, rules: Rules) -> Solution:
    """A part load counts as a full one, and a row that nothing can carry is left out. `rules` is told of both."""
    inputs, nodes, ways, number = problem.inputs, problem.nodes, problem.ways, problem.inputs.site_number
    rows, products = inputs.tables["today"], [row["id"] for row in inputs.tables["products"]]
    demand_cells(inputs, rows, "day", *(["product"] if len(products) > 1 else []))
    demand_cells(inputs, [row for row in rows if row["mode"] == "pipeline"], "quantity")
    on_lane = defaultdict[tuple[int, int, str, bool], list[int]](list)
    for way, (start, end) in enumerate(nodes.site[np.array([ways.origin, ways.target])].T.tolist()):
        on_lane[start, end, products[problem.product[way]], bool(problem.is_pumped[way])].append(way)
    amounts, wanted = np.zeros(problem.is_closed.shape), nodes.ordered.copy()
    for row in sorted(rows, key=lambda row: row["day"]):
        lane = number[row["from"]], number[row["to"]], row["product"] or products[0], row["mode"] == "pipeline"
        options = [way for way in on_lane[lane] if _fits(problem, way, row)]
        if not options:
            leave_row_out(rules, inputs, row, LOAD_HAS_A_WAY)
            continue
        way = min(options, key=lambda way: _preference(problem, way, row, wanted))
        loads = 1.0 if row["quantity"] is None else row["quantity"] / ways.size[way]
        if not problem.is_pumped[way]:
            rules.check(abs(loads - round(loads)) < ROUNDING, TRUCK_LEAVES_FULL, problem.way_name(way))
            loads = math.ceil(loads - ROUNDING)
        amounts[way, row["day"]] += loads
        wanted[ways.target[way]] -= loads * ways.size[way]
    return scored(problem, DistributionDecisions.of(problem, amounts), rules)


def _fits(problem: DistributionProblem, way: int, row: Record) -> bool:
    is_its_truck = problem.is_pumped[way] or row["vehicle"] in (None, problem.carrier_name(problem.ways.carrier[way]))
    return bool(is_its_truck and row["day"] + problem.ways.lag[way] <= problem.days)


def _preference(problem: DistributionProblem, way: int, row: Record, wanted: np.ndarray) -> tuple[float, ...]:
    """The order that the row names, or else the open one that is due first; then the truck that it fills."""
    nodes, ways, target = problem.nodes, problem.ways, problem.ways.target[way]
    empty = 0 if problem.is_pumped[way] else -(row["quantity"] or 0) % ways.size[way]
    is_named = id_key(row["order"] or "") == str(nodes.row[target] + 1)
    is_timely = problem.is_timely[way, row["day"]]
    fare = ways.fare[way] / ways.size[way]
    return not is_named, not is_timely, wanted[target] <= problem.tolerance, nodes.last_day[target], empty, fare
