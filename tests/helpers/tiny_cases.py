"""Each study's random tiny projects, by seed."""

from oracles import dispatch, distribution, hubs, routing, shipping

import netdesign
from netdesign.studies.catalog import STUDIES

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


def first_solvable(study, seed, such_that=lambda run, design: True):
    """The first case from that seed on that has a plan, and one whose design is as wanted."""
    for step in range(200):
        run = solved(project := TINY[study](seed + step), study)
        if run and such_that(run, STUDIES[study].design(run.plans[0])):
            return project, run
    raise AssertionError(f"no case of {study} from {seed} on has such a plan")
