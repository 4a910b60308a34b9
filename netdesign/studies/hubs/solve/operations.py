"""The flows through hubs and pipelines that are given. They need be no tree, and demand may go unserved."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.geo.roads.routes import BACK, OUT
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import NO_VARIABLE, Programme
from netdesign.studies.hubs.plan import UNTIED, Link
from netdesign.studies.hubs.problem import HubProblem

_LEAST_GAIN = 1e-7  # The share of the unserved demand that other ties must save.
# A share of a demand or supply that is this near to 0, or to 1, is the solver's rounding.
_NEAR_NONE = 1e-14
_NEAR_ALL = 1e-9
_SHARE_TO_SERVE = 0.5  # Of the time for tying again. The rest is for the cost.
_LEAST_UNSERVED = Goal({"unserved": 1})


@dataclass(frozen=True, eq=False)
class Operation:
    """How a network is run."""

    hub_of: np.ndarray
    sent: np.ndarray  # By [site, product], as in HubDecisions.
    carried: np.ndarray  # By link.
    unserved: np.ndarray  # By site.
    cost: float  # Of trucking and pumping.
    risk: float

    @property
    def order(self) -> tuple[float, float]:
        """The less, the better: the unserved demand without its rounding, then the cost."""
        return float(f"{self.unserved.sum():.7g}"), self.cost


@dataclass(frozen=True, eq=False)
class Network:
    """Hubs and links, in site numbers."""

    problem: HubProblem
    hubs: np.ndarray
    links: Sequence[Link]
    has_capacities: bool = True

    def with_ties(self, hub_of: np.ndarray) -> Operation:
        """The most demand served, at the least cost."""
        model = _build_model(self, hub_of[:, None] == self.hubs, chooses_ties=False)
        least = model.programme.solve_linear(_LEAST_UNSERVED)
        assert least is not None  # To carry nothing is a solution.
        cheapest = model.programme.solve_linear(model.cost_goal(model.operation(hub_of, least)))
        return model.operation(hub_of, least if cheapest is None else cheapest)

    def retied(self, hub_of: np.ndarray, budget: Budget) -> Operation:
        """The same with the best ties that are found from these, and each site still served by one hub."""
        best, is_hub = self.with_ties(hub_of), np.isin(np.arange(len(hub_of)), self.hubs)
        can_tie = self.problem.can_tie[:, self.problem.candidate_of[self.hubs]] & self.problem.is_active[:, None]
        model = _build_model(self, np.where(is_hub[:, None], hub_of[:, None] == self.hubs, can_tie), chooses_ties=True)

        def bettered(known: Operation, goal: Goal, to_beat: float, budget: Budget) -> Operation:
            if not to_beat or (values := model.programme.solve(goal, budget, to_beat=to_beat).values) is None:
                return known
            return min(known, self.with_ties(model.ties(values)), key=lambda each: each.order)

        fewer_unserved = model.unserved_share(best) * (1 - _LEAST_GAIN)
        best = bettered(best, _LEAST_UNSERVED, fewer_unserved, budget.share(_SHARE_TO_SERVE))
        return bettered(best, model.cost_goal(best), best.cost, budget.share(1))


@dataclass(frozen=True, eq=False)
class _Model:
    """Trucking is in shares of each site's demand or supply, and pumping in shares of a product's demand."""

    network: Network
    programme: Programme
    total: float  # All demand, or 1 if there is none.
    demand: np.ndarray  # By product; 1 for one that nobody needs.
    amount: np.ndarray  # By [site, product]: its demand, or the most of its supply that can be used.
    tails: np.ndarray  # By [way, link]: the site where it starts.
    heads: np.ndarray
    tie: np.ndarray  # By [site, hub].
    trucked: np.ndarray  # By [site, product, hub].
    unserved: np.ndarray  # By [site, product].
    pumped: np.ndarray  # By [product, way, link].

    @cached_property
    def arcs(self) -> tuple[np.ndarray, np.ndarray]:
        """The tails and heads as candidates."""
        number = self.network.problem.candidate_of
        return number[self.tails], number[self.heads]

    @cached_property
    def pumping(self) -> np.ndarray:
        """By [product, way, link]: the cost of pumping the whole demand."""
        return self.network.problem.links.unit_cost[:, *self.arcs] * self.demand[:, None, None]

    @cached_property
    def trucking(self) -> dict[str, np.ndarray]:
        """By [site, product, hub]: the objectives of trucking the whole amount."""
        problem, found = self.network.problem, dict[str, list[np.ndarray]](cost=[], risk=[])
        for alone in np.eye(len(self.demand)):
            out = problem.trucking(OUT, problem.demand * alone)
            back = problem.trucking(BACK, (self.amount - problem.demand) * alone)
            for name, by_product in found.items():
                by_product.append((out[name] + back[name])[:, problem.candidate_of[self.network.hubs]])
        return {name: np.stack(by_product, axis=1) for name, by_product in found.items()}

    def unserved_share(self, operation: Operation) -> float:
        return float(operation.unserved.sum() / self.total)

    def cost_goal(self, known: Operation) -> Goal:
        return Goal({"cost": 1}, {"unserved": self.unserved_share(known)})

    def ties(self, values: np.ndarray) -> np.ndarray:
        tied, hubs = values[self.tie] > 0.5, self.network.hubs
        hub_of = np.where(tied.any(axis=1), hubs[tied.argmax(axis=1)], UNTIED)
        hub_of[hubs] = hubs
        return hub_of

    def operation(self, hub_of: np.ndarray, values: np.ndarray) -> Operation:
        problem, trucked, pumped = self.network.problem, values[self.trucked], values[self.pumped]
        share = trucked.sum(axis=2)
        share = np.where(share < _NEAR_NONE, 0, np.where(share > 1 - _NEAR_ALL, 1, share))
        return Operation(
            hub_of,
            np.sign(problem.net) * self.amount * share,
            np.tensordot(self.demand, pumped.sum(axis=1), 1),
            (problem.demand * (1 - share)).sum(axis=1),
            float((trucked * self.trucking["cost"]).sum() + (pumped * self.pumping).sum()),
            float((trucked * self.trucking["risk"]).sum()),
        )


def _build_model(network: Network, can_tie: np.ndarray, *, chooses_ties: bool) -> _Model:
    model = _declare_variables(network, can_tie, chooses_ties)
    _truck_through_one_hub(model)
    _serve_each_demand_or_count_it(model)
    _conserve_each_product(model)
    _respect_link_capacities(model)
    _respect_hub_capacities(model)
    model.programme.charge("cost", (model.pumping, model.pumped), (model.trucking["cost"], model.trucked))
    return model


def _declare_variables(network: Network, can_tie: np.ndarray, chooses_ties: bool) -> _Model:
    problem, programme = network.problem, Programme()
    demand = np.where(problem.demand.any(axis=0), problem.demand.sum(axis=0), 1)
    amount = problem.demand + np.minimum(problem.supply, demand)
    can_tie = can_tie & problem.can_tie[:, problem.candidate_of[network.hubs]]
    ends = np.reshape(np.array(network.links, int), (-1, 2)).T
    return _Model(
        network,
        programme,
        total=problem.demand.sum() or 1,
        demand=demand,
        amount=amount,
        tails=ends,
        heads=ends[::-1],
        tie=programme.variables(can_tie, integer=chooses_ties),
        trucked=programme.variables((amount > 0)[..., None] & can_tie[:, None]),
        unserved=programme.variables(problem.demand > 0),
        pumped=programme.variables(np.ones((len(demand), *ends.shape), bool)),
    )


def _truck_through_one_hub(model: _Model) -> None:
    model.programme.require((model.tie != NO_VARIABLE).any(axis=1), (1, model.tie), high=1)
    model.programme.require(model.trucked != NO_VARIABLE, (1, model.trucked), (-1, model.tie[:, None]), high=0)


def _serve_each_demand_or_count_it(model: _Model) -> None:
    demand = model.network.problem.demand
    model.programme.equate(demand > 0, (1, model.trucked), (1, model.unserved), to=1)
    model.programme.charge("unserved", (demand / model.total, model.unserved))


def _conserve_each_product(model: _Model) -> None:
    hubs, product = model.network.hubs, np.arange(len(model.demand))[:, None, None]
    hub_number = np.zeros(len(model.amount), int)
    hub_number[hubs] = np.arange(len(hubs))
    model.programme.require_sums(
        np.ones((len(model.demand), len(hubs)), bool),
        (None, (np.sign(model.network.problem.net) * model.amount / model.demand)[..., None], model.trucked),
        ((product, hub_number[model.heads]), 1, model.pumped),
        ((product, hub_number[model.tails]), -1, model.pumped),
        low=0,
        high=0,
    )


def _respect_link_capacities(model: _Model) -> None:
    capacity = model.network.problem.links.capacity[model.arcs][0] / model.total
    load = (model.demand[None, :, None] / model.total, model.pumped.transpose(2, 0, 1))
    model.programme.require(np.isfinite(capacity) & model.network.has_capacities, load, high=capacity)


def _respect_hub_capacities(model: _Model) -> None:
    problem, hubs = model.network.problem, model.network.hubs
    numbers = problem.candidate_of[hubs]
    if not (limited := problem.is_limited[numbers] & model.network.has_capacities).any():
        return
    delivered = (problem.demand[None] / model.total, model.trucked.transpose(2, 0, 1))
    leaving = (model.tails == hubs[:, None, None, None]) * model.demand[:, None, None] / model.total
    capacity = problem.capacity[numbers] / model.total
    model.programme.require(limited, delivered, (leaving, model.pumped[None]), high=capacity)
