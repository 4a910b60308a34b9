"""The dispatch study as a run uses it."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.studies.dispatch.analysis.baseline import todays_plan
from netdesign.studies.dispatch.analysis.bottlenecks import bottleneck_rows
from netdesign.studies.dispatch.analysis.failures import replan
from netdesign.studies.dispatch.fleet import needed_pools
from netdesign.studies.dispatch.plan import DispatchPlan
from netdesign.studies.dispatch.problem import build_problem
from netdesign.studies.dispatch.results import result_tables
from netdesign.studies.dispatch.solve.decoder import DispatchDecoder
from netdesign.studies.dispatch.solve.explain import obstacles
from netdesign.studies.dispatch.solve.linear import build_programme
from netdesign.studies.dispatch.solve.nearest_depot import habitual_plan
from netdesign.studies.dispatch.solve.solver import DispatchSolver
from netdesign.studies.replanning import Part, Replan


class DispatchSession:
    notes: Sequence[str] = ()

    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self._manned, self.distances = needed_pools(self._problem), self._problem.distances

    @cached_property
    def _habit(self) -> DispatchPlan:
        return habitual_plan(self._problem, self._manned)

    def solver(self, method: str, seed: int) -> Solver:
        solver = DispatchSolver(self._problem, self._manned, self._habit, method, seed)
        solver.rehearse()
        return solver

    def decoder(self) -> DispatchDecoder:
        return DispatchDecoder(self._problem, self._manned)

    def programme(self, goal: Goal) -> Programme:
        return build_programme(self._problem)

    def obstacles(self) -> list[Finding]:
        return obstacles(self._problem, self._manned)

    def explain(self, budget: Budget) -> list[Finding]:
        """Lateness has no limit, so nothing but an obstacle rules out every plan."""
        return self.obstacles()

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, solution.decisions, self._habit)

    def todays_plan(self) -> Solution:
        return todays_plan(self._problem)

    def replan(self, plan: Plan, failed: Part, budget: Budget, *, seed: int) -> Replan | None:
        return replan(self._problem.inputs, failed, budget, seed)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        problem, number, line = self._problem, self._problem.inputs.site_number, solution.decisions.line
        pairs = zip(problem.options.rack[line], problem.options.order[line], strict=True)
        return {(number[problem.racks[rack]["site"]], number[problem.orders[order]["site"]]) for rack, order in pairs}

    def follow_up(self, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]) -> Iterator[ResultRow]:
        return bottleneck_rows(self._problem, run, plan, budget, on_stage)
