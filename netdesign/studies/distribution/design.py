"""What a finished distribution plan chooses, in the terms that all studies share."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row, with_cells
from netdesign.studies.design import Design, Link, pairs
from netdesign.studies.distribution.results import BY_PIPELINE, FLOWS, LOADS, ORDERS, PIPELINES, PUMPING
from netdesign.studies.replanning import by_site


def design(plan: Plan) -> Design:
    """Its sites are those that send anything."""
    pipelines, served = pairs(PUMPING.rows(plan)), pairs(LOADS.rows(plan))
    return Design(frozenset(start for start, _ in pipelines | served), pipelines, served)


def pipelines_that_are(status: str, plan: Plan) -> frozenset[Link]:
    return pairs(row for row in PIPELINES.rows(plan) if row["status"] == status)


def unserved(plan: Plan) -> dict[str, float]:
    """What each customer's orders go without."""
    return by_site((row["site"], row["quantity"] * (1 - row["coverage"])) for row in ORDERS.rows(plan))


def today_rows(plan: Plan) -> Iterator[Row]:
    """The plan as the table `today` holds it, where like loads share a row."""
    same = ("from", "to", "product", "day", "vehicle", "quantity", "demand_row")
    for cells, loads in Counter(tuple(row[name] for name in same) for row in LOADS.rows(plan)).items():
        *kept, quantity, order = cells
        yield with_cells(
            dict(zip(same, kept, strict=False)), {"quantity": loads * quantity, "order": order and str(order)}
        )
    yield from ({**row, "mode": BY_PIPELINE} for row in PUMPING.rows(plan))


def delivered(plan: Plan) -> float:
    """What sites take in and do not pass on."""
    kept: dict[tuple[str, str], float] = defaultdict(float)
    for row in FLOWS.rows(plan):
        kept[row["to"], row["product"]] += row["quantity"]
        kept[row["from"], row["product"]] -= row["quantity"]
    return sum(quantity for quantity in kept.values() if quantity > 0)
