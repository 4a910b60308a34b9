"""Inputs restated for the days that a study plans.

It is done once, as the rows are selected. So every `Record` holds figures for the span, a figure that a study writes
into one is taken as it stands, and what goes back into the project must start from the project's own row.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from netdesign.domain.costs import annuity, fixed_cost_share, with_shared_rates
from netdesign.domain.span import AFTER_SPAN
from netdesign.project.inputs import Inputs, Record
from netdesign.project.periods import horizon_days
from netdesign.project.schema import PERIOD_DAYS

_HORIZON_LIMITS = {"sites": "capacity", "products": "quota"}
_FIXED_COSTS = {"sites": "fixed_cost", "pipelines": "build_cost"}


def for_span(inputs: Inputs, span: int) -> Inputs:
    """The inputs need not have been checked: a cell that cannot be read stays as it is."""
    inputs = replace(inputs, settings=with_shared_rates(inputs), span=span)
    tables, left_out, horizon = dict(inputs.tables), Counter(inputs.left_out), horizon_days(inputs.project)
    if span != horizon and "demand" in tables:
        tables["demand"] = [row for row in tables["demand"] if not _is_after(inputs, row)]
        if dropped := len(inputs.tables["demand"]) - len(tables["demand"]):
            left_out["demand", AFTER_SPAN] = dropped
    for name in tables.keys() & {"supply", "demand"}:
        tables[name] = list(_amounts(tables[name], span, horizon))
    for name in tables.keys() & _HORIZON_LIMITS:
        tables[name] = [_scaled(row, _HORIZON_LIMITS[name], span, horizon) for row in tables[name]]
    for name in tables.keys() & _FIXED_COSTS:
        tables[name] = list(_charged(inputs, tables[name], _FIXED_COSTS[name]))
    return replace(inputs, tables=tables, left_out=left_out)


def _is_number(cell: Any) -> bool:
    return isinstance(cell, int | float)


def _is_after(inputs: Inputs, row: Record) -> bool:
    """A rate runs on every day, unless it is a customer's order."""
    if row.get("per"):
        site = inputs.site_number.get(row["site"])
        if site is None or inputs.tables["sites"][site]["kind"] != "customer":
            return False
    return any(isinstance(day, int | float) and day > inputs.span for day in (row.get("day"), row.get("first_day")))


def _scaled(row: Record, column: str, days: float, period: float) -> Record:
    if days == period or not _is_number(row.get(column)):
        return row
    return row.changed(**{column: row[column] * days / period})


def _amounts(rows: list[Record], span: int, horizon: int) -> Iterator[Record]:
    """A study without days is given no `day`, so its dated rows are parts of the horizon's total."""
    for row in rows:
        if period := PERIOD_DAYS.get(row.get("per", "")):
            yield _scaled(row, "quantity", span, period)
        else:
            yield row if row.get("day") else _scaled(row, "quantity", span, horizon)


def _charged(inputs: Inputs, rows: list[Record], column: str) -> Iterator[Record]:
    """A candidate's annuity becomes a part of its fixed cost."""
    days, period = fixed_cost_share(inputs)
    for typed in rows:
        row, capital = _scaled(typed, column, days, period), typed.get("capital_cost")
        if capital and row["status"] == "candidate" and _is_number(capital) and _is_number(row[column] or 0):
            row = row.changed(**{column: (row[column] or 0) + annuity(inputs, capital), "capital_cost": 0.0})
        yield row
