"""The search on all cores, with a bound beside it and, for a small case, a proof."""

import itertools
import math
from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from netdesign.solving.budget import Budget, all_on_cores, side_by_side, usable_cores
from netdesign.solving.goals import Goal, Pool, Solution
from netdesign.solving.milp import NO_VARIABLE, Programme
from netdesign.solving.proving import prove_by_parts, prove_tie_break
from netdesign.solving.tradeoffs import MOST_FRONT_PLANS
from netdesign.studies.distribution.designs import Design, likely_designs, steering_goal
from netdesign.studies.distribution.exact import FEW_DEPARTURES, Departures, build_model
from netdesign.studies.distribution.plan import checked
from netdesign.studies.distribution.polish import Polisher
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.search import HOT, Chain, Search
from netdesign.studies.distribution.totals import Totals, build_totals

# In departures that a plan may use, which are the whole model's variables.
_MOST_TO_PROVE, _MOST_TO_RELAX = 8000, 250_000
_MOST_SETTLED = 3
_SECONDS_A_DEPARTURE = 1e-4  # For a first, short run of the search.

OnBound = Callable[[float], None]


def _by_pipelines(programme: Programme, built: np.ndarray) -> list[Programme]:
    """One for each choice among the first candidates. With those settled, the solver's cuts are far stronger."""
    settled = built[built != NO_VARIABLE][:_MOST_SETTLED]
    return [programme.holding(settled, np.array(choice)) for choice in itertools.product((0, 1), repeat=len(settled))]


class DistributionSolver:
    def __init__(self, problem: DistributionProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed % 2**63
        self._search, self._chains = Search(problem), itertools.count()
        self._size = int(problem.is_open.sum())
        self._short_run = max(0.05, _SECONDS_A_DEPARTURE * self._size / 4)
        self._search.rehearse()

    @cached_property
    def _totals(self) -> Totals:
        return build_totals(self._problem, by_day=False, whole_loads=False)

    @cached_property
    def _whole(self) -> Departures:
        return build_model(self._problem)

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: OnBound) -> None:
        if self._method == "exact":
            self._prove(goal, pool, on_bound, budget)
            return
        designs = likely_designs(self._search, self._totals, goal, budget.share(0.25))
        if self._method == "auto" and not pool.solutions and not any(design.prices for design in designs):
            on_bound(self._totals.programme.relaxation(goal, budget.share(0.3), self._usual(goal, pool)).bound)
        race = _Race(self._search, designs, goal, pool, self._chain, self._short_run)
        if self._method == "search":
            side_by_side(budget, *[race.run] * usable_cores())
            return
        race.heats(budget.share(0.2).at_most(len(designs) * self._short_run))
        lead = partial(self._bound_and_polish, race, goal, pool, on_bound)
        if usable_cores() == 1:
            race.run(budget.share(0.4))
        side_by_side(budget, lead, *[race.run] * (usable_cores() - 1))

    def _chain(self, goal: Goal, design: Design, pool: Pool) -> Chain:
        guide = self._search.guide(goal, design.allowed, design.prices, (self._seed, next(self._chains)))
        return Chain(self._search, guide, pool.add)

    def _usual(self, goal: Goal, pool: Pool) -> float:
        best = pool.best(goal)
        return goal.value(best) if best else goal.weights.get("cost", 0) * self._search.usual_cost or 1

    def _bound_and_polish(self, race: "_Race", goal: Goal, pool: Pool, on_bound: OnBound, budget: Budget) -> None:
        best, is_small = pool.best(goal), self._size <= _MOST_TO_PROVE
        if best and self._size > FEW_DEPARTURES:
            totals = build_totals(self._problem, by_day=self._size <= _MOST_TO_RELAX, whole_loads=True)
            on_bound(totals.programme.relaxed_bound(goal, budget.share(0.3), goal.value(best)))
            share = budget.share(0.03 if is_small else 0.15)
            on_bound(totals.programme.solve(goal, share, to_beat=goal.value(best), hunt=False, on_bound=on_bound).bound)
        polisher = Polisher(self._search, steering_goal(self._search, goal), goal, pool, self._seed)
        if is_small:
            self._prove(goal, pool, on_bound, budget)
            return
        if self._size <= _MOST_TO_RELAX and (not best or self._problem.nodes.holding.any()):
            # The totals know nothing of the days, on which holding costs and most conflicts depend.
            bound = self._whole.programme.relaxation(goal, budget.share(0.4), self._usual(goal, pool)).bound
            if bound < math.inf or not pool.best(goal):
                on_bound(bound)
            if bound == math.inf:
                return
        race.run(budget.share(0.3 if self._size <= _MOST_TO_RELAX else 1))
        polisher.run(budget)
        race.run(budget)

    def _prove(self, goal: Goal, pool: Pool, on_bound: OnBound, budget: Budget) -> None:
        def read(values: np.ndarray) -> Solution | None:
            return checked(self._problem, self._whole.plan(values))

        if "cost" in goal.limits and "cost" not in goal.weights and pool.best(goal):
            prove_tie_break(self._whole.programme, read, goal, "cost", pool, budget, on_bound, seed=self._seed)
            return
        parts, usual = _by_pipelines(self._whole.programme, self._whole.built), self._usual(goal, pool)
        prove_by_parts(parts, read, goal, pool, budget, on_bound, seed=self._seed, usual_value=usual)

    def fill_front(self, pool: Pool, budget: Budget) -> bool:
        """Each core allows more and more to go uncovered, and goes on from its last plan."""
        if self._method == "exact" or (self._method == "auto" and self._size <= FEW_DEPARTURES):
            return False
        ends = [solution.objectives["uncovered"] for solution in pool.solutions]
        limits = np.linspace(min(ends), max(ends), MOST_FRONT_PLANS)[1 : -1 if max(ends) > min(ends) else 1]

        def step(limit: float, budget: Budget) -> None:
            goal = Goal({"cost": 1}, {"uncovered": limit})
            designs = likely_designs(self._search, self._totals, goal, budget.share(0.3))
            race = _Race(self._search, designs, goal, pool, self._chain, self._short_run)
            race.improve(budget.at_most(20 * self._short_run))

        all_on_cores([partial(step, limit) for limit in limits], budget)
        return True


class _Race:
    """Runs of the search for one goal, on the sets of pipelines that may still win."""

    def __init__(
        self,
        search: Search,
        designs: list[Design],
        goal: Goal,
        pool: Pool,
        new_chain: Callable[[Goal, Design, Pool], Chain],
        short_run: float,
    ) -> None:
        self._designs, self._goal, self._pool, self._short_run = designs, goal, pool, short_run
        self._steering, self._new_chain = steering_goal(search, goal), new_chain
        self._problem, self._turns = search.problem, itertools.count()

    def _contenders(self) -> list[Design]:
        """The set that the best plan uses, and then those whose estimates are below its value."""
        best = self._pool.best(self._steering)
        if best is None:
            return self._designs
        used = np.isin(np.arange(len(self._problem.limit)), self._problem.ways.carrier[best.decisions.way])
        holding = [design for design in self._designs if design.allowed[used].all()]
        leader = min(holding, key=lambda design: design.allowed.sum())
        value = self._steering.value(best)
        return [leader, *(d for d in self._designs if d is not leader and d.prices and d.estimate < value)]

    def _attempt(self, design: Design, budget: Budget, *, afresh: bool, hot: float = HOT) -> None:
        chain, best = self._new_chain(self._goal, design, self._pool), self._pool.best(self._steering)
        if best and not afresh:
            chain.start_from(best.decisions)
        chain.complete(budget)
        chain.anneal(budget, hot)

    def heats(self, budget: Budget) -> None:
        def heat(design: Design, budget: Budget) -> None:
            if design in self._contenders():
                self._attempt(design, budget.at_most(self._short_run), afresh=True)

        all_on_cores([partial(heat, design) for design in self._designs], budget)

    def improve(self, budget: Budget) -> None:
        for design in self._contenders()[1:2]:
            self._attempt(design, budget.share(0.4), afresh=False)
        self._attempt(self._contenders()[0], budget, afresh=False)

    def run(self, budget: Budget) -> None:
        """Ever longer runs, of which every other goes to a rival set."""
        while not budget.is_spent:
            turn, contenders = next(self._turns), self._contenders()
            seconds = self._short_run * 1.4 ** min(turn + 2, 12)
            is_last = budget.seconds_left < 2 * seconds
            design = contenders[0] if is_last or turn % 2 else contenders[-1 - turn // 2 % len(contenders)]
            afresh = turn % 4 == 2 and not is_last
            self._attempt(design, budget if is_last else budget.at_most(seconds), afresh=afresh)
