"""Why no hub plan exists, in the planner's terms."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx
import numpy as np

from netdesign.errors import Finding
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.studies.hubs.exact import build_model
from netdesign.studies.hubs.problem import HubProblem
from netdesign.text import counted, listing, readable

_LINK_REMEDY = "Switch a pipeline between them on, or give one its km where the sea parts them."


def _names(problem: HubProblem, sites: Iterable[int]) -> str:
    return listing([problem.inputs.places[site].name for site in sites])


def obstacles(problem: HubProblem) -> Iterator[Finding]:
    groups = [np.array(sorted(group)) for group in nx.connected_components(nx.from_numpy_array(problem.links.allowed))]
    with_must = [group for group in groups if problem.must[group].any()]
    if len(with_must) > 1:
        first, second = (_names(problem, problem.candidates[g[problem.must[g]]]) for g in with_must[:2])
        message = f"No chain of allowed pipelines joins {first} to {second}, and all must be hubs. {_LINK_REMEDY}"
        yield Finding(message, severity="infeasible", table="pipelines")
        return
    largest = max(with_must or groups, key=len)
    if len(largest) < (problem.count or 1):
        message = (
            f"The plan must have {problem.count} hubs, but allowed pipelines can join only {len(largest)}: "
            f"{_names(problem, problem.candidates[largest])}. Lower count, or allow pipelines to the other candidates."
        )
        yield Finding(message, severity="infeasible", setting="hubs.count")
        return
    usable = min(with_must or groups, key=lambda g: (problem.is_active & ~problem.can_tie[:, g].any(axis=1)).sum())
    for site in np.flatnonzero(problem.is_active & ~problem.can_tie[:, usable].any(axis=1)):
        place = problem.inputs.places[site]
        if not problem.pins_allow[site].all():
            message = f"No truck can serve {place.name} from a hub that it is pinned to. Change the pin."
            yield Finding(message, severity="infeasible", table="pins", site=place.id)
            continue
        message = (
            f"{problem.distances.obstacle} cuts {place.name} off from every site that can be in the tree of hubs. "
            "Give a lane to it its km, draw a road, make it a hub with a pipeline of a given km, or switch it off."
        )
        yield Finding(message, severity="infeasible", site=place.id)


def explain(problem: HubProblem, budget: Budget) -> Finding:
    """Loosen one rule at a time, and tell which one stood in the way."""
    model = build_model(problem, elastic=True)
    if (values := model.programme.optimum(Goal({"overload": 1}), budget.share(0.6))) is not None:
        links, settings = problem.links, problem.inputs.project
        carried = np.tensordot(model.demand, values[model.pumped], 1)
        carried, days, unit = carried + carried.T, settings.setting("days"), settings.setting("unit")
        short = [
            f"{_names(problem, problem.candidates[[a, b]])} would have to carry {readable(carried[a, b] / days)} "
            f"{unit} a day, and takes {readable(links.capacity[a, b] / days)}"
            for a, b in np.argwhere(np.triu(carried > links.capacity * (1 + 1e-9)))
        ]
        message = (
            "The pipelines are too small for any plan. In the nearest plan found, the one between "
            f"{'; the one between '.join(short)}. A capacity is for one day, and the horizon has "
            f"{counted(days, 'day')}. Raise the capacity, allow other pipelines, or change the number of hubs."
        )
        if short:
            return Finding(message, severity="infeasible", table="pipelines")
    free = build_model(replace(problem, count=None))
    if problem.count and (values := free.programme.solve(Goal({"cost": 1}), budget).values) is not None:
        message = (
            f"With {counted(problem.count, 'hub')}, the allowed pipelines and the roads cannot reach every site. "
            f"With {len(free.design(values).hubs)} they can: change count, or set it to auto."
        )
        return Finding(message, severity="infeasible", setting="hubs.count")
    message = (
        "No tree of allowed pipelines, within their capacities, has a hub that trucks can reach from every site. "
        "Raise capacities, switch pipelines on, or give a km to those that cross the sea."
    )
    return Finding(message, severity="infeasible", table="pipelines")
