"""What sites can give, and at what price."""

from dataclasses import dataclass, field

from netdesign.domain.amounts import Amounts, weighted_mean
from netdesign.project.inputs import Record


@dataclass
class Source:
    """Several rows of one site and product as one."""

    site: int
    quantity: float = 0.0
    rows: list[Record] = field(default_factory=list)

    def mean(self, column: str) -> float:
        """The rows' `unit_cost` or `unit_co2`, weighted by quantity."""
        return weighted_mean((row["quantity"], row[column]) for row in self.rows)


class Supply(Amounts):
    table = "supply"

    def sources(self) -> list[Source]:
        """One for each site and product that gives more than 0, in the order of the rows."""
        found: dict[tuple[int, str], Source] = {}
        for row in self.rows:
            if row["quantity"] > 0:
                site = self.inputs.site_number[row["site"]]
                source = found.setdefault((site, row["product"]), Source(site))
                source.quantity += row["quantity"]
                source.rows.append(row)
        return list(found.values())
