"""The rules that a plan breaks, as a study's `evaluate` finds them."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, Protocol

import numpy as np


class Breach(NamedTuple):
    rule: str  # As it should hold: "each demand is met in full".
    places: tuple[str, ...]


class Evaluated(Protocol):
    """What every study's `evaluate` gives, beside its own figures."""

    @property
    def objectives(self) -> dict[str, float]: ...

    @property
    def broken(self) -> Sequence[Breach]: ...


class BrokenRule(Exception):
    """With the rule, where only a lawful plan will do."""


class Unscorable(BrokenRule):
    """With a rule without which the decisions have no figures at all."""


class Rules:
    """It collects the breaches of one plan."""

    def __init__(self) -> None:
        self._places: dict[str, dict[str, None]] = {}

    def check(self, holds: Any, rule: str, where: str | Callable[..., str]) -> None:
        """`holds` may be an array, and `where` then names a place from its indices."""
        if not _all(holds):
            places = [where(*at) for at in np.argwhere(np.logical_not(holds)).tolist()] if callable(where) else [where]
            self.add([Breach(rule, tuple(places))])

    def add(self, breaches: Iterable[Breach]) -> None:
        for rule, places in breaches:
            self._places.setdefault(rule, {}).update(dict.fromkeys(places))

    @property
    def broken(self) -> tuple[Breach, ...]:
        return tuple(Breach(rule, tuple(places)) for rule, places in self._places.items())


def _all(holds: Any) -> bool:
    return bool(holds.all() if isinstance(holds, np.ndarray) else holds)


def needed_to_score(holds: Any, rule: str) -> None:
    if not _all(holds):
        raise Unscorable(rule)


def lawful_objectives(evaluated: Evaluated) -> dict[str, float]:
    """For a solver's plan. Raises BrokenRule with the first rule that it breaks."""
    if evaluated.broken:
        raise BrokenRule(evaluated.broken[0].rule)
    return evaluated.objectives
