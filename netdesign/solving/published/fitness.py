"""Scoring members, remembering the best, and handing those to the study's `evaluate`."""

import time
from collections.abc import Sequence

import moocore
import numpy as np
from pymoo.operators.survival.rank_and_crowding.metrics import calc_crowding_distance

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Pool
from netdesign.solving.published.decoding import Decoder

MOST_KEPT_PLANS = 100
_DIGITS = 1e10  # Scores that agree to this many parts are a tie, which the next objective breaks.


class OutOfTime(Exception):
    """In mid-generation."""


class Fitness:
    """`aims` are the places of the objectives to minimise: in order of priority, unless a front is wanted."""

    def __init__(self, decoder: Decoder, aims: Sequence[int], pool: Pool, budget: Budget, *, wants_front: bool) -> None:
        self.decoder, self.aims, self.budget = decoder, list(aims), budget
        self._pool, self._wants_front = pool, wants_front
        self._best: list[tuple[np.ndarray, np.ndarray]] = []  # Objectives and genes.
        self._offered: set[bytes] = set()
        self._seconds_an_offer = 0.0

    def score(self, members: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Their faults, and their aims by [member, aim]."""
        scores = []
        for genes in members:
            # The best have still to be evaluated in the time that is left.
            if self.budget.seconds_left <= self._seconds_an_offer * len(self._best):
                break
            scores.append(self.decoder.score(np.ascontiguousarray(genes)))
        table = np.array(scores, float)
        self._remember([(row[1:], genes.copy()) for row, genes in zip(table, members, strict=False) if not row[0]])
        if len(scores) < len(members):
            raise OutOfTime
        return table[:, 0], table[:, 1:][:, self.aims]

    def _remember(self, lawful: list[tuple[np.ndarray, np.ndarray]]) -> None:
        if not lawful:
            return
        known = self._best + lawful
        points = np.array([point for point, _ in known])
        if self._wants_front:
            kept = np.flatnonzero(moocore.is_nondominated(points))
            if len(kept) > MOST_KEPT_PLANS:
                kept = kept[np.argsort(-calc_crowding_distance(points[kept]), kind="stable")[:MOST_KEPT_PLANS]]
        else:
            kept = np.arange(len(known))
            for aim in (*self.aims, *range(points.shape[1])):
                values = points[kept, aim]
                kept = kept[values <= values.min() + abs(values.min()) / _DIGITS]
            kept = kept[:1]
        self._best = [known[place] for place in kept]

    def offer(self, most: int, budget: Budget) -> None:
        """That many of the best, spread along the front. The first is evaluated however short the time."""
        waiting = [member for member in self._best if member[0].tobytes() not in self._offered]
        waiting.sort(key=lambda member: member[0][self.aims].tolist())
        for place in np.linspace(0, len(waiting) - 1, min(most, len(waiting))).round().astype(int):
            (point, genes), started = waiting[place], time.perf_counter()
            self._offered.add(point.tobytes())
            if solution := self.decoder.solution(genes):
                self._pool.add(solution)
            self._seconds_an_offer = time.perf_counter() - started
            if budget.is_spent:
                return
