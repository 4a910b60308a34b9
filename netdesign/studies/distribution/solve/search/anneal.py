"""One chain of the search: a first plan day by day, and then annealed moves."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.solving.annealing import Pace, cooling
from netdesign.solving.budget import Budget
from netdesign.solving.clock import count, now
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal, Solution
from netdesign.studies.distribution.checks import TIERS
from netdesign.studies.distribution.nodes import DAILY, SOURCE, TANK
from netdesign.studies.distribution.plan import DistributionPlan, checked
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.search import booking, moves
from netdesign.studies.distribution.solve.search import state as ledger
from netdesign.studies.distribution.solve.totals import Prices

_MOVES_AN_ITERATION = 40
_CHECKING_SHARE = 0.05
# As shares of a usual load's cost.
HOT, COLD = 0.12, 0.002


@dataclass(frozen=True, eq=False)
class Search:
    """What all chains on a problem share."""

    problem: DistributionProblem

    @cached_property
    def network(self) -> ledger.Network:
        problem, nodes, ways = self.problem, self.problem.nodes, self.problem.ways
        every, by_origin = np.arange(len(nodes) + 1), np.argsort(ways.origin, kind="stable")
        has_window = nodes.first_day <= nodes.last_day
        receivers = np.flatnonzero((nodes.kind != SOURCE) & has_window)
        return ledger.Network(
            kind=nodes.kind,
            product=nodes.product,
            site=nodes.site,
            tier=np.array([TIERS[problem.inputs.places[site].kind] for site in nodes.site], np.int64),
            capacity=nodes.capacity,
            holding=nodes.holding,
            first_day=np.minimum(nodes.first_day, nodes.last_day),
            last_day=nodes.last_day,
            first_arrival=problem.first_arrival,
            ways_to=np.searchsorted(ways.target, every),
            ways_from=np.searchsorted(ways.origin[by_origin], every),
            by_origin=by_origin,
            **{name: getattr(ways, name) for name in ("target", "origin", "carrier", "lag", "busy", "size")},
            smallest=problem.smallest,
            cost=problem.cost,
            is_open=problem.is_open,
            limit=problem.limit,
            cleaning_cost=problem.cleaning_cost,
            receivers=receivers,
            orders=problem.orders,
            days=problem.days,
            tolerance=problem.tolerance,
        )

    @cached_property
    def load_cost(self) -> float:
        """Of a usual load on the cheapest way to a usual node: the scale of the money, whatever its unit."""
        problem = self.problem
        cheapest = np.full(len(problem.nodes), np.inf)
        fare = np.where(problem.ways.carrier == problem.relief, np.inf, problem.ways.fare)
        np.minimum.at(cheapest, problem.ways.target, fare / problem.ways.size)
        paid = cheapest[np.isfinite(cheapest) & (cheapest > 0)]
        return problem.usual_load * float(paid.mean() if len(paid) else self.dearest_unit)

    @cached_property
    def dearest_unit(self) -> float:
        problem = self.problem
        cleaning = problem.cleaning_cost.max(initial=0) / problem.usual_load
        holding = problem.nodes.holding.max(initial=0) * problem.days
        return float((problem.cost / problem.ways.size).max(initial=0) + cleaning + holding) or 1.0

    @property
    def usual_cost(self) -> float:
        """Of a whole plan, roughly."""
        nodes = self.problem.nodes
        return self.load_cost * max(1.0, float(nodes.need.sum() + nodes.ordered.sum()) / self.problem.usual_load)

    def rehearse(self) -> None:
        """Compile, or load what was compiled, before any clock starts."""
        net, guide = self.network, self.guide(Goal({"cost": 1}), np.ones(len(self.problem.limit), bool), None, (0,))
        chain = Chain(self, guide, lambda _: None)
        booking.serve_day(net, chain.state, guide, DAILY, 1)
        moves.serve_orders(net, chain.state, guide, net.orders[:0])
        chain.step(0)

    def missed_price(self, goal: Goal) -> float:
        """For a unit of the orders, in money. Infinite where coverage comes first."""
        if "cost" in goal.limits and "cost" not in goal.weights:
            return 1e-6 * self.load_cost / self.problem.usual_load
        weight = goal.weights.get("uncovered", 0) / self.problem.total_ordered
        return weight / goal.weights["cost"] if goal.weights.get("cost") else math.inf

    def guide(self, goal: Goal, allowed: np.ndarray, prices: Prices | None, seeds: tuple[int, ...]) -> booking.Guide:
        problem, ways, high_price = self.problem, self.problem.ways, 1000 * self.dearest_unit
        worth = prices.worth if prices else np.zeros(len(problem.nodes))
        truck_day = prices.truck_day if prices else np.zeros(len(allowed))
        refill = np.where(problem.nodes.kind == SOURCE, worth, high_price / 100)
        usable = allowed[ways.carrier] & problem.is_open.any(axis=1)
        unit_cost = (problem.cost + truck_day[ways.carrier] * ways.busy) / ways.size
        for _ in range(3):
            np.minimum.at(refill, ways.target[usable], (unit_cost + refill[ways.origin])[usable])
        near_refill = refill.copy()
        np.minimum.at(near_refill, ways.target[usable], (unit_cost + worth[ways.origin])[usable])
        mood = np.zeros(len(booking.MOODS))
        mood[[booking.TRUST, booking.LOOK_AHEAD]] = 1
        rows = len(problem.trucks)
        return booking.Guide(
            allowed,
            truck_day,
            worth,
            refill,
            near_refill,
            float(min(self.missed_price(goal), high_price)),
            goal.limits.get("uncovered", 1) * problem.total_ordered * (1 + 1e-9) + problem.tolerance / 2,
            high_price,
            mood,
            random_state(*seeds),
            room=np.zeros(problem.days + 1),
            offers=np.zeros((len(allowed), 4)),
            spare_pools=np.zeros((rows, len(problem.quota), problem.days + 1)),
            spare_flags=np.zeros(rows, bool),
        )

    def state(self, plan: DistributionPlan) -> ledger.State:
        problem, nodes, rows = self.problem, self.problem.nodes, len(self.problem.trucks)
        level = (nodes.initial[:, None] - np.cumsum(nodes.need, axis=1)) * (nodes.kind == TANK)[:, None]
        slack = np.where((nodes.kind == TANK)[:, None], level, -nodes.owed)
        slack[:, -1] -= nodes.final
        slack[nodes.kind == SOURCE, 0] = nodes.initial[nodes.kind == SOURCE]
        by_product = (rows, len(problem.quota), problem.days + 1)
        state = ledger.State(
            amount=np.zeros(problem.is_closed.shape),
            level=level,
            slack=slack,
            quota_left=problem.quota.copy(),
            used=np.zeros((len(problem.limit), problem.days + 1)),
            in_use=np.zeros(by_product),
            pools=np.zeros(by_product),
            has_spare=np.ones(rows, bool),
            fault=np.zeros(len(nodes)),
            sums=np.array([level[:, 1:].sum(axis=1) @ nodes.holding, nodes.ordered.sum(), 0, 0]),
            counts=np.zeros(2, np.int64),
            journal=np.zeros((ledger.JOURNAL_LENGTH, 3)),
            touched=np.zeros(len(nodes), np.int64),
            is_touched=np.zeros(len(nodes), bool),
            is_unsettled=np.zeros(len(nodes), bool),
        )
        ledger.enter(self.network, state, plan.way, plan.day, plan.amount)
        return state


class Chain:
    """With a fixed set of pipelines. Without a plan to start from, it builds one."""

    def __init__(self, search: Search, guide: booking.Guide, on_plan: Callable[[Solution], None]) -> None:
        self._search, self.guide, self._on_plan = search, guide, on_plan
        self._best = np.zeros(search.problem.is_closed.shape)
        self._chosen, self._pace = np.zeros(moves.MOST_RUINED + 1, np.int64), Pace(_MOVES_AN_ITERATION)
        self._best_value = self._told_value = math.inf
        self.best: Solution | None = None
        self.state = search.state(DistributionPlan(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0)))

    @property
    def is_valid(self) -> bool:
        return not self.state.sums[ledger.FAULT]

    def plan(self) -> DistributionPlan:
        """As it stands, valid or not."""
        return DistributionPlan.of(self._search.problem, self.state.amount)

    def start_from(self, plan: DistributionPlan) -> None:
        """Without what it sends through pipelines that are not allowed."""
        kept = self.guide.is_allowed[self._search.problem.ways.carrier[plan.way]]
        self.state = self._search.state(DistributionPlan(plan.day[kept], plan.way[kept], plan.amount[kept]))

    def complete(self, budget: Budget) -> None:
        """Meet what is still lacking, and last the orders."""
        self.meet_needs(budget)
        if self.is_valid:
            self.serve_orders(1)
            self._move(0, min(1, len(self._search.network.receivers)))
            self._tell()

    def meet_needs(self, budget: Budget) -> None:
        """First the daily needs, which have no choice of day."""
        net = self._search.network
        for kind in (DAILY, TANK):
            for day in range(1, net.days + 1):
                if not budget.is_spent:
                    booking.serve_day(net, self.state, self.guide, kind, day)
        while not self.is_valid and not budget.is_spent:
            self.step(HOT)

    def serve_orders(self, share: float) -> None:
        """That share of them, with the narrowest windows first."""
        net, nodes = self._search.network, self._search.problem.nodes
        by_urgency = net.orders[np.argsort((nodes.last_day - nodes.first_day)[net.orders], kind="stable")]
        moves.serve_orders(net, self.state, self.guide, by_urgency[: round(share * len(by_urgency))])

    def anneal(self, budget: Budget) -> None:
        heat, due = cooling(HOT, COLD / HOT, budget), 0.0
        while len(self._search.network.receivers) and not budget.is_spent:
            self.step(heat())
            if (before := now()) >= due:
                self._tell()
                due = before + (now() - before) / _CHECKING_SHARE
        self._tell()

    def step(self, heat: float) -> None:
        with self._pace.timed() as tries:
            self._move(heat, tries)

    def _move(self, heat: float, tries: int) -> None:
        search = self._search
        scales = (search.problem.usual_load, search.load_cost)
        self._best_value = moves.anneal(
            search.network,
            self.state,
            self.guide,
            tries,
            float(heat * search.load_cost),
            scales,
            self._chosen,
            self._best,
            self._best_value,
        )

    def _tell(self) -> None:
        if self._best_value < self._told_value:
            self._told_value, problem = self._best_value, self._search.problem
            count(1 + self._best.size / 10_000)
            if solution := checked(problem, DistributionPlan.of(problem, self._best)):
                self.best = solution
                self._on_plan(solution)
