"""Simulated annealing over hubs, links and ties: chains that grow longer, from fresh and from known designs."""

import itertools
import math
import threading
from collections.abc import Iterator

import networkx as nx
import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import count
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import ROUNDING, Goal, Pool, Solution
from netdesign.studies.hubs.checks import OBJECTIVES
from netdesign.studies.hubs.plan import UNTIED, HubTree
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.flows import complete
from netdesign.studies.hubs.solve.search.moves import anneal
from netdesign.studies.hubs.solve.search.state import BROKEN, NONE, Aim, Layout, Scratch, Terrain

_STAGES = 25
_FIRST_MOVES_PER_SITE = 150
_LONGEST_MOVES_PER_SITE = 40_000
_GROWTH = 1.25  # Of each chain over the one before.
_MOVES_AN_ITERATION = 500
_WORK_BETWEEN_LOOKS = 2_000_000  # Moves times sites and hubs: some tens of milliseconds.


class Search:
    def __init__(self, problem: HubProblem, seed: int) -> None:
        self.problem, self._seed = problem, seed
        self._terrain = _terrain(problem)
        self._slots = problem.count or len(problem.candidates)
        self._goals_seen = 0
        blank, goal = self._fresh_layout(np.random.default_rng(0)), Goal({"cost": 1})
        # This first call compiles, or loads what was compiled, before any clock starts.
        self._anneal(self._aim(goal, np.ones(2), 0), [blank] * 3, self._scratch(), random_state(0), best=0)

    def hunt(self, goal: Goal, pool: Pool) -> "Hunt":
        self._goals_seen += 1
        return Hunt(self, goal, pool, (self._seed % 2**63, self._goals_seen))

    def _anneal(
        self,
        aim: Aim,
        layouts: list[Layout],
        scratch: Scratch,
        random: np.ndarray,
        best: float,
        moves: float = 0,
        temperature: float = 0,
        fine: float = 0,
    ) -> float:
        best, temperature, fine = float(best), float(temperature), float(fine)  # Or numba compiles it again.
        current, trial, kept = layouts
        count(moves / _MOVES_AN_ITERATION)
        return anneal(self._terrain, aim, current, trial, kept, scratch, random, best, int(moves), temperature, fine)

    def chain(
        self,
        goal: Goal,
        known: Solution | None,
        start: Solution | None,
        budget: Budget,
        seeds: tuple[int, ...],
        moves_per_site: float,
    ) -> Iterator[HubTree]:
        """Anneal from `start`, or from a random design. Yield the best design, early on too if none is known."""
        generator, random = np.random.default_rng(seeds), random_state(*seeds)
        current = self._layout(start.decisions.design) if start else self._fresh_layout(generator)
        layouts = [current, *(Layout(*(array.copy() for array in current)) for _ in range(2))]
        scratch = self._scratch()
        self._anneal(self._aim(goal, np.ones(2), 0), layouts, scratch, random, best=-1)
        sizes = np.array([known.objectives[name] for name in OBJECTIVES]) if known else np.zeros(2)
        sizes = np.where(sizes > 0, sizes, scratch.totals[:BROKEN])
        aim = self._aim(goal, sizes, generator.choice([0, 1, 1e3]))
        hubs, sites = int(current.size[0]), len(self._terrain.active)
        hottest = 10 ** generator.uniform(*((-2, -1) if start else (-1.3, -0.3))) / hubs
        temperatures = [*np.geomspace(hottest, 1e-3 / hubs, _STAGES - 1), 0]
        fines = np.geomspace(10 ** generator.uniform(-0.5, 1.5), 1e3, _STAGES)
        moves = int(moves_per_site * (len(self.problem.candidates) + sites) / 2 / _STAGES) + 1
        at_once = 1 + _WORK_BETWEEN_LOOKS // (sites + self._slots * len(self.problem.products) + 100)
        best = math.inf
        for stage, (temperature, fine) in enumerate(zip(temperatures, fines, strict=True)):
            # A chain that is short of time cools faster, since one that is cut off while hot is worth little.
            stage_budget = budget.share(1 / (_STAGES - stage))
            for done in range(0, moves, at_once):
                before = best
                best = self._anneal(aim, layouts, scratch, random, best, min(at_once, moves - done), temperature, fine)
                if best < before == math.inf and not known:
                    yield self._design(layouts[2])
                if stage_budget.is_spent:
                    break
            if budget.is_spent:
                break
        if best < math.inf:
            yield self._design(layouts[2])
        if best == math.inf or self.problem.has_surplus.any():
            yield self._design(current)  # Its flows may be lawful or better once all products are routed together.

    def _aim(self, goal: Goal, sizes: np.ndarray, limits_weight: float) -> Aim:
        terrain = self._terrain
        sizes = np.where(sizes > 0, sizes, 1)
        weights = np.array([goal.weights.get(name, 0) for name in OBJECTIVES], float)
        weights /= weights @ sizes
        limits = np.array([goal.limits.get(name, np.inf) for name in OBJECTIVES], float)
        scales = np.where((limits > 0) & np.isfinite(limits), limits, sizes)
        guide = weights + (limits_weight * np.isfinite(limits) + 1e-6) / scales
        pull = terrain.tie @ np.r_[guide, 1e6]
        span = terrain.build_cost + terrain.unit_cost.mean(axis=2) / math.sqrt(self._slots)
        span = np.where(terrain.forbidden > 0, np.inf, span)
        return Aim(weights, limits * (1 + ROUNDING), scales, guide, np.ascontiguousarray(pull.T), span)

    def _blank_layout(self, hubs: np.ndarray) -> Layout:
        layout = Layout(
            np.array([len(hubs)]),
            np.resize(hubs, self._slots).astype(np.int64),
            np.full(self._slots, NONE, np.int64),
            np.full(len(self.problem.net), NONE, np.int32),
            np.zeros((self._slots, len(self.problem.products))),
            np.zeros(BROKEN + 1),
        )
        layout.slot_of[self.problem.candidates[hubs]] = np.arange(len(hubs))
        return layout

    def _fresh_layout(self, generator: np.random.Generator) -> Layout:
        """Random hubs, each linked to the nearest of those before it."""
        problem = self.problem
        shuffled = np.argsort(generator.random(len(problem.must)) - problem.must)
        hubs = shuffled[: problem.count or max(problem.must.sum(), math.isqrt(len(shuffled)))]
        layout = self._blank_layout(hubs)
        km = np.where(problem.links.allowed, problem.links.km, np.inf)[np.ix_(hubs, hubs)]
        layout.parent[1 : len(hubs)] = [km[slot, :slot].argmin() for slot in range(1, len(hubs))]
        return layout

    def _layout(self, design: HubTree) -> Layout:
        hubs = design.hubs
        layout = self._blank_layout(self.problem.candidate_of[hubs])
        layout.slot_of[self._terrain.active] = layout.slot_of[design.hub_of[self._terrain.active]]
        for upper, lower in nx.bfs_edges(nx.Graph(design.links), hubs[0]) if design.links else ():
            layout.parent[layout.slot_of[lower]] = layout.slot_of[upper]
        return layout

    def _design(self, layout: Layout) -> HubTree:
        sites = self.problem.candidates[layout.hub[: layout.size[0]]]
        parents = enumerate(layout.parent[: len(sites)])
        links = tuple((int(sites[parent]), int(sites[slot])) for slot, parent in parents if parent != NONE)
        return HubTree(np.where(layout.slot_of == NONE, UNTIED, sites[layout.slot_of]), links)

    def _scratch(self) -> Scratch:
        slots, products = self._slots, len(self.problem.products)
        offers = len(self._terrain.choice_site) + 3 * slots  # A link cuts offers in three places at most.
        return Scratch(
            totals=np.zeros(BROKEN + 1),
            order=np.zeros(slots, np.int64),
            flow=np.zeros((slots, products)),
            price=np.zeros((slots, products)),
            children=np.zeros(slots, np.int64),
            given_totals=np.zeros((products, BROKEN)),
            first_offer=np.zeros(slots, np.int64),
            next_offer=np.zeros(offers, np.int64),
            offer_choice=np.zeros(offers, np.int64),
            offer_amount=np.zeros(offers),
            offer_score=np.zeros(offers),
        )


class Hunt:
    """The search for one goal. Any number of threads may run it together."""

    def __init__(self, search: Search, goal: Goal, pool: Pool, seeds: tuple[int, int]) -> None:
        self._search, self._goal, self._pool, self._seeds = search, goal, pool, seeds
        self._numbers, self._lock = itertools.count(), threading.Lock()
        self._fresh_results: list[float] = []
        self.chains = 0

    @property
    def agreement(self) -> int:
        """How many chains from random designs ended at the best value known."""
        best = self._pool.best(self._goal)
        return sum(v <= self._goal.value(best) * (1 + ROUNDING) for v in self._fresh_results) if best else 0

    def run(self, budget: Budget) -> None:
        goal, pool = self._goal, self._pool
        while not budget.is_spent:
            with self._lock:
                number = next(self._numbers)
            known = pool.best(goal)
            start = known if number % 3 == 2 else None
            length = min(_LONGEST_MOVES_PER_SITE, _FIRST_MOVES_PER_SITE * _GROWTH ** min(number, 100))
            reached = math.inf
            for design in self._search.chain(goal, known, start, budget, (*self._seeds, number), length):
                count(5)
                if solution := complete(self._search.problem, design, goal):
                    pool.add(solution)
                    reached = min(reached, goal.value(solution) if goal.admits(solution) else math.inf)
            with self._lock:
                self.chains += 1
                if not start:
                    self._fresh_results.append(reached)


def _terrain(problem: HubProblem) -> Terrain:
    total, links = problem.demand.sum() or 1, problem.links
    products, sites = problem.choices
    arrays = {
        "site_of": problem.candidates,
        "must": problem.must,
        "fixed_cost": problem.fixed_cost,
        # The moves need a site to draw, even where every site serves itself.
        "active": np.flatnonzero(problem.is_active) if problem.is_active.any() else problem.candidates[:1],
        "settled": (problem.supply * ~problem.has_surplus - problem.demand) / total,
        "tie": np.stack([*(problem.tie_objectives[name] for name in OBJECTIVES), ~problem.can_tie], axis=-1),
        "build_cost": links.build_cost,
        "forbidden": 1.0 * ~links.allowed,
        "capacity": links.capacity / total,
        "unit_cost": links.unit_cost.transpose(1, 2, 0) * total,
        "choice_starts": np.searchsorted(products, np.arange(len(problem.products) + 1)),
        "choice_site": sites,
        "choice_amount": problem.supply[sites, products] / total,
        "choice_rates": np.stack([problem.choice_objectives[name] for name in OBJECTIVES], axis=-1) * total,
    }
    # One memory layout and integer width, so that the loops are compiled only once.
    uniform = {k: np.array(v, np.int64 if v.dtype.kind == "i" else v.dtype, order="C") for k, v in arrays.items()}
    return Terrain(hub_count=problem.count or 0, **uniform)
