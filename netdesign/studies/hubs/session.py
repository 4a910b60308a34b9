"""The hubs study as a run uses it."""

from collections.abc import Sequence

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.run import Decisions, Plan, ResultRow
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.rules import Rules
from netdesign.studies.hubs.analysis.baseline import todays_plan
from netdesign.studies.hubs.analysis.failures import replan
from netdesign.studies.hubs.decision_tables import read_decisions, write_decisions
from netdesign.studies.hubs.plan import Evaluation, evaluate
from netdesign.studies.hubs.problem import build_problem
from netdesign.studies.hubs.solve.exact import build_model
from netdesign.studies.hubs.solve.explain import explain, obstacles
from netdesign.studies.hubs.solve.solver import HubSolver
from netdesign.studies.hubs.tabulate import lanes_used, result_tables
from netdesign.studies.replanning import Part, Replan


class HubSession:
    """A `Session`, and what the study's abilities do with its problem."""

    notes: Sequence[str] = ()

    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self.distances = self._problem.distances

    def solver(self, method: str, seed: int) -> Solver:
        return HubSolver(self._problem, method, seed)

    def obstacles(self) -> list[Finding]:
        return list(obstacles(self._problem))

    def explain(self, budget: Budget) -> list[Finding]:
        return explain(self._problem, budget)

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, solution.decisions)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        return lanes_used(self._problem, solution.decisions)

    def keep(self, solution: Solution) -> Decisions:
        return write_decisions(self._problem, solution.decisions)

    def evaluate(self, decisions: Decisions) -> Evaluation:
        return evaluate(self._problem, read_decisions(self._problem, decisions))

    def todays_plan(self, rules: Rules) -> Solution:
        return todays_plan(self._problem, rules)

    def replan(self, plan: Plan, failed: Part, budget: Budget) -> Replan:
        return replan(self._problem, plan, failed, budget)

    def programme(self) -> Programme:
        return build_model(self._problem).programme
