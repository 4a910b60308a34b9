"""A hub plan's decisions as tables that name sites and products by id, and back."""

import math
from collections.abc import Mapping
from numbers import Real

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Decisions, ResultRow
from netdesign.solving.rules import Unscorable
from netdesign.studies.hubs.plan import UNTIED, HubDecisions, HubTree, evaluate
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.results import ALLOCATION, GIVEN, PART_SERVED, TREE
from netdesign.studies.hubs.tabulate import allocation_rows


def write_decisions(problem: HubProblem, decisions: HubDecisions) -> Decisions:
    """With the ties and links as the results show them."""
    ids, sent = [place.id for place in problem.inputs.places], decisions.sent
    taken = np.where(sent < 0, -sent, 0.0)

    def rows(quantities: np.ndarray, is_listed: np.ndarray) -> list[ResultRow]:
        return [
            {"site": ids[site], "product": problem.products[product], "quantity": float(quantities[site, product])}
            for site, product in np.argwhere(is_listed).tolist()
        ]

    return {
        ALLOCATION.name: allocation_rows(decisions.tree, ids),
        TREE.name: [{"from": ids[start], "to": ids[end]} for start, end in evaluate(problem, decisions).links],
        GIVEN.name: rows(sent, sent > 0),
        PART_SERVED.name: rows(taken, (taken != problem.demand) & (sent <= 0)),
    }


def read_decisions(problem: HubProblem, tables: Decisions) -> HubDecisions:
    """Raises Unscorable for an unknown id, an impossible quantity, and what is decided twice."""
    hub_of = np.full(len(problem.net), UNTIED)
    for row in tables.get(ALLOCATION.name, ()):
        site = _site(problem, row["site"])
        if hub_of[site] != UNTIED:
            raise Unscorable(msg("{site} is listed only once", site=problem.name(site)))
        hub_of[site] = _site(problem, row["hub"])
    links = tuple((_site(problem, row["from"]), _site(problem, row["to"])) for row in tables.get(TREE.name, ()))
    return HubDecisions(HubTree(hub_of, links), _sent(problem, tables))


def _sent(problem: HubProblem, tables: Decisions) -> np.ndarray:
    products = {product: number for number, product in enumerate(problem.products)}
    sent, listed = -problem.demand, set[tuple[int, int]]()
    for table, sign in ((GIVEN, 1), (PART_SERVED, -1)):
        for row in tables.get(table.name, ()):
            cell, quantity = (_site(problem, row["site"]), _product(products, row["product"])), row["quantity"]
            if cell in listed:
                raise Unscorable(msg("{site} is listed only once", site=problem.name(*cell)))
            if not (isinstance(quantity, Real) and 0 <= float(quantity) < math.inf):
                raise Unscorable(msg("the quantity of {site} is a number, 0 or more", site=problem.name(*cell)))
            listed.add(cell)
            sent[cell] = sign * float(quantity)
    return sent


def _site(problem: HubProblem, site: str) -> int:
    if site not in problem.inputs.site_number:
        raise Unscorable(msg('the study has the site "{site}"', site=site))
    return problem.inputs.site_number[site]


def _product(numbers: Mapping[str, int], product: str) -> int:
    if product not in numbers:
        raise Unscorable(msg('the study has the product "{product}"', product=product))
    return numbers[product]
