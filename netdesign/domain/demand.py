"""What sites need, and when."""

from collections.abc import Iterator
from typing import NamedTuple

from netdesign.domain.amounts import Amounts
from netdesign.domain.span import span_days
from netdesign.errors import Finding
from netdesign.messages import msg, word
from netdesign.project.inputs import Record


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
        """What falls due within the span. A row without a day falls due on the last."""
        days = span_days(self.inputs)
        return (due for due in self._dues() if due.day <= days)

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


def no_demand() -> Finding:
    return Finding(msg("no site needs anything. Give a site a demand."), word("demand"), table="demand")
