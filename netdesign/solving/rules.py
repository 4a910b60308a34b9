"""How a study's `evaluate` holds a plan to the rules, or notes the ones that it breaks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import numpy as np

Breaches = dict[str, dict[str, None]]  # By rule: where it is broken.
_noted: ContextVar[Breaches | None] = ContextVar("noted", default=None)


class BrokenRule(Exception):
    """With the rule."""


def require(holds: Any, rule: str, where: str | Callable[..., str] | None = None) -> None:
    """`holds` may be an array, and `where` then names a place in it. Without `where`, a plan cannot be scored."""
    if holds.all() if isinstance(holds, np.ndarray) else holds:
        return
    if where is None or (noted := _noted.get()) is None:
        raise BrokenRule(rule)
    places = [where] if isinstance(where, str) else [where(*at) for at in np.argwhere(np.logical_not(holds)).tolist()]
    noted.setdefault(rule, {}).update(dict.fromkeys(places))


@contextmanager
def noting_breaches() -> Iterator[Breaches]:
    """In this thread, a plan that breaks rules is scored all the same."""
    token = _noted.set(noted := Breaches())
    try:
        yield noted
    finally:
        _noted.reset(token)
