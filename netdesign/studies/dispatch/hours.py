"""Depots' and stations' opening hours, as limits on the start of loading.

Hours recur daily, so a site that closes after midnight is also open in the first hours of the day.
"""

import math
from typing import NamedTuple

import numpy as np

from netdesign.project.inputs import Record

SAME_MINUTE = 1e-9  # Times that differ by less are equal.
_DAY = 24 * 60


class Opening(NamedTuple):
    """When service may start: from the first minute to the last, except in a break. What is lacking is infinite."""

    first: float
    last: float
    break_from: float = math.inf
    break_to: float = math.inf


class Hours(NamedTuple):
    """By option, as starts of loading. What is lacking is infinite."""

    first: np.ndarray
    last: np.ndarray  # After it, the depot has closed, or the station will have.
    pause_from: np.ndarray  # Between these two the depot is closed.
    pause_to: np.ndarray
    shut_from: np.ndarray  # A tanker that starts between these two waits at the station, as if it started at the end.
    shut_to: np.ndarray


def opening(site: Record, wanted: float = 0.0) -> Opening:
    """From the minute that is wanted, on the day of that minute. `first` is past `last` if it has closed by then."""
    opens, closes = site["opens"] or 0.0, math.inf if site["closes"] is None else site["closes"]
    if closes < opens:
        closes += _DAY * math.ceil((opens - closes) / _DAY)
    if opens + _DAY <= closes < math.inf:
        return Opening(wanted, math.inf)
    midnight = _DAY * max(0, math.ceil(wanted / _DAY) - 1)
    opens, closes = midnight + opens, midnight + closes
    if midnight < closes - _DAY < math.inf and wanted <= closes - _DAY:
        return Opening(max(wanted, opens - _DAY), closes, closes - _DAY, opens)
    return Opening(max(wanted, opens), closes)


def after_break(time: float, break_from: float, break_to: float) -> float:
    """The time itself, unless it is in the break."""
    return break_to if break_from + SAME_MINUTE < time < break_to else time


def trip_hours(
    depot: Opening, stations: np.ndarray, loading: np.ndarray, driving: np.ndarray
) -> tuple[np.ndarray, Hours]:
    """The last start that gives each trip its earliest delivery, and its hours.

    `stations` is by [field of Opening, trip].
    """
    latest, last, shut_from, shut_to = stations - loading - driving
    always_waits = shut_from + SAME_MINUTE < depot.first
    latest = np.where(always_waits, shut_to, latest)
    shut_from, shut_to = np.where(always_waits, np.inf, [shut_from, shut_to])
    last = np.where(stations[0] <= stations[1], np.minimum(last, depot.last), -np.inf)
    last = np.where(last + SAME_MINUTE >= depot.first, np.maximum(last, depot.first), -np.inf)
    first, pause_from, pause_to = (
        np.full(len(loading), time) for time in (depot.first, depot.break_from, depot.break_to)
    )
    return latest, Hours(first, last, pause_from, pause_to, shut_from, shut_to)
