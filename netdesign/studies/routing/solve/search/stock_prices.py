"""The search's estimate of what it takes to stock the depots.

A plant's limit ties the depots together. With a price on its supply instead, each depot can be looked up alone, and
the sum less the worth of all supply errs on the low side. The highest such sum, over several prices, is the estimate.
This is a Lagrangian relaxation of the plants' limits.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import eye_array, kron

from netdesign.domain.legs import SLACK
from netdesign.studies.routing.problem import RoutingProblem

WEIGHTED, STOCK_COST, STOCK_CO2 = 0, 1, 2  # The figures of a table.
_FIGURES = 3

_MOST_STEPS = 4000
_THOUSANDTHS = 1000  # Quantities with up to three decimals get a step that divides them all.
_MOST_OVERLOAD = 1.5  # The tables reach this many times the largest depot's capacity.
_SPARE_STEPS = 3
_PRICINGS = 10
_LOAD_SPREADS = (0.2, 2)  # Of the log-normal noise on the depots' loads, in the first pricing and in the last.
_LEAST_LOAD = 0.1  # As a share of the mean, so that a closed depot has a part in the prices.
_OUT_OF_REACH = 3  # Times the dearest supply.
_SUPPLY_SLACK = 1 + 1e-6  # Supply that just meets the demand must not fail by rounding.
_PRICE_DECIMALS = 9  # Pricings that agree this far are one.


class StockTables(NamedTuple):
    values: np.ndarray  # Of the best whole trips, by [pricing, figure, depot, steps of load].
    worth: np.ndarray  # Of all supply, by pricing.
    step: float  # Of load.


def stock_tables(problem: RoutingProblem, weights: dict[str, float], loads: np.ndarray | None) -> StockTables:
    """By dynamic programming over the load. The estimate is closest near these loads of the depots."""
    trunk, total, depots = problem.trunk, problem.quantity.sum(), len(problem.depot_sites)
    if trunk is None:
        return StockTables(np.zeros((1, _FIGURES, depots, 2)), np.zeros(1), float(2 * total))
    capacity = trunk.fleet.capacity
    divisor = math.gcd(*np.round(_THOUSANDTHS * np.r_[capacity, problem.quantity]).astype(int).tolist())
    step = max(total / _MOST_STEPS, divisor / _THOUSANDTHS)
    trip, unit = (
        np.stack([sum(weights[n] * of[n] for n in of), of["cost"], of["co2"]]) for of in (trunk.trip, trunk.unit)
    )
    per_unit = np.where(trunk.allowed, trip[WEIGHTED] / capacity + unit[WEIGHTED][:, None, None], np.inf).min(axis=2)
    prices = _prices(trunk.supply / total, per_unit, loads)
    # Each option is one trip of one vehicle from one plant.
    trip = np.where(trunk.allowed, trip, np.inf).transpose(0, 2, 1, 3).reshape(_FIGURES, depots, -1)
    is_weighted = np.arange(_FIGURES)[:, None] == WEIGHTED
    unit = np.repeat(unit + prices[:, None] * is_weighted, len(capacity), axis=2)[:, :, None]
    reach = np.tile(np.maximum(1, (capacity / step * SLACK).astype(int)), len(trunk.sites))
    most = min(total, _MOST_OVERLOAD * problem.depot_capacity.max())
    table: Any = np.zeros((len(prices), _FIGURES, depots, int(most / step) + _SPARE_STEPS))
    pricing, depot = np.ogrid[: len(prices), :depots]
    for load in range(1, table.shape[-1]):
        carried = np.minimum(reach, load)
        options = table[..., load - carried] + trip + unit * carried * step
        table[..., load] = options[pricing, :, depot, options[:, WEIGHTED].argmin(axis=2)].transpose(0, 2, 1)
    return StockTables(table, prices @ trunk.supply, float(step))


def _prices(shares: np.ndarray, per_unit: np.ndarray, loads: np.ndarray | None) -> np.ndarray:
    """By [pricing, plant]: what a unit more of its supply would save, for various loads of the depots."""
    (plants, depots), can = per_unit.shape, np.isfinite(per_unit)
    free = np.zeros((1, plants))
    if shares.min() >= 1 or plants == 1 or not can.any():
        return free
    draws = np.random.default_rng(0).lognormal(0, np.linspace(*_LOAD_SPREADS, _PRICINGS)[:, None], (_PRICINGS, depots))
    draws *= can.any(axis=0) * (1 if loads is None else loads + _LEAST_LOAD * loads.mean())
    scale, each = per_unit[can].max() or 1, eye_array(_PRICINGS)
    # The pricings are independent, and one programme for all is much faster than one for each.
    flows = linprog(
        np.tile(np.where(can, per_unit / scale, _OUT_OF_REACH).ravel(), _PRICINGS),
        kron(each, np.repeat(np.eye(plants), depots, axis=1)),
        np.tile(shares * _SUPPLY_SLACK, _PRICINGS),
        kron(each, np.tile(np.eye(depots), plants)),
        (draws / draws.sum(axis=1, keepdims=True)).ravel(),
    )
    found = -flows.ineqlin.marginals.reshape(_PRICINGS, plants).round(_PRICE_DECIMALS) if flows.success else free
    return np.unique(np.vstack([free, found]), axis=0) * scale
