"""Today's schedule as a plan."""

import numpy as np

from netdesign.messages import msg
from netdesign.project.inputs import Record
from netdesign.solving.goals import Solution
from netdesign.solving.rules import Rules, needed_to_score
from netdesign.studies.baseline import demand_cells, leave_row_out
from netdesign.studies.dispatch.decision_tables import TANKER_FITS
from netdesign.studies.dispatch.plan import HAS_TANKER, DispatchDecisions, evaluate, has_tankers
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.tanker_shares import shared_out
from netdesign.text import id_key


def score_today(problem: DispatchProblem, rules: Rules) -> Solution:
    """The orders are loaded in the order of the rows, each on the first free arm and tanker."""
    row_of = _rows_by_option(problem, rules)
    needed_to_score(len(row_of), msg("at least one order is delivered"))
    decisions = DispatchDecisions(np.array(list(row_of), np.int64), _tankers(problem, row_of))
    needed_to_score(has_tankers(problem, decisions.tankers)[problem.options.pool[decisions.sequence]], HAS_TANKER)
    figures = evaluate(problem, decisions)
    rules.add(figures.broken)
    return Solution(figures.objectives, decisions)


def _rows_by_option(problem: DispatchProblem, rules: Rules) -> dict[int, Record]:
    """Each row that can be scored, by the cheapest option that it allows."""
    inputs = problem.inputs
    demand_cells(inputs, inputs.tables["today"], "order")
    waiting = {(id_key(order["id"]), order["site"]): number for number, order in enumerate(problem.orders)}
    row_of = {}
    for row in inputs.tables["today"]:
        if (key := (id_key(row["order"]), row["to"])) not in waiting:
            leave_row_out(rules, inputs, row, msg("a row takes an order to its own site, and once"))
        elif allowed := _options_allowed(problem, waiting[key], row):
            row_of[min(allowed, key=problem.cost.__getitem__)] = row
            del waiting[key]
        else:
            leave_row_out(rules, inputs, row, TANKER_FITS)
    return row_of


def _options_allowed(problem: DispatchProblem, order: int, row: Record) -> list[int]:
    """Those of the order's that have the row's depot, and its vehicle if it names one."""

    def is_allowed(option: int) -> bool:
        tanker = problem.fleet[problem.pool_row[problem.options.pool[option]]]
        return tanker["home"] == row["from"] and row["vehicle"] in (None, tanker["id"])

    return list(filter(is_allowed, range(problem.first_option[order], problem.first_option[order + 1])))


def _tankers(problem: DispatchProblem, row_of: dict[int, Record]) -> np.ndarray:
    """By pool: those that the rows name as routes. If any row names none, the rest of the fleet works too."""
    options, chosen = problem.options, list(row_of)
    routes = [set[str]() for _ in problem.pool_row]
    for option, row in row_of.items():
        if row["route"]:
            routes[options.pool[option]].add(id_key(row["route"]))
    named = np.array([len(each) for each in routes])
    if all(row["route"] for row in problem.inputs.tables["today"]):
        return named
    work = np.bincount(options.pool[chosen], options.busy[chosen], len(routes))
    return shared_out(problem, np.maximum(named, work > 0), work)
