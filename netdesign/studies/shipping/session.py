"""The shipping study as a run uses it."""

from collections.abc import Sequence

from netdesign.errors import Finding
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Plan, ResultRow
from netdesign.project.table import Row
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal, Solution, Solver
from netdesign.solving.milp import Programme
from netdesign.studies.failures import Part, Replan
from netdesign.studies.shipping.decoder import ShippingDecoder
from netdesign.studies.shipping.exact import build_model
from netdesign.studies.shipping.explain import obstacles
from netdesign.studies.shipping.failures import replan
from netdesign.studies.shipping.problem import build_problem
from netdesign.studies.shipping.reasons import idle_vessels
from netdesign.studies.shipping.solver import ShippingSolver
from netdesign.studies.shipping.tables import result_tables
from netdesign.studies.shipping.today import todays_plan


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


def smallest_project() -> Project:
    """Enough to make the search compile."""
    sites: list[Row] = [{"id": kind, "kind": kind, "lon": 0.0, "lat": 0.0} for kind in ("port", "anchorage")]
    vessel: Row = {"count": 1, "capacity": 1.0, "speed_kmh": 1.0}
    vessels: list[Row] = [
        {"id": r, "role": r, "home": home, **vessel} for r, home in (("ship", "port"), ("shuttle", "anchorage"))
    ]
    demand: list[Row] = [{"site": "port", "product": "gas", "quantity": 1.0, "shortage_cost": 1.0}]
    return Project().with_rows("sites", sites).with_rows("vehicles", vessels).with_rows("demand", demand)
