"""From a problem, a goal and a tree to the search's arrays, and back."""

import math

import networkx as nx
import numpy as np

from netdesign.solving.goals import ROUNDING, Goal
from netdesign.studies.hubs.plan import UNTIED, HubTree
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.search.state import NONE, OBJECTIVE_NAMES, PARTS, Instance, ScaledGoal, Scratch, State

_TIE_BREAK_WEIGHT = 1e-6  # Of each objective in the guide, whether the goal weighs it or not.
_BARRED_TIE_SCORE = 1e6
_MOST_CUTS_A_LINK = 3  # It cuts offers where it is full either way, and where its flow turns.
_MOST_CUTS_A_HUB = 2 * _MOST_CUTS_A_LINK  # Each of its two lists is cut as if by a link.


class Encoding:
    """Of one problem."""

    def __init__(self, problem: HubProblem) -> None:
        self._problem = problem
        self.instance = _instance(problem)
        self.slots = problem.count or len(problem.candidates)

    def scaled_goal(self, goal: Goal, sizes: np.ndarray | None = None, limits_weight: float = 0) -> ScaledGoal:
        """`sizes` are a typical plan's objectives. `limits_weight` is that of each limited objective in the guide."""
        instance = self.instance
        sizes = np.ones(len(OBJECTIVE_NAMES)) if sizes is None else np.where(sizes > 0, sizes, 1)
        weights = np.array([goal.weights.get(name, 0) for name in OBJECTIVE_NAMES], float)
        weights /= weights @ sizes
        limits = np.array([goal.limits.get(name, np.inf) for name in OBJECTIVE_NAMES], float)
        scales = np.where((limits > 0) & np.isfinite(limits), limits, sizes)
        guide = weights + (limits_weight * np.isfinite(limits) + _TIE_BREAK_WEIGHT) / scales
        tie_score = np.ascontiguousarray((instance.tie @ np.r_[guide, _BARRED_TIE_SCORE]).T)
        link_score = instance.build_cost + instance.unit_cost.mean(axis=2) / math.sqrt(self.slots)
        link_score = np.where(instance.forbidden > 0, np.inf, link_score)
        return ScaledGoal(weights, limits * (1 + ROUNDING), scales, guide, tie_score, link_score)

    def fresh_state(self, generator: np.random.Generator) -> State:
        """Random hubs, each linked to the nearest of those before it. `anneal` ties the sites."""
        problem = self._problem
        shuffled = np.argsort(generator.random(len(problem.must)) - problem.must)
        hubs = shuffled[: problem.count or max(problem.must.sum(), math.isqrt(len(shuffled)))]
        state = self._unlinked(hubs)
        km = np.where(problem.links.allowed, problem.links.km, np.inf)[np.ix_(hubs, hubs)]
        state.parent[1 : len(hubs)] = [km[slot, :slot].argmin() for slot in range(1, len(hubs))]
        return state

    def state_of(self, tree: HubTree) -> State:
        """Without its running sums, which `anneal` works out."""
        hubs, active = tree.hubs, self.instance.active
        state = self._unlinked(self._problem.candidate_of[hubs])
        state.slot_of[active] = state.slot_of[tree.hub_of[active]]
        if tree.links:
            for upper, lower in nx.bfs_edges(nx.Graph(tree.links), hubs[0]):
                state.parent[state.slot_of[lower]] = state.slot_of[upper]
        return state

    def tree_of(self, state: State) -> HubTree:
        sites = self._problem.candidates[state.hub[: state.size[0]]]
        parents = enumerate(state.parent[: len(sites)])
        links = tuple((int(sites[parent]), int(sites[slot])) for slot, parent in parents if parent != NONE)
        return HubTree(np.where(state.slot_of == NONE, UNTIED, sites[state.slot_of]), links)

    def scratch(self) -> Scratch:
        """Each thread needs its own."""
        slots, products = self.slots, len(self._problem.products)
        offers = len(self.instance.choice_site) + (_MOST_CUTS_A_LINK + _MOST_CUTS_A_HUB) * slots
        return Scratch(
            totals=np.zeros(PARTS),
            order=np.zeros(slots, np.int64),
            flow=np.zeros((slots, products)),
            price=np.zeros((slots, products)),
            children=np.zeros(slots, np.int64),
            taken=np.zeros(slots),
            throughput=np.zeros(slots),
            given_totals=np.zeros((products, len(OBJECTIVE_NAMES))),
            first_offer=np.zeros(slots, np.int64),
            first_relief=np.zeros(slots, np.int64),
            next_offer=np.zeros(offers, np.int64),
            offer_choice=np.zeros(offers, np.int64),
            offer_amount=np.zeros(offers),
            offer_score=np.zeros(offers),
        )

    def _unlinked(self, hubs: np.ndarray) -> State:
        state = State(
            size=np.array([len(hubs)]),
            hub=np.resize(hubs, self.slots).astype(np.int64),
            parent=np.full(self.slots, NONE, np.int64),
            slot_of=np.full(len(self._problem.net), NONE, np.int32),
            load=np.zeros((self.slots, len(self._problem.products))),
            tie_totals=np.zeros(PARTS),
        )
        state.slot_of[self._problem.candidates[hubs]] = np.arange(len(hubs))
        return state


def copy_of(state: State) -> State:
    return State(*(array.copy() for array in state))


def _instance(problem: HubProblem) -> Instance:
    total, links = problem.demand.sum() or 1, problem.links
    products, sites = problem.choices
    arrays = {
        "site_of": problem.candidates,
        "must": problem.must,
        "fixed_cost": problem.fixed_cost,
        "hub_capacity": np.where(problem.is_limited, problem.capacity / total, np.inf),
        # The moves need a site to draw, even where every site serves itself.
        "active": np.flatnonzero(problem.is_active) if problem.is_active.any() else problem.candidates[:1],
        "demand": problem.demand.sum(axis=1) / total,
        "fixed_net": (problem.supply * ~problem.has_surplus - problem.demand) / total,
        "tie": np.stack([*(problem.tie_objectives[name] for name in OBJECTIVE_NAMES), ~problem.can_tie], axis=-1),
        "build_cost": links.build_cost,
        "forbidden": 1.0 * ~links.allowed,
        "capacity": links.capacity / total,
        "unit_cost": links.unit_cost.transpose(1, 2, 0) * total,
        "choice_starts": np.searchsorted(products, np.arange(len(problem.products) + 1)),
        "choice_site": sites,
        "choice_amount": problem.supply[sites, products] / total,
        "choice_rates": np.stack([problem.choice_objectives[name] for name in OBJECTIVE_NAMES], axis=-1) * total,
    }
    # One memory layout and integer width, so that the loops are compiled only once.
    uniform = {k: np.array(v, np.int64 if v.dtype.kind == "i" else v.dtype, order="C") for k, v in arrays.items()}
    return Instance(hub_count=problem.count or 0, limits_hubs=bool(problem.is_limited.any()), **uniform)
