"""Priorities, compromises and Pareto fronts, each as a series of goals for a study's solver."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from netdesign.messages import msg, word
from netdesign.solving.budget import Budget
from netdesign.solving.clock import now
from netdesign.solving.goals import PROOF_GAP, Evolver, FrontSolver, Goal, Pool, Solution, Solver, covers, gap
from netdesign.solving.objectives import COMPROMISE, PARETO

MOST_FRONT_PLANS = 60
# Plans closer than this share of the front's range count as one.
FRONT_RESOLUTION = 1e-4
_TIE_BREAK_SHARE = 0.04
_LEAST_TIE_BREAK_SECONDS = 2.0


class NoSolutionExists(Exception):
    """The solver proved it."""


@dataclass(frozen=True)
class Outcome:
    solutions: Sequence[Solution] = ()
    is_proven: bool = False
    bound: float | None = None
    gap: float | None = None
    payoff: dict[str, dict[str, float]] = field(default_factory=dict)
    criterion: float | None = None
    notes: tuple[str, ...] = ()


class _Stretch(NamedTuple):
    """Values of the limited objective at which a front may have more plans."""

    low: float
    high: float
    is_halved: bool  # Half of it came up empty, so the rest is asked for in one go.


class TradeOff:
    """`outcome` may be read from any thread while `run` goes on, and `on_change` tells when to."""

    def __init__(
        self, solver: Solver | Evolver, objectives: Sequence[str], wanted: Sequence[str], on_change: Callable[[], None]
    ) -> None:
        self._solver, self._objectives, self._wanted = solver, objectives, list(wanted)
        # Models prove a least cost within limits much sooner than anything else within a limit on cost.
        self._cost_first = sorted(objectives, key=lambda name: name != "cost")
        self._on_change, self._pool = on_change, Pool(on_change)
        self._bounds: list[tuple[Goal, float]] = []
        self._front_is_cut = self._front_is_whole = False
        self.stage = ""

    def run(self, budget: Budget) -> None:
        if isinstance(self._solver, Evolver):
            self.stage, wants_front = msg("Running the published method"), self._wanted in ([COMPROMISE], [PARETO])
            aims = [self._objectives.index(name) for name in (self._objectives if wants_front else self._wanted)]
            self._solver.evolve(aims, self._pool, budget, wants_front=wants_front)
        elif self._wanted == [COMPROMISE]:
            self._compromise(budget)
        elif self._wanted == [PARETO]:
            self._front(budget)
        else:
            self._in_order(self._wanted, {}, budget)

    @property
    def found(self) -> tuple[Solution, ...]:
        return self._pool.solutions

    def _bound(self, goal: Goal) -> float:
        """A bound that was proven within wider limits holds within narrower ones."""
        return max(
            (
                bound
                for asked, bound in tuple(self._bounds)
                if asked.weights == goal.weights
                if all(goal.limits.get(name, math.inf) <= most * (1 + 1e-8) for name, most in asked.limits.items())
            ),
            default=0.0,
        )

    def _gap(self, goal: Goal, solution: Solution) -> float:
        return gap(goal.value(solution), self._bound(goal))

    def _minimise(self, goal: Goal, budget: Budget) -> Solution | None:
        def on_bound(bound: float) -> None:
            if bound > self._bound(goal):
                self._bounds.append((goal, bound))
                self._on_change()

        def is_proven() -> bool:
            best = self._pool.best(goal)
            return best is not None and self._gap(goal, best) <= PROOF_GAP / 100

        if not isinstance(self._solver, Evolver) and not budget.is_spent and not is_proven():
            self._solver.minimise(goal, self._pool, budget.until(is_proven), on_bound)
        if not self._pool.solutions and self._bound(goal) == math.inf:
            raise NoSolutionExists
        return self._pool.best(goal)

    def _with_others(self, first: Sequence[str]) -> list[str]:
        return [*first, *(name for name in self._objectives if name not in first)]

    def _in_order(self, named: Sequence[str], limits: Mapping[str, float], budget: Budget) -> Solution | None:
        """The named objectives share the time. The others break ties, and get about as long as those took."""
        best, limits, started = None, dict(limits), now()
        order = self._with_others(named)
        for place, name in enumerate(order):
            if place < len(named):
                reserve = _TIE_BREAK_SHARE * (len(order) > len(named))
                share = budget.share((1 - reserve) / (len(named) - place))
            else:
                share = budget.at_most(max(_LEAST_TIE_BREAK_SECONDS, 2 * (now() - started)))
            if self._wanted != [PARETO]:
                least = msg("Least {objective}", objective=word(name))
                self.stage = least if place < len(named) else msg("Breaking ties by {objective}", objective=word(name))
            goal = Goal({name: 1}, {other: most for other, most in limits.items() if other != name})
            best = self._minimise(goal, share) or self._minimise(goal, budget)
            if best is None:
                return None
            limits[name] = best.objectives[name]
            if self._wanted == [PARETO] and not self._bound(goal) and goal.value(best):
                break  # With nothing to prove, the time is better spent on other plans.
        return best

    def _best_in_order(self, named: Sequence[str]) -> tuple[Solution, list[Goal]]:
        """Of the plans found, and the goal that it answers for each objective in turn."""
        goals: list[Goal] = []
        limits: dict[str, float] = {}
        solutions = self._pool.solutions
        for name in self._with_others(named):
            goals.append(goal := Goal({name: 1}, dict(limits)))
            best = min(filter(goal.admits, solutions), key=goal.value)
            limits[name] = best.objectives[name]
        return best, goals

    def _payoff(self) -> dict[str, dict[str, float]]:
        return {name: self._best_in_order([name])[0].objectives for name in self._objectives}

    def _criterion_goal(self, payoff: dict[str, dict[str, float]]) -> Goal:
        scales = {name: payoff[name][name] or max(row[name] for row in payoff.values()) for name in payoff}
        weights = {name: 1 / scale for name, scale in scales.items() if scale}
        return Goal(weights, {name: 0 for name, scale in scales.items() if not scale})

    def _compromise(self, budget: Budget) -> None:
        for place, name in enumerate(self._objectives):
            share = budget.share(1 / (len(self._objectives) + 1 - place))
            if not (self._in_order([name], {}, share) or self._in_order([name], {}, budget)):
                return
        self.stage = msg("Finding the compromise")
        asked = None
        # Where an objective's own best was not proven, this stage may better it, which changes the goal.
        while (goal := self._criterion_goal(self._payoff())) != asked and goal.weights:
            self._minimise(asked := goal, budget)

    def _front(self, budget: Budget) -> None:
        self.stage = msg("Finding the ends of the front")
        seconds = budget.seconds_left
        for name in self._objectives:
            # The first and the last are the axes of the chart, whose ends a reader compares with single runs.
            share = 0.04 if name in self._objectives[1:-1] else 0.22
            if not (self._in_order([name], {}, budget.at_most(share * seconds)) or self._in_order([name], {}, budget)):
                return
        self.stage = msg("Filling in the front")
        if isinstance(self._solver, FrontSolver) and self._solver.fill_front(self._pool, budget):
            return
        (self._bisect_front if len(self._objectives) == 2 else self._sample_front)(budget)

    def _sample_front(self, budget: Budget) -> None:
        """Take the least of the first objective within limits on the others that are spread over their ranges."""
        first, *others = self._objectives
        each = budget.seconds_left / (1.5 * MOST_FRONT_PLANS)
        # Multiples of irrational numbers fill a box evenly, however soon they are cut off.
        steps = np.sqrt([2, 3, 5][: len(others)])
        for shares in (np.arange(1, 3 * MOST_FRONT_PLANS)[:, None] * steps % 1).tolist():
            if budget.is_spent:
                return
            payoff = self._payoff()
            ranges = [(payoff[name][name], max(row[name] for row in payoff.values())) for name in others]
            # Most of a front's bend is near each objective's best.
            limits = {
                n: low + share**2 * (high - low) for n, share, (low, high) in zip(others, shares, ranges, strict=True)
            }
            self._in_order([first], limits, budget.at_most(each))

    def _bisect_front(self, budget: Budget) -> None:
        """Halve one objective's range, taking the least of the other within each limit."""
        (first, second), payoff = self._cost_first, self._payoff()
        low, high = payoff[second][second], payoff[first][second]
        step = max(FRONT_RESOLUTION * (high - low), 2 * PROOF_GAP * high)
        stretches = [_Stretch(low, high - step, False)]
        while (stretches := [s for s in stretches if s.high > s.low]) and not budget.is_spent:
            proven = sum(map(self._is_undominated, self._pool.solutions))
            if proven >= MOST_FRONT_PLANS:
                self._front_is_cut = True
                return
            stretches.sort(key=lambda stretch: stretch.high - stretch.low)
            low, high, is_halved = stretches.pop()
            limit = high if is_halved else (low + high) / 2
            found = self._in_order([first], {second: limit}, budget.share(0.2 if proven else 0.08))
            reached = found.objectives[second] if found else low
            stretches += [_Stretch(low, reached - step, False), _Stretch(limit, high, reached <= low + step)]
            if stretches[-1].high - stretches[-1].low < step:
                stretches[-1] = stretches[-1]._replace(is_halved=True)
        self._front_is_whole = not stretches

    def _is_undominated(self, solution: Solution) -> bool:
        """Proven: no objective can be bettered while the others are held."""
        held = solution.objectives
        goals = (Goal({name: 1}, {k: v for k, v in held.items() if k != name}) for name in held)
        return all(self._gap(goal, solution) <= PROOF_GAP for goal in goals)

    def outcome(self) -> Outcome:
        if not self._pool.solutions:
            return Outcome()
        if self._wanted == [COMPROMISE]:
            return self._compromise_outcome()
        if self._wanted == [PARETO]:
            return self._front_outcome()
        best, goals = self._best_in_order(self._wanted)
        goals = goals[: len(self._wanted)]
        worst = max(self._gap(goal, best) for goal in goals)
        bound = min(self._bound(goals[-1]), goals[-1].value(best))
        return Outcome([best], worst <= PROOF_GAP, bound if bound or worst < 1 else None, worst if worst < 1 else None)

    def _compromise_outcome(self) -> Outcome:
        payoff = self._payoff()
        goal = self._criterion_goal(payoff)
        best = self._pool.best(goal) or self._pool.solutions[0]
        ideal = sum(weight * payoff[name][name] for name, weight in goal.weights.items())
        gaps = [self._gap(goal, best)]
        for name in payoff:
            own_best, goals = self._best_in_order([name])
            # An objective whose best is 0 is scaled by its range, which rests on the ties too.
            needed = goals[:1] if all(payoff[n][n] for n in payoff) else goals
            gaps += [self._gap(stage, own_best) for stage in needed]
        criterion, is_proven = max(0.0, goal.value(best) - ideal), max(gaps) <= PROOF_GAP
        # A better z* only raises every plan's criterion, but a range may move either way.
        is_valid = is_proven or (self._bound(goal) > 0 and all(payoff[name][name] for name in payoff))
        bound = min(criterion, max(0.0, self._bound(goal) - ideal)) if is_valid else None
        if is_proven and gaps[0] <= PROOF_GAP / 100:
            bound = criterion
        return Outcome([best], is_proven, bound, max(gaps) if max(gaps) < 1 else None, payoff, criterion)

    def _front_outcome(self) -> Outcome:
        found = sorted(self._pool.solutions, key=lambda s: s.objectives[self._objectives[0]])
        proven = list(filter(self._is_undominated, found))
        ends = [self._best_in_order([name]) for name in self._objectives]
        has_ends = all(self._gap(goals[0], best) <= PROOF_GAP for best, goals in ends)
        is_proven = has_ends and all(any(covers(p, best) for p in proven) for best, _ in ends)
        is_proven &= (
            self._front_is_cut or len(proven) == len(found) or (self._front_is_whole and self._is_near(found, proven))
        )
        notes: tuple[str, ...] = ()
        if self._front_is_cut:
            notes = (msg("The front has more plans than these {plans}, which are spread along it.", plans=len(proven)),)
        elif not self._front_is_whole:
            notes = (msg("Not all of the front was explored, so it may have more plans."),)
        most = self._solver.most_plans if isinstance(self._solver, Evolver) else MOST_FRONT_PLANS
        solutions = proven if is_proven else _thinned(found, most)
        return Outcome(solutions, is_proven, payoff=self._payoff(), notes=notes)

    def _is_near(self, found: list[Solution], proven: list[Solution]) -> bool:
        """Whether each plan found is a proven one, at the front's resolution."""
        name = self._cost_first[-1]
        step = 2 * FRONT_RESOLUTION * max(solution.objectives[name] for solution in found)
        return all(any(abs(s.objectives[name] - p.objectives[name]) <= step for p in proven) for s in found)


def _thinned(front: list[Solution], most: int) -> list[Solution]:
    """Without the most crowded plans, if there are too many. Each objective's best stays."""
    points = np.array([list(solution.objectives.values()) for solution in front])
    scaled = points / np.where(np.ptp(points, axis=0) > 0, np.ptp(points, axis=0), 1)
    apart = np.abs(scaled[:, None] - scaled).sum(axis=2) + np.diag(np.full(len(front), np.inf))
    apart[points.argmin(axis=0)] = np.inf
    kept = set(range(len(front)))
    while len(kept) > most:
        crowded = int(apart.min(axis=1).argmin())
        apart[crowded], apart[:, crowded] = np.inf, np.inf
        kept.remove(crowded)
    return [front[index] for index in sorted(kept)]
