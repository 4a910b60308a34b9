"""The rows of the tables that results.py declares."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from netdesign.domain.risk import Risk
from netdesign.geo.distances import SOURCES
from netdesign.project.run import ResultRow
from netdesign.studies.distribution.nodes import DAILY, TANK
from netdesign.studies.distribution.plan import DistributionDecisions, evaluate
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.reasons import why_uncovered
from netdesign.studies.distribution.results import (
    AVOIDED_RISK,
    BUILDING,
    BUILT,
    BY_PIPELINE,
    BY_TRUCK,
    CLEANING,
    CLOSURES,
    COSTS,
    EXISTING,
    FLOWS,
    LOADS,
    MODES,
    NOT_BUILT,
    ORDERS,
    PIPELINES,
    PUMPED,
    PUMPING,
    ROAD_RISK,
    STOCK,
    SURPLUS,
    TRIPS,
)


def result_tables(problem: DistributionProblem, decisions: DistributionDecisions) -> dict[str, list[ResultRow]]:
    made = _Tables(problem, decisions)
    return {
        LOADS.name: list(made.loads()),
        PUMPING.name: list(made.pumping()),
        FLOWS.name: made.flows,
        MODES.name: made.modes(),
        PIPELINES.name: list(made.pipelines()),
        ORDERS.name: list(made.orders()),
        STOCK.name: list(made.stock()),
        SURPLUS.name: list(made.surplus()),
        CLOSURES.name: list(made.closures()),
        ROAD_RISK.name: made.road_legs(BY_TRUCK),
        AVOIDED_RISK.name: made.road_legs(BY_PIPELINE),
        COSTS.name: [{"item": item, "cost": cost} for item, cost in made.found.costs.items()],
    }


def _finite(value: float) -> float | None:
    return float(value) if value < math.inf else None


class _Tables:
    def __init__(self, problem: DistributionProblem, decisions: DistributionDecisions) -> None:
        self._problem, self._decisions, self.found = problem, decisions, evaluate(problem, decisions)
        self._sites = [problem.inputs.places[site].id for site in problem.nodes.site]
        self._products = [problem.inputs.tables["products"][product] for product in problem.nodes.product]

    def _lane(self, way: int) -> ResultRow:
        origin, target = self._problem.ways.origin[way], self._problem.ways.target[way]
        return {"from": self._sites[origin], "to": self._sites[target], "product": self._products[target]["id"]}

    def _at(self, node: int) -> ResultRow:
        return {"site": self._sites[node], "product": self._products[node]["id"]}

    def _road(self, start: str, end: str) -> tuple[int, int, int]:
        number = self._problem.inputs.site_number
        return self._problem.distances.index(number[start], number[end])

    def loads(self) -> Iterator[ResultRow]:
        problem, ways = self._problem, self._problem.ways
        same = {
            way: {
                **self._lane(way),
                "demand_row": int(problem.nodes.row[ways.target[way]]) + 1 or None,
                "quantity": float(ways.size[way]),
            }
            for way in set(self._decisions.way.tolist())
        }
        for day, way, unit, is_cleaned in self.found.loads:
            yield {
                "day": day,
                "vehicle": problem.trucks[ways.carrier[way]]["id"],
                "unit": unit,
                **same[way],
                "arrives": day + int(ways.lag[way]),
                "returns": day + int(ways.busy[way]) - 1,
                "cleaned": is_cleaned,
            }

    def pumping(self) -> Iterator[ResultRow]:
        decisions = self._decisions
        for place in np.flatnonzero(self._problem.is_pumped[decisions.way]):
            yield {
                "day": int(decisions.day[place]),
                **self._lane(decisions.way[place]),
                "quantity": float(decisions.amount[place]),
            }

    @cached_property
    def flows(self) -> list[ResultRow]:
        """A pipeline's `road_risk` is what its quantity would carry by truck."""
        problem, ways, found = self._problem, self._problem.ways, dict[tuple[object, ...], ResultRow]()
        risk = Risk(problem.inputs, problem.distances)
        amounts = np.bincount(self._decisions.way, self._decisions.amount, len(ways.target))
        for way in sorted(np.flatnonzero(amounts).tolist(), key=lambda way: ways.origin[way]):
            lane, amount, is_pumped = self._lane(way), float(amounts[way]), bool(problem.is_pumped[way])
            road, quantity = self._road(lane["from"], lane["to"]), amount * float(ways.size[way])
            added = {"quantity": quantity, "cost": amount * ways.fare[way]}
            added["road_risk"] = risk.of_load(road, problem.product[way], quantity)
            if not is_pumped:
                added["co2"] = amount * ways.km[way] * problem.trucks[ways.carrier[way]]["co2_per_km"]
            about = {
                "mode": BY_PIPELINE if is_pumped else BY_TRUCK,
                "km": float(ways.km[way] if is_pumped else problem.distances.km[road]),
                "loads": None,
                "co2": None,
            }
            row = found.setdefault((*lane.values(), is_pumped), lane | about)
            row |= {name: (row.get(name) or 0) + float(value) for name, value in added.items()}
            row["loads"] = None if is_pumped else (row["loads"] or 0) + int(amount)
        return list(found.values())

    def modes(self) -> list[ResultRow]:
        costs, rows = self.found.costs, list[ResultRow]()
        for mode, items in ((BY_PIPELINE, (PUMPED, BUILDING)), (BY_TRUCK, (TRIPS, CLEANING))):
            mine = [flow for flow in self.flows if flow["mode"] == mode]
            rows.append(
                {
                    "mode": mode,
                    "quantity": sum((flow["quantity"] for flow in mine), 0.0),
                    "unit_km": sum((flow["quantity"] * flow["km"] for flow in mine), 0.0),
                    "cost": sum(costs[item] for item in items),
                    "co2": sum((flow["co2"] for flow in mine), 0.0) if mode == BY_TRUCK else None,
                    "risk": sum((flow["road_risk"] for flow in mine), 0.0) if mode == BY_TRUCK else None,
                }
            )
        totals = {name: sum(row[name] for row in rows) or 1 for name in ("quantity", "unit_km", "cost")}
        return [row | {f"{name}_share": row[name] / total for name, total in totals.items()} for row in rows]

    def pipelines(self) -> Iterator[ResultRow]:
        problem = self._problem
        for carrier, line in enumerate(problem.pipelines, start=len(problem.trucks)):
            ends, capacity = {"from": line["from"], "to": line["to"]}, problem.limit[carrier]
            mine = [flow for flow in self.flows if flow["mode"] == BY_PIPELINE and ends.items() <= flow.items()]
            quantity = sum((flow["quantity"] for flow in mine), 0.0)
            yield {
                **ends,
                "status": EXISTING if line["status"] == "existing" else BUILT if mine else NOT_BUILT,
                "km": line["km"],
                "quantity": quantity,
                "capacity": _finite(capacity),
                "use": quantity / (float(capacity) * problem.days) if 0 < capacity < math.inf else None,
                "pumping_cost": sum((flow["cost"] for flow in mine), 0.0),
                "build_cost": float(problem.build_cost[carrier]),
                "avoided_risk": sum((flow["road_risk"] for flow in mine), 0.0),
            }

    def orders(self) -> Iterator[ResultRow]:
        problem, nodes = self._problem, self._problem.nodes
        is_covered = self.found.missed == 0
        for order in sorted(problem.orders.tolist(), key=lambda order: (bool(is_covered[order]), nodes.row[order])):
            missed, ordered = float(self.found.missed[order]), float(nodes.ordered[order])
            yield {
                "demand_row": int(nodes.row[order]) + 1,
                **self._at(order),
                "first_day": int(nodes.first_day[order]),
                "day": int(nodes.last_day[order]),
                "quantity": ordered,
                "delivered": float(self.found.arrived[order].sum()),
                "coverage": 1 - missed / ordered,
                "reason": why_uncovered(problem, self.found, order) if missed else None,
            }

    def stock(self) -> Iterator[ResultRow]:
        nodes, stock = self._problem.nodes, self.found.stock
        for node in np.flatnonzero((nodes.kind == TANK) & stock.any(axis=1)).tolist():
            closing = np.where(stock[node] > self._problem.tolerance, stock[node], 0)
            yield {
                **self._at(node),
                "capacity": _finite(nodes.capacity[node]),
                "initial": float(closing[0]),
                "closing": closing[1:].tolist(),
            }

    def surplus(self) -> Iterator[ResultRow]:
        nodes = self._problem.nodes
        over = (self.found.arrived - nodes.need) * (nodes.kind == DAILY)[:, None]
        for day, node in np.argwhere(self._problem.tolerance < over.T).tolist():
            yield {"day": day, **self._at(node), "quantity": float(over[node, day])}

    def closures(self) -> Iterator[ResultRow]:
        """Those of the lanes that trucks could use."""
        problem, number = self._problem, self._problem.inputs.site_number
        sites = problem.nodes.site[np.array(problem.ways[:2])[:, ~problem.is_pumped & problem.is_closed.any(axis=1)]]
        lanes = set(map(frozenset, sites.T.tolist()))
        for row in problem.inputs.tables["closures"]:
            if {number[row["from"]], number[row["to"]]} in lanes and row["first_day"] <= problem.days:
                last_day = min(row["last_day"] or problem.days, problem.days)
                yield {**{name: row[name] for name in ("from", "to", "vehicle", "first_day")}, "last_day": last_day}

    def road_legs(self, mode: str) -> list[ResultRow]:
        legs, distances = dict[tuple[str, str], ResultRow](), self._problem.distances
        for flow in (flow for flow in self.flows if flow["mode"] == mode):
            if (km := _finite(distances.km[road := self._road(flow["from"], flow["to"])])) is not None:
                blank = {"from": flow["from"], "to": flow["to"], "km": km, "source": SOURCES[distances.source[road]]}
                leg = legs.setdefault((flow["from"], flow["to"]), blank | {"quantity": 0.0, "risk": 0.0})
                leg["quantity"] += flow["quantity"]
                leg["risk"] += flow["road_risk"]
        return list(legs.values())
