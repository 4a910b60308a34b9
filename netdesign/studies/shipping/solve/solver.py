"""Annealing and exact re-solves of a few shuttles on every core, a bound, and for a small case a proof."""

from collections.abc import Callable
from functools import partial
from itertools import count

import numpy as np

from netdesign.solving.annealing import cooling
from netdesign.solving.budget import Budget, all_on_cores, side_by_side, usable_cores
from netdesign.solving.clock import now
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import PROOF_GAP, Goal, Pool, Solution, gap
from netdesign.solving.milp import tidy
from netdesign.solving.proving import prove
from netdesign.studies.shipping.plan import ShippingDecisions, evaluate, lawful_solution
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.solve.bound import LagrangianBound
from netdesign.studies.shipping.solve.exact import build_model
from netdesign.studies.shipping.solve.neighbourhoods import around, same_ports
from netdesign.studies.shipping.solve.search.chain import Chain

# The bound and the proof. A case's size is its number of possible calls.
_MOST_TO_PROVE = 400
_MOST_TO_PROVE_QUICKLY = _MOST_TO_PROVE / 3
_QUICK_PROOF_SECONDS, _SECONDS_BEFORE_PROOF = 5, 15
_BOUND_SHARE, _BOUND_SHARE_BEFORE_PROOF = 0.15, 0.02  # Of one core's time.

# The length of a run of the annealer.
_FIRST_SECONDS, _LEAST_SECONDS = 0.3, 0.05
_SECONDS_A_CALL = 4e-4  # For each possible call.
_LARGE_CASE = 800  # From this size on, the length grows with its square.
_LONGEST_RUN_SHARE = 0.6  # Of the time left at the start.
_LAST_RUNS_WITHIN = 1.2  # With less time left than this many runs, each starts from the best plan.
_LAST_RUN_SHARE = 0.5  # Of the time that is then left.
_LEAST_STEPS = 25  # In a run, each at its own heat.

# The heat.
_HEAT, _LAST_HEAT = 0.5, 0.025  # Shares of what a call costs, and of the first heat.
_REHEAT = 0.4  # The share of the heat at which tours keep their shape.
_HEAT_SPREAD = 0.3  # The deviation of its logarithm, after a core's first run.
_GUESSED_CALL_SHARE = 0.2  # Of a day's shortage at a port: what a call costs, until a plan has one.
_MOST_SHORTAGE_SHARE = 0.95  # Of the cost, which is left out of that of a call.

# What is done with the plans that runs end with.
_PROMISING, _GOOD = 0.004, 0.02  # Shares above the best cost within which a plan is polished, and is used again.
_GREED = 3  # The power that bends a uniform choice among good plans towards the best.
_RESOLVE_SECONDS = 1
_MOST_TO_SETTLE = 100  # Possible calls, once each shuttle's ports are fixed.
_SETTLING_SHARE, _SETTLING_SECONDS, _RUNS_BEFORE_SETTLING = 0.6, 2.5, 12


class ShippingSolver:
    """A `Solver` for the methods auto, search and exact."""

    def __init__(self, problem: ShippingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed

    def warm_up(self) -> None:
        """Compile, or load what was compiled, before any clock starts."""
        LagrangianBound(self._problem).improve(lambda: 1, Budget.of(0), lambda _: None)
        Chain(self._problem, random_state(0)).warm_up()

    def minimise(self, goal: Goal, pool: Pool, budget: Budget, on_bound: Callable[[float], None]) -> None:
        work = _Work(self._problem, goal, pool, on_bound, self._seed)
        work.offer(())
        budget, calls = budget.until(work.is_proven), int(self._problem.can_call.sum())
        if not pool.solutions or not calls:
            on_bound(work.value() if pool.solutions else np.inf)
        elif self._method == "exact":
            work.prove(budget, hunt=True)
        else:
            cores = range(usable_cores())
            all_on_cores([work.first_plan for _ in cores], budget.at_most(_FIRST_SECONDS))
            is_small = self._method == "auto" and calls <= _MOST_TO_PROVE
            side_by_side(budget, partial(work.lead, is_small), *(work.search for _ in cores[1:]))


class _Work:
    """What the cores share."""

    def __init__(
        self, problem: ShippingProblem, goal: Goal, pool: Pool, on_bound: Callable[[float], None], seed: int
    ) -> None:
        self._problem, self._goal, self._pool, self._on_bound, self._seed = problem, goal, pool, on_bound, seed
        self._streams, self._bound = count(), 0.0
        self._ends: dict[float, ShippingDecisions] = {}  # Of the runs, by their cost.
        self._settled: list[np.ndarray] = []

    def best(self) -> Solution:
        return min(self._pool.solutions, key=self._goal.value)

    def value(self) -> float:
        """Of the best plan."""
        return self._goal.value(self.best())

    def is_proven(self) -> bool:
        return gap(self.value(), self._bound) <= PROOF_GAP

    def _raise_bound(self, bound: float) -> None:
        self._bound = max(self._bound, bound)
        self._on_bound(bound)

    def offer(self, plan: ShippingDecisions) -> Solution | None:
        """Add it to the pool, if it is lawful."""
        if found := lawful_solution(self._problem, plan):
            self._pool.add(found)
        return found

    def lead(self, is_small: bool, budget: Budget) -> None:
        """The first core's work. A proof is far quicker beside a good plan, so the long attempt waits for one."""
        share = _BOUND_SHARE_BEFORE_PROOF if is_small else _BOUND_SHARE
        LagrangianBound(self._problem).improve(self.value, budget.share(share), self._raise_bound)
        if is_small:
            if self._problem.can_call.sum() <= _MOST_TO_PROVE_QUICKLY:
                self.prove(budget.at_most(_QUICK_PROOF_SECONDS), hunt=False)
            self.search(budget.at_most(_SECONDS_BEFORE_PROOF))
            self.prove(budget, hunt=False)
        self.search(budget)

    def prove(self, budget: Budget, *, hunt: bool) -> None:
        """With the whole exact model. To `hunt` is to let its solver look for plans too."""
        model = build_model(self._problem, self._problem.can_call)
        shared = (self._goal, self._pool, budget, self._raise_bound)
        prove(model.programme, lambda values: self.offer(model.decisions(values)), *shared, seed=self._seed, hunt=hunt)

    def search(self, budget: Budget) -> None:
        """Runs from nothing, and from good plans with tours passed on. Each new plan near the best is polished."""
        random = np.random.default_rng((self._seed % 2**63, next(self._streams)))
        calls = int(self._problem.can_call.sum())
        # A large case gains more from one long run than from several short ones.
        seconds = max(_LEAST_SECONDS, _SECONDS_A_CALL * calls * max(1, calls / _LARGE_CASE))
        seconds = min(seconds, _LONGEST_RUN_SHARE * budget.seconds_left)
        started, settling = now(), 0.0
        for turn in count(1):
            is_last = budget.seconds_left < _LAST_RUNS_WITHIN * seconds
            chain, is_fresh = self._chain(), turn % 2 == 1 and not is_last
            if is_last:
                chain.start_from(self.best().decisions)
            elif not is_fresh:
                chain.start_with_tours_passed_on(self._good_plan(random), random)
            heat = random.lognormal(0, _HEAT_SPREAD if turn > 1 else 0) * (1 if is_fresh else _REHEAT)
            found = self._anneal(chain, heat, budget.share(_LAST_RUN_SHARE) if is_last else budget.at_most(seconds))
            if found and self._is_promising(found):
                self._polish(found, random, budget)
            if turn >= _RUNS_BEFORE_SETTLING and settling <= _SETTLING_SHARE * ((before := now()) - started):
                self._settle_ports(budget.at_most(_SETTLING_SECONDS))
                settling += now() - before
            if budget.is_spent:
                return

    def _settle_ports(self, budget: Budget) -> None:
        """Solve exactly for the best untried sharing of the ports. Runs find that far oftener than its best plan."""
        for value, plan in sorted(self._ends.copy().items()):
            if value > self.value() * (1 + _GOOD) or budget.is_spent:
                return
            allowed = same_ports(self._problem, plan)
            if 0 < allowed.sum() <= _MOST_TO_SETTLE and all((allowed > other).any() for other in self._settled):
                self._settled.append(allowed)
                model = build_model(self._problem, allowed)
                answer = model.programme.solve(self._goal, budget, to_beat=self.value(), seed=self._seed, hunt=False)
                if answer.values is not None:
                    self.offer(model.decisions(answer.values))
                return

    def _is_promising(self, found: Solution) -> bool:
        value = self._goal.value(found)
        is_new = self._ends.setdefault(tidy(value), found.decisions) is found.decisions
        return is_new and value <= self.value() * (1 + _PROMISING)

    def _good_plan(self, random: np.random.Generator) -> ShippingDecisions:
        ends = [plan for value, plan in sorted(self._ends.copy().items()) if value <= self.value() * (1 + _GOOD)]
        plans = [self.best().decisions, *ends]
        return plans[int(len(plans) * random.random() ** _GREED)]

    def _chain(self) -> Chain:
        return Chain(self._problem, random_state(self._seed, next(self._streams)))

    def first_plan(self, budget: Budget) -> None:
        """A short, cool run, so that there is soon a plan to show and a cost to aim the bound at."""
        self._anneal(self._chain(), _REHEAT, budget)

    def _anneal(self, chain: Chain, heat: float, budget: Budget) -> Solution | None:
        step = budget.seconds_left / _LEAST_STEPS
        heat_now, told = cooling(heat * _HEAT * self._call_cost(), _LAST_HEAT, budget), self.value()
        while not budget.is_spent:
            chain.step(heat_now(), step)
            if chain.best_cost < told:
                told = chain.best_cost
                self.offer(chain.best_plan())
        return self.offer(chain.best_plan())

    def _call_cost(self) -> float:
        """The scale of a move: without shortage, much of which no plan avoids."""
        plan: ShippingDecisions = self.best().decisions
        if not plan:
            return _GUESSED_CALL_SHARE * self.value() / max(1, int(np.count_nonzero(self._problem.ports.need)))
        shortage = evaluate(self._problem, plan).costs.shortage
        spent = self.value() - min(shortage, _MOST_SHORTAGE_SHARE * self.value())
        return spent / sum(len(tour.ports) for tour in plan)

    def _polish(self, found: Solution, random: np.random.Generator, budget: Budget) -> None:
        """Solve a few shuttles at a time exactly, until each has had its chance since the last gain."""
        failures = 0
        while not budget.is_spent and failures < len(found.decisions) and (to_beat := self._goal.value(found)):
            allowed, kept = around(self._problem, found.decisions, random)
            model, short = build_model(self._problem, allowed), budget.at_most(_RESOLVE_SECONDS)
            values = model.keeping(kept).solve(self._goal, short, to_beat=to_beat, seed=self._seed, hunt=False).values
            found = (None if values is None else self.offer(model.decisions(values))) or found
            failures = 0 if self._goal.value(found) < to_beat * (1 - PROOF_GAP) else failures + 1
