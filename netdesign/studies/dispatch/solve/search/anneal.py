"""The search's start, and its chains."""

from collections.abc import Callable

import numpy as np

from netdesign.solving.annealing import Pace, anneal_together, cooling
from netdesign.solving.budget import Budget, usable_cores
from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Solution
from netdesign.studies.dispatch.fleet import shared_out
from netdesign.studies.dispatch.plan import DispatchPlan, checked
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.prices import Advice
from netdesign.studies.dispatch.solve.search import moves
from netdesign.studies.dispatch.solve.search.state import STRIDE, Network, State, decode

_MOVES_AN_ITERATION = 200
_COOLING = 0.02  # The last heat, as a share of the first.


def network_of(problem: DispatchProblem) -> Network:
    options, limited = problem.options, np.flatnonzero(problem.is_limited)
    option_of = np.full((len(problem.orders), len(problem.pool_row)), -1, np.int32)
    option_of[options.order, options.pool] = np.arange(len(options.order))
    width, heap_at = problem.arms.copy(), np.full(len(problem.pool_row), -1)
    for pool in limited:
        heap_at[pool] = width[problem.pool_rack[pool]]
        width[problem.pool_rack[pool]] += int(problem.count[problem.pool_row[pool]])
    shared = limited[np.bincount(problem.pool_row)[problem.pool_row[limited]] > 1]
    names = ("order", "pool", "rack", "loading", "latest", "busy", "weight")
    return Network(
        problem.first_option,
        option_of,
        **{name: getattr(options, name) for name in names},
        cost=problem.cost,
        arms=problem.arms,
        width=width,
        heap_at=heap_at,
        pool_rack=problem.pool_rack,
        pool_row=problem.pool_row,
        shared=shared,
    )


def advised_plan(problem: DispatchProblem, advice: Advice, wanted: np.ndarray, manned: np.ndarray) -> DispatchPlan:
    """The relaxation, rounded through the day so that no pool runs ahead of its share."""
    options, first = problem.options, problem.first_option
    for least in (np.zeros_like(manned), manned):
        tankers = shared_out(problem, least, wanted)
        is_usable = ((tankers > 0) | ~problem.is_limited)[options.pool]
        if np.logical_or.reduceat(is_usable, first[:-1]).all():
            break
    share = is_usable * (advice.share + 1e-6 / (1 + advice.regret / (advice.regret.mean() or 1)))
    owed, line = np.zeros(len(manned)), []
    for order in np.argsort(np.bincount(options.order, advice.share * advice.start), kind="stable"):
        mine = slice(first[order], first[order + 1])
        owed[pools := options.pool[mine]] += advice.share[mine]
        is_likely = share[mine] >= 0.2 * share[mine].max()
        line.append(option := first[order] + np.where(is_likely, share[mine] + owed[pools], -np.inf).argmax())
        owed[options.pool[option]] -= 1
    chosen = np.array(line, np.int64)
    return DispatchPlan(chosen[np.argsort(advice.start[chosen], kind="stable")], tankers)


class Chain:
    def __init__(self, net: Network, advice: Advice, random: np.ndarray) -> None:
        self._net, self._advice, self._random, self._pace = net, advice, random, Pace(_MOVES_AN_ITERATION)
        racks, orders, pools = len(net.arms), len(net.option_of), len(net.pool_row)
        self.state = State(
            lines=np.zeros((racks, orders), np.int64),
            length=np.zeros(racks, np.int64),
            total=np.zeros(racks),
            tankers=np.zeros(pools, np.int64),
            chosen=np.zeros(orders, np.int64),
            place=np.zeros(orders, np.int64),
            starts=np.zeros((racks, orders)),
            saved=np.zeros((racks, orders // STRIDE + 1, net.width.max() + 1)),
            trials=np.zeros((2, orders), np.int64),
            work=np.zeros(net.width.max()),
        )
        self._best, self.best_cost = (np.zeros(orders, np.int64), np.zeros(pools, np.int64)), np.inf

    def plan(self) -> DispatchPlan:
        lines = [line[:length] for line, length in zip(self.state.lines, self.state.length, strict=True)]
        return DispatchPlan(np.concatenate(lines), self.state.tankers.copy())

    def best_plan(self) -> DispatchPlan:
        return DispatchPlan(*(part.copy() for part in self._best))

    @property
    def cost(self) -> float:
        return float(self.state.total.sum())

    def start_from(self, plan: DispatchPlan) -> None:
        self.state.tankers[:] = plan.tankers
        for rack in range(len(self._net.arms)):
            line = plan.line[self._net.rack[plan.line] == rack]
            decode(self._net, self.state, rack, line, len(line), 0, np.inf)

    def step(self, heat: float) -> None:
        with self._pace.timed() as count:
            arguments = (self._random, count, float(heat), self._best, self.best_cost)
            self.best_cost = moves.anneal(self._net, self.state, self._advice, *arguments)


def anneal(
    problem: DispatchProblem,
    advice: Advice,
    start: DispatchPlan,
    heat: float,
    budget: Budget,
    on_plan: Callable[[Solution], None],
    seeds: tuple[int, ...],
) -> None:
    def tell(plan: DispatchPlan) -> None:
        if solution := checked(problem, plan):
            on_plan(solution)

    net = network_of(problem)
    chains = [Chain(net, advice, random_state(*seeds, core)) for core in range(usable_cores())]
    anneal_together(chains, start, cooling(heat, _COOLING, budget), budget, tell)
