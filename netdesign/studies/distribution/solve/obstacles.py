"""What arithmetic shows to rule out every plan, before any search."""

from collections.abc import Iterator

import numpy as np

from netdesign.domain.fleet import joint_capacity
from netdesign.errors import Finding
from netdesign.messages import Day, msg, paragraph
from netdesign.studies.distribution.nodes import DAILY, TANK
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.reasons import why_nothing_arrives
from netdesign.text import readable, unit_label, with_unit

_MOST_NAMED = 20


def amount(problem: DistributionProblem, quantity: float) -> str:
    """With the project's unit."""
    return with_unit(readable(quantity), unit_label(problem.inputs.project.setting("unit")))


def runs_short(problem: DistributionProblem, node: int, day: int) -> str:
    return msg(
        "{site} runs short of {product} on day {day}",
        site=problem.site_name(node),
        product=problem.product_name(problem.nodes.product[node]),
        day=Day(day),
    )


def infeasibility(problem: DistributionProblem, message: str, node: int | None, table: str | None = None) -> Finding:
    """A finding that points to the node's site, and to the table to change."""
    site = None if node is None else problem.inputs.places[problem.nodes.site[node]].id
    return Finding(message, severity="infeasible", table=table, site=site)


def obstacles(problem: DistributionProblem) -> list[Finding]:
    """Of the first kind that has any: products, then single sites, then the fleet."""
    return list(_short_products(problem)) or list(_short_nodes(problem))[:_MOST_NAMED] or list(_short_fleet(problem))


def _short_products(problem: DistributionProblem) -> Iterator[Finding]:
    nodes = problem.nodes
    ships = np.isin(np.arange(len(nodes)), problem.ways.origin) & (nodes.kind == TANK)
    needed = np.where((nodes.kind == DAILY)[:, None] | ships[:, None], np.cumsum(nodes.need, axis=1), nodes.owed)
    needed[ships, -1] += nodes.final[ships]
    is_local = ships & ~nodes.is_refinery
    for product, quota in enumerate(problem.quota):
        mine = nodes.product == product
        refined, local = nodes.offered[mine & nodes.is_refinery].sum(), nodes.supply[mine & is_local].sum()
        stock, limit, table = nodes.initial[mine & ships].sum(), msg("refineries' supply"), "supply"
        if quota < refined:
            given, stock, limit, table = quota, stock + local, msg("quota"), "products"
        else:
            given, limit = refined + local, msg("supply") if local else limit
        by_day = needed[mine & (nodes.kind <= DAILY)].sum(axis=0)
        if by_day[-1] > stock + given + problem.tolerance:
            day = int((by_day > stock + given + problem.tolerance).argmax())
            node = int((np.diff(needed, axis=1)[:, day - 1] * (mine & (nodes.kind <= DAILY))).argmax())
            message = msg(
                "The {limit} of {product} runs out on day {day}, when {site} still needs it. The horizon "
                "takes {needed}; the {limit} is {given}, and hubs and depots start with {stock}. Raise "
                "it by at least {lacking}, or lower the demand.",
                limit=limit,
                product=problem.product_name(product),
                day=Day(day),
                site=problem.site_name(node),
                needed=amount(problem, by_day[-1]),
                given=amount(problem, given),
                stock=amount(problem, stock),
                lacking=amount(problem, by_day[-1] - stock - given),
            )
            yield infeasibility(problem, message, node, table)


def _short_nodes(problem: DistributionProblem) -> Iterator[Finding]:
    """Each by itself, as if it had all the trucks and pipelines."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance
    way, day = np.nonzero(problem.is_open)
    smallest, by_carrier = np.full(nodes.need.shape, np.inf), np.zeros((*nodes.need.shape, len(problem.limit)))
    arrival = (ways.target[way], day + ways.lag[way])
    np.minimum.at(smallest, arrival, problem.smallest[way])
    by_carrier[(*arrival, ways.carrier[way])] = problem.limit[ways.carrier[way]] * ways.size[way]
    ships = np.isin(np.arange(len(nodes)), ways.origin)
    for node in np.flatnonzero(nodes.kind <= DAILY).tolist():
        is_tank, stock, full_on = nodes.kind[node] == TANK, nodes.initial[node], 0
        room = nodes.capacity[node] * (2 if ships[node] else 1)
        for today in range(1, problem.days + 1):
            need = nodes.need[node, today]
            fits = smallest[node, today] <= room + need + tolerance
            most = by_carrier[node, today].sum() if fits else 0
            stock = (stock if is_tank else 0) + most - need
            if stock >= nodes.capacity[node]:
                stock, full_on = nodes.capacity[node], today
            lacking = (nodes.final[node] if today == problem.days else 0) - stock - nodes.supply[node]
            if lacking > tolerance:
                if most:
                    why = msg("All the trucks and pipelines that reach it bring too little. Add trucks or capacity.")
                elif smallest[node, today] < np.inf:
                    why = msg(
                        "Its storage of {capacity} cannot take the smallest delivery, {delivery}. Raise its "
                        "capacity, or add a smaller truck.",
                        capacity=amount(problem, nodes.capacity[node]),
                        delivery=amount(problem, smallest[node, today]),
                    )
                else:
                    why = why_nothing_arrives(problem, node, today, today)
                shortage = _shortage(problem, node, today, lacking, full_on)
                yield infeasibility(problem, paragraph(shortage, why), node)
                break


def _shortage(problem: DistributionProblem, node: int, day: int, lacking: float, full_on: int) -> str:
    short, by = runs_short(problem, node, day), amount(problem, lacking)
    if not full_on:
        return msg("{runs_short}, by {amount}.", runs_short=short, amount=by)
    return msg(
        "{runs_short}, by {amount}, even with full storage on day {day}.", runs_short=short, amount=by, day=Day(full_on)
    )


def _short_fleet(problem: DistributionProblem) -> Iterator[Finding]:
    """The sites that no pipeline serves, against every truck arriving once a day."""
    nodes = problem.nodes
    by_truck = ~np.isin(np.arange(len(nodes)), problem.ways.target[problem.is_pumped]) & (nodes.kind <= DAILY)
    owed = np.where((nodes.kind == DAILY)[:, None], np.cumsum(nodes.need, axis=1), nodes.owed) * by_truck[:, None]
    daily = joint_capacity(problem.trucks)
    for day in range(1, problem.days + 1):
        if (total := owed[:, day].sum()) > daily * day + problem.tolerance:
            node = int(np.diff(owed, axis=1)[:, day - 1].argmax())
            message = msg(
                "The fleet is too small: by day {day}, {site} and the other sites without a pipeline need "
                "{needed} of {product} and other products, and the trucks can bring {most}. Raise a "
                "vehicle's count.",
                day=Day(day),
                site=problem.site_name(node),
                needed=amount(problem, total),
                product=problem.product_name(nodes.product[node]),
                most=amount(problem, daily * day),
            )
            yield infeasibility(problem, message, node, "vehicles")
            return
