"""The flows through hubs and pipelines that are given. They need be no tree, and demand may go unserved."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.geo.roads.routes import BACK, OUT
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import NO_VARIABLE, Programme
from netdesign.studies.hubs.plan import UNTIED
from netdesign.studies.hubs.problem import HubProblem

_TRACE = 1e-7  # As a share of a demand or supply.


@dataclass(frozen=True, eq=False)
class Operation:
    hub_of: np.ndarray
    sent: np.ndarray  # By [site, product], as in a HubPlan.
    carried: np.ndarray  # By link.
    unserved: np.ndarray  # By site.
    cost: float  # Of trucking and pumping.
    risk: float

    @property
    def order(self) -> tuple[float, float]:
        return float(f"{self.unserved.sum():.7g}"), self.cost


@dataclass(frozen=True, eq=False)
class Network:
    """In site numbers."""

    problem: HubProblem
    hubs: np.ndarray
    links: Sequence[tuple[int, int]]
    has_capacities: bool = True

    def with_ties(self, hub_of: np.ndarray) -> Operation:
        """The most demand served, at the least cost."""
        model = _Model(self, hub_of[:, None] == self.hubs, is_free=False)
        least = model.programme.solve_linear(Goal({"unserved": 1}))
        assert least is not None  # To carry nothing is a solution.
        cheapest = model.programme.solve_linear(model.cost_goal(model.operation(hub_of, least)))
        return model.operation(hub_of, least if cheapest is None else cheapest)

    def retied(self, hub_of: np.ndarray, budget: Budget) -> Operation:
        """From these ties, with each site still served by one hub."""
        best, is_hub = self.with_ties(hub_of), np.isin(np.arange(len(hub_of)), self.hubs)
        can_tie = self.problem.can_tie[:, self.problem.candidate_of[self.hubs]] & self.problem.is_active[:, None]
        model = _Model(self, np.where(is_hub[:, None], hub_of[:, None] == self.hubs, can_tie), is_free=True)
        for is_last in (False, True):
            goal = model.cost_goal(best) if is_last else Goal({"unserved": 1})
            if to_beat := best.cost if is_last else model.missed_share(best) * (1 - _TRACE):
                values = model.programme.solve(goal, budget.share(1 if is_last else 0.5), to_beat=to_beat).values
                if values is not None:
                    best = min(best, self.with_ties(model.ties(values)), key=lambda each: each.order)
        return best


class _Model:
    """Trucking is in shares of each site's demand or supply, and pumping in shares of a product's demand."""

    def __init__(self, network: Network, can_tie: np.ndarray, *, is_free: bool) -> None:
        self._network, self.programme = network, Programme()
        problem, programme, hubs = network.problem, self.programme, network.hubs
        self._columns, self._total = problem.candidate_of[hubs], problem.demand.sum() or 1
        self._whole = whole = np.where(problem.demand.any(axis=0), problem.demand.sum(axis=0), 1)
        self._amount = amount = problem.demand + np.minimum(problem.supply, whole)
        can_tie = can_tie & problem.can_tie[:, self._columns]
        self._tie = programme.variables(can_tie, integer=is_free)
        self._moved = moved = programme.variables((amount > 0)[..., None] & can_tie[:, None])  # [site, product, hub]
        self._missed = programme.variables(problem.demand > 0)
        programme.require(can_tie.any(axis=1), (1, self._tie), high=1)
        programme.require(moved != NO_VARIABLE, (1, moved), (-1, self._tie[:, None]), high=0)
        programme.equate(problem.demand > 0, (1, moved), (1, self._missed), to=1)
        programme.charge("unserved", (problem.demand / self._total, self._missed))

        ends = np.reshape(np.array(network.links, int), (-1, 2))
        tails, heads = np.moveaxis(np.stack([ends, ends[:, ::-1]]), -1, 0)  # By [way, link].
        self._pumped = pumped = programme.variables(np.ones((len(whole), *tails.shape), bool))
        product, place = np.arange(len(whole)), np.zeros(len(amount), int)
        place[hubs] = np.arange(len(hubs))
        programme.require_sums(
            np.ones((len(whole), len(hubs)), bool),
            (None, (np.sign(problem.net) * amount / whole)[..., None], moved),
            ((product[:, None, None], place[heads]), 1, pumped),
            ((product[:, None, None], place[tails]), -1, pumped),
            low=0,
            high=0,
        )
        link = problem.candidate_of[tails], problem.candidate_of[heads]
        capacity = problem.links.capacity[link][0] / self._total
        load = (whole[None, :, None] / self._total, pumped.transpose(2, 0, 1))
        programme.require(np.isfinite(capacity) & network.has_capacities, load, high=capacity)
        self._pumping = problem.links.unit_cost[:, *link] * whole[:, None, None]
        self._trucking = self._trucking_objectives()
        programme.charge("cost", (self._pumping, pumped), (self._trucking["cost"], moved))

    def _trucking_objectives(self) -> dict[str, np.ndarray]:
        """By [site, product, hub]: of moving the whole amount."""
        problem, found = self._network.problem, dict[str, list[np.ndarray]](cost=[], risk=[])
        for alone in np.eye(len(self._whole)):
            out = problem.trucking(OUT, problem.demand * alone)
            back = problem.trucking(BACK, (self._amount - problem.demand) * alone)
            for name, by_product in found.items():
                by_product.append((out[name] + back[name])[:, self._columns])
        return {name: np.stack(by_product, axis=1) for name, by_product in found.items()}

    def missed_share(self, operation: Operation) -> float:
        return float(operation.unserved.sum() / self._total)

    def cost_goal(self, known: Operation) -> Goal:
        return Goal({"cost": 1}, {"unserved": self.missed_share(known)})

    def ties(self, values: np.ndarray) -> np.ndarray:
        tied, hubs = values[self._tie] > 0.5, self._network.hubs
        hub_of = np.where(tied.any(axis=1), hubs[tied.argmax(axis=1)], UNTIED)
        hub_of[hubs] = hubs
        return hub_of

    def operation(self, hub_of: np.ndarray, values: np.ndarray) -> Operation:
        problem, moved, pumped = self._network.problem, values[self._moved], values[self._pumped]
        share = moved.sum(axis=2)
        share = np.where(share < _TRACE**2, 0, np.where(share > 1 - _TRACE / 100, 1, share))
        return Operation(
            hub_of,
            np.sign(problem.net) * self._amount * share,
            np.tensordot(self._whole, pumped.sum(axis=1), 1),
            (problem.demand * (1 - share)).sum(axis=1),
            float((moved * self._trucking["cost"]).sum() + (pumped * self._pumping).sum()),
            float((moved * self._trucking["risk"]).sum()),
        )
