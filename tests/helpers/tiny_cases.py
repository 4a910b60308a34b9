"""Each study's random tiny projects, by seed."""

from oracles import dispatch, distribution, hubs, routing
from studies.shipping import test_against_brute_force as shipping

import netdesign
from helpers import project_of


def _shipping(seed):
    options, tables = shipping.random_case(seed)
    return project_of({"days": shipping.DAYS, **options}, **tables)


TINY = {
    "hubs": hubs.tiny_project,
    "routing": routing.tiny_case,
    "distribution": lambda seed: distribution.as_project(distribution.random_tables(seed), seed % 2),
    "dispatch": lambda seed: dispatch.as_project(dispatch.random_tables(seed, 4)),
    "shipping": _shipping,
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
