"""Why no hub plan exists, in the planner's terms."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx
import numpy as np

from netdesign.domain.span import span_days
from netdesign.errors import Finding
from netdesign.messages import joined, msg, plural
from netdesign.solving.budget import Budget
from netdesign.solving.goals import ROUNDING, Goal
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.solve.exact import HubModel, build_model
from netdesign.text import listing, readable, unit_label

_SHARE_FOR_CAPACITIES = 0.6  # Of the time for explaining.


def _names(problem: HubProblem, sites: Iterable[int]) -> str:
    return listing([problem.inputs.places[site].name for site in sites])


def obstacles(problem: HubProblem) -> Iterator[Finding]:
    """What rules out every plan: hubs that no pipelines can join, sites that no truck can reach, or small hubs."""
    groups = [np.array(sorted(group)) for group in nx.connected_components(nx.from_numpy_array(problem.links.allowed))]
    with_must = [group for group in groups if problem.must[group].any()]
    if len(with_must) > 1:
        first, second = (_names(problem, problem.candidates[g[problem.must[g]]]) for g in with_must[:2])
        message = msg(
            "No chain of allowed pipelines joins {some_sites} to {other_sites}, and all must be hubs. "
            "Switch a pipeline between them on, or give one its km where the sea parts them.",
            some_sites=first,
            other_sites=second,
        )
        yield Finding(message, severity="infeasible", table="pipelines")
        return
    largest = max(with_must or groups, key=len)
    if len(largest) < (problem.count or 1):
        message = msg(
            "The plan must have {count} hubs, but allowed pipelines can join only {most}: {sites}. Lower "
            "count, or allow pipelines to the other candidates.",
            count=problem.count,
            most=len(largest),
            sites=_names(problem, problem.candidates[largest]),
        )
        yield Finding(message, severity="infeasible", setting="hubs.count")
        return
    usable = min(with_must or groups, key=lambda g: (problem.is_active & ~problem.can_tie[:, g].any(axis=1)).sum())
    for site in np.flatnonzero(problem.is_active & ~problem.can_tie[:, usable].any(axis=1)):
        place = problem.inputs.places[site]
        if not problem.pins_allow[site].all():
            message = msg("No truck can serve {site} from a hub that it is pinned to. Change the pin.", site=place.name)
            yield Finding(message, severity="infeasible", table="pins", site=place.id)
            continue
        message = msg(
            "{obstacle} cuts {site} off from every site that can be in the tree of hubs. Give a lane to it "
            "its km, draw a road, make it a hub with a pipeline of a given km, or switch it off.",
            obstacle=problem.distances.obstacle,
            site=place.name,
        )
        yield Finding(message, severity="infeasible", site=place.id)
    if problem.is_limited.any():
        yield from _hubs_too_small_in_all(problem) or _demands_too_large(problem)


def _hubs_too_small_in_all(problem: HubProblem) -> list[Finding]:
    """Each unit of demand passes one hub at least."""
    others = np.sort(problem.capacity[~problem.must])[::-1]
    chosen = others[: max(0, problem.count - problem.must.sum())] if problem.count else others
    most, demand = problem.capacity[problem.must].sum() + chosen.sum(), problem.demand.sum()
    if demand <= most * (1 + ROUNDING):
        return []
    message = msg(
        "The hubs can handle at most {capacity} {unit} together, and {demand} {unit} must pass through them. "
        "Raise the sites' capacity, or allow more hubs.",
        capacity=readable(most),
        demand=readable(demand),
        unit=unit_label(problem.inputs.project.setting("unit")),
    )
    return [Finding(message, severity="infeasible", table="sites")]


def _demands_too_large(problem: HubProblem) -> Iterator[Finding]:
    demand, largest = problem.demand.sum(axis=1), np.where(problem.can_tie, problem.capacity, 0).max(axis=1)
    largest[problem.candidates] = np.maximum(largest[problem.candidates], problem.capacity)
    largest[problem.candidates[problem.must]] = problem.capacity[problem.must]
    for site in np.flatnonzero((demand > largest * (1 + ROUNDING)) & problem.can_tie.any(axis=1)):
        place = problem.inputs.places[site]
        message = msg(
            "{site} needs {demand} {unit} from one hub, and the largest that can serve it handles {capacity} {unit}. "
            "Raise that hub's capacity, or split the demand between two sites.",
            site=place.name,
            demand=readable(demand[site]),
            capacity=readable(largest[site]),
            unit=unit_label(problem.inputs.project.setting("unit")),
        )
        yield Finding(message, severity="infeasible", table="sites", site=place.id)


def explain(problem: HubProblem, budget: Budget) -> list[Finding]:
    """Loosen one rule at a time, and tell which one stood in the way."""
    if findings := _overloads(problem, budget.share(_SHARE_FOR_CAPACITIES)):
        return findings
    if finding := _wrong_count(problem, budget):
        return [finding]
    message = msg(
        "No tree of allowed pipelines, within their capacities, has a hub that trucks can reach from every "
        "site. Raise capacities, switch pipelines on, or give a km to those that cross the sea."
    )
    return [Finding(message, severity="infeasible", table="pipelines")]


def _overloads(problem: HubProblem, budget: Budget) -> list[Finding]:
    """In the plan that exceeds the capacities least."""
    model = build_model(problem, elastic=True)
    if (values := model.programme.optimum(Goal({"overload": 1}), budget)) is None:
        return []
    return [finding for finding in (_hubs_too_small(model, values), _pipelines_too_small(model, values)) if finding]


def _hubs_too_small(model: HubModel, values: np.ndarray) -> Finding | None:
    problem = model.problem
    handled = problem.demand.sum(axis=1) @ values[model.tie] + model.demand @ values[model.pumped].sum(axis=2)
    overloads = [
        msg(
            "{hub} would have to handle {throughput} {unit}, and takes {capacity}",
            hub=problem.name(problem.candidates[hub]),
            throughput=readable(handled[hub]),
            unit=unit_label(problem.inputs.project.setting("unit")),
            capacity=readable(problem.capacity[hub]),
        )
        for hub in np.flatnonzero(handled > problem.capacity + ROUNDING * problem.demand.sum())
    ]
    if not overloads:
        return None
    message = msg(
        "The hubs are too small for any plan. In the nearest plan found, {overloads}. What a hub pumps on counts too. "
        "Raise the site's capacity, allow other hubs, or change the number of hubs.",
        overloads=joined("; ", overloads),
    )
    return Finding(message, severity="infeasible", table="sites")


def _pipelines_too_small(model: HubModel, values: np.ndarray) -> Finding | None:
    problem = model.problem
    capacity, project = problem.links.capacity, problem.inputs.project
    one_way, days = np.tensordot(model.demand, values[model.pumped], 1), span_days(problem.inputs)
    carried = one_way + one_way.T
    overloads = [
        msg(
            "the one between {ends} would have to carry {carried} {unit} a day, and takes {capacity}",
            ends=_names(problem, problem.candidates[[a, b]]),
            carried=readable(carried[a, b] / days),
            unit=unit_label(project.setting("unit")),
            capacity=readable(capacity[a, b] / days),
        )
        for a, b in np.argwhere(np.triu(carried > capacity * (1 + ROUNDING)))
    ]
    if not overloads:
        return None
    message = plural(
        "The pipelines are too small for any plan. In the nearest plan found, {overloads}. A capacity is for one day, "
        "and the horizon has {count:,} day. Raise the capacity, allow other pipelines, or change the number of hubs.",
        "The pipelines are too small for any plan. In the nearest plan found, {overloads}. A capacity is for one day, "
        "and the horizon has {count:,} days. Raise the capacity, allow other pipelines, or change the number of hubs.",
        days,
        overloads=joined("; ", overloads),
    )
    return Finding(message, severity="infeasible", table="pipelines")


def _wrong_count(problem: HubProblem, budget: Budget) -> Finding | None:
    if not problem.count:
        return None
    model = build_model(replace(problem, count=None))
    if (values := model.programme.solve(Goal({"cost": 1}), budget).values) is None:
        return None
    message = plural(
        "With {count:,} hub, the allowed pipelines and the roads cannot reach every site. "
        "With {workable_count} they can: change count, or set it to auto.",
        "With {count:,} hubs, the allowed pipelines and the roads cannot reach every site. "
        "With {workable_count} they can: change count, or set it to auto.",
        problem.count,
        workable_count=len(model.tree(values).hubs),
    )
    return Finding(message, severity="infeasible", setting="hubs.count")
