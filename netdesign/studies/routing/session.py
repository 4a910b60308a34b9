"""The routing study as a run uses it."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.inputs import Inputs
from netdesign.project.run import Plan, ResultRow
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.solving.objectives import parse_objective
from netdesign.studies.replanning import Part, Replan
from netdesign.studies.routing.analysis.baseline import todays_plan
from netdesign.studies.routing.analysis.failures import replan
from netdesign.studies.routing.checks import OBJECTIVES
from netdesign.studies.routing.plan import RoutingPlan, nodes_of, with_loads_dropped_early
from netdesign.studies.routing.problem import build_problem
from netdesign.studies.routing.results import result_tables, saving_table
from netdesign.studies.routing.solve.decoder import RoutingDecoder
from netdesign.studies.routing.solve.exact import whole_model
from netdesign.studies.routing.solve.explain import explain, obstacles
from netdesign.studies.routing.solve.solver import RoutingSolver
from netdesign.text import listing

_NO_CANDIDATES = msg(
    "All the depots exist, so all stay open and are paid for. Make them candidates to have them chosen."
)


class RoutingSession:
    def __init__(self, inputs: Inputs) -> None:
        self._problem = build_problem(inputs)
        self._solver: RoutingSolver | None = None
        self._today: Solution | None = None
        self.distances = self._problem.distances
        self._first_objective = parse_objective(inputs.settings["objective"], OBJECTIVES)[0]
        visits = Counter(self._problem.site_of[: self._problem.deliveries].tolist())
        cut = listing([inputs.places[site].name for site, count in visits.items() if count > 1])
        self.notes: Sequence[str] = [
            msg(
                "The demand of {cut} is more than a vehicle carries, and was cut into full loads and a remainder.",
                cut=cut,
            )
        ] * bool(cut)
        if len(self._problem.depot_sites) > 1 and self._problem.depot_exists.all() and self._problem.depot_cost.any():
            self.notes = [*self.notes, _NO_CANDIDATES]

    def solver(self, method: str, seed: int) -> Solver:
        self._solver = RoutingSolver(self._problem, method, seed)
        return self._solver

    def decoder(self) -> RoutingDecoder:
        return RoutingDecoder(self._problem, stocks_by_co2=self._first_objective == "co2")

    def programme(self, goal: Goal) -> Programme:
        return whole_model(self._problem, goal).programme

    def obstacles(self) -> list[Finding]:
        return list(dict.fromkeys(obstacles(self._problem)))

    def explain(self, budget: Budget) -> list[Finding]:
        return [explain(self._problem)]

    def _as_shown(self, solution: Solution) -> RoutingPlan:
        plan = solution.decisions
        return plan if solution is self._today else with_loads_dropped_early(self._problem, plan)

    def tables(self, solution: Solution) -> dict[str, list[ResultRow]]:
        return result_tables(self._problem, self._as_shown(solution))

    def comparisons(self, solution: Solution) -> dict[str, list[ResultRow]]:
        baseline, first = self._solver and self._solver.baseline, self._first_objective
        if not baseline or first not in ("cost", "co2") or self._problem.depot_exists.all():
            return {}
        return {"saving": saving_table(self._problem, solution, baseline, first)}

    def todays_plan(self) -> Solution:
        self._today = todays_plan(self._problem)
        return self._today

    def replan(self, plan: Plan, failed: Part, budget: Budget, *, seed: int) -> Replan | None:
        return replan(self._problem.inputs, plan, failed, budget, seed)

    def lanes(self, solution: Solution) -> set[tuple[int, int]]:
        problem, plan = self._problem, self._as_shown(solution)
        legs = {leg for tour in plan.tours for leg in pairwise(problem.site_of[nodes_of(problem, tour)].tolist())}
        if trunk := problem.trunk:
            legs |= {(int(trunk.sites[s.plant]), int(problem.depot_sites[s.depot])) for s in plan.shipments}
        return legs
