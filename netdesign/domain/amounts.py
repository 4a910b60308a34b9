"""What demand and supply have in common: rows that give a quantity of a product at a site."""

from collections.abc import Collection, Iterable
from typing import ClassVar, Self

import numpy as np

from netdesign.project.inputs import Inputs, Record


class Amounts:
    """Some rows of a table, whose quantities are for the study's span. Sites and products go by their numbers."""

    table: ClassVar[str]

    def __init__(self, inputs: Inputs, rows: list[Record]) -> None:
        self.inputs, self.rows = inputs, rows

    @classmethod
    def of(cls, inputs: Inputs, *, product: str | None = None, kinds: Collection[str] | None = None) -> Self:
        """Of the product with that id or of all, at sites of those kinds or of any."""
        rows = inputs.tables[cls.table]
        if product is not None:
            rows = [row for row in rows if row["product"] == product]
        if kinds is not None:
            sites = {place.id for place in inputs.places if place.kind in kinds}
            rows = [row for row in rows if row["site"] in sites]
        return cls(inputs, rows)

    @property
    def total(self) -> float:
        return sum(row["quantity"] for row in self.rows)

    @property
    def product_ids(self) -> list[str]:
        """In the order of the rows."""
        return list(dict.fromkeys(row["product"] for row in self.rows))

    @property
    def site_ids(self) -> list[str]:
        """In the order of the rows, those of 0 included."""
        return list(dict.fromkeys(row["site"] for row in self.rows))

    def at_each_site(self) -> dict[int, Self]:
        """For the sites that have a row."""
        rows: dict[int, list[Record]] = {}
        for row in self.rows:
            rows.setdefault(self.inputs.site_number[row["site"]], []).append(row)
        return {site: type(self)(self.inputs, own) for site, own in rows.items()}

    def by_site_id(self) -> dict[str, float]:
        """All products together, for the sites that have more than 0."""
        totals: dict[str, float] = {}
        for row in self.rows:
            totals[row["site"]] = totals.get(row["site"], 0.0) + row["quantity"]
        return {site: total for site, total in totals.items() if total > 0}

    def by_site_and_product(self) -> np.ndarray:
        sites, products = self.inputs.site_number, self.inputs.product_number
        totals = np.zeros((len(self.inputs.places), len(products)))
        for row in self.rows:
            totals[sites[row["site"]], products[row["product"]]] += row["quantity"]
        return totals


def weighted_mean(figures: Iterable[tuple[float, float]]) -> float:
    """Of pairs of a quantity above 0 and a figure for each unit of it. A running mean gives a lone figure exactly."""
    total = mean = 0.0
    for quantity, figure in figures:
        total += quantity
        mean += (figure - mean) * (quantity / total)
    return mean
