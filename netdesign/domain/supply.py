"""What sites can give, and at what price."""

from dataclasses import dataclass, field

from netdesign.domain.amounts import Amounts, weighted_mean
from netdesign.project.inputs import Record


@dataclass
class Source:
    """Several rows of one site as one."""

    site: int
    quantity: float = 0.0
    rows: list[Record] = field(default_factory=list)

    def mean(self, column: str, *, stepwise: bool) -> float:
        """The rows' `unit_cost` or `unit_co2`, weighted by quantity as `weighted_mean` does it."""
        return weighted_mean(((row["quantity"], row[column]) for row in self.rows), stepwise=stepwise)


class Supply(Amounts):
    table = "supply"

    def sources(self, *, mix_products: bool) -> list[Source]:
        """One for each site, or site and product, that gives more than 0, in the order of the rows."""
        found: dict[tuple[int, str | None], Source] = {}
        for row in self.rows:
            if row["quantity"] > 0:
                site = self.inputs.site_number[row["site"]]
                source = found.setdefault((site, None if mix_products else row["product"]), Source(site))
                source.quantity += row["quantity"]
                source.rows.append(row)
        return list(found.values())
