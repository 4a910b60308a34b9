"""Genes and operators for the published method.

A truck has a gene for each day: its job, which is a way from a source to a demand, or 0 for none. A pipeline has one
for each product and day: the share of its capacity. Decoding drops what cannot be done or is not needed, and adds
what the demand that may not go uncovered still lacks.
"""

from collections.abc import Sequence

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.clock import counting
from netdesign.solving.compiled import compiled, random_state
from netdesign.solving.goals import Goal, Solution
from netdesign.studies.distribution.nodes import ORDER, SOURCE
from netdesign.studies.distribution.plan import DistributionDecisions, if_lawful
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.search.anneal import Chain, warm_up
from netdesign.studies.distribution.solve.search.guide import NOISE, Guide
from netdesign.studies.distribution.solve.search.recreate import recreate
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.studies.distribution.solve.search.state import (
    CLEANING,
    COST,
    FAULT,
    IN_ALL,
    MISSED,
    Network,
    State,
    apply,
    keep,
    touch,
)

_JOBS_A_LOAD = 6  # A day's genes for each load of an even day: a load may pass three tiers, and days differ.
_STARTING_SECONDS = 3  # Counted, for one member to become feasible.
# For a first member: the chance that it may build each candidate, and the most noise on its costs.
_CANDIDATE_CHANCE, _MOST_NOISE = 0.7, 0.3
# These ranges reach past the ends, so that a share is often exactly 0 or 1.
_ORDER_SHARES, _VOLUME_SHARES = (-0.1, 1.4), (-0.3, 1)
# A mutation's draw below the first changes a volume, one below the second adds a job, and the rest drop one.
_NEW_VOLUME_BELOW, _NEW_JOB_BELOW = 0.25, 0.65
_UNCOVERED_DECIMALS = 9  # So that rounding does not rank members that cover the same.


@compiled
def _depart(net: Network, state: State, ways: np.ndarray, days: np.ndarray, amounts: np.ndarray) -> None:
    """Add those departures, as far as the carriers, the sites, the supplies and the orders allow."""
    for gene, way in enumerate(ways):
        day, origin, target = days[gene], net.origin[way], net.target[way]
        if not net.is_open[way, day] or (net.kind[target] == ORDER and state.slack[target, IN_ALL] >= -net.tolerance):
            continue
        amount = min(amounts[gene], state.send_left[net.sender[way]] / net.size[way])
        for away in range(day, min(day + net.busy[way], net.days + 1)):
            amount = min(amount, net.limit[net.carrier[way]] - state.used[net.carrier[way], away])
        if net.kind[origin] == SOURCE:
            amount = min(
                amount, min(state.slack[origin, IN_ALL], state.quota_left[net.product[origin]]) / net.size[way]
            )
        if amount * net.size[way] >= net.smallest[way] - net.fit_tolerance:
            apply(net, state, way, day, 1.0 if net.carrier[way] < len(net.cleaning_cost) else amount)
    for node in range(len(net.kind)):
        touch(state, node)


class DistributionDecoder:
    """A `Decoder` and a `Breeder`, for NSGA-II."""

    is_small = False

    def __init__(self, problem: DistributionProblem) -> None:
        self._problem, self._search, nodes, ways = problem, Search(problem), problem.nodes, problem.ways
        rows, everything = len(problem.trucks), nodes.need.sum() + nodes.ordered.sum() + nodes.final.sum()
        sizes = np.array([truck["capacity"] for truck in problem.trucks], float)
        loads = np.ceil(_JOBS_A_LOAD * (everything / sizes + len(nodes)) / problem.days)
        units = np.repeat(np.arange(rows), np.minimum(problem.limit[:rows], loads).astype(int))
        self._row, self._day = np.tile(units, problem.days), np.repeat(np.arange(1, problem.days + 1), len(units))
        self._pipe, self._pipe_day = np.nonzero(problem.is_open & problem.is_pumped[:, None])
        stocks = nodes.initial.sum() + nodes.supply.sum()
        self._volume = np.minimum(problem.limit[ways.carrier[self._pipe]], everything + stocks)
        # The last gene is idle, so that a project with nothing to send still has one.
        self.highest = np.r_[np.full(len(self._row), float(len(ways.target))), np.ones(len(self._pipe) + 1)]
        self._blank = self._search.state(DistributionDecisions.empty())
        self._state = State(*(part.copy() for part in self._blank))
        self._guide = self._guide_for(np.ones(len(problem.limit), bool), 0)
        warm_up(self._search)
        self._needy = self._search.network.receivers[nodes.kind[self._search.network.receivers] != ORDER]

    def _guide_for(self, allowed: np.ndarray, seed: int) -> Guide:
        return self._search.guide(Goal({"uncovered": 1}), allowed, None, (seed,))

    def _used(self, state: State) -> np.ndarray:
        return state.used.max(axis=1) > self._problem.tolerance

    def score(self, genes: np.ndarray) -> Sequence[float]:
        problem, net, state, guide = self._problem, self._search.network, self._state, self._guide
        for name in state._fields:
            if name != "journal":
                getattr(state, name)[:] = getattr(self._blank, name)
        jobs, shares = np.split(genes[:-1], [len(self._row)])
        busy = np.flatnonzero(jobs)
        ways, days = np.r_[self._pipe, jobs[busy].astype(np.int64) - 1], np.r_[self._pipe_day, self._day[busy]]
        _depart(net, state, ways, days, np.r_[shares * self._volume, np.ones(len(busy))])
        guide.is_allowed[:], guide.random[:] = self._used(state) | (problem.build_cost == 0), random_state(0)
        recreate(net, state, guide, self._needy)
        keep(net, state)
        cost = state.sums[COST] + state.sums[CLEANING] + problem.build_cost[self._used(state)].sum()
        uncovered = round(max(0.0, state.sums[MISSED]) / problem.total_ordered, _UNCOVERED_DECIMALS)
        return state.sums[FAULT] / problem.usual_load, uncovered, cost

    def solution(self, genes: np.ndarray) -> Solution | None:
        self.score(genes)
        return if_lawful(self._problem, DistributionDecisions.of(self._problem, self._state.amount))

    def first_member(self, random: np.random.Generator, budget: Budget) -> np.ndarray:
        """With some of the candidate pipelines, and the most urgent share of the orders."""
        problem = self._problem
        allowed = (problem.build_cost == 0) | (random.random(len(problem.limit)) < _CANDIDATE_CHANCE)
        guide = self._guide_for(allowed, int(random.integers(2**62)))
        guide.tactics[NOISE] = _MOST_NOISE * random.random()
        chain = Chain(self._search, guide, lambda _: None)
        with counting(lambda: budget.is_spent):
            chain.meet_needs(Budget.of(_STARTING_SECONDS).until(lambda: budget.is_spent))
        chain.serve_orders(float(np.clip(random.uniform(*_ORDER_SHARES), 0, 1)))
        return self._genes_of(chain.decisions())

    def _genes_of(self, decisions: DistributionDecisions) -> np.ndarray:
        problem, jobs = self._problem, np.zeros(len(self._row))
        for row in range(len(problem.trucks)):
            mine = problem.ways.carrier[decisions.way] == row
            way, day = (
                np.repeat(part[mine], decisions.amount[mine].astype(int)) for part in (decisions.way, decisions.day)
            )
            slots = np.flatnonzero(self._row == row).reshape(problem.days, -1)
            unit = np.arange(len(day)) - np.searchsorted(day, day)
            fits = unit < slots.shape[1]
            jobs[slots[day[fits] - 1, unit[fits]]] = way[fits] + 1
        return np.r_[jobs, decisions.amounts(problem)[self._pipe, self._pipe_day] / self._volume, 0]

    def crossed(self, mother: np.ndarray, father: np.ndarray, random: np.random.Generator) -> np.ndarray:
        """At one point among the trucks, and by a weighted mean of the pipelines' volumes."""
        trucks, weights = len(self._row), np.full(len(mother), random.random())
        weights[:trucks] = np.arange(trucks) < random.integers(trucks + 1)
        return np.array([weights * mother + (1 - weights) * father, weights * father + (1 - weights) * mother])

    def mutated(self, genes: np.ndarray, random: np.random.Generator) -> np.ndarray:
        """A volume is drawn anew, or a truck goes to an order that is uncovered, or loses its job."""
        problem, ways, genes, draw = self._problem, self._problem.ways, genes.copy(), random.random()
        jobs = genes[: len(self._row)]
        if len(self._pipe) and draw < _NEW_VOLUME_BELOW:
            genes[len(jobs) + random.integers(len(self._pipe))] = max(0.0, random.uniform(*_VOLUME_SHARES))
            return genes
        sent = jobs[busy := np.flatnonzero(jobs)].astype(np.int64) - 1
        is_short = np.bincount(ways.target[sent], ways.size[sent], len(problem.nodes)) < problem.nodes.ordered
        wanted = np.flatnonzero(is_short[ways.target] & ~problem.is_pumped)
        if len(wanted) and draw < _NEW_JOB_BELOW:
            way = random.choice(wanted)
            able = np.flatnonzero((self._row == ways.carrier[way]) & problem.is_open[way, self._day])
            if len(able):
                jobs[able[np.argmin((jobs[able] > 0) + random.random(len(able)))]] = way + 1
        elif len(busy):
            jobs[random.choice(busy)] = 0
        return genes
