"""One chain of the search: a first plan day by day, and then annealed moves."""

import math
from collections.abc import Callable

import numpy as np

from netdesign.solving.annealing import Pace, cooling
from netdesign.solving.budget import Budget
from netdesign.solving.clock import count, now
from netdesign.solving.goals import Goal, Solution
from netdesign.studies.distribution.nodes import DAILY, TANK
from netdesign.studies.distribution.plan import DistributionDecisions, if_lawful
from netdesign.studies.distribution.solve.search import moves
from netdesign.studies.distribution.solve.search.guide import Guide
from netdesign.studies.distribution.solve.search.ruin import MOST_RUINED
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.studies.distribution.solve.search.state import FAULT, MISSED

_MOVES_AN_ITERATION = 40
_CHECKING_SHARE = 0.05  # Of the time, for passing plans through `evaluate`.
_CELLS_AN_ITERATION = 10_000  # Ways times days: the counted work of that.
_HOT, _COLD = 0.12, 0.002  # As shares of a usual load's cost.
_MOST_SHAKEN = 600  # Open departures. A larger case takes too long to win back the coverage that a shake loses.
_SHAKING_MOVES = 80


class Chain:
    """With a fixed set of pipelines. Without a plan to start from, it builds one."""

    def __init__(self, search: Search, guide: Guide, on_plan: Callable[[Solution], None]) -> None:
        self._search, self.guide, self._on_plan = search, guide, on_plan
        self._best = np.zeros(search.problem.is_closed.shape)
        self._ruined, self._pace = np.zeros(MOST_RUINED + 1, np.int64), Pace(_MOVES_AN_ITERATION)
        self._best_value = self._reported_value = math.inf
        self.best: Solution | None = None
        self.state = search.state(DistributionDecisions.empty())

    @property
    def is_valid(self) -> bool:
        return not self.state.sums[FAULT]

    def decisions(self) -> DistributionDecisions:
        """As they stand, valid or not."""
        return DistributionDecisions.of(self._search.problem, self.state.amount)

    def start_from(self, decisions: DistributionDecisions) -> None:
        """Without what they send through pipelines that are not allowed."""
        kept = self.guide.is_allowed[self._search.problem.ways.carrier[decisions.way]]
        self.state = self._search.state(
            DistributionDecisions(decisions.day[kept], decisions.way[kept], decisions.amount[kept])
        )

    def complete(self, budget: Budget) -> None:
        """Meet what is still lacking, and last the orders."""
        self.meet_needs(budget)
        if self.is_valid:
            self.serve_orders(1)
            self._move(0, min(1, len(self._search.network.receivers)))
            self._report_best()

    def meet_needs(self, budget: Budget) -> None:
        """Until the plan is valid. The daily needs come first, since they have no choice of day."""
        net = self._search.network
        for kind in (DAILY, TANK):
            for day in range(1, net.days + 1):
                if not budget.is_spent:
                    moves.serve_day(net, self.state, self.guide, kind, day)
        while not self.is_valid and not budget.is_spent:
            self.step(_HOT)

    def serve_orders(self, share: float) -> None:
        """That share of them, with the narrowest windows first."""
        net, nodes = self._search.network, self._search.problem.nodes
        by_urgency = net.orders[np.argsort((nodes.last_day - nodes.first_day)[net.orders], kind="stable")]
        moves.serve_orders(net, self.state, self.guide, by_urgency[: round(share * len(by_urgency))])

    def anneal(self, budget: Budget) -> None:
        """Cool until the budget is spent, and report better plans on the way."""
        heat, due = cooling(_HOT, _COLD / _HOT, budget), 0.0
        departures, idle_moves = int(self._search.problem.is_open.sum()), 0
        while len(self._search.network.receivers) and not budget.is_spent:
            best_value, made = self._best_value, self.step(heat())
            idle_moves = 0 if self._best_value < best_value else idle_moves + made
            if departures <= min(idle_moves, _MOST_SHAKEN) and self._lacks_coverage:
                self._shake()
                idle_moves = 0
            if (before := now()) >= due:
                self._report_best()
                due = before + (now() - before) / _CHECKING_SHARE
        self._report_best()

    def step(self, heat: float) -> int:
        """As many moves as leave time to answer Stop. Returns their number."""
        with self._pace.timed() as tries:
            self._move(heat, tries)
        return tries

    @property
    def _lacks_coverage(self) -> bool:
        """Whether orders go short while coverage comes first."""
        comes_first = self.guide.missed_price >= self.guide.high_price
        return comes_first and self.state.sums[MISSED] > self._search.problem.tolerance

    def _shake(self) -> None:
        """Wander among valid plans at any cost, and let orders drop. No heat of the annealing gives up an order."""
        count(_SHAKING_MOVES / _MOVES_AN_ITERATION)
        self._make_moves(self.guide._replace(missed_price=0.0), math.inf, _SHAKING_MOVES, -math.inf)

    def _move(self, heat: float, tries: int) -> None:
        self._best_value = self._make_moves(self.guide, heat, tries, self._best_value)

    def _make_moves(self, guide: Guide, heat: float, tries: int, to_beat: float) -> float:
        net, scales = self._search.network, moves.Scales(self._search.problem.usual_load, self._search.load_cost)
        heat = float(heat * scales.cost)
        return moves.make_moves(net, self.state, guide, tries, heat, scales, self._ruined, self._best, to_beat)

    def _report_best(self) -> None:
        if self._best_value < self._reported_value:
            self._reported_value, problem = self._best_value, self._search.problem
            count(1 + self._best.size / _CELLS_AN_ITERATION)
            if solution := if_lawful(problem, DistributionDecisions.of(problem, self._best)):
                self.best = solution
                self._on_plan(solution)


def unguided_chain(search: Search) -> Chain:
    """For the least cost, with every pipeline and no prices. It reports to nobody."""
    guide = search.guide(Goal({"cost": 1}), np.ones(len(search.problem.limit), bool), None, (0,))
    return Chain(search, guide, lambda _: None)


def warm_up(search: Search) -> None:
    """Compile, or load what was compiled, before any clock starts."""
    net, chain = search.network, unguided_chain(search)
    moves.serve_day(net, chain.state, chain.guide, DAILY, 1)
    moves.serve_orders(net, chain.state, chain.guide, net.orders[:0])
    chain.step(0)
