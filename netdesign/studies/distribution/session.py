"""The distribution study as a run uses it."""

from collections.abc import Callable, Iterator, Sequence

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.run import Decisions, Plan, ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.rules import Rules
from netdesign.studies.distribution.analysis.baseline import todays_plan
from netdesign.studies.distribution.analysis.break_even import break_even_rows
from netdesign.studies.distribution.analysis.failures import replan
from netdesign.studies.distribution.checks import mean_price_notes
from netdesign.studies.distribution.decision_tables import evaluate_kept, keep
from netdesign.studies.distribution.notes import left_out_notes
from netdesign.studies.distribution.plan import Evaluation
from netdesign.studies.distribution.problem import build_problem
from netdesign.studies.distribution.solve.decoder import DistributionDecoder
from netdesign.studies.distribution.solve.exact import build_model
from netdesign.studies.distribution.solve.explain import explain
from netdesign.studies.distribution.solve.obstacles import obstacles
from netdesign.studies.distribution.solve.solver import DistributionSolver
from netdesign.studies.distribution.tabulate import result_tables
from netdesign.studies.replanning import Part, Replan


class DistributionSession:
    """A `Session`, and the work behind each of the study's abilities."""

    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self.distances = self._problem.distances
        self.notes: Sequence[str] = [*left_out_notes(inputs), *mean_price_notes(inputs)]

    def solver(self, method: str, seed: int) -> Solver:
        return DistributionSolver(self._problem, method, seed)

    def decoder(self) -> DistributionDecoder:
        return DistributionDecoder(self._problem)

    def programme(self) -> Programme:
        return build_model(self._problem).programme

    def obstacles(self) -> list[Finding]:
        return obstacles(self._problem)

    def explain(self, budget: Budget) -> list[Finding]:
        return explain(self._problem, budget)

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, solution.decisions)

    def keep(self, solution: Solution) -> Decisions:
        return keep(self._problem, solution.decisions)

    def evaluate(self, decisions: Decisions) -> Evaluation:
        return evaluate_kept(self._problem, decisions)

    def todays_plan(self, rules: Rules) -> Solution:
        return todays_plan(self._problem, rules)

    def replan(self, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
        return replan(self._problem.inputs, plan, failed, budget, seed)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        problem, way = self._problem, solution.decisions.way
        way = way[~problem.is_pumped[way]]
        starts, ends = (problem.nodes.site[side[way]].tolist() for side in (problem.ways.origin, problem.ways.target))
        return set(zip(starts, ends, strict=True))

    def break_even(self, run: Run, plan: Plan, budget: Budget, on_stage: Callable[[str], None]) -> Iterator[ResultRow]:
        return break_even_rows(self._problem, run, plan, budget, on_stage)
