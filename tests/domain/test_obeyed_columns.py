"""A run goes stale with the columns that its study obeys, and with no others."""

import subprocess
import sys
from types import SimpleNamespace

import pytest
from helpers import project_of, site
from helpers.domain import amount, lane

from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES

# The optional columns that each study passes over, in the tables that it reads.
IGNORED = {
    "hubs": {
        "sites": "berths opens closes service_minutes closing_cost",
        "products": "min_batch quota",
        "supply": "unit_cost unit_co2",
        "demand": "day first_day shortage_cost holding_cost",
        "tariffs": "trip_cost leg_cost hours",
    },
    "routing": {
        "sites": "hub berths",
        "products": "min_batch",
        "demand": "day first_day shortage_cost holding_cost",
        "vehicles": "cleaning_cost",
        "pipelines": "build_cost capital_cost",
    },
    "distribution": {
        "sites": "fixed_cost hub berths opens closes service_minutes capital_cost closing_cost",
        "supply": "unit_co2",
        "demand": "shortage_cost holding_cost",
        "tariffs": "leg_cost",
    },
    "dispatch": {
        "sites": "fixed_cost capacity hub berths capital_cost closing_cost",
        "products": "min_batch quota",
        "vehicles": "co2_per_km cleaning_cost",
        "tariffs": "leg_cost unit_cost",
    },
    "shipping": {
        "sites": "fixed_cost capacity hub opens closes capital_cost closing_cost",
        "products": "impact_radius_km min_batch quota",
        "supply": "unit_cost unit_co2",
        "demand": "first_day",
        "storage": "final",
        "vehicles": "co2_per_km cleaning_cost",
        "lanes": "accident_rate",
        "tariffs": "unit_cost",
    },
}
NAMES = {"sites": "a", "products": "gas", "vehicles": "truck"}


def with_a_row_in_each_table(kind):
    return project_of(
        sites=[site("a", kind), site("b", kind)],
        products=[{"id": "gas"}],
        supply=[amount("a", "gas", 1.0)],
        demand=[amount("b", "gas", 1.0)],
        storage=[{"site": "b", "product": "gas"}],
        vehicles=[{"id": "truck", "role": "delivery", "capacity": 1.0}],
        racks=[{"site": "a", "product": "gas", "arms": 1, "rate": 1.0}],
        orders=[amount("b", "gas", 1.0, id="first", due=1.0)],
        pins=[{"site": "b", "from": "a"}],
        **{name: [lane("a", "b")] for name in ("pipelines", "lanes", "tariffs", "closures")},
    )


@pytest.mark.parametrize("name", IGNORED)
def test_only_an_obeyed_column_makes_a_run_stale(name):
    study = STUDIES[name]
    project = with_a_row_in_each_table(study.site_kinds[0])
    run = SimpleNamespace(is_today=False, scenario=None, overrides={}, fingerprint=study.inputs(project).fingerprint())
    assert not study.is_stale(project, run)
    harmless = {}
    for table in study.tables:
        first, *others = project.rows(table)
        for field in TABLES[table].columns.values():
            if field.required or field.is_label:
                continue
            value = field.choices[1] if field.choices else NAMES.get(field.refers_to, 2)
            if not study.is_stale(project.with_rows(table, [{**first, field.name: value}, *others]), run):
                harmless.setdefault(table, []).append(field.name)
    assert harmless == {table: columns.split() for table, columns in IGNORED[name].items()}


def test_the_studies_checks_load_no_slow_library():
    slow = {"numba", "ortools", "scipy", "networkx", "pandas"}
    script = f"import sys, netdesign.studies.checks; print(sorted({slow} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "[]\n"
