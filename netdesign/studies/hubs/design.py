"""What a hubs plan chooses, in the terms that all studies share."""

from collections.abc import Iterator

from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.studies.design import Design, pairs
from netdesign.studies.hubs.results import ALLOCATION, HUBS, LINKS


def design(plan: Plan) -> Design:
    links = frozenset((min(link), max(link)) for link in pairs(LINKS.rows(plan)))  # They work both ways.
    served = pairs(ALLOCATION.rows(plan), "hub", "site")
    return Design(frozenset(row["hub"] for row in HUBS.rows(plan)), links, served)


def today_rows(plan: Plan) -> Iterator[Row]:
    """The plan's pipelines and ties, as the table `today` would hold them."""
    for row in LINKS.rows(plan):
        yield {"from": row["from"], "to": row["to"], "mode": "pipeline"}
    for row in ALLOCATION.rows(plan):
        if row["hub"] != row["site"]:
            yield {"from": row["hub"], "to": row["site"]}
