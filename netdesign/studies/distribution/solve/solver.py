"""The search on all cores, with a bound beside it and, for a small case, a proof."""

import itertools
from collections.abc import Callable
from functools import partial

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, side_by_side, usable_cores
from netdesign.solving.goals import Goal, Pool
from netdesign.solving.tradeoffs import MOST_FRONT_PLANS
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.designs import PipelineSet, likely_designs, steering_goal
from netdesign.studies.distribution.solve.exact import FEW_DEPARTURES
from netdesign.studies.distribution.solve.proof import Models, OnBound, Proof
from netdesign.studies.distribution.solve.search.anneal import Chain, warm_up
from netdesign.studies.distribution.solve.search.setup import Search

_SECONDS_A_DEPARTURE = 2.5e-5  # For a first, short run of the search.
_SHORTEST_RUN = 0.05  # Seconds.
# Shares of the time that is left: for ranking the sets of pipelines, for showing that no plan exists, for a first run
# on each set, and for the search before the proof where there is one core.
_RANKING_SHARE, _CONFLICT_SHARE, _FIRST_RUNS_SHARE, _ONE_CORE_SHARE = 0.25, 0.3, 0.2, 0.4
# On a front: for all its limits, and within each, for ranking the sets and for the leader's rival.
_LIMITS_SHARE, _LIMIT_RANKING_SHARE, _RIVAL_SHARE = 0.9, 0.3, 0.4
_SHORT_RUNS_A_LIMIT = 20
_GROWTH, _FIRST_GROWTHS, _MOST_GROWTHS = 1.4, 2, 12  # Each turn is longer than the last by a factor, up to a point.
_AFRESH_EVERY, _FIRST_AFRESH = 6, 4  # In turns.


class DistributionSolver:
    """A `Solver` and a `FrontSolver`, for the methods auto, search and exact."""

    def __init__(self, problem: DistributionProblem, method: str, seed: int) -> None:
        self._method, self._seed = method, seed % 2**63
        self._search, self._chains = Search(problem), itertools.count()
        self._models = Models(problem)
        self._short_run = max(_SHORTEST_RUN, _SECONDS_A_DEPARTURE * self._models.size)
        warm_up(self._search)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: OnBound) -> None:
        proof = Proof(self._models, goal, pool, on_bound, self._search.usual_cost, self._seed)
        if self._method == "exact":
            proof.prove(budget)
            return
        designs = likely_designs(self._search, self._models.totals, goal, budget.share(_RANKING_SHARE))
        if self._method == "auto" and not pool.solutions and not any(design.prices for design in designs):
            proof.look_for_conflict(budget.share(_CONFLICT_SHARE))
        race = Race(self._search, designs, goal, pool, self._chain, self._short_run)
        race.try_each(budget.share(_FIRST_RUNS_SHARE).at_most(len(designs) * self._short_run))
        if self._method == "search":
            side_by_side(budget, *[race.run] * usable_cores())
            return

        def lead(budget: Budget) -> None:
            if not proof.attempt(budget):
                race.run(budget)

        if usable_cores() == 1:
            race.run(budget.share(_ONE_CORE_SHARE))
        side_by_side(budget, lead, *[race.run] * (usable_cores() - 1))

    def _chain(self, goal: Goal, design: PipelineSet, pool: Pool) -> Chain:
        guide = self._search.guide(goal, design.allowed, design.prices, (self._seed, next(self._chains)))
        return Chain(self._search, guide, pool.add)

    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        """Each core allows more and more to go uncovered, and goes on from its last plan."""
        if self._method == "exact" or (self._method == "auto" and self._models.size <= FEW_DEPARTURES):
            return False
        ends = [solution.objectives["uncovered"] for solution in pool.solutions]
        limits = np.linspace(min(ends), max(ends), MOST_FRONT_PLANS)[1 : -1 if max(ends) > min(ends) else 1]

        def step(limit: float, budget: Budget) -> None:
            goal = Goal({"cost": 1}, {"uncovered": limit})
            designs = likely_designs(self._search, self._models.totals, goal, budget.share(_LIMIT_RANKING_SHARE))
            race = Race(self._search, designs, goal, pool, self._chain, self._short_run)
            race.improve(budget.at_most(_SHORT_RUNS_A_LIMIT * self._short_run))

        all_on_cores([partial(step, limit) for limit in limits], budget.share(_LIMITS_SHARE))
        # A plan from the middle may now be cheaper than the cheap end was, and cheaper still without its orders.
        all_on_cores([partial(step, 1)] * usable_cores(), budget)
        return True


class Race:
    """Runs of the search for one goal, on the sets of pipelines that may still win."""

    def __init__(
        self,
        search: Search,
        designs: list[PipelineSet],
        goal: Goal,
        pool: Pool,
        new_chain: Callable[[Goal, PipelineSet, Pool], Chain],
        short_run: float,
    ) -> None:
        self._designs, self._goal, self._pool, self._short_run = designs, goal, pool, short_run
        self._steering, self._new_chain = steering_goal(search, goal), new_chain
        self._problem, self._turns = search.problem, itertools.count()

    def _contenders(self) -> list[PipelineSet]:
        """The set that the best plan uses, and then those whose estimates are below its value."""
        best = self._pool.best(self._steering)
        if best is None:
            return self._designs
        used = np.isin(np.arange(len(self._problem.limit)), self._problem.ways.carrier[best.decisions.way])
        holding = [design for design in self._designs if design.allowed[used].all()]
        leader = min(holding, key=lambda design: design.allowed.sum())
        value = self._steering.value(best)
        return [leader, *(d for d in self._designs if d is not leader and d.prices and d.estimate < value)]

    def _attempt(self, design: PipelineSet, budget: Budget, *, afresh: bool) -> None:
        chain, best = self._new_chain(self._goal, design, self._pool), self._pool.best(self._steering)
        if best and not afresh:
            chain.start_from(best.decisions)
        chain.complete(budget)
        chain.anneal(budget)

    def try_each(self, budget: Budget) -> None:
        """A short run on each set, unless it can no longer win."""

        def first_run(design: PipelineSet, budget: Budget) -> None:
            if design in (contenders := self._contenders()):
                # A plan that loses its pipelines is a worse start than none.
                self._attempt(design, budget.at_most(self._short_run), afresh=is_first or design is not contenders[0])

        is_first = not self._pool.solutions
        all_on_cores([partial(first_run, design) for design in self._designs], budget)

    def improve(self, budget: Budget) -> None:
        """One run on the likeliest rival and one on the leader, both from the best plan."""
        for design in self._contenders()[1:2]:
            self._attempt(design, budget.share(_RIVAL_SHARE), afresh=False)
        self._attempt(self._contenders()[0], budget, afresh=False)

    def run(self, budget: Budget) -> None:
        """Ever longer runs until the budget is spent, now and then from nothing."""
        while not budget.is_spent:
            turn, (leader, *rivals) = next(self._turns), self._contenders()
            seconds = self._short_run * _GROWTH ** min(turn + _FIRST_GROWTHS, _MOST_GROWTHS)
            is_last = budget.seconds_left < 2 * seconds
            design = leader if is_last else _whose_turn(turn, leader, rivals)
            afresh = turn % _AFRESH_EVERY == _FIRST_AFRESH and not is_last
            self._attempt(design, budget if is_last else budget.at_most(seconds), afresh=afresh)


def _whose_turn(turn: int, leader: PipelineSet, rivals: list[PipelineSet]) -> PipelineSet:
    """Of every four, the leader has two, its likeliest rival has one, and the last goes round all the rivals."""
    if turn % 2 or not rivals:
        return leader
    return rivals[turn // 4 % len(rivals)] if turn % 4 else rivals[0]
