"""The shipping study as a run uses it."""

from collections.abc import Sequence

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.run import Plan, ResultRow
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.studies.replanning import Part, Replan
from netdesign.studies.shipping.analysis.baseline import todays_plan
from netdesign.studies.shipping.analysis.failures import replan
from netdesign.studies.shipping.problem import build_problem
from netdesign.studies.shipping.reasons import idle_vessels
from netdesign.studies.shipping.results import result_tables
from netdesign.studies.shipping.solve.decoder import ShippingDecoder
from netdesign.studies.shipping.solve.exact import build_model
from netdesign.studies.shipping.solve.explain import obstacles
from netdesign.studies.shipping.solve.solver import ShippingSolver


class ShippingSession:
    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self.distances = self._problem.distances
        self.notes: Sequence[str] = list(idle_vessels(self._problem))

    def solver(self, method: str, seed: int) -> Solver:
        solver = ShippingSolver(self._problem, method, seed)
        solver.rehearse()
        return solver

    def decoder(self) -> ShippingDecoder:
        return ShippingDecoder(self._problem)

    def programme(self, goal: Goal) -> Programme:
        return build_model(self._problem, self._problem.can_call).programme

    def obstacles(self) -> list[Finding]:
        return list(obstacles(self._problem))

    def explain(self, budget: Budget) -> list[Finding]:
        """To sail nothing is a plan, so only an obstacle rules out every one."""
        return self.obstacles()

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, solution.decisions)

    def todays_plan(self) -> Solution:
        return todays_plan(self._problem)

    def replan(self, plan: Plan, failed: Part, budget: Budget, *, seed: int) -> Replan | None:
        return replan(self._problem, plan, failed, budget, seed)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        return set()
