"""Why a node gets nothing, and why an order goes uncovered."""

import numpy as np

from netdesign.domain.fleet import may_load_at, range_km
from netdesign.domain.pins import Pins
from netdesign.messages import Day, msg
from netdesign.studies.distribution.checks import may_drive
from netdesign.studies.distribution.nodes import ORDER, SOURCE, TANK
from netdesign.studies.distribution.plan import Evaluation
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.text import listing, readable, unit_label, with_unit

_MOST_NAMED = 3


def _days(first: int, last: int) -> str:
    if first == last:
        return msg("on day {day}", day=Day(first))
    return msg("on days {first} to {last}", first=Day(first), last=Day(last))


def _names(problem: DistributionProblem, nodes: np.ndarray) -> str:
    return listing(list(dict.fromkeys(map(problem.site_name, nodes))), _MOST_NAMED)


def _why_no_way(problem: DistributionProblem, node: int) -> str:
    nodes, inputs, product = problem.nodes, problem.inputs, problem.product_name(problem.nodes.product[node])
    site, echelons = int(nodes.site[node]), inputs.settings["echelons"]
    if site in Pins(inputs).sources:
        return msg("Nothing can bring it from a site that it is pinned to. Change the pin.")
    holders = nodes.site[(nodes.product == nodes.product[node]) & (nodes.kind <= TANK)].tolist()
    starts = [other for other in holders if may_drive(inputs.places[other].kind, inputs.places[site].kind, echelons)]
    if not starts and echelons == "strict":
        return msg(
            "No site that may serve it has {product}. Add supply or a depot, or set echelons to downstream.",
            product=product,
        )
    if not starts:
        return msg("No site that may serve it has {product}. Add supply or a depot.", product=product)
    trips = {start: problem.distances.km[:, problem.distances.index(start, site)[1], site].sum() for start in starts}
    if min(trips.values()) == np.inf:
        return msg(
            "{obstacle} cuts it off from every site that may serve it. Give a lane to it its km, or draw a road.",
            obstacle=problem.distances.obstacle,
        )
    product_id = inputs.tables["products"][nodes.product[node]]["id"]
    able = [
        (trips[start], start, truck)
        for start in starts
        for truck in problem.trucks
        if may_load_at(truck, inputs.places[start].id, product_id)
        if trips[start] < np.inf
    ]
    if not able:
        return msg(
            "No truck can load {product} at a site that may serve it. Add one, or change a count, home or product.",
            product=product,
        )
    km, start, truck = min(able, key=lambda choice: choice[0] - range_km(choice[2]))
    return msg(
        "The round trip from {site} is {km} km, and the range of {truck} is {max_km} km. Raise max_km.",
        site=inputs.places[start].name,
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
            "Nothing can arrive before day {earliest}, and it must arrive by day {last} of {days}. Give it an "
            "initial stock, or a later day.",
            earliest=Day(ways.lag[mine].min() + 1),
            last=Day(last),
            days=problem.days,
        )
    closed = _names(problem, ways.origin[mine[(timely & problem.is_closed[mine]).any(axis=1)]])
    passable = mine[(timely & ~problem.is_closed[mine]).any(axis=1)]
    shut = msg("The lanes from {sites} are closed for arrival {on_days}", sites=closed, on_days=_days(first, last))
    if not len(passable):
        remedy = msg("widen the order's window") if problem.nodes.kind[node] == ORDER else msg("give it more storage")
        return msg("{cause}. Shorten a closure, or {remedy}.", cause=shut, remedy=remedy)
    narrow = problem.is_pumped[passable] & (problem.limit[ways.carrier[passable]] < problem.smallest[passable])
    if narrow.all():
        return msg("Its pipeline takes less in a day than the product's min_batch. Raise its capacity, or add trucks.")
    if len(capped := passable[(problem.send_limit[problem.sender] < problem.smallest)[passable]]):
        return msg(
            "The capacity of {sites} is less than one load or batch. Raise it.",
            sites=_names(problem, ways.origin[capped]),
        )
    cause = msg(
        "{sites} cannot have a full load to send in time", sites=_names(problem, ways.origin[passable[~narrow]])
    )
    if closed:
        cause = msg("{cause}, and {other_cause}", cause=shut, other_cause=cause)
    return msg("{cause}. Raise an initial stock, the supply or the quota.", cause=cause)


def why_uncovered(problem: DistributionProblem, found: Evaluation, order: int) -> str:
    """What stands in the way of one more load, with the rest of the plan as it is."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance
    mine = np.arange(*np.searchsorted(ways.target, [order, order + 1]))
    window, product = (int(nodes.first_day[order]), int(nodes.last_day[order])), nodes.product[order]
    choices = [(way, day) for way in mine.tolist() for day in np.flatnonzero(problem.is_open[way]).tolist()]
    if not choices:
        return why_nothing_arrives(problem, order, *window)
    can_send = (problem.send_limit - found.site_sent)[problem.sender] >= ways.size - tolerance
    at_capacity = _names(problem, ways.origin[[way for way, _ in choices if not can_send[way]]])
    no_capacity = msg("The capacity of {sites} is used up. Raise it.", sites=at_capacity)
    if not (choices := [(way, day) for way, day in choices if can_send[way]]):
        return no_capacity
    is_busy = found.used >= problem.limit[:, None]
    free = {way for way, day in choices if not is_busy[ways.carrier[way], day : day + ways.busy[way]].any()}

    def spare(origin: int, day: int) -> float:
        if nodes.kind[origin] == SOURCE:
            return float(allowed[origin])
        held, undrawn = np.r_[found.sent[origin, day:], nodes.final[origin]], found.stock[origin] - found.drawn[origin]
        return float((undrawn[day - 1 :] - held).min() + found.supplied[origin] + allowed[origin])

    left = (nodes.offered - found.supplied) * (nodes.product == product)
    quota_left = problem.quota[product] - found.supplied[nodes.is_refinery & (nodes.product == product)].sum()
    allowed = np.where(nodes.is_refinery, np.minimum(left, quota_left), left)
    stocked = [way for way, day in choices if spare(ways.origin[way], day) >= ways.size[way] - tolerance]
    if servable := [way for way in stocked if way in free]:
        money = with_unit(
            readable(problem.cost[servable].min()), unit_label(problem.inputs.project.setting("currency"))
        )
        return msg("It could be served, but one more load would cost at least {money}.", money=money)
    loads = np.array([way for way, _ in choices])
    if not stocked and (least := ways.size[loads].min() - tolerance) > allowed.max():
        if quota_left < least:
            return msg("The quota of {product} is used up.", product=problem.product_name(product))
        return msg("The supply of {product} is used up.", product=problem.product_name(product))
    if at_capacity and not stocked:
        return no_capacity
    if stocked or not free:
        return msg(
            "Every truck that could bring it {on_days} is on another trip. Raise a vehicle's count.",
            on_days=_days(*window),
        )
    return msg(
        "The plan leaves no stock for it at {sites}; bringing more would add cost.",
        sites=_names(problem, ways.origin[loads]),
    )
