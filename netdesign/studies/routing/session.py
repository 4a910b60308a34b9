"""The routing study as a run uses it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.run import Decisions, Plan, ResultRow
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.objectives import parse_objective
from netdesign.solving.rules import Rules
from netdesign.studies.replanning import Part, Replan
from netdesign.studies.routing.analysis.baseline import score_today
from netdesign.studies.routing.analysis.failures import replan
from netdesign.studies.routing.checks import depots, not_obeyed
from netdesign.studies.routing.decision_tables import from_tables, to_tables
from netdesign.studies.routing.plan import Evaluation, RoutingDecisions, evaluate, with_loads_dropped_early
from netdesign.studies.routing.problem import RoutingProblem, build_problem
from netdesign.studies.routing.results import OBJECTIVE_NAMES
from netdesign.studies.routing.solve.decoder import RoutingDecoder
from netdesign.studies.routing.solve.exact import whole_model
from netdesign.studies.routing.solve.explain import explain, kept_whole, kept_whole_note, obstacles
from netdesign.studies.routing.solve.solver import RoutingSolver
from netdesign.studies.routing.tabulate import result_tables, saving_rows
from netdesign.studies.routing.tours import nodes_of
from netdesign.text import listing


class RoutingSession:
    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self._first_objective = parse_objective(inputs.settings["objective"], OBJECTIVE_NAMES)[0]
        self._solver: RoutingSolver | None = None
        self._today: Solution | None = None
        self._as_shown = lru_cache(1)(self._turned)  # A plan's decisions, tables and lanes are asked for in a row.
        self.distances = self._problem.distances
        self.notes: Sequence[str] = list(_notes(self._problem))

    def solver(self, method: str, seed: int) -> Solver:
        self._solver = RoutingSolver(self._problem, method, seed)
        return self._solver

    def obstacles(self) -> list[Finding]:
        return list(dict.fromkeys(obstacles(self._problem)))

    def explain(self, budget: Budget) -> list[Finding]:
        return list(explain(self._problem))

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, self._as_shown(solution))

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        decisions = self._as_shown(solution)
        problem = self._problem.cut_as(decisions.cut)
        legs = {leg for tour in decisions.tours for leg in pairwise(problem.site_of[nodes_of(problem, tour)].tolist())}
        if trunk := problem.trunk:
            legs |= {(int(trunk.sites[s.plant]), int(problem.depot_sites[s.depot])) for s in decisions.shipments}
        return legs

    def keep(self, solution: Solution) -> Decisions:
        return to_tables(self._problem, self._as_shown(solution))

    def evaluate(self, decisions: Decisions) -> Evaluation:
        return evaluate(self._problem, from_tables(self._problem, decisions))

    def score_today(self, rules: Rules) -> Solution:
        self._today = score_today(self._problem, rules)
        return self._today

    def replan(self, plan: Plan, failed: Part, budget: Budget, seed: int) -> Replan | None:
        return replan(self._problem.inputs, plan, failed, budget, seed)

    def programme(self, goal: Goal) -> Programme:
        return whole_model(self._problem, goal).programme

    def decoder(self) -> RoutingDecoder:
        return RoutingDecoder(self._problem, stocks_by_co2=self._first_objective == "co2")

    def saving(self, solution: Solution) -> list[ResultRow] | None:
        """Over choosing the depots first. None where no depots were chosen, or the search has no such plan."""
        depots_first = self._solver.depots_first if self._solver else None
        if not depots_first or self._first_objective not in ("cost", "co2") or self._problem.always_open.all():
            return None
        return saving_rows(self._problem, solution, depots_first, self._first_objective)

    def _turned(self, solution: Solution) -> RoutingDecisions:
        """Today's rounds keep the direction in which they are driven."""
        decisions = solution.decisions
        return decisions if solution is self._today else with_loads_dropped_early(self._problem, decisions)


def _notes(problem: RoutingProblem) -> Iterator[str]:
    visits = Counter(problem.site_of[: problem.deliveries].tolist())
    if cut := [problem.inputs.places[site].name for site, count in visits.items() if count > 1]:
        yield msg(
            "The demand of {sites} is more than a vehicle carries, and was cut into full loads and a remainder.",
            sites=listing(cut),
        )
    if own := [problem.inputs.places[site].name for site in visits if site in problem.depot_sites]:
        yield msg(
            "Routes start at {sites}, whose own demand is a delivery too: a local route of 0 km, at its vehicle's "
            "fixed cost. If it needs no truck, keep that demand for other studies, in its studies column.",
            sites=listing(own, 3),
        )
    if whole := kept_whole(problem):
        yield kept_whole_note(whole)
    may_choose = any(
        depot["status"] != "existing" or depot["closing_cost"] is not None for depot in depots(problem.inputs)
    )
    if len(problem.depot_sites) > 1 and not may_choose and problem.depot_cost.any():
        yield msg(
            "All the depots exist, so all stay open and are paid for. Make them candidates to have them chosen, "
            "or give a closing_cost to those that may close."
        )
    yield from (finding.message for finding in not_obeyed(problem.inputs))
