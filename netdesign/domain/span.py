"""The days that a study plans, and the limits that hold over them."""

from collections.abc import Iterator

import numpy as np

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.inputs import Inputs, column


def span_days(inputs: Inputs) -> int:
    """How many days the study plans. They count from 1."""
    return int(inputs.project.setting("days"))


def over_span(inputs: Inputs, daily: np.ndarray) -> np.ndarray:
    """What figures for one day, such as pipelines' capacities, come to in all."""
    return daily * span_days(inputs)


def site_capacities(inputs: Inputs) -> np.ndarray:
    """By site: the most that it handles over the span."""
    return column(inputs.tables["sites"], "capacity")


def quotas(inputs: Inputs) -> np.ndarray:
    """By product: the most that all refineries together ship over the span."""
    return column(inputs.tables["products"], "quota")


def check_span(inputs: Inputs, most_days: int) -> Iterator[Finding]:
    """For a study that plans day by day."""
    if span_days(inputs) > most_days:
        message = msg("the study plans up to {most_days} days, one by one. Shorten the horizon.", most_days=most_days)
        yield Finding(message, msg("project settings, Horizon"), setting="days")
