"""A distribution plan's decisions, and their rules and objectives, with no solver."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import ResultRow
from netdesign.solving.goals import Solution
from netdesign.solving.milp import tidy
from netdesign.solving.rules import BrokenRule, require
from netdesign.studies.distribution.fleet import hand_out
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK
from netdesign.studies.distribution.problem import DistributionProblem


@dataclass(frozen=True, eq=False)
class DistributionPlan:
    """What leaves, in the order of days."""

    day: np.ndarray
    way: np.ndarray
    amount: np.ndarray  # Loads, or the quantity pumped.

    @classmethod
    def of(cls, problem: DistributionProblem, amounts: np.ndarray) -> "DistributionPlan":
        """From amounts by [way, day], without a solver's noise."""
        way, day = np.nonzero(amounts > np.where(problem.is_pumped, problem.tolerance, 0.5)[:, None])
        amount, pumped = amounts[way, day], problem.is_pumped[way]
        amount[~pumped] = np.round(amount[~pumped])
        amount[pumped] = [t if abs((t := tidy(q)) - q) < problem.tolerance / 50 else q for q in amount[pumped].tolist()]
        order = np.argsort(day, kind="stable")
        return cls(day[order], way[order], amount[order])

    def amounts(self, problem: DistributionProblem) -> np.ndarray:
        amounts = np.zeros(problem.is_closed.shape)
        amounts[self.way, self.day] = self.amount
        return amounts


class Load(NamedTuple):
    day: int
    way: int
    unit: int
    is_cleaned: bool


@dataclass(frozen=True, eq=False)
class Evaluation:
    arrived: np.ndarray  # By [node, day], like the next two.
    sent: np.ndarray
    stock: np.ndarray  # Of tanks.
    used: np.ndarray  # By [carrier, day]: trucks away, or the quantity pumped.
    missed: np.ndarray  # By node.
    loads: list[Load]
    costs: dict[str, float]


def evaluate(problem: DistributionProblem, plan: DistributionPlan) -> Evaluation:
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance

    def sending(place: int) -> str:
        return problem.way_name(plan.way[place])

    require(problem.is_timely[plan.way, plan.day], msg("a load arrives when it is wanted"), sending)
    require(~problem.is_closed[plan.way, plan.day], msg("no truck drives on a closed lane"), sending)
    quantity, pumped = plan.amount * ways.size[plan.way], problem.is_pumped[plan.way]
    require(quantity >= problem.smallest[plan.way] - 3 * tolerance, msg("no batch is below min_batch"), sending)
    require(plan.amount[~pumped] % 1 == 0, msg("a truck leaves full"))
    arrived, sent = np.zeros((2, *nodes.need.shape))
    np.add.at(arrived, (ways.target[plan.way], plan.day + ways.lag[plan.way]), quantity)
    np.add.at(sent, (ways.origin[plan.way], plan.day), quantity)
    stock = (nodes.initial[:, None] + np.cumsum(arrived - sent - nodes.need, axis=1)) * (nodes.kind == TANK)[:, None]
    refined = sent.sum(axis=1) * (nodes.kind == SOURCE)
    _check_quantities(problem, arrived, sent, stock, refined)
    in_use = _in_use(problem, plan)
    used = in_use.sum(axis=1)
    fits = (used <= problem.limit[:, None] + min(tolerance, 0.5)).all(axis=1)
    require(fits, msg("the trucks and pipelines suffice on each day"), problem.carrier_name)
    loads = _loads(problem, plan, in_use)
    missed = (nodes.ordered - arrived.sum(axis=1)) * (nodes.kind == ORDER)
    fares = plan.amount * ways.fare[plan.way]
    costs = {
        msg("truck trips"): fares[~pumped].sum(),
        "cleaning": sum(problem.cleaning_cost[ways.carrier[load.way]] for load in loads if load.is_cleaned),
        "pumping": fares[pumped].sum(),
        "building": problem.build_cost[used.any(axis=1)].sum(),
        "supply": refined @ nodes.unit_cost,
        "holding": np.maximum(stock[:, 1:], 0).sum(axis=1) @ nodes.holding,
    }
    missed[missed <= tolerance] = 0
    return Evaluation(arrived, sent, stock, used, missed, loads, {item: float(cost) for item, cost in costs.items()})


def _check_quantities(
    problem: DistributionProblem, arrived: np.ndarray, sent: np.ndarray, stock: np.ndarray, refined: np.ndarray
) -> None:
    nodes, tolerance, name = problem.nodes, problem.tolerance, problem.node_name
    require(refined <= nodes.initial + tolerance, msg("no refinery ships more than its supply"), name)
    by_product = np.bincount(nodes.product, refined, len(problem.quota))
    require(by_product <= problem.quota + tolerance, msg("no product goes over its quota"), problem.product_name)
    is_lacking = (sent[:, 1:] > np.maximum(stock[:, :-1], 0) + tolerance).any(axis=1) & (nodes.kind == TANK)
    require(~is_lacking, msg("a site ships only yesterday's stock"), name)
    require((stock >= -tolerance).all(axis=1), msg("no tank runs dry"), name)
    require(np.maximum(stock[:, -1], 0) >= nodes.final - tolerance, msg("each final stock is reached"), name)
    require((stock <= nodes.capacity[:, None] + tolerance).all(axis=1), msg("no tank overflows"), name)
    is_met = (arrived >= nodes.need - tolerance).all(axis=1)
    require(is_met | (nodes.kind != DAILY), msg("a day's demand arrives on that day"), name)


def _in_use(problem: DistributionProblem, plan: DistributionPlan) -> np.ndarray:
    """By [carrier, product, day]."""
    in_use = np.zeros((len(problem.limit), len(problem.quota), problem.days + 1))
    busy = np.minimum(problem.ways.busy[plan.way], problem.days + 1 - plan.day)
    for later in range(busy.max(initial=0)):
        way = plan.way[away := busy > later]
        np.add.at(in_use, (problem.ways.carrier[way], problem.product[way], plan.day[away] + later), plan.amount[away])
    return in_use


def _loads(problem: DistributionProblem, plan: DistributionPlan, in_use: np.ndarray) -> list[Load]:
    loads = []
    for carrier in range(len(problem.trucks)):
        mine = np.flatnonzero(problem.ways.carrier[plan.way] == carrier)
        each = np.repeat(mine, plan.amount[mine].astype(int))
        day, way = plan.day[each].tolist(), plan.way[each]
        trips = list(zip(day, problem.ways.busy[way].tolist(), problem.product[way].tolist(), strict=True))
        handed = hand_out(trips, in_use[carrier], max(problem.limit[carrier], in_use[carrier].sum(axis=0).max()))
        loads += [Load(d, w, *truck) for d, w, truck in zip(day, way.tolist(), handed, strict=True)]
    return sorted(loads, key=lambda load: load.day)


def checked(problem: DistributionProblem, plan: DistributionPlan) -> Solution | None:
    try:
        return scored(problem, plan)
    except BrokenRule:
        return None


def scored(problem: DistributionProblem, plan: DistributionPlan) -> Solution:
    evaluation = evaluate(problem, plan)
    uncovered = min(1.0, float(evaluation.missed.sum()) / problem.total_ordered)
    return Solution({"uncovered": uncovered, "cost": sum(evaluation.costs.values())}, plan)


def plan_from_tables(problem: DistributionProblem, tables: Mapping[str, Sequence[ResultRow]]) -> DistributionPlan:
    """From `loads` and `pumping`, without the rows for which this problem has no way."""
    nodes, inputs = problem.nodes, problem.inputs
    sites = [inputs.places[site].id for site in nodes.site]
    products = [inputs.tables["products"][product]["id"] for product in nodes.product]
    vehicles = [row["id"] for row in problem.trucks] + [None] * len(problem.pipelines)
    number = {
        (sites[origin], sites[target], products[target], vehicles[carrier], int(nodes.row[target]) + 1): way
        for way, (target, origin, carrier) in enumerate(np.transpose(problem.ways[:3]).tolist())
    }
    amounts = np.zeros(problem.is_closed.shape)
    for row in (*tables["loads"], *tables["pumping"]):
        way = number.get((row["from"], row["to"], row["product"], row.get("vehicle"), row.get("demand_row") or 0))
        if way is not None:
            amounts[way, row["day"]] += row["quantity"] if problem.is_pumped[way] else 1
    return DistributionPlan.of(problem, amounts)
