"""A relaxation that counts each way's loads over the whole horizon. It gives bounds, and prices for the search."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.solving.milp import Programme
from netdesign.studies.distribution.nodes import DAILY, SOURCE, TANK
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.exact import (
    Departures,
    declare_draws,
    declare_missed_orders,
    most_useful,
    pump_within_capacity,
    send_within_capacity,
    ship_within_supply,
)
from netdesign.studies.distribution.solve.rounding import rounding_cuts


class Prices(NamedTuple):
    """What the relaxation's optimum and its duals tell the search."""

    value: float  # Of the relaxation.
    built: np.ndarray  # By carrier, from 0 to 1.
    worth: np.ndarray  # Of one more unit at each node.
    truck_day: np.ndarray  # By carrier.
    sending: np.ndarray  # Of one more unit of each site's capacity.


@dataclass(frozen=True, eq=False)
class Totals:
    """The programme, with the variables and the rows from which prices are read."""

    problem: DistributionProblem
    programme: Programme
    built: np.ndarray
    stock_rows: np.ndarray
    supply_rows: np.ndarray
    quota_rows: np.ndarray
    fleet_rows: np.ndarray
    site_rows: np.ndarray

    def prices(self, goal: Goal, budget: Budget, usual_value: float, allowed: np.ndarray | None) -> Prices | None:
        """With `allowed`, by carrier, just those pipelines are built."""
        problem, optional = self.problem, self.problem.build_cost > 0
        held = self.programme if allowed is None else self.programme.holding(self.built[optional], allowed[optional])
        answer = held.relaxation(goal, budget, usual_value)
        if answer.values is None or answer.duals is None:
            return None
        duals, nodes = np.abs(answer.duals), problem.nodes
        scarcity = duals[self.supply_rows] + duals[self.quota_rows[nodes.product]]
        worth = np.where(nodes.kind == SOURCE, scarcity, duals[self.stock_rows])
        built = np.where(optional, answer.values[self.built], 1)
        scale = problem.usual_load
        return Prices(answer.bound, built, worth / scale, duals[self.fleet_rows], duals[self.site_rows] / scale)


def build_totals(problem: DistributionProblem, *, by_day: bool, whole_loads: bool) -> Totals:
    """Pumping keeps its days, as do the daily needs that a pipeline serves; with `by_day`, all daily needs do."""
    nodes, ways, programme, scale = problem.nodes, problem.ways, Programme(cuts_pay=True), problem.usual_load
    is_piped = np.isin(np.arange(len(nodes)), ways.target[problem.is_pumped])
    is_split = (nodes.kind == DAILY) & (is_piped | by_day)
    is_dated = problem.is_pumped | is_split[ways.target]
    where = problem.is_open & is_dated[:, None]
    where[:, 0] = problem.is_open.any(axis=1) & ~is_dated
    way, day = np.nonzero(where)
    high, pumped = np.full(len(way), np.inf), problem.is_pumped[way]
    high[day > 0] = most_useful(problem, way[day > 0], day[day > 0])
    variable = programme.variables(np.ones(len(way), bool), high=high, integer=~pumped & whole_loads)
    programme.charge("cost", (problem.cost[way] * np.where(pumped, scale, 1), variable))
    model = Departures(problem, programme, way, day, variable)
    drawn = declare_draws(model, np.ones(1, bool))
    stock_rows = _meet_total_needs(model, drawn, is_split, is_piped)
    _charge_least_holding(model)
    fleet_rows = _drive_within_truck_days(model)
    pump_within_capacity(model)
    supply_rows, quota_rows = ship_within_supply(model, drawn)
    site_rows = send_within_capacity(model)
    return Totals(problem, programme, model.built, stock_rows, supply_rows, quota_rows, fleet_rows, site_rows)


def _meet_total_needs(model: Departures, drawn: np.ndarray, is_split: np.ndarray, is_piped: np.ndarray) -> np.ndarray:
    """Returns each node's row for the whole horizon."""
    problem, nodes, programme, scale = model.problem, model.problem.nodes, model.programme, model.problem.usual_load
    is_tank, missed = nodes.kind == TANK, declare_missed_orders(model)
    served = (model.target, np.where(is_split[model.target], model.arrival, 0))
    needs = np.where(is_tank[:, None], 0, nodes.owed)
    needs[is_tank, 0] = nodes.owed[is_tank, -1]

    def merged(by_day: np.ndarray) -> np.ndarray:
        result = by_day * is_split[:, None]
        result[~is_split, 0] = by_day[~is_split].sum(axis=1)
        return result

    net = merged(needs)
    net[is_tank, 0] = (nodes.need.sum(axis=1) + nodes.final - nodes.initial)[is_tank]
    rows = net > 0
    rows[is_tank, 0] = True
    numbers = programme.require_sums(
        rows,
        (served, model.counted, model.variable),
        ((model.origin, 0), -model.quantity, model.variable),
        (np.s_[:, 0], 1, missed),
        (np.s_[:, :1], 1, drawn),
        low=net / scale,
    )
    is_mixed = (is_piped | (nodes.ordered > 0))[:, None]
    for cut in rounding_cuts(model.sizes, needs, is_mixed, problem.tolerance):
        least, per_unit = merged(cut.least), cut.per_unit * scale
        weight = np.where(model.is_pumped, per_unit[served], np.r_[cut.weights, 0][model.size_number])
        programme.require_sums(
            least > 0, (served, weight, model.variable), (np.s_[:, 0], per_unit[:, 0], missed), low=least
        )
    return numbers[:, 0]


def _drive_within_truck_days(model: Departures) -> np.ndarray:
    """Returns each carrier's row."""
    problem = model.problem
    # A trip may end after the horizon.
    days_away = np.minimum(problem.ways.busy, 1 + problem.is_open[:, ::-1].argmax(axis=1))[model.way]
    is_counted = np.isfinite(problem.limit) & (np.arange(len(problem.limit)) < len(problem.trucks))
    return model.programme.require_sums(
        is_counted, (model.carrier, days_away, model.variable), high=problem.limit * problem.days
    )


def _charge_least_holding(model: Departures) -> None:
    """A tank that ships nothing holds its first stock until that is used."""
    nodes = model.problem.nodes
    least = np.maximum(nodes.initial[:, None] - np.cumsum(nodes.need, axis=1), 0)
    least[model.origin] = 0
    least[:, -1] = np.maximum(least[:, -1], nodes.final)
    one = model.programme.variables(np.ones(1, bool), low=1)
    model.programme.charge("cost", (least[:, 1:].sum(axis=1) @ nodes.holding, one))
