"""Why a node gets nothing, and why an order goes uncovered."""

import numpy as np

from netdesign.domain.pins import Pins
from netdesign.messages import msg
from netdesign.studies.distribution.checks import may_drive
from netdesign.studies.distribution.nodes import ORDER, SOURCE, TANK
from netdesign.studies.distribution.plan import Evaluation
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.text import listing, readable


def _days(first: int, last: int) -> str:
    return (
        msg("on day {first}", first=first)
        if first == last
        else msg("on days {first} to {last}", first=first, last=last)
    )


def _names(problem: DistributionProblem, nodes: np.ndarray) -> str:
    return listing(list(dict.fromkeys(map(problem.site_name, nodes))), 3)


def _why_no_way(problem: DistributionProblem, node: int) -> str:
    nodes, inputs, product = problem.nodes, problem.inputs, problem.product_name(problem.nodes.product[node])
    site, echelons = int(nodes.site[node]), inputs.settings["echelons"]
    if site in Pins(inputs).sources:
        return msg("Nothing can bring it from a site that it is pinned to. Change the pin.")
    holders = nodes.site[(nodes.product == nodes.product[node]) & (nodes.kind <= TANK)].tolist()
    starts = [other for other in holders if may_drive(inputs.places[other].kind, inputs.places[site].kind, echelons)]
    if not starts:
        strictly = ", or set echelons to downstream" * (echelons == "strict")
        return f"No site that may serve it has {product}. Add supply or a depot{strictly}."
    trips = {start: problem.distances.km[:, problem.distances.index(start, site)[1], site].sum() for start in starts}
    if min(trips.values()) == np.inf:
        remedy = msg("Give a lane to it its km, or draw a road.")
        return msg(
            "{obstacle} cuts it off from every site that may serve it. {remedy}",
            obstacle=problem.distances.obstacle,
            remedy=remedy,
        )
    product_id = inputs.tables["products"][nodes.product[node]]["id"]
    able = [
        (trips[start], start, truck)
        for start in starts
        for truck in problem.trucks
        if truck["product"] in (None, product_id) and truck["home"] in (None, inputs.places[start].id)
        if trips[start] < np.inf
    ]
    if not able:
        return msg(
            "No truck can load {product} at a site that may serve it. Add one, or change a count, home or product.",
            product=product,
        )
    km, start, truck = min(able, key=lambda choice: choice[0] - choice[2]["max_km"])
    return msg(
        "The round trip from {places} is {km} km, and the range of {truck} is {max_km} km. Raise max_km.",
        places=inputs.places[start].name,
        km=readable(km),
        truck=truck["id"],
        max_km=readable(truck["max_km"]),
    )


def why_nothing_arrives(problem: DistributionProblem, node: int, first: int, last: int) -> str:
    """For days on which no departure to the node is open."""
    ways, mine = problem.ways, np.flatnonzero(problem.ways.target == node)
    if not len(mine):
        return _why_no_way(problem, node)
    arrival = np.arange(problem.days + 1) + ways.lag[mine, None]
    timely = problem.is_timely[mine] & (first <= arrival) & (arrival <= last)
    if not timely.any():
        return msg(
            "Nothing can arrive before day {min}, and it must arrive by day {last} of {days}. Give it an "
            "initial stock, or a later day.",
            min=ways.lag[mine].min() + 1,
            last=last,
            days=problem.days,
        )
    closed = _names(problem, ways.origin[mine[(timely & problem.is_closed[mine]).any(axis=1)]])
    passable = mine[(timely & ~problem.is_closed[mine]).any(axis=1)]
    shut = msg("The lanes from {closed} are closed for arrival {days}", closed=closed, days=_days(first, last))
    if not len(passable):
        remedy = msg("widen the order's window") if problem.nodes.kind[node] == ORDER else msg("give it more storage")
        return msg("{shut}. Shorten a closure, or {remedy}.", shut=shut, remedy=remedy)
    narrow = problem.is_pumped[passable] & (problem.limit[ways.carrier[passable]] < problem.smallest[passable])
    if narrow.all():
        return msg("Its pipeline takes less in a day than the product's min_batch. Raise its capacity, or add trucks.")
    empty = msg(
        "{names} cannot have a full load to send in time", names=_names(problem, ways.origin[passable[~narrow]])
    )
    return f"{f'{shut}, and ' * bool(closed)}{empty}. Raise an initial stock, the supply or the quota."


def why_uncovered(problem: DistributionProblem, found: Evaluation, order: int) -> str:
    """What stands in the way of one more load, with the rest of the plan as it is."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance
    mine = np.arange(*np.searchsorted(ways.target, [order, order + 1]))
    window, product = (int(nodes.first_day[order]), int(nodes.last_day[order])), nodes.product[order]
    choices = [(way, day) for way in mine.tolist() for day in np.flatnonzero(problem.is_open[way]).tolist()]
    if not choices:
        return why_nothing_arrives(problem, order, *window)
    is_busy = found.used >= problem.limit[:, None]
    free = {way for way, day in choices if not is_busy[ways.carrier[way], day : day + ways.busy[way]].any()}

    def spare(origin: int, day: int) -> float:
        held = np.r_[found.sent[origin, day:], nodes.final[origin]]
        return float((found.stock[origin, day - 1 :] - held).min())

    sources = (nodes.kind == SOURCE) & (nodes.product == product)
    left = nodes.initial * sources - found.sent.sum(axis=1) * sources
    quota_left = problem.quota[product] - found.sent[sources].sum()
    stocked = [
        way
        for way, day in choices
        if (min(left[ways.origin[way]], quota_left) if sources[ways.origin[way]] else spare(ways.origin[way], day))
        >= ways.size[way] - tolerance
    ]
    if servable := [way for way in stocked if way in free]:
        money = f"{readable(problem.cost[servable].min())} {problem.inputs.project.setting('currency') or ''}".strip()
        return msg("It could be served, but one more load would cost at least {money}.", money=money)
    loads = np.array([way for way, _ in choices])
    if not stocked and (least := ways.size[loads].min() - tolerance) > min(left.max(), quota_left):
        return f"The {'quota' if quota_left < least else 'supply'} of {problem.product_name(product)} is used up."
    if stocked or not free:
        return msg(
            "Every truck that could bring it {days} is on another trip. Raise a vehicle's count.", days=_days(*window)
        )
    return msg(
        "The plan leaves no stock for it at {names}; bringing more would add cost.",
        names=_names(problem, ways.origin[loads]),
    )
