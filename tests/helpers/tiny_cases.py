"""Each study's random tiny projects, by seed."""

from oracles import dispatch, distribution, hubs, routing, shipping

import netdesign

TINY = {
    "hubs": hubs.tiny_project,
    "routing": routing.tiny_case,
    "distribution": lambda seed: distribution.as_project(distribution.random_tables(seed), seed % 2),
    "dispatch": lambda seed: dispatch.as_project(dispatch.random_tables(seed, 4)),
    "shipping": lambda seed: shipping.as_project(*shipping.random_case(seed)),
}


def solved(project, study, **options):
    """None where it is proven that no plan exists."""
    try:
        return netdesign.solve(project, study, **options)
    except netdesign.InfeasibleError:
        return None


def first_solvable(study, seed):
    while not (run := solved(project := TINY[study](seed), study)):
        seed += 1
    return project, run
