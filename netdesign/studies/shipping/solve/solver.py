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
from netdesign.studies.shipping.plan import ShippingPlan, checked, evaluate
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.solve.bound import Pricing
from netdesign.studies.shipping.solve.exact import build_model
from netdesign.studies.shipping.solve.neighbourhoods import around, same_ports
from netdesign.studies.shipping.solve.search.anneal import Chain

_MOST_TO_PROVE = 400  # Possible calls.
_SECONDS_A_CALL = 4e-4  # Of a run of the search, for each possible call, and more in a large case.
_LEAST_SECONDS, _FIRST_SECONDS, _RESOLVE_SECONDS = 0.05, 0.3, 1
_QUICK_PROOF_SECONDS, _SECONDS_BEFORE_PROOF = 5, 15
_HEAT, _LAST_HEAT = 0.5, 0.025  # Shares of what a call costs, and of the first heat.
_REHEAT = 0.4  # The share of the heat at which tours keep their shape.
_PROMISING, _GOOD = 0.004, 0.02  # Shares above the best cost within which a plan is polished, and dealt anew.
_MOST_TO_SETTLE = 100  # Possible calls, once each shuttle's ports are fixed.
_SETTLING_SHARE, _SETTLING_SECONDS, _RUNS_BEFORE_SETTLING = 0.6, 2.5, 12


class ShippingSolver:
    def __init__(self, problem: ShippingProblem, method: str, seed: int) -> None:
        self._problem, self._method, self._seed = problem, method, seed

    def rehearse(self) -> None:
        """Compile, or load what was compiled, before any clock starts."""
        Pricing(self._problem).improve(lambda: 1, Budget.of(0), lambda _: None)
        chain = Chain(self._problem, random_state(0))
        chain.step(0, 0)
        chain.rehearse_dealing()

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
        self._ends: dict[float, ShippingPlan] = {}  # Of the runs, by their cost.
        self._settled: list[np.ndarray] = []

    def best(self) -> Solution:
        return min(self._pool.solutions, key=self._goal.value)

    def value(self) -> float:
        return self._goal.value(self.best())

    def is_proven(self) -> bool:
        return gap(self.value(), self._bound) <= PROOF_GAP

    def _raise_bound(self, bound: float) -> None:
        self._bound = max(self._bound, bound)
        self._on_bound(bound)

    def offer(self, plan: ShippingPlan) -> Solution | None:
        if found := checked(self._problem, plan):
            self._pool.add(found)
        return found

    def lead(self, is_small: bool, budget: Budget) -> None:
        """A proof is far quicker beside a good plan, so the long attempt waits for the search."""
        Pricing(self._problem).improve(self.value, budget.share(0.02 if is_small else 0.15), self._raise_bound)
        if is_small:
            if self._problem.can_call.sum() <= _MOST_TO_PROVE / 3:
                self.prove(budget.at_most(_QUICK_PROOF_SECONDS), hunt=False)
            self.search(budget.at_most(_SECONDS_BEFORE_PROOF))
            self.prove(budget, hunt=False)
        self.search(budget)

    def prove(self, budget: Budget, *, hunt: bool) -> None:
        model = build_model(self._problem, self._problem.can_call)
        shared = (self._goal, self._pool, budget, self._raise_bound)
        prove(model.programme, lambda values: self.offer(model.plan(values)), *shared, seed=self._seed, hunt=hunt)

    def search(self, budget: Budget) -> None:
        """Runs from nothing, and from good plans dealt anew. Each new plan near the best is polished."""
        random = np.random.default_rng((self._seed % 2**63, next(self._streams)))
        calls = int(self._problem.can_call.sum())
        # A large case gains more from one long run than from several short ones.
        seconds = min(max(_LEAST_SECONDS, _SECONDS_A_CALL * calls * max(1, calls / 800)), 0.6 * budget.seconds_left)
        started, settling = now(), 0.0
        for turn in count(1):
            is_last = budget.seconds_left < 1.2 * seconds
            chain, is_fresh = self._chain(), turn % 2 == 1 and not is_last
            if is_last:
                chain.start_from(self.best().decisions)
            elif not is_fresh:
                chain.deal_anew(self._good_plan(random), random)
            heat = random.lognormal(0, 0.3 * (turn > 1)) * (1 if is_fresh else _REHEAT)
            found = self._anneal(chain, heat, budget.share(0.5) if is_last else budget.at_most(seconds))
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
                    self.offer(model.plan(answer.values))
                return

    def _is_promising(self, found: Solution) -> bool:
        value = self._goal.value(found)
        is_new = self._ends.setdefault(tidy(value), found.decisions) is found.decisions
        return is_new and value <= self.value() * (1 + _PROMISING)

    def _good_plan(self, random: np.random.Generator) -> ShippingPlan:
        ends = [plan for value, plan in sorted(self._ends.copy().items()) if value <= self.value() * (1 + _GOOD)]
        plans = [self.best().decisions, *ends]
        return plans[int(len(plans) * random.random() ** 3)]

    def _chain(self) -> Chain:
        return Chain(self._problem, random_state(self._seed, next(self._streams)))

    def first_plan(self, budget: Budget) -> None:
        self._anneal(self._chain(), _REHEAT, budget)

    def _anneal(self, chain: Chain, heat: float, budget: Budget) -> Solution | None:
        step = budget.seconds_left / 25
        heat_now, told = cooling(heat * _HEAT * self._call_cost(), _LAST_HEAT, budget), self.value()
        while not budget.is_spent:
            chain.step(heat_now(), step)
            if chain.best_cost < told:
                told = chain.best_cost
                self.offer(chain.best_plan())
        return self.offer(chain.best_plan())

    def _call_cost(self) -> float:
        """The scale of a move: without shortage, much of which no plan avoids."""
        plan: ShippingPlan = self.best().decisions
        if not plan:
            return 0.2 * self.value() / max(1, int(np.count_nonzero(self._problem.ports.need)))
        costs = evaluate(self._problem, plan).costs
        spent = self.value() - min(costs["shortage"], 0.95 * self.value())
        return spent / sum(len(tour.ports) for tour in plan)

    def _polish(self, found: Solution, random: np.random.Generator, budget: Budget) -> None:
        """Solve a few shuttles at a time exactly, until each has had its chance since the last gain."""
        failures = 0
        while not budget.is_spent and failures < len(found.decisions) and (to_beat := self._goal.value(found)):
            allowed, kept = around(self._problem, found.decisions, random)
            model, short = build_model(self._problem, allowed), budget.at_most(_RESOLVE_SECONDS)
            values = model.keeping(kept).solve(self._goal, short, to_beat=to_beat, seed=self._seed, hunt=False).values
            found = (None if values is None else self.offer(model.plan(values))) or found
            failures = 0 if self._goal.value(found) < to_beat * (1 - PROOF_GAP) else failures + 1
