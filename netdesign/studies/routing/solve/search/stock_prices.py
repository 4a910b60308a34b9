"""The search's estimate of what it takes to stock the depots.

A plant's limit ties the depots together. With a price on its supply instead, each depot can be looked up alone, and
the sum less the worth of all supply errs on the low side. The highest such sum, over several prices, is the estimate.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import eye_array, kron

from netdesign.studies.routing.checks import SLACK
from netdesign.studies.routing.problem import RoutingProblem

_MOST_STEPS = 4000
_PRICINGS = 10
_OUT_OF_REACH = 3  # Times the dearest supply.


class StockTables(NamedTuple):
    values: np.ndarray  # Of the best whole trips, by [pricing, weighted value | cost | co2, depot, steps of load].
    worth: np.ndarray  # Of all supply, by pricing.
    step: float


def stock_tables(problem: RoutingProblem, weights: dict[str, float], loads: np.ndarray | None) -> StockTables:
    """The estimate is closest near these loads of the depots."""
    trunk, total, depots = problem.trunk, problem.quantity.sum(), len(problem.depot_sites)
    if trunk is None:
        return StockTables(np.zeros((1, 3, depots, 2)), np.zeros(1), float(2 * total))
    capacity = trunk.fleet.capacity
    step = max(
        total / _MOST_STEPS, math.gcd(*np.round(1000 * np.r_[capacity, problem.quantity]).astype(int).tolist()) / 1000
    )
    trip, unit = (
        np.stack([sum(weights[n] * of[n] for n in of), of["cost"], of["co2"]]) for of in (trunk.trip, trunk.unit)
    )
    per_unit = np.where(trunk.allowed, trip[0] / capacity + unit[0][:, None, None], np.inf).min(axis=2)
    prices = _prices(trunk.supply / total, per_unit, loads)
    # Each option is one trip of one vehicle from one plant.
    trip = np.where(trunk.allowed, trip, np.inf).transpose(0, 2, 1, 3).reshape(3, depots, -1)
    unit = np.repeat(unit + prices[:, None] * [[1], [0], [0]], len(capacity), axis=2)[:, :, None]
    reach = np.tile(np.maximum(1, (capacity / step * SLACK).astype(int)), len(trunk.sites))
    most = min(total, 1.5 * problem.depot_capacity.max())
    table: Any = np.zeros((len(prices), 3, depots, int(most / step) + 3))
    pricing, depot = np.ogrid[: len(prices), :depots]
    for load in range(1, table.shape[-1]):
        carried = np.minimum(reach, load)
        options = table[..., load - carried] + trip + unit * carried * step
        table[..., load] = options[pricing, :, depot, options[:, 0].argmin(axis=2)].transpose(0, 2, 1)
    return StockTables(table, prices @ trunk.supply, float(step))


def _prices(shares: np.ndarray, per_unit: np.ndarray, loads: np.ndarray | None) -> np.ndarray:
    """By [pricing, plant]: what a unit more of its supply would save, for various loads of the depots."""
    (plants, depots), can = per_unit.shape, np.isfinite(per_unit)
    free = np.zeros((1, plants))
    if shares.min() >= 1 or plants == 1 or not can.any():
        return free
    draws = np.random.default_rng(0).lognormal(0, np.linspace(0.2, 2, _PRICINGS)[:, None], (_PRICINGS, depots))
    draws *= can.any(axis=0) * (1 if loads is None else loads + 0.1 * loads.mean())
    scale, each = per_unit[can].max() or 1, eye_array(_PRICINGS)
    # The pricings are independent, and one programme for all is much faster than one for each.
    flows = linprog(
        np.tile(np.where(can, per_unit / scale, _OUT_OF_REACH).ravel(), _PRICINGS),
        kron(each, np.repeat(np.eye(plants), depots, axis=1)),
        np.tile(shares * (1 + 1e-6), _PRICINGS),
        kron(each, np.tile(np.eye(depots), plants)),
        (draws / draws.sum(axis=1, keepdims=True)).ravel(),
    )
    found = -flows.ineqlin.marginals.reshape(_PRICINGS, plants).round(9) if flows.success else free
    return np.unique(np.vstack([free, found]), axis=0) * scale
