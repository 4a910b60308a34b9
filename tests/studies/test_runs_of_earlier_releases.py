"""A run that passed over what its study now obeys must not pass for up to date."""

from dataclasses import replace

import pytest
from helpers import CASES

import netdesign
from netdesign.project.edits import set_cells
from netdesign.studies.catalog import STUDIES


@pytest.mark.parametrize(
    ("case", "table", "cells", "is_fresh"),
    [
        ("hubs-8", "sites", {"capacity": 5.0}, False),
        ("hubs-8", "sites", {"berths": 5}, True),
        ("routing-8", "products", {"quota": 5.0}, False),
        ("routing-8", "products", {"min_batch": 5.0}, True),
    ],
)
def test_it_stays_fresh_only_if_the_inputs_mean_the_same(case, table, cells, is_fresh):
    project, study = set_cells(netdesign.load(CASES / case), table, {0: cells}), STUDIES[case.partition("-")[0]]
    inputs = study.inputs(project)
    as_released = replace(inputs, is_reread=False).fingerprint(every_column=True)
    assert inputs.has_fingerprint(as_released) is is_fresh
