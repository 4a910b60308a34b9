"""What all chains of the search on one problem share: its arrays, its scales, and new guides and states."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.solving.compiled import random_state
from netdesign.solving.goals import ROUNDING, Goal
from netdesign.studies.distribution.checks import TIERS
from netdesign.studies.distribution.nodes import SOURCE, TANK
from netdesign.studies.distribution.plan import DistributionDecisions
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.search.guide import OFFER_COLUMNS, Guide, greedy_tactics
from netdesign.studies.distribution.solve.search.state import (
    COST,
    COUNTS,
    IN_ALL,
    JOURNAL_COLUMNS,
    JOURNAL_LENGTH,
    LAST_TIER,
    MISSED,
    SUMS,
    Network,
    State,
    enter,
)
from netdesign.studies.distribution.solve.totals import Prices

_HIGH_PRICE = 1000  # In dearest units.
_HIGH_OVER_NO_REFILL = 100  # The high price, over the price of restocking a node that no source reaches.
_TIE_BREAK_PRICE = 1e-6  # Of a missed load, in usual loads' costs, where coverage only breaks ties.
_FAULT_PARTS, _FIT_PARTS, _RESIDUE_PARTS = 2, 4, 100  # The problem's tolerance, over each of the search's.


@dataclass(frozen=True, eq=False)
class Search:
    problem: DistributionProblem

    @cached_property
    def network(self) -> Network:
        problem, nodes, ways = self.problem, self.problem.nodes, self.problem.ways
        every, by_origin = np.arange(len(nodes) + 1), np.argsort(ways.origin, kind="stable")
        has_window = nodes.first_day <= nodes.last_day
        receivers = np.flatnonzero((nodes.kind != SOURCE) & has_window)
        return Network(
            kind=nodes.kind,
            product=nodes.product,
            site=nodes.site,
            tier=np.array([TIERS[problem.inputs.places[site].kind] for site in nodes.site], np.int64),
            capacity=nodes.capacity,
            holding=nodes.holding,
            supply=nodes.supply,
            unit_cost=nodes.unit_cost,
            is_refinery=nodes.is_refinery,
            first_day=np.minimum(nodes.first_day, nodes.last_day),
            last_day=nodes.last_day,
            first_arrival=problem.first_arrival,
            ways_to=np.searchsorted(ways.target, every),
            ways_from=np.searchsorted(ways.origin[by_origin], every),
            by_origin=by_origin,
            **{name: getattr(ways, name) for name in ("target", "origin", "carrier", "lag", "busy", "size")},
            counted_size=problem.counted_size,
            sender=problem.sender,
            smallest=problem.smallest,
            cost=problem.cost,
            is_open=problem.is_open,
            limit=problem.limit,
            cleaning_cost=problem.cleaning_cost,
            receivers=receivers,
            orders=problem.orders,
            days=problem.days,
            draw_step=problem.usual_load if nodes.supply.any() else 0.0,
            tolerance=problem.tolerance,
            fault_tolerance=problem.tolerance / _FAULT_PARTS,
            fit_tolerance=problem.tolerance / _FIT_PARTS,
            residue=problem.tolerance / _RESIDUE_PARTS,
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
        """The most that a unit can cost on one way, with cleaning, holding and a tank's own supply."""
        problem = self.problem
        cleaning = problem.cleaning_cost.max(initial=0) / problem.usual_load
        holding = problem.nodes.holding.max(initial=0) * problem.days
        drawing = problem.nodes.unit_cost[problem.nodes.supply > 0].max(initial=0)
        return float((problem.cost / problem.ways.size).max(initial=0) + cleaning + holding + drawing) or 1.0

    @property
    def usual_cost(self) -> float:
        """Of a whole plan, roughly."""
        nodes = self.problem.nodes
        return self.load_cost * max(1.0, float(nodes.need.sum() + nodes.ordered.sum()) / self.problem.usual_load)

    def missed_price(self, goal: Goal) -> float:
        """For a unit of the orders, in money. Infinite where coverage comes first."""
        if "cost" in goal.limits and "cost" not in goal.weights:
            return _TIE_BREAK_PRICE * self.load_cost / self.problem.usual_load
        weight = goal.weights.get("uncovered", 0) / self.problem.total_ordered
        return weight / goal.weights["cost"] if goal.weights.get("cost") else math.inf

    def guide(self, goal: Goal, allowed: np.ndarray, prices: Prices | None, seeds: tuple[int, ...]) -> Guide:
        """For a chain that may use the `allowed` carriers."""
        problem, ways, high_price = self.problem, self.problem.ways, _HIGH_PRICE * self.dearest_unit
        worth = prices.worth if prices else np.zeros(len(problem.nodes))
        truck_day = prices.truck_day if prices else np.zeros(len(allowed))
        refill = np.where(problem.nodes.kind == SOURCE, worth, high_price / _HIGH_OVER_NO_REFILL)
        sending = prices.sending if prices else np.zeros(len(problem.send_limit))
        refill = np.where(problem.nodes.supply > 0, np.maximum(worth, problem.nodes.unit_cost), refill)
        usable = allowed[ways.carrier] & problem.is_open.any(axis=1)
        unit_cost = (problem.cost + truck_day[ways.carrier] * ways.busy) / ways.size + sending[problem.sender]
        for _ in range(LAST_TIER):
            np.minimum.at(refill, ways.target[usable], (unit_cost + refill[ways.origin])[usable])
        near_refill = refill.copy()
        np.minimum.at(near_refill, ways.target[usable], (unit_cost + worth[ways.origin])[usable])
        rows = len(problem.trucks)
        return Guide(
            allowed,
            truck_day,
            sending,
            worth,
            refill,
            near_refill,
            float(min(self.missed_price(goal), high_price)),
            goal.limits.get("uncovered", 1) * problem.total_ordered * (1 + ROUNDING) + self.network.fault_tolerance,
            high_price,
            greedy_tactics(),
            random_state(*seeds),
            room=np.zeros(problem.days + 1),
            offers=np.zeros((len(allowed), len(OFFER_COLUMNS))),
            trial_pools=np.zeros((rows, len(problem.quota), problem.days + 1)),
            trial_has_spare=np.zeros(rows, bool),
        )

    def state(self, decisions: DistributionDecisions) -> State:
        """A new one that holds those decisions, which may leave needs unmet."""
        problem, nodes, rows = self.problem, self.problem.nodes, len(self.problem.trucks)
        level = (nodes.initial[:, None] - np.cumsum(nodes.need, axis=1)) * (nodes.kind == TANK)[:, None]
        slack = np.where((nodes.kind == TANK)[:, None], level, -nodes.owed)
        slack[:, -1] -= nodes.final
        slack[nodes.kind == SOURCE, IN_ALL] = nodes.initial[nodes.kind == SOURCE]
        by_product = (rows, len(problem.quota), problem.days + 1)
        sums = np.zeros(len(SUMS))
        sums[COST], sums[MISSED] = level[:, 1:].sum(axis=1) @ nodes.holding, nodes.ordered.sum()
        state = State(
            amount=np.zeros(problem.is_closed.shape),
            level=level,
            drawn=np.zeros(level.shape),
            kept_draw=np.zeros(len(nodes)),
            slack=slack,
            quota_left=problem.quota.copy(),
            send_left=problem.send_limit.copy(),
            used=np.zeros((len(problem.limit), problem.days + 1)),
            in_use=np.zeros(by_product),
            pools=np.zeros(by_product),
            has_spare=np.ones(rows, bool),
            fault=np.zeros(len(nodes)),
            sums=sums,
            counts=np.zeros(len(COUNTS), np.int64),
            journal=np.zeros((JOURNAL_LENGTH, len(JOURNAL_COLUMNS))),
            touched=np.zeros(len(nodes), np.int64),
            is_touched=np.zeros(len(nodes), bool),
            needs_restocking=np.zeros(len(nodes), bool),
        )
        enter(self.network, state, decisions.way, decisions.day, decisions.amount)
        return state
