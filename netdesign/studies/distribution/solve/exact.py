"""The whole problem as a mixed-integer programme. Quantities are counted in usual loads."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netdesign.solving.milp import NO_VARIABLE, Programme
from netdesign.studies.distribution.checks import MOST_LOADS
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK
from netdesign.studies.distribution.plan import DistributionDecisions
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.rounding import rounding_cuts

# A model of up to this many is proven in about a second, by branching alone.
FEW_DEPARTURES = 600
_NEARLY_WHOLE = 1e-7  # Of a load.


@dataclass(frozen=True, eq=False)
class Departures:
    """A variable for each of some ways and days: a number of loads, or what is pumped."""

    problem: DistributionProblem
    programme: Programme
    way: np.ndarray
    day: np.ndarray
    variable: np.ndarray

    @cached_property
    def is_pumped(self) -> np.ndarray:
        return self.problem.is_pumped[self.way]

    @cached_property
    def quantity(self) -> np.ndarray:
        """For each 1 of the variable."""
        return np.where(self.is_pumped, 1, self.problem.ways.size[self.way] / self.problem.usual_load)

    @cached_property
    def counted(self) -> np.ndarray:
        """The same, as far as it counts where it arrives."""
        return np.where(self.is_pumped, 1, self.problem.counted_size[self.way] / self.problem.usual_load)

    @cached_property
    def origin(self) -> np.ndarray:
        return self.problem.ways.origin[self.way]

    @cached_property
    def target(self) -> np.ndarray:
        return self.problem.ways.target[self.way]

    @cached_property
    def carrier(self) -> np.ndarray:
        return self.problem.ways.carrier[self.way]

    @cached_property
    def arrival(self) -> np.ndarray:
        return self.day + self.problem.ways.lag[self.way]

    @cached_property
    def sizes(self) -> np.ndarray:
        """The trucks' distinct capacities, in rising order."""
        return np.unique(self.problem.ways.size[~self.problem.is_pumped])

    @cached_property
    def size_number(self) -> np.ndarray:
        """Pumping comes after the trucks' sizes."""
        return np.where(self.is_pumped, len(self.sizes), np.searchsorted(self.sizes, self.problem.ways.size[self.way]))

    @cached_property
    def built(self) -> np.ndarray:
        """The variables that build pipelines, by carrier."""
        built = self.programme.variables(self.problem.build_cost > 0, integer=True, name="built")
        self.programme.charge("cost", (self.problem.build_cost, built))
        return built

    def decisions(self, values: np.ndarray) -> DistributionDecisions:
        """From a solver's values of all the variables."""
        amounts = np.zeros(self.problem.is_closed.shape)
        amounts[self.way, self.day] = values[self.variable] * np.where(self.is_pumped, self.problem.usual_load, 1)
        return DistributionDecisions.of(self.problem, amounts)


def most_useful(problem: DistributionProblem, way: np.ndarray, day: np.ndarray) -> np.ndarray:
    """The most loads, or usual loads pumped, that a departure can have without sending any only to be rid of it."""
    nodes, ways, target = problem.nodes, problem.ways, problem.ways.target[way]
    need, ships = nodes.need[target, day + ways.lag[way]], np.isin(target, ways.origin)
    in_all = np.bincount(nodes.product, nodes.initial + nodes.supply, len(problem.quota))[nodes.product[target]]
    # A tank that ships can send out a tankful on the day that it takes one in.
    room = np.minimum(in_all, nodes.capacity[target] * np.where(ships, 2, 1) + need)
    wanted, is_tank = need + nodes.ordered[target], nodes.kind[target] == TANK
    loads = np.where(is_tank, np.floor(room / ways.size[way] + _NEARLY_WHOLE), np.ceil(wanted / ways.size[way]))
    pumped = np.where(is_tank, room, np.maximum(wanted, problem.smallest[way]))
    most = np.minimum(
        np.where(problem.is_pumped[way], pumped, loads.clip(max=MOST_LOADS)), problem.limit[ways.carrier[way]]
    )
    return most / np.where(problem.is_pumped[way], problem.usual_load, 1)


def build_model(problem: DistributionProblem) -> Departures:
    """The rules, and then two families of rows that only speed up the proof."""
    model = _declare_departures(problem)
    missed = declare_missed_orders(model)
    stock = _declare_stock(model)
    drawn = declare_draws(model, np.arange(problem.days + 1) > 0)
    _balance_stock(model, stock, drawn)
    _ship_from_yesterdays_stock(model, stock, drawn)
    _meet_daily_needs_and_orders(model, missed)
    ship_within_supply(model, drawn)
    send_within_capacity(model)
    pump_within_capacity(model)
    _pump_whole_batches(model)
    pool = _pool_trucks_by_product(model)
    _clean_when_a_pool_grows(model, pool)
    _round_up_to_whole_loads(model, missed)
    _count_loads_by_way(model)
    return model


def _declare_departures(problem: DistributionProblem) -> Departures:
    way, day = np.nonzero(problem.is_open)
    programme, pumped = Programme(cuts_pay=len(way) > FEW_DEPARTURES), problem.is_pumped[way]
    variable = programme.variables(
        np.ones(len(way), bool), high=most_useful(problem, way, day), integer=~pumped, name="sent"
    )
    programme.charge("cost", (problem.cost[way] * np.where(pumped, problem.usual_load, 1), variable))
    return Departures(problem, programme, way, day, variable)


def declare_missed_orders(model: Departures) -> np.ndarray:
    """By node: the variables of what each order goes without."""
    nodes, scale = model.problem.nodes, model.problem.usual_load
    missed = model.programme.variables(nodes.kind == ORDER, high=nodes.ordered / scale, name="missed")
    model.programme.charge("uncovered", (scale / model.problem.total_ordered, missed))
    return missed


def _yesterday(variables: np.ndarray) -> np.ndarray:
    return np.concatenate([np.full((*variables.shape[:-1], 1), NO_VARIABLE), variables[..., :-1]], axis=-1)


def _declare_stock(model: Departures) -> np.ndarray:
    """By [node, day]: the closing stock, from the initial one to the final one, within the tank."""
    nodes, scale, programme = model.problem.nodes, model.problem.usual_load, model.programme
    columns = model.problem.days + 1
    low, high = np.zeros(nodes.need.shape), np.tile(nodes.capacity[:, None], columns)
    low[:, -1], low[:, 0], high[:, 0] = nodes.final, nodes.initial, nodes.initial
    is_tank = np.broadcast_to((nodes.kind == TANK)[:, None], low.shape)
    stock = programme.variables(is_tank, low=low / scale, high=high / scale, name="stock")
    programme.charge("cost", (nodes.holding[:, None] * scale, stock[:, 1:]))
    return stock


def declare_draws(model: Departures, days: np.ndarray) -> np.ndarray:
    """By [node, day], on the days that are marked: what a tank takes of its own supply."""
    nodes = model.problem.nodes
    drawn = model.programme.variables((nodes.supply > 0)[:, None] & days, high=np.inf, name="drawn")
    model.programme.charge("cost", (nodes.unit_cost[:, None] * model.problem.usual_load, drawn))
    return drawn


def _balance_stock(model: Departures, stock: np.ndarray, drawn: np.ndarray) -> None:
    need = model.problem.nodes.need / model.problem.usual_load
    model.programme.require_sums(
        _yesterday(stock) != NO_VARIABLE,
        (..., 1, stock),
        (..., -1, _yesterday(stock)),
        (..., -1, drawn),
        ((model.target, model.arrival), -model.quantity, model.variable),
        ((model.origin, model.day), model.quantity, model.variable),
        low=-need,
        high=-need,
    )


def _ship_from_yesterdays_stock(model: Departures, stock: np.ndarray, drawn: np.ndarray) -> None:
    rows = (_yesterday(stock) != NO_VARIABLE) & np.isin(np.arange(len(stock)), model.origin)[:, None]
    leaving = ((model.origin, model.day), model.quantity, model.variable)
    model.programme.require_sums(rows, leaving, (..., -1, _yesterday(stock)), (..., -1, drawn), high=0)


def _slots(model: Departures) -> tuple[np.ndarray, tuple[np.ndarray, np.ndarray]]:
    """The places in `owed` of the daily needs and the orders, and the place that each departure serves."""
    nodes = model.problem.nodes
    rows = (nodes.kind >= DAILY)[:, None] & (nodes.owed > 0)
    return rows, (model.target, np.where(nodes.kind[model.target] == ORDER, 0, model.arrival))


def _meet_daily_needs_and_orders(model: Departures, missed: np.ndarray) -> None:
    rows, served = _slots(model)
    owed = model.problem.nodes.owed / model.problem.usual_load
    model.programme.require_sums(rows, (served, model.counted, model.variable), (np.s_[:, 0], 1, missed), low=owed)


def ship_within_supply(model: Departures, drawn: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Returns the rows of the supplies and of the quotas."""
    problem, nodes, programme = model.problem, model.problem.nodes, model.programme
    supplies, quotas = nodes.offered / problem.usual_load, problem.quota / problem.usual_load
    refined = model.quantity * (nodes.kind[model.origin] == SOURCE)
    by_node = (model.origin, refined, model.variable), (np.s_[:, None], 1, drawn)
    by_product = (
        (problem.product[model.way], refined, model.variable),
        (nodes.product[:, None], nodes.is_refinery[:, None], drawn),
    )
    return (
        programme.require_sums(supplies > 0, *by_node, high=supplies),
        programme.require_sums(np.isfinite(quotas), *by_product, high=quotas),
    )


def send_within_capacity(model: Departures) -> np.ndarray:
    """All products, by truck and by pipeline. Returns the sites' rows."""
    most = model.problem.send_limit / model.problem.usual_load
    leaving = (model.problem.sender[model.way], model.quantity, model.variable)
    return model.programme.require_sums(np.isfinite(most), leaving, high=most)


def pump_within_capacity(model: Departures) -> None:
    """A candidate has no capacity until it is built."""
    problem, programme, pumped, built = model.problem, model.programme, model.is_pumped, model.built
    when, most = (model.carrier[pumped], model.day[pumped]), np.zeros((len(built), problem.days + 1))
    each = most_useful(problem, model.way[pumped], model.day[pumped])
    np.add.at(most, when, each)
    rows, most = most > 0, np.minimum(most, problem.limit[:, None] / problem.usual_load)
    is_there = (problem.build_cost == 0)[:, None]
    programme.require_sums(rows, (when, 1, model.variable[pumped]), (..., -most, built[:, None]), high=most * is_there)
    needs_building = built[when[0]] != NO_VARIABLE
    programme.require(needs_building, (1, model.variable[pumped]), (-each, built[when[0]]), high=0)


def _pump_whole_batches(model: Departures) -> None:
    problem, programme = model.problem, model.programme
    least = problem.batch[model.way] / problem.usual_load
    runs = programme.variables(rows := model.is_pumped & (least > 0), integer=True)
    programme.require(rows, (1, model.variable), (-least, runs), low=0)
    programme.require(rows, (1, model.variable), (-most_useful(problem, model.way, model.day), runs), high=0)


def _pool_trucks_by_product(model: Departures) -> np.ndarray:
    """Each trip takes a truck of its product's pool. Returns the pools' variables, by [carrier, product, day]."""
    problem, programme = model.problem, model.programme
    product, busy = problem.product[model.way], problem.ways.busy[model.way]
    where = np.zeros((len(problem.limit), len(problem.quota), problem.days + 1), bool)
    where[model.carrier, product, 1:] = (~model.is_pumped & np.isfinite(problem.limit[model.carrier]))[:, None]
    pool = programme.variables(where, high=problem.limit[:, None, None])
    away = []
    for later in range(min(problem.days, busy.max(initial=0))):
        on = (busy > later) & (model.day + later <= problem.days)
        away.append(((model.carrier[on], product[on], model.day[on] + later), 1, model.variable[on]))
    programme.require_sums(where, *away, (..., -1, pool), high=0)
    programme.require(where.any(axis=1), (1, pool.transpose(0, 2, 1)), high=problem.limit[:, None])
    return pool


def _clean_when_a_pool_grows(model: Departures, pool: np.ndarray) -> None:
    problem, programme, rows = model.problem, model.programme, len(model.problem.trucks)
    can_grow = (
        (pool[:rows] != NO_VARIABLE) & (problem.cleaning_cost > 0)[:, None, None] & (np.arange(problem.days + 1) > 1)
    )
    cleaned = programme.variables(can_grow, high=np.inf, name="cleaned")
    programme.require(can_grow, (1, cleaned), (-1, pool[:rows]), (1, _yesterday(pool[:rows])), low=0)
    programme.charge("cost", (problem.cleaning_cost[:, None, None], cleaned))


def _count_loads_by_way(model: Departures) -> None:
    """A branch on one day's loads only moves them to another day. A branch on their sum changes the cost."""
    problem = model.problem
    ways = (np.bincount(model.way, minlength=len(problem.is_pumped)) > 1) & ~problem.is_pumped
    ways &= problem.nodes.kind[problem.ways.target] != ORDER
    total = model.programme.variables(ways, high=np.inf, integer=True)
    model.programme.require_sums(ways, (model.way, 1, model.variable), (..., -1, total), low=0, high=0)


def _round_up_to_whole_loads(model: Departures, missed: np.ndarray) -> None:
    """On each daily need and order, and on what must have reached each tank by each day."""
    problem, nodes, programme, sizes = model.problem, model.problem.nodes, model.programme, len(model.sizes)
    scale, (slots, served) = problem.usual_load, _slots(model)
    is_piped = np.isin(np.arange(len(nodes)), model.target[model.is_pumped])
    counted = np.zeros((*nodes.need.shape, sizes + 1), bool)
    counted[(nodes.kind == TANK) & (nodes.owed[:, -1] > 0), 1:] = True
    counted[~is_piped, :, -1] = False
    so_far = programme.variables(counted, high=np.inf, integer=np.arange(sizes + 1) < sizes)
    before = np.moveaxis(_yesterday(np.moveaxis(so_far, 1, -1)), -1, 1)
    arriving = ((model.target, model.arrival, model.size_number), -1, model.variable)
    programme.require_sums(counted, (..., 1, so_far), (..., -1, before), arriving, low=0, high=0)
    is_mixed = (is_piped | (nodes.kind == ORDER))[:, None]
    for cut in rounding_cuts(model.sizes, nodes.owed, is_mixed, problem.tolerance):
        weight = np.concatenate(
            [np.broadcast_to(cut.weights, (*slots.shape, sizes)), cut.per_unit[..., None] * scale], 2
        )
        rises = np.diff(cut.least, axis=1, prepend=0) > 0
        programme.require(counted.any(axis=2) & rises, (weight, so_far), low=cut.least)
        programme.require_sums(
            slots & (cut.least > 0),
            (served, weight[(*served, model.size_number)], model.variable),
            (np.s_[:, 0], weight[:, 0, -1], missed),
            low=cut.least,
        )
