"""The shipping study as a run uses it."""

from collections.abc import Sequence

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.run import Decisions, Plan, ResultRow
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.rules import Rules
from netdesign.studies.replanning import Part, Replan
from netdesign.studies.shipping.analysis.baseline import score_today
from netdesign.studies.shipping.analysis.failures import replan
from netdesign.studies.shipping.decision_tables import read_decisions, write_decisions
from netdesign.studies.shipping.notes import unusable_ship_notes
from netdesign.studies.shipping.plan import Evaluation, evaluate
from netdesign.studies.shipping.problem import build_problem
from netdesign.studies.shipping.solve.decoder import ShippingDecoder
from netdesign.studies.shipping.solve.exact import build_model
from netdesign.studies.shipping.solve.explain import obstacles
from netdesign.studies.shipping.solve.solver import ShippingSolver
from netdesign.studies.shipping.tabulate import result_tables


class ShippingSession:
    """A `Session`, with the work behind each of the study's abilities."""

    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self.distances = self._problem.distances
        self.notes: Sequence[str] = list(unusable_ship_notes(self._problem))

    def solver(self, method: str, seed: int) -> Solver:
        solver = ShippingSolver(self._problem, method, seed)
        solver.warm_up()
        return solver

    def obstacles(self) -> list[Finding]:
        return list(obstacles(self._problem))

    def explain(self, budget: Budget) -> list[Finding]:
        """To sail nothing is a plan, so only an obstacle rules out every one."""
        return self.obstacles()

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, solution.decisions)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        return set()

    def keep(self, solution: Solution) -> Decisions:
        return write_decisions(self._problem, solution.decisions)

    def evaluate(self, decisions: Decisions) -> Evaluation:
        return evaluate(self._problem, read_decisions(self._problem, decisions))

    def score_today(self, rules: Rules) -> Solution:
        return score_today(self._problem, rules)

    def replan(self, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
        return replan(self._problem, plan, failed, budget, seed)

    def programme(self) -> Programme:
        return build_model(self._problem, self._problem.can_call).programme

    def decoder(self) -> ShippingDecoder:
        return ShippingDecoder(self._problem)
