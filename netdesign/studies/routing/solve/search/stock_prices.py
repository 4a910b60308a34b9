"""The search's estimate of what it takes to stock the depots.

A plant's limit ties the depots together. With a price on its supply instead, each depot can be looked up alone, and
the sum less the worth of all supply errs on the low side. The highest such sum, over several prices, is the estimate.
This is a Lagrangian relaxation of the plants' limits. It passes over quotas and the capacities of pipelines, and takes
every depot to need the products in the same shares.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import eye_array, kron
from scipy.sparse.csgraph import csgraph_from_dense, dijkstra

from netdesign.domain.legs import SLACK
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.trunk import Trunk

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


class _Offers(NamedTuple):
    """The ways to get one product to the depots."""

    supply: np.ndarray  # By lot.
    capacity: np.ndarray  # By vehicle.
    trip: np.ndarray  # By [figure, lot, depot, vehicle], like the next. Infinite where there is no way.
    unit: np.ndarray


def stock_tables(problem: RoutingProblem, weights: dict[str, float], loads: np.ndarray | None) -> StockTables:
    """By dynamic programming over the load. The estimate is closest near these loads of the depots."""
    trunk, total, depots = problem.trunk, problem.quantity.sum(), len(problem.depot_sites)
    if trunk is None:
        return StockTables(np.zeros((1, _FIGURES, depots, 2)), np.zeros(1), float(2 * total))
    sizes = np.r_[np.minimum(trunk.fleet.capacity, total), problem.quantity]
    divisor = math.gcd(*(round(_THOUSANDTHS * size) for size in sizes.tolist()))
    step = max(total * len(problem.products) / _MOST_STEPS, divisor / _THOUSANDTHS)
    steps = int(min(total, _MOST_OVERLOAD * problem.depot_capacity.max()) / step) + _SPARE_STEPS
    parts = []
    for product, share in enumerate(problem.product_demand / problem.product_demand.sum()):
        supply, capacity, trip, unit = _offers(trunk, product, weights, total)
        # In units of a depot's whole load, of which the product is that share.
        offers = _Offers(supply / share, capacity / share, trip, unit * share)
        parts.append(_tables(offers, total, loads, step, steps))
    if len(parts) == 1:
        return parts[0]
    pricings = max(len(part.worth) for part in parts)
    picks = [np.linspace(0, len(part.worth) - 1, pricings).round().astype(int) for part in parts]
    values = np.array([part.values[pick] for part, pick in zip(parts, picks, strict=True)])
    # A depot that only some products reach serves the customers who need no others.
    summed = np.where(np.isinf(values).all(axis=0), np.inf, np.where(np.isinf(values), 0, values).sum(axis=0))
    worth = np.sum([part.worth[pick] for part, pick in zip(parts, picks, strict=True)], axis=0)
    return StockTables(np.ascontiguousarray(summed), worth, float(step))


def _offers(trunk: Trunk, product: int, weights: dict[str, float], total: float) -> _Offers:
    """Each lot is pumped to the plant from which a depot is best stocked. Drawing there is one more vehicle."""
    lots = np.flatnonzero(trunk.product[trunk.lots.plant] == product)
    capacity = np.minimum(trunk.fleet.capacity, total)
    trip, unit = (
        np.stack([sum(weights[n] * of[n] for n in of), of["cost"], of["co2"]]) for of in (trunk.trip, trunk.lots.unit)
    )
    trip = np.where(trunk.allowed, trip, np.inf)
    if trunk.is_at.any():
        drawing = np.broadcast_to(np.where(trunk.is_at, 0, np.inf)[..., None], (*trip.shape[:-1], 1))
        capacity, trip = np.r_[capacity, total], np.concatenate([trip, drawing], axis=-1)
    by_pipe = np.full((len(trunk.sites),) * 2, np.inf)
    by_pipe[trunk.pipes.start, trunk.pipes.end] = trunk.pipes.unit_cost
    pumping = dijkstra(csgraph_from_dense(by_pipe, null_value=np.inf))[trunk.lots.plant[lots]]
    is_fed, pumping = np.isfinite(pumping), np.where(np.isfinite(pumping), pumping, 0)
    through = np.where(is_fed, weights["cost"] * pumping, np.inf)[..., None, None] + trip[WEIGHTED] / capacity
    best, (lot, depot, vehicle) = through.argmin(axis=1), np.indices(through[:, 0].shape)
    pumped = np.array([weights["cost"], 1, 0])[:, None, None, None] * pumping[lot, best]
    trip = np.where(np.isfinite(through.min(axis=1)), trip[:, best, depot, vehicle], np.inf)
    return _Offers(trunk.lots.quantity[lots], capacity, trip, unit[:, lots, None, None] + pumped)


def _tables(offers: _Offers, total: float, loads: np.ndarray | None, step: float, steps: int) -> StockTables:
    supply, capacity, trip, unit = offers
    depots = trip.shape[2]
    prices = _prices(supply / total, (trip[WEIGHTED] / capacity + unit[WEIGHTED]).min(axis=2), loads)
    # Each option is one trip of one vehicle with one lot.
    trip = trip.transpose(0, 2, 1, 3).reshape(_FIGURES, depots, -1)
    is_weighted = np.arange(_FIGURES)[:, None] == WEIGHTED
    unit = unit + (prices[:, None] * is_weighted)[..., None, None]
    unit = unit.transpose(0, 1, 3, 2, 4).reshape(len(prices), _FIGURES, depots, -1)
    reach = np.tile(np.maximum(1, (capacity / step * SLACK).astype(int)), len(supply))
    table: Any = np.zeros((len(prices), _FIGURES, depots, steps))
    pricing, depot = np.ogrid[: len(prices), :depots]
    for load in range(1, steps):
        carried = np.minimum(reach, load)
        options = table[..., load - carried] + trip + unit * carried * step
        table[..., load] = options[pricing, :, depot, options[:, WEIGHTED].argmin(axis=2)].transpose(0, 2, 1)
    return StockTables(table, prices @ supply, float(step))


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
