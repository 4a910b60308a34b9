"""Small projects that a person can check."""

import io
import os
import subprocess
from contextlib import redirect_stderr, redirect_stdout
from itertools import combinations
from pathlib import Path
from unittest import mock

import numpy as np
from hypothesis import settings

from netdesign import Project
from netdesign.cli.main import main

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"
TOWNS = {
    "tehran": (51.4215, 35.6944),
    "isfahan": (51.6746, 32.6525),
    "qom": (50.8764, 34.6401),
    "abadan": (48.3043, 30.3392),
    "ahvaz": (48.6842, 31.319),
    "marivan": (46.1761, 35.5219),
    "baneh": (45.8853, 35.9975),
    "sanandaj": (46.9988, 35.315),
    "bushehr": (50.8385, 28.9684),
    "kharg": (50.318, 29.245),
    "kish": (53.98, 26.53),
    "lengeh": (54.88, 26.56),
}
AWKWARD_NAMES = [
    'O\'Neil "Depot"',
    "`tick` ${1+1}",
    "back\\slash\\n",
    "</script><b>bold</b>",
    "$x^2$ & 5%_",
    "{{ 7*7 }} {% raw %}",
    "=1+1 [red]x[/red]",
    "پالایشگاه آبادان",
]


def site(name, kind="customer", at=None, **cells):
    lon, lat = at or TOWNS.get(name, (53.0, 33.0))
    return {"id": name, "kind": kind, "lon": lon, "lat": lat, **cells}


def amounts(product="fuel", **quantities):
    return [{"site": name, "product": product, "quantity": float(q)} for name, q in quantities.items()]


def project_of(settings=None, **tables):
    project = Project({"hubs.alpha": 0.5, "hubs.truck_rate": 1.0, "hubs.build_per_km": 0.0, **(settings or {})})
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


def in_a_row(settings=None, **tables):
    """A refinery a, a candidate hub b and a customer c, 100 km and 10 km apart. c needs 10."""
    usual = {
        "sites": [
            site("a", "refinery", (53.0, 33.0), hub="must"),
            site("b", "hub", (54.0, 33.0), status="candidate", fixed_cost=100.0),
            site("c", at=(54.1, 33.0)),
        ],
        "products": [{"id": "fuel", "impact_radius_km": 1.0}],
        "supply": amounts(a=10),
        "demand": amounts(c=10),
        "lanes": [
            {"from": a, "to": b, "km": km} for a, b, km in (("a", "b", 100.0), ("b", "c", 10.0), ("a", "c", 110.0))
        ],
    }
    return project_of({"accident_rate": 0.01, **(settings or {})}, **(usual | tables))


def with_spare_depots():
    """`in_a_row` with three depots that are too dear to be hubs. Of the two that exist, town has a demand."""
    project, at = in_a_row(demand=amounts(c=10, town=1), supply=amounts(a=11)), (53.1, 33.0)
    depots = [site("idle", "depot", at, fixed_cost=5000.0), site("town", "depot", at, fixed_cost=7000.0)]
    depots.append(site("maybe", "depot", at, status="candidate", fixed_cost=9000.0))
    return project.with_rows("sites", [*project.rows("sites"), *depots])


def hard_project(size=60):
    """Too large to prove, so that a solve goes on until it is stopped."""
    random = np.random.default_rng(1)
    points = random.uniform((52, 30), (58, 35), (size, 2)).tolist()
    sites = [site(f"s{i}", "depot", at, fixed_cost=2000.0) for i, at in enumerate(points)]
    flows = {"supply": [], "demand": []}
    for product in "xyz":
        flows["supply"] += amounts(product, **{f"s{i}": 40 * size for i in random.choice(size, 4, replace=False)})
        flows["demand"] += amounts(product, **{f"s{i}": random.integers(20, 100) for i in range(size)})
    lanes = [
        {"from": f"s{i}", "to": f"s{j}", "km": 100 * float(np.hypot(*np.subtract(points[i], points[j])))}
        for i, j in combinations(range(size), 2)
    ]
    return project_of({"hubs.count": size // 2, "hubs.build_per_km": 50.0}, sites=sites, lanes=lanes, **flows)


def with_awkward_names(project):
    rows = [dict(row) for row in project.rows("sites")]
    for row, name in zip(rows[::2], AWKWARD_NAMES, strict=False):
        row["name"] = name
    return project.with_rows("sites", rows).with_settings({"name": AWKWARD_NAMES[3] + AWKWARD_NAMES[5], "unit": "<i>t"})


def command(*arguments):
    """In this process, which spares each call the imports. test_commands.py starts the real one."""
    out, err, status = io.StringIO(), io.StringIO(), 0
    with mock.patch("sys.argv", ["netdesign", *map(str, arguments)]), redirect_stdout(out), redirect_stderr(err):
        try:
            main()
        except SystemExit as end:
            status = end.code or 0
    return subprocess.CompletedProcess(arguments, status, out.getvalue(), err.getvalue())


def examples(count):
    """For a test that solves each example. NETDESIGN_EFFORT=10 tries ten times as many."""
    return settings(max_examples=count * int(os.environ.get("NETDESIGN_EFFORT", "1")))
