"""The dispatch study as a run uses it."""

from collections.abc import Callable, Iterator, Sequence

from netdesign.errors import Finding, raise_if_blocked
from netdesign.project.inputs import Inputs
from netdesign.project.run import Decisions, Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.rules import Rules, Unscorable
from netdesign.studies.dispatch.analysis.baseline import score_today
from netdesign.studies.dispatch.analysis.bottlenecks import bottleneck_rows
from netdesign.studies.dispatch.analysis.failures import replan
from netdesign.studies.dispatch.decision_tables import decision_tables, evaluate_tables
from netdesign.studies.dispatch.notes import notes
from netdesign.studies.dispatch.plan import DispatchFigures
from netdesign.studies.dispatch.problem import build_problem
from netdesign.studies.dispatch.solve.decoder import DispatchDecoder
from netdesign.studies.dispatch.solve.explain import obstacles, too_little_time
from netdesign.studies.dispatch.solve.in_hours import plan_in_hours
from netdesign.studies.dispatch.solve.linear import build_programme
from netdesign.studies.dispatch.solve.nearest_depot import nearest_depot_plan
from netdesign.studies.dispatch.solve.solver import DispatchSolver
from netdesign.studies.dispatch.solve.tanker_shares import needed_pools
from netdesign.studies.dispatch.solve.ties import TieBreaker
from netdesign.studies.dispatch.tabulate import result_tables
from netdesign.studies.replanning import Part, Replan


class DispatchSession:
    """A `Session`, and the work behind each of the study's abilities."""

    def __init__(self, inputs: Inputs) -> None:
        self.problem = build_problem(inputs)
        self.distances = self.problem.distances
        self._is_needed = needed_pools(self.problem)
        self._nearest_depot = nearest_depot_plan(self.problem, self._is_needed)
        unserved = [finding.text for finding in self.obstacles()]  # Only today's network is scored in spite of them.
        self.notes: Sequence[str] = [*unserved, *notes(self.problem, self._nearest_depot)]

    def solver(self, method: str, seed: int) -> Solver:
        solver = DispatchSolver(self.problem, self._is_needed, self._nearest_depot, method, seed)
        solver.compile()
        return solver if self.problem.options.weight.all() else TieBreaker(self.problem, solver, seed)

    def obstacles(self) -> list[Finding]:
        return obstacles(self.problem, self._is_needed)

    def explain(self, budget: Budget) -> list[Finding]:
        """Lateness has no limit, so only an obstacle or the sites' hours rule out every plan."""
        if found := self.obstacles():
            return found
        return [too_little_time(self.problem, plan_in_hours(self.problem, self._nearest_depot, budget, 0).decisions)]

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self.problem, solution.decisions, self._nearest_depot)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        problem, number, sequence = self.problem, self.problem.inputs.site_number, solution.decisions.sequence
        pairs = zip(problem.options.rack[sequence], problem.options.order[sequence], strict=True)
        return {(number[problem.racks[rack]["site"]], number[problem.orders[order]["site"]]) for rack, order in pairs}

    def keep(self, solution: Solution) -> Decisions:
        return decision_tables(self.problem, solution.decisions)

    def evaluate(self, decisions: Decisions) -> DispatchFigures:
        return evaluate_tables(self.problem, decisions)

    def score_today(self, rules: Rules) -> Solution:
        try:
            return score_today(self.problem, rules)
        except Unscorable:
            raise_if_blocked(self.obstacles())  # They tell the cause.
            raise

    def replan(self, failed: Part, budget: Budget, seed: int) -> Replan | None:
        return replan(self.problem.inputs, failed, budget, seed)

    def programme(self) -> Programme:
        return build_programme(self.problem)

    def decoder(self) -> DispatchDecoder:
        return DispatchDecoder(self.problem, self._is_needed)

    def bottlenecks(self, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]) -> Iterator[ResultRow]:
        return bottleneck_rows(self.problem, run, plan, budget, on_stage)
