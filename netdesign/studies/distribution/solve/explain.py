"""Why no plan exists where arithmetic does not show it: what a plan would take, if a kind of limit were lifted."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from netdesign.errors import Finding
from netdesign.messages import Day, joined, msg, paragraph, plural
from netdesign.solving.budget import Budget
from netdesign.studies.distribution.nodes import DAILY, SOURCE
from netdesign.studies.distribution.plan import Evaluation, evaluate
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.solve.obstacles import amount, infeasibility, runs_short
from netdesign.studies.distribution.solve.search.anneal import Chain, unguided_chain
from netdesign.studies.distribution.solve.search.setup import Search
from netdesign.text import listing

_LIMITS = ("supply", "products", "closures", "storage", "pipelines", "vehicles", "sites")  # By their tables.
_PLENTY = 10  # Times all that could be needed.
_NEAREST_SHARE = 0.25  # Of the budget, for the plan that lacks least.
# The most for that plan, and for each one with a limit lifted: so many seconds, and more for each way and day.
_NEAREST_SECONDS, _LIFTED_SECONDS, _SECONDS_A_DEPARTURE = 0.5, 0.2, 1e-5
_MOST_NAMED = 4


def _lifted(problem: DistributionProblem, tables: tuple[str, ...]) -> DistributionProblem:
    nodes, is_truck = problem.nodes, np.arange(len(problem.limit)) < len(problem.trucks)
    load = problem.ways.size[~problem.is_pumped].max(initial=problem.usual_load)
    plenty = _PLENTY * (nodes.need.sum() + nodes.final.sum() + nodes.need.size * load)
    if "supply" in tables:
        initial = np.where(nodes.kind == SOURCE, nodes.initial + plenty, nodes.initial)
        nodes = replace(nodes, initial=initial, supply=np.where(nodes.supply > 0, nodes.supply + plenty, 0))
    if "storage" in tables:
        nodes = replace(nodes, capacity=nodes.capacity + plenty)
    return replace(
        problem,
        nodes=nodes,
        quota=problem.quota + plenty if "products" in tables else problem.quota,
        is_closed=np.zeros_like(problem.is_closed) if "closures" in tables else problem.is_closed,
        limit=np.where(np.where(is_truck, "vehicles" in tables, "pipelines" in tables), np.inf, problem.limit),
        send_limit=problem.send_limit + np.inf if "sites" in tables else problem.send_limit,
    )


def _limits_exceeded(problem: DistributionProblem, found: Evaluation) -> Iterator[tuple[str, str]]:
    """For each: the table that sets it, and what the plan takes."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance

    def instead(taken: float, given: float) -> str:
        return msg("{taken} instead of {given}", taken=amount(problem, taken), given=amount(problem, given))

    for node in np.flatnonzero(found.supplied > nodes.offered + tolerance).tolist():
        product, site = problem.product_name(nodes.product[node]), problem.site_name(node)
        more = instead(found.supplied[node], nodes.offered[node])
        yield "supply", msg("a supply of {product} at {site} of {amount}", product=product, site=site, amount=more)
    for place in np.flatnonzero(found.site_sent > problem.send_limit + tolerance).tolist():
        site, more = problem.inputs.places[place].name, instead(found.site_sent[place], problem.send_limit[place])
        yield "sites", msg("a capacity at {site} of {amount}", site=site, amount=more)
    for number, total in enumerate(np.bincount(nodes.product, found.supplied * nodes.is_refinery, len(problem.quota))):
        if total > problem.quota[number] + tolerance:
            product, more = problem.product_name(number), instead(total, problem.quota[number])
            yield "products", msg("a quota for {product} of {amount}", product=product, amount=more)
    for node in np.flatnonzero((peak := found.stock.max(axis=1)) > nodes.capacity + tolerance).tolist():
        product, site = problem.product_name(nodes.product[node]), problem.site_name(node)
        more = instead(peak[node], nodes.capacity[node])
        yield "storage", msg("storage for {product} at {site} of {amount}", product=product, site=site, amount=more)
    for load in (load for load in found.loads if problem.is_closed[load.way, load.day]):
        lane = joined(" – ", [problem.site_name(end[load.way]) for end in (ways.origin, ways.target)])
        yield "closures", msg("the closed lane {lane} open for a trip on day {day}", lane=lane, day=Day(load.day))
    for carrier in np.flatnonzero((peak := found.used.max(axis=1)) > problem.limit + tolerance).tolist():
        name, day = problem.carrier_name(carrier), Day(int(found.used[carrier].argmax()))
        if carrier < len(problem.trucks):
            fleet = plural(
                "a fleet of {count:,} truck of {vehicle} instead of {given:.0f} on day {day}",
                "a fleet of {count:,} trucks of {vehicle} instead of {given:.0f} on day {day}",
                int(peak[carrier]),
                vehicle=name,
                given=float(problem.limit[carrier]),
                day=day,
            )
            yield "vehicles", fleet
        else:
            more = instead(peak[carrier], problem.limit[carrier])
            line = msg("the pipeline {pipeline} carrying {amount} on day {day}", pipeline=name, amount=more, day=day)
            yield "pipelines", line


def _attempt(problem: DistributionProblem, budget: Budget, start: Chain | None = None) -> Chain:
    chain = unguided_chain(Search(problem))
    if start:
        chain.start_from(start.decisions())
    chain.complete(budget)
    return chain


def explain(problem: DistributionProblem, budget: Budget) -> list[Finding]:
    """Find the plan that lacks least, and then complete it with one kind of limit lifted at a time, or else all."""
    for_size = _SECONDS_A_DEPARTURE * problem.is_open.size
    nearest = _attempt(problem, budget.share(_NEAREST_SHARE).at_most(_NEAREST_SECONDS + for_size))
    remedies: list[Finding] = []
    limits = tuple(table for table in _LIMITS if table != "sites" or np.isfinite(problem.send_limit).any())
    for place, tables in enumerate([*((table,) for table in limits), limits]):
        if remedies and tables is limits:
            break
        lifted = _lifted(problem, tables)
        share = budget.share(1 / (len(limits) + 1 - place)).at_most(_LIFTED_SECONDS + for_size)
        best = _attempt(lifted, share, nearest).best
        if best and (exceeded := list(dict.fromkeys(_limits_exceeded(problem, evaluate(lifted, best.decisions))))):
            message = msg("A plan exists with {changes}.", changes=listing([text for _, text in exceeded], _MOST_NAMED))
            remedies.append(infeasibility(problem, message, None, exceeded[0][0]))
    if not remedies:
        message = msg("Stock cannot get there in time. Raise the initial stocks, or start the demand later.")
        remedies.append(infeasibility(problem, message, None, "storage"))
    return [_worst_shortage(problem, nearest), *remedies]


def _worst_shortage(problem: DistributionProblem, nearest: Chain) -> Finding:
    lacking = (-nearest.state.slack - problem.nodes.supply[:, None]) * (problem.nodes.kind <= DAILY)[:, None]
    opening = msg("No plan meets all the demand.")
    if lacking.max() <= problem.tolerance:
        return infeasibility(problem, opening, None)
    node = int(lacking.max(axis=1).argmax())
    day = max(1, int((lacking[node] > problem.tolerance).argmax()))
    shortage = msg("In the nearest one found, {runs_short}.", runs_short=runs_short(problem, node, day))
    return infeasibility(problem, paragraph(opening, shortage), node)
