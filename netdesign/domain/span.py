"""The days that a study plans, and the limits that hold over them."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from netdesign.errors import Finding
from netdesign.messages import joined, msg, word
from netdesign.project.fields import Field
from netdesign.project.inputs import Inputs, column
from netdesign.project.periods import USUAL_SPANS
from netdesign.project.schema import SETTINGS

AFTER_SPAN = msg("due after the days that the study plans")
_SELDOM_MEANT = 10  # A span of this many usual ones, which nobody chose.


def span_setting(key: str, meaning: str) -> Field:
    """A study's own setting for its span, by its key among the project's settings."""
    return Field(
        key.partition(".")[2],
        "integer",
        meaning,
        label=msg("Days to plan"),
        unit="days",
        when_blank=msg("the project's horizon"),
        minimum=1,
        maximum=SETTINGS["days"].maximum,
        starting_value=USUAL_SPANS[key],
    )


def span_days(inputs: Inputs) -> int:
    """How many days the study plans. They count from 1."""
    return inputs.span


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
        message = msg(
            "the study plans up to {most_days} days, one by one. Give it fewer days to plan, or shorten the horizon.",
            most_days=most_days,
        )
        yield at_span(inputs, "days", message)


def check_blank_span(inputs: Inputs, span: Field) -> Iterator[Finding]:
    """A horizon that suits yearly figures is far too long for rounds and daily trips."""
    if inputs.settings[span.name] is None and inputs.span > _SELDOM_MEANT * int(span.starting_value or 1):
        message = msg(
            "it is blank, so the study plans all {days:,} days of the horizon at once. Set {setting} to, say, {usual}.",
            days=inputs.span,
            setting=word(span.name),
            usual=span.starting_value,
        )
        yield at_span(inputs, span.name, message, "warning")


def at_span(inputs: Inputs, setting: str, message: str, severity: Literal["error", "warning"] = "error") -> Finding:
    """A finding about the study's setting for its span."""
    place = joined(", ", [msg("{study} settings", study=word(inputs.study)), msg("Days to plan")])
    return Finding(message, place, severity, setting=f"{inputs.study}.{setting}")
