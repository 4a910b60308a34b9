"""Today's schedule as a plan."""

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.rules import require
from netdesign.studies.baseline import demand_cells, leave_out
from netdesign.studies.dispatch.fleet import shared_out
from netdesign.studies.dispatch.plan import DispatchPlan, scored
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.text import id_key


def todays_plan(problem: DispatchProblem) -> Solution:
    """The orders are loaded in the order of the rows, each on the first free arm and tanker."""
    inputs, options = problem.inputs, problem.options
    demand_cells(inputs, inputs.tables["today"], "order")
    number = {(id_key(order["id"]), order["site"]): n for n, order in enumerate(problem.orders)}
    line, named = dict[int, int](), [set[str]() for _ in problem.pool_row]
    for row in inputs.tables["today"]:
        if (order := number.get((id_key(row["order"]), row["to"]))) is None or order in line:
            leave_out(inputs, row, msg("a row takes an order to its own site, and once"))
            continue
        tankers = {
            o: problem.fleet[problem.pool_row[options.pool[o]]] for o in range(*problem.first_option[order:][:2])
        }
        able = [
            o
            for o, tanker in tankers.items()
            if tanker["home"] == row["from"] and row["vehicle"] in (None, tanker["id"])
        ]
        if not able:
            leave_out(
                inputs, row, msg("an order takes a depot that loads its product, and a tanker there that fits it")
            )
            continue
        line[order] = option = min(able, key=problem.cost.__getitem__)
        named[options.pool[option]] |= {id_key(row["route"])} if row["route"] else set()
    require(len(line), msg("at least one order is delivered"))
    chosen = np.array(list(line.values()), np.int64)
    work, counts = np.bincount(options.pool[chosen], options.busy[chosen], len(named)), np.array(list(map(len, named)))
    is_all_named = all(row["route"] for row in inputs.tables["today"])
    plan = DispatchPlan(chosen, counts if is_all_named else shared_out(problem, np.maximum(counts, work > 0), work))
    return scored(problem, plan)
