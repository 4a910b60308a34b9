"""A distribution plan's decisions, and their rules and objectives, with no solver."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from netdesign.messages import msg
from netdesign.solving.goals import Solution
from netdesign.solving.milp import tidy
from netdesign.solving.rules import Breach, BrokenRule, Rules, lawful_objectives
from netdesign.studies.distribution.nodes import DAILY, ORDER, SOURCE, TANK, Nodes
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.results import BUILDING, CLEANING, HOLDING, PUMPED, SUPPLY, TRIPS
from netdesign.studies.distribution.truck_pools import hand_out

LOAD_HAS_A_WAY = msg("a load takes an allowed lane and vehicle, and arrives within the horizon")
TRUCK_LEAVES_FULL = msg("a truck leaves full")
_BATCH_TOLERANCES = 3  # By which a batch may be too small.
_TIDYING_PARTS = 50  # Tidying moves a batch by less than the tolerance over this, so that the changes cannot add up.
_HALF_A_TRUCK = 0.5


@dataclass(frozen=True, eq=False)
class DistributionDecisions:
    """What leaves, in the order of days. All of it arrives within the horizon."""

    day: np.ndarray
    way: np.ndarray
    amount: np.ndarray  # Loads, or the quantity pumped.

    @classmethod
    def empty(cls) -> "DistributionDecisions":
        return cls.exactly(np.zeros((0, 0)))

    @classmethod
    def exactly(cls, amounts: np.ndarray) -> "DistributionDecisions":
        """From amounts by [way, day]."""
        return cls._at(amounts, amounts > 0)

    @classmethod
    def of(cls, problem: DistributionProblem, amounts: np.ndarray) -> "DistributionDecisions":
        """From amounts by [way, day], without a solver's noise."""
        found = cls._at(amounts, amounts > np.where(problem.is_pumped, problem.tolerance, _HALF_A_TRUCK)[:, None])
        amount, pumped, near = found.amount, problem.is_pumped[found.way], problem.tolerance / _TIDYING_PARTS
        amount[~pumped] = np.round(amount[~pumped])
        amount[pumped] = [neat if abs((neat := tidy(raw)) - raw) < near else raw for raw in amount[pumped].tolist()]
        return found

    @classmethod
    def _at(cls, amounts: np.ndarray, is_sent: np.ndarray) -> "DistributionDecisions":
        way, day = np.nonzero(is_sent)
        order = np.argsort(day, kind="stable")
        return cls(day[order], way[order], amounts[way, day][order])

    def amounts(self, problem: DistributionProblem) -> np.ndarray:
        """By [way, day]."""
        amounts = np.zeros(problem.is_closed.shape)
        amounts[self.way, self.day] = self.amount
        return amounts


class Load(NamedTuple):
    """One trip of one numbered truck."""

    day: int
    way: int
    unit: int
    is_cleaned: bool


@dataclass(frozen=True, eq=False)
class Evaluation:
    """All that follows from a plan's decisions."""

    arrived: np.ndarray  # By [node, day], like the next three.
    sent: np.ndarray
    stock: np.ndarray  # Of tanks.
    drawn: np.ndarray  # By tanks from their own supply, up to that day.
    supplied: np.ndarray  # By node: what is taken of its supply.
    site_sent: np.ndarray  # As `send_limit`.
    used: np.ndarray  # By [carrier, day]: trucks away, or the quantity pumped.
    missed: np.ndarray  # By node.
    loads: list[Load]
    costs: dict[str, float]
    objectives: dict[str, float]
    broken: tuple[Breach, ...]


def evaluate(problem: DistributionProblem, decisions: DistributionDecisions, rules: Rules | None = None) -> Evaluation:
    """The figures, and the broken rules after any that `rules` holds already. A part load counts as a full one."""
    nodes, ways, tolerance, rules = problem.nodes, problem.ways, problem.tolerance, rules or Rules()
    _check_departures(problem, decisions, rules)
    pumped = problem.is_pumped[decisions.way]
    decisions = replace(decisions, amount=np.where(pumped, decisions.amount, np.ceil(decisions.amount)))
    quantity = decisions.amount * ways.size[decisions.way]
    arrived, sent = np.zeros((2, *nodes.need.shape))
    np.add.at(arrived, (ways.target[decisions.way], decisions.day + ways.lag[decisions.way]), quantity)
    np.add.at(sent, (ways.origin[decisions.way], decisions.day), quantity)
    stock = (nodes.initial[:, None] + np.cumsum(arrived - sent - nodes.need, axis=1)) * (nodes.kind == TANK)[:, None]
    drawn = _drawn(problem.nodes, stock, sent)
    stock += drawn
    supplied = sent.sum(axis=1) * (nodes.kind == SOURCE) + drawn[:, -1]
    site_sent = np.bincount(problem.sender[decisions.way], quantity, len(problem.send_limit))
    _check_supplies(problem, supplied, site_sent, rules)
    _check_stocks_and_needs(problem, arrived, sent, stock, rules)
    in_use = _in_use(problem, decisions)
    used = in_use.sum(axis=1)
    fits = (used <= problem.limit[:, None] + min(tolerance, _HALF_A_TRUCK)).all(axis=1)
    rules.check(fits, msg("the trucks and pipelines suffice on each day"), problem.carrier_name)
    loads = _loads(problem, decisions, in_use)
    missed = (nodes.ordered - arrived.sum(axis=1)) * (nodes.kind == ORDER)
    fares = decisions.amount * ways.fare[decisions.way]
    costs = {
        TRIPS: fares[~pumped].sum(),
        CLEANING: sum(problem.cleaning_cost[ways.carrier[load.way]] for load in loads if load.is_cleaned),
        PUMPED: fares[pumped].sum(),
        BUILDING: problem.build_cost[used.any(axis=1)].sum(),
        SUPPLY: supplied @ nodes.unit_cost,
        HOLDING: np.maximum(stock[:, 1:], 0).sum(axis=1) @ nodes.holding,
    }
    missed[missed <= tolerance] = 0
    costs = {item: float(cost) for item, cost in costs.items()}
    objectives = {"uncovered": min(1.0, float(missed.sum()) / problem.total_ordered), "cost": sum(costs.values())}
    return Evaluation(
        arrived, sent, stock, drawn, supplied, site_sent, used, missed, loads, costs, objectives, rules.broken
    )


def _drawn(nodes: Nodes, stock: np.ndarray, sent: np.ndarray) -> np.ndarray:
    """From the stocks without it. Drawing as little and as late as possible is best, so it is no decision."""
    lacking = -stock
    lacking[:, -1] += nodes.final
    lacking[:, 1:] = np.maximum(lacking[:, 1:], sent[:, 1:] - stock[:, :-1])
    return np.maximum.accumulate(np.maximum(lacking, 0), axis=1) * (nodes.supply > 0)[:, None]


def _check_departures(problem: DistributionProblem, decisions: DistributionDecisions, rules: Rules) -> None:
    def name(departure: int) -> str:
        return problem.way_name(way[departure])

    way, day, amount = decisions.way, decisions.day, decisions.amount
    rules.check(problem.is_timely[way, day], msg("a load arrives when it is wanted"), name)
    rules.check(~problem.is_closed[way, day], msg("no truck drives on a closed lane"), name)
    pumped, least = problem.is_pumped[way], problem.smallest[way] - _BATCH_TOLERANCES * problem.tolerance
    rules.check(~pumped | (amount >= least), msg("no batch is below min_batch"), name)
    rules.check(pumped | (amount % 1 == 0), TRUCK_LEAVES_FULL, name)


def _check_supplies(problem: DistributionProblem, supplied: np.ndarray, site_sent: np.ndarray, rules: Rules) -> None:
    nodes, tolerance, name = problem.nodes, problem.tolerance, problem.node_name
    is_within = supplied <= nodes.offered + tolerance
    rules.check(is_within | ~nodes.is_refinery, msg("no refinery ships more than its supply"), name)
    rules.check(is_within | nodes.is_refinery, msg("no hub or depot gives more than its supply"), name)
    fits, places = site_sent <= problem.send_limit + tolerance, problem.inputs.places
    rules.check(fits, msg("no site sends more than its capacity"), lambda site: places[site].name)
    by_product = np.bincount(nodes.product, supplied * nodes.is_refinery, len(problem.quota))
    rules.check(by_product <= problem.quota + tolerance, msg("no product goes over its quota"), problem.product_name)


def _check_stocks_and_needs(
    problem: DistributionProblem, arrived: np.ndarray, sent: np.ndarray, stock: np.ndarray, rules: Rules
) -> None:
    nodes, tolerance, name = problem.nodes, problem.tolerance, problem.node_name
    is_lacking = (sent[:, 1:] > np.maximum(stock[:, :-1], 0) + tolerance).any(axis=1) & (nodes.kind == TANK)
    rules.check(~is_lacking | (nodes.supply > 0), msg("a site ships only yesterday's stock"), name)
    rules.check((stock >= -tolerance).all(axis=1), msg("no tank runs dry"), name)
    rules.check(np.maximum(stock[:, -1], 0) >= nodes.final - tolerance, msg("each final stock is reached"), name)
    rules.check((stock <= nodes.capacity[:, None] + tolerance).all(axis=1), msg("no tank overflows"), name)
    is_met = (arrived >= nodes.need - tolerance).all(axis=1)
    rules.check(is_met | (nodes.kind != DAILY), msg("a day's demand arrives on that day"), name)


def _in_use(problem: DistributionProblem, decisions: DistributionDecisions) -> np.ndarray:
    """By [carrier, product, day]: trucks away, or the quantity pumped."""
    in_use = np.zeros((len(problem.limit), len(problem.quota), problem.days + 1))
    busy = np.minimum(problem.ways.busy[decisions.way], problem.days + 1 - decisions.day)
    for later in range(busy.max(initial=0)):
        way = decisions.way[away := busy > later]
        np.add.at(
            in_use,
            (problem.ways.carrier[way], problem.product[way], decisions.day[away] + later),
            decisions.amount[away],
        )
    return in_use


def _loads(problem: DistributionProblem, decisions: DistributionDecisions, in_use: np.ndarray) -> list[Load]:
    loads = []
    for carrier in range(len(problem.trucks)):
        mine = np.flatnonzero(problem.ways.carrier[decisions.way] == carrier)
        each = np.repeat(mine, decisions.amount[mine].astype(int))
        day, way = decisions.day[each].tolist(), decisions.way[each]
        trips = list(zip(day, problem.ways.busy[way].tolist(), problem.product[way].tolist(), strict=True))
        handed = hand_out(trips, in_use[carrier], max(problem.limit[carrier], in_use[carrier].sum(axis=0).max()))
        loads += [Load(d, w, *truck) for d, w, truck in zip(day, way.tolist(), handed, strict=True)]
    return sorted(loads, key=lambda load: load.day)


def scored(problem: DistributionProblem, decisions: DistributionDecisions, rules: Rules) -> Solution:
    """Lawful or not. Its breaches are added to `rules`."""
    return Solution(evaluate(problem, decisions, rules).objectives, decisions)


def if_lawful(problem: DistributionProblem, decisions: DistributionDecisions) -> Solution | None:
    """For a solver's plan."""
    try:
        return Solution(lawful_objectives(evaluate(problem, decisions)), decisions)
    except BrokenRule:
        return None
