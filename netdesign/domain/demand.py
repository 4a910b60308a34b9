"""What sites need, and when."""

from collections.abc import Iterator
from typing import NamedTuple

from netdesign.domain.amounts import Amounts
from netdesign.domain.span import AFTER_SPAN, span_days
from netdesign.errors import Finding, Mend
from netdesign.messages import msg, plural, word
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.project.periods import horizon_days, period_of
from netdesign.project.schema import PERIOD_DAYS


class Due(NamedTuple):
    """A quantity that is needed by a day."""

    site: int
    product: int
    quantity: float
    day: int
    row: Record


class Demand(Amounts):
    table = "demand"

    def by_day(self) -> Iterator[Due]:
        """What falls due within the span: a rate evenly, and a total without a day on the last."""
        days = span_days(self.inputs)
        for due in self._dues():
            if due.row.get("per"):
                yield from (due._replace(quantity=due.quantity / days, day=day) for day in range(1, days + 1))
            elif due.day <= days:
                yield due

    def as_orders(self) -> Iterator[Due]:
        """One for each row above 0 that may arrive within the span. It is due on the last day at the latest."""
        days = span_days(self.inputs)
        for due in self._dues():
            if due.quantity > 0 and due.row["first_day"] <= days:
                yield due if due.day <= days else due._replace(day=days)

    def _dues(self) -> Iterator[Due]:
        days, sites, products = span_days(self.inputs), self.inputs.site_number, self.inputs.product_number
        for row in self.rows:
            yield Due(sites[row["site"]], products[row["product"]], row["quantity"], row["day"] or days, row)


def check_days(demand: Demand) -> Iterator[Finding]:
    """For a study that plans day by day: rows that fall due otherwise than their writer may think."""
    inputs, table = demand.inputs, demand.inputs.project.tables["demand"]
    undated = [row for row in demand.rows if row["quantity"] and not row["per"] and not row["day"]]
    totals = [row for row in undated if row.get("first_day", 1) == 1]
    if totals and inputs.span > PERIOD_DAYS["week"]:
        message = plural(
            "{count:,} row has neither per nor day, so all of it falls due on the last day of {days:,}. "
            "If it is needed evenly, fill in per.",
            "{count:,} rows have neither per nor day, so all of them fall due on the last day of {days:,}. "
            "If they are needed evenly, fill in per.",
            len(totals),
            days=inputs.span,
        )
        yield at_cell(table, totals[0].index, "per", message, "warning", [_as_rates(inputs, totals)])
    for row in [row for row in demand.rows if row["per"] and row["day"] and not _is_order(inputs, row)][:1]:
        message = msg("a rate falls due evenly on all days, so its day is not used. Clear either per or day.")
        yield at_cell(table, row.index, "day", message, "warning")
    if inputs.left_out["demand", AFTER_SPAN]:
        yield Finding(late_rows_notes(inputs)[0], word("demand"), "warning", "demand")


def _is_order(inputs: Inputs, row: Record) -> bool:
    return inputs.places[inputs.site_number[row["site"]]].kind == "customer"


def _as_rates(inputs: Inputs, totals: list[Record]) -> Mend:
    """Each row's total for the horizon stays what it is."""
    days, typed = horizon_days(inputs.project), inputs.project.rows("demand")
    period = period_of(days)
    cells: list[tuple[int, str, str | float | None]] = [(row.index, "per", period or "day") for row in totals]
    if period is None:
        cells += [(row.index, "quantity", float(typed[row.index]["quantity"]) / days) for row in totals]
    return Mend(msg("Spread evenly over the days"), tuple(cells))


def late_rows_notes(inputs: Inputs) -> list[str]:
    """Of demand that a daily study leaves out, because it lies beyond the span."""

    def is_late(row: Record) -> bool:
        if _is_order(inputs, row):
            return bool(row.get("first_day", 1) > inputs.span)
        return not row.get("per") and (row.get("day") or 0) > inputs.span

    count = inputs.left_out["demand", AFTER_SPAN] + sum(map(is_late, inputs.tables.get("demand", ())))
    note = plural(
        "The plan leaves out {count:,} row of demand that is due after its last day, {days:,}.",
        "The plan leaves out {count:,} rows of demand that are due after its last day, {days:,}.",
        count,
        days=inputs.span,
    )
    return [note] if count else []


def no_demand() -> Finding:
    return Finding(msg("no site needs anything. Give a site a demand."), word("demand"), table="demand")
