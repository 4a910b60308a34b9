"""A project with one thing changed, and the proven optimum by which the two are compared."""

import math
import os
from unittest import mock

import netdesign
from netdesign.geo import sea
from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES

EFFORT = int(os.environ.get("NETDESIGN_EFFORT", "1"))
NO_PLAN = (math.inf,)
_LAY_NET, _NETS = sea._Net, {}


def with_cells(project, table, number, **cells):
    """In that row. None clears a cell."""
    rows = list(project.rows(table))
    rows[number] = {**rows[number], **cells}
    return project.with_rows(table, rows)


def with_more(project, table, *rows):
    return project.with_rows(table, [*project.rows(table), *rows])


def with_twin(project, original, stretch, **cells):
    """With a site "twin" that has a copy of each of the original's rows but its needs, and longer or shorter lanes."""
    for table, schema in TABLES.items():
        naming = ["id"] if table == "sites" else [name for name, to in schema.references.items() if to == "sites"]
        copies = []
        for row in () if table in ("demand", "orders", "pins", "today") else project.rows(table):
            if renamed := {name: "twin" for name in naming if row.get(name) == original}:
                copy = {**row, **renamed}
                if table == "sites":
                    copy |= cells
                elif table == "vehicles":
                    copy["id"] = f"twin {row['id']}"
                elif "km" in row:
                    copy["km"] *= stretch
                copies.append(copy)
        project = with_more(project, table, *copies)
    return with_more(project, "lanes", {"from": original, "to": "twin", "km": 30})


def solved_exactly(project, study):
    """The run, or None where it is proven that no plan exists."""
    try:
        with mock.patch.object(sea, "_Net", _known_net):
            return netdesign.solve(project, study, method="exact")
    except netdesign.InfeasibleError:
        return None


def proven(project, study):
    run = solved_exactly(project, study)
    assert run is None or run.status == "optimal"
    return run


def optimum(run):
    """The values of the study's usual objectives, in their order."""
    if run is None:
        return NO_PLAN
    return tuple(run.plans[0].objectives[name] for name in STUDIES[run.study].usual_objective.split(","))


def is_worse(first, second):
    """Of two optima, by more than the solvers' tolerance."""
    for one, other in zip(first, second, strict=False):
        if not math.isclose(one, other, rel_tol=1e-6, abs_tol=1e-7):
            return one > other
    return False


def _known_net(sites, centres):
    """The variants of a case have the same sites, whose sea net takes far longer to lay than they take to solve."""
    key = sites.tobytes(), centres.tobytes()
    return _NETS.get(key) or _NETS.setdefault(key, _LAY_NET(sites, centres))
