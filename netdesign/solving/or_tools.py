"""Handing a model to SCIP or GLOP through MathOpt.

This talks to MathOpt's core in protocol buffers. Its Python layer makes an object of each variable, and
cannot read the answer of a solve that ends at a cutoff. The core and SCIP's log are no public interface, so
tests/solving/test_contracts.py holds all that is assumed of them.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

import numpy as np
from ortools.math_opt import callback_pb2, model_parameters_pb2, parameters_pb2, result_pb2, solution_pb2
from ortools.math_opt.core.python import solver as core
from ortools.util.python.solve_interrupter import SolveInterrupter
from pybind11_abseil.status import StatusNotOk

from netdesign.log import LOG
from netdesign.solving.budget import Budget
from netdesign.solving.clock import SECONDS_AN_ITERATION, count, counter
from netdesign.solving.goals import ROUNDING, SolverError
from netdesign.solving.muting import native_errors_muted

# A bound that is read from a log's seven digits, or that rests on a simplex's tolerances, is lowered by this share.
_BOUND_PRECISION = 6e-7
# When SCIP proves an optimum a rounding error above the cutoff, MathOpt drops it and then misses it.
_OPTIMUM_AT_CUTOFF = "solution expected, but not found; inconsistent termination reason TERMINATION_REASON_OPTIMAL"
_NUMERICAL_TROUBLE = "SCIP error code -6 "  # SCIP_LPERROR: a sound model whose relaxation it cannot solve.
_LONGEST_SECONDS = 1e8
# For counted work: a node or a pivot takes longer the more entries the matrix has, and the root takes many nodes' time.
_ENTRIES_A_NODE, _ENTRIES_A_PIVOT, _NODES_A_ROOT = 2000, 300_000, 20
_NONE_EXISTS = (result_pb2.TERMINATION_REASON_INFEASIBLE, result_pb2.TERMINATION_REASON_INFEASIBLE_OR_UNBOUNDED)
# SCIP tells its bound while it runs only in its log, where it is the first of two columns like 9.2e+03.
_LOGGED_BOUND = re.compile(r"[^|]*s\|.*?\| ?(\d\.\d{6}e[+-]\d+) \|(?: ?\d\.\d{6}e[+-]\d+|\s+--\s+)[ *]?\|.*")
# On network flow models, long rounds of cuts and of trial branching cost more than the nodes that they save.
_LEAN_SEARCH = {
    "separating/maxroundsroot": 5,
    "separating/maxrounds": 0,
    "presolving/maxrestarts": 0,
    "branching/relpscost/inititer": 20,
    "branching/relpscost/initcand": 10,
}


@dataclass(frozen=True, eq=False)
class Answer:
    values: np.ndarray | None  # By variable, with a last 0 for NO_VARIABLE to read.
    bound: float  # Infinite if it is proven that there is no solution, and 0 if nothing is proven.
    duals: np.ndarray | None = None  # Of a linear programme, by row, with a last 0.


def run_glop(model: Any, budget: Budget | None = None) -> Answer:
    """The optimum of a linear programme, with its duals."""
    parameters = parameters_pb2.SolveParametersProto(lp_algorithm=parameters_pb2.LP_ALGORITHM_DUAL_SIMPLEX)
    result = _solve(model, parameters_pb2.SOLVER_TYPE_GLOP, parameters, budget)
    count(result.solve_stats.simplex_iterations * len(model.linear_constraint_matrix.row_ids) / _ENTRIES_A_PIVOT)
    if result.termination.reason != result_pb2.TERMINATION_REASON_OPTIMAL:
        return Answer(None, math.inf if result.termination.reason in _NONE_EXISTS else 0)
    duals, found = np.zeros(len(model.linear_constraints.ids) + 1), result.solutions[0].dual_solution.dual_values
    duals[list(found.ids)] = list(found.values)
    bound = result.termination.objective_bounds.dual_bound * (1 - _BOUND_PRECISION)
    return Answer(_values(model, result), bound, duals)


def run_scip(
    model: Any,
    budget: Budget,
    cutoff: float,
    seed: int,
    on_bound: Callable[[float], None],
    *,
    hunt: bool,
    lean: bool,
    priorities: Mapping[int, int],
) -> Answer:
    """The best solution below the cutoff; or, if that is infinite, the first solution."""

    def read_log(lines: Sequence[str]) -> None:
        for match in filter(None, map(_LOGGED_BOUND.fullmatch, lines)):
            on_bound(min(cutoff, float(match[1]) * (1 - _BOUND_PRECISION)))

    seconds = min(budget.seconds_left, _LONGEST_SECONDS)
    node = 0.1 + len(model.linear_constraint_matrix.row_ids) / _ENTRIES_A_NODE  # In iterations.
    parameters = parameters_pb2.SolveParametersProto(
        time_limit=timedelta(seconds=_LONGEST_SECONDS if counter() else seconds),
        node_limit=1 + int(seconds / SECONDS_AN_ITERATION / node) if counter() else None,
        random_seed=seed % 2**30,
        relative_gap_tolerance=ROUNDING,
        absolute_gap_tolerance=0,
    )
    if cutoff == math.inf:
        parameters.solution_limit = 1
    else:
        parameters.cutoff_limit = cutoff
    if not hunt:
        parameters.heuristics = parameters_pb2.EMPHASIS_OFF
    if lean:
        parameters.presolve = parameters_pb2.EMPHASIS_LOW
        parameters.gscip.int_params.update(_LEAN_SEARCH)
    else:
        # Presolving would remove the sums that a model has only to be cut and branched on.
        parameters.gscip.bool_params["presolving/donotmultaggr"] = True
    parameters.gscip.int_params["display/freq"] = 20
    # At the usual tolerance, a link that is a millionth open is worth as much as the gap of a proof.
    parameters.gscip.real_params["numerics/feastol"] = 1e-8
    parameters.gscip.bool_params["misc/catchctrlc"] = False
    advice: Any = model_parameters_pb2.ModelSolveParametersProto()
    advice.branching_priorities.ids.extend(ranked := sorted(priorities))
    advice.branching_priorities.values.extend(priorities[variable] for variable in ranked)
    with native_errors_muted():
        result = _solve(model, parameters_pb2.SOLVER_TYPE_GSCIP, parameters, budget, read_log, advice)
    count(node * (_NODES_A_ROOT + result.solve_stats.node_count))
    ending = result.termination
    if ending.reason in _NONE_EXISTS or ending.limit == result_pb2.LIMIT_CUTOFF:
        return Answer(_values(model, result), cutoff)
    bound = ending.objective_bounds.dual_bound
    return Answer(_values(model, result), min(cutoff, bound) if 0 < bound < math.inf else 0)


def _solve(
    model: Any, solver: int, parameters: Any, budget: Budget | None, read_log: Any = None, advice: Any = None
) -> Any:
    interrupter = SolveInterrupter()
    try:
        with budget.enforced_by(interrupter.interrupt) if budget else nullcontext():
            return core.solve(
                model,
                solver,
                parameters_pb2.SolverInitializerProto(),
                parameters,
                advice or model_parameters_pb2.ModelSolveParametersProto(),
                read_log,
                callback_pb2.CallbackRegistrationProto(),
                None,
                interrupter.pybind_interrupter,
            )
    except StatusNotOk as error:
        result = result_pb2.SolveResultProto()
        if parameters.HasField("cutoff_limit") and _OPTIMUM_AT_CUTOFF in str(error):
            result.termination.limit = result_pb2.LIMIT_CUTOFF
        elif _NUMERICAL_TROUBLE in str(error):  # It proves nothing, and the search's plan still stands.
            LOG.warning("SCIP gave up: %s", error)
        else:
            raise SolverError(f"OR-Tools refused a model: {error}") from error
        return result


def _values(model: Any, result: Any) -> np.ndarray | None:
    for found in (solution.primal_solution for solution in result.solutions):
        if found.feasibility_status == solution_pb2.SOLUTION_STATUS_FEASIBLE:
            values = np.zeros(len(model.variables.ids) + 1)
            values[list(found.variable_values.ids)] = list(found.variable_values.values)
            return values
    return None
