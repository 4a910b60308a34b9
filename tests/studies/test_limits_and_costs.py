"""Each declared limit and cost, made to bind in each row of a tiny case: the plan obeys it, or the run says not."""

import random
from itertools import combinations
from typing import NamedTuple

import pytest
from helpers import amounts, site
from helpers.variants import EFFORT, NO_PLAN, is_worse, optimum, proven, with_cells, with_more, with_twin

import netdesign
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS
from netdesign.studies.checks import check_cells, check_project
from netdesign.studies.obeying import is_unobeyed_note

DAYS = 5
TRUCK = {"count": 2, "capacity": 10, "cost_per_km": 1, "speed_kmh": 60}


class Case(NamedTuple):
    """Its best plan uses each of its rows, so that a limit or a cost on any of them binds."""

    project: netdesign.Project
    driven: list[tuple[str, str]]  # The last runs from a site that serves to one that needs.
    piped: list[tuple[str, str]]


def chain(draw, sites, driven, piped=(), settings=None, **tables):
    """Every lane but those that are to be used is long."""
    near = {frozenset(pair) for pair in (*driven, *piped)}
    lanes = [
        {"from": a, "to": b, "km": draw.randint(20, 40) if {a, b} in near else draw.randint(250, 290)}
        for a, b in combinations([row["id"] for row in sites], 2)
    ]
    project = netdesign.Project({"days": DAYS, **(settings or {})})
    usual = {"sites": sites, "lanes": lanes, "products": [{"id": "fuel"}]}
    for name, rows in (usual | tables).items():
        project = project.with_rows(name, rows)
    return Case(project, list(driven), list(piped))


def hubs_case(draw):
    return chain(
        draw,
        [
            site("r", "refinery", hub="no"),
            site("a", "hub"),
            site("b", "hub", hub="must", status="candidate"),
            site("c"),
        ],
        driven=["ra", "bc"],
        piped=["ab"],
        settings={"truck_rate": 1, "pipeline_rate": 0.1, "build_per_km": 1},
        supply=amounts(r=20),
        demand=amounts(c=draw.randint(6, 9)),
        pipelines=[{"from": "a", "to": "b", "status": "candidate"}],
    )


def routing_case(draw):
    return chain(
        draw,
        [site("r", "refinery"), site("d", "depot", status="candidate"), site("c")],
        driven=["rd", "dc"],
        piped=["rd"],
        settings={"pipeline_rate": 0.1},
        supply=amounts(r=40),
        demand=amounts(c=draw.randint(12, 14)),
        vehicles=[
            TRUCK | {"id": role, "role": role, "count": count} for role, count in (("trunk", 1), ("delivery", 2))
        ],
        pipelines=[{"from": "r", "to": "d", "capacity": 1}],
    )


def distribution_case(draw):
    return chain(
        draw,
        [site("r", "refinery"), site("h", "hub"), site("d", "depot"), site("s", "station"), site("c")],
        driven=["hd", "ds", "dc"],
        piped=["rh"],
        settings={"pipeline_rate": 0.1, "build_per_km": 1},
        supply=amounts(r=60),
        demand=amounts(s=draw.randint(6, 9), c=10),
        storage=[{"site": name, "product": "fuel"} for name in "hds"],
        vehicles=[TRUCK | {"id": role, "role": role, "home": at} for role, at in (("trunk", "h"), ("delivery", "d"))],
        pipelines=[{"from": "r", "to": "h", "status": "candidate"}],
    )


def dispatch_case(draw):
    order = {"site": "s", "product": "fuel", "penalty": 1}
    return chain(
        draw,
        [site("d", "depot"), site("s", "station")],
        driven=["ds"],
        racks=[{"site": "d", "product": "fuel", "arms": 1, "rate": 1}],
        orders=[order | {"id": f"at {due}", "due": due, "quantity": draw.randint(6, 9)} for due in (200, 400)],
        vehicles=[TRUCK | {"id": "tanker", "role": "delivery", "home": "d", "count": 1}],
    )


def shipping_case(draw):
    return chain(
        draw,
        [site("o", "port", (60, 20)), site("a", "anchorage", (61, 20)), site("p", "port", (62, 20))],
        driven=["oa", "ap"],
        supply=amounts(o=20),
        demand=[row | {"day": DAYS, "shortage_cost": 100} for row in amounts(p=draw.randint(6, 9))],
        storage=[{"site": "p", "product": "fuel"}],
        vehicles=[TRUCK | {"id": role, "role": role, "home": at} for role, at in (("ship", "o"), ("shuttle", "a"))],
    )


CASES = {
    "hubs": hubs_case,
    "routing": routing_case,
    "distribution": distribution_case,
    "dispatch": dispatch_case,
    "shipping": shipping_case,
}


def with_a_row(case, table):
    """In a table that the study's case does without."""
    if case.project.rows(table):
        return case.project
    source, sink = case.driven[-1]
    stock = {"site": source, "product": "fuel"}
    row = {
        "supply": stock | {"quantity": 50},
        "demand": stock | {"site": sink, "quantity": 5},
        "storage": stock,
        "vehicles": TRUCK | {"id": "truck", "role": "delivery"},
        "pipelines": {"from": source, "to": sink, "status": "candidate"},
        "racks": stock | {"arms": 1, "rate": 1},
        "orders": stock | {"id": "first", "site": sink, "quantity": 5, "due": 300},
    }
    return case.project.with_rows(table, [row[table]])


# A binding gives, for a case, each pair of a loose and a tight project, with the number of the row that differs.


def in_each_row(value, given=lambda case, project, number: project, **loose_cells):
    def binding(case, table, column):
        project = with_a_row(case, table)
        for number in range(len(project.rows(table))):
            loose = with_cells(given(case, project, number), table, number, **loose_cells)
            yield loose, with_cells(loose, table, number, **{column: value(case) if callable(value) else value}), number

    return binding


def of_candidates(value):
    """What exists is not built, so only a case without candidates tries the other rows."""

    def binding(case, table, column):
        pairs = list(in_each_row(value)(case, table, column))
        return [pair for pair in pairs if pair[0].rows(table)[pair[2]].get("status") == "candidate"] or pairs

    return binding


def on_each_lane(value=None, *, piped=False, **cells):
    def binding(case, table, column):
        loose = others_close_early(case, case.project, None) if column == "hours" else case.project
        for start, end in [*case.driven, *case.piped] if piped else case.driven:
            yield loose, loose.with_rows(table, [{column: value, "from": start, "to": end, **cells}]), 0

    return binding


def of_a_dear_spare_site(case, table, column):
    spare = {"status": "existing", "hub": "may", "fixed_cost": 5000, column: 1}
    loose = with_twin(case.project, case.driven[-1][0], 1.5, **spare)
    yield loose, with_cells(loose, table, -1, **{column: 4000}), len(case.project.rows(table))


def to_a_farther_site(case, table, column):
    source, sink = case.driven[-1]
    loose = with_twin(case.project, source, 1.5)
    yield loose, loose.with_rows(table, [{"site": sink, "from": "twin"}]), 0


def others_close_early(case, project, number):
    rows = [row if n == number else {**row, "closes": 600} for n, row in enumerate(project.rows("sites"))]
    return project.with_rows("sites", rows)


def closed_on_the_last_day(case, project, number):
    rows = project.rows("demand")
    closure = {"from": case.driven[-1][0], "to": rows[number]["site"], "first_day": DAYS}
    return project.with_rows("closures", [closure])


def nothing_to_load_at_the_end(case, project, number):
    """A port with no row of supply has no limit."""
    return with_more(project, "supply", *amounts(**{case.driven[-1][1]: 0}))


def another_product(case, project, number):
    return with_more(project, "products", {"id": "other"})


def one_truck_for_two_products(case, project, number):
    if not (case.piped and project.rows("storage")):  # The case has no room for a second product.
        return project
    for table in ("supply", "demand", "storage"):
        project = with_more(project, table, *({**row, "product": "other"} for row in project.rows(table)))
    project = another_product(case, project, number).with_settings({"days": 2 * DAYS})
    return with_cells(project, "vehicles", number, count=1)


BINDINGS = {
    "sites.fixed_cost": in_each_row(1000),
    "sites.capital_cost": of_candidates(1e7),
    "sites.closing_cost": of_a_dear_spare_site,
    "sites.capacity": in_each_row(1),
    "sites.berths": in_each_row(0),
    "sites.opens": in_each_row(700, others_close_early),
    "sites.closes": in_each_row(1),
    "sites.service_minutes": in_each_row(10_000, others_close_early),
    "products.min_batch": in_each_row(1000),
    "products.quota": in_each_row(1),
    "supply.quantity": in_each_row(1),
    "supply.unit_cost": in_each_row(5),
    "demand.quantity": in_each_row(19),
    "demand.day": in_each_row(1),
    "demand.first_day": in_each_row(DAYS, closed_on_the_last_day),
    "demand.shortage_cost": in_each_row(100, shortage_cost=0.01),
    "demand.holding_cost": in_each_row(5),
    "storage.capacity": in_each_row(0),
    "storage.final": in_each_row(1000),
    "storage.holding_cost": in_each_row(5, final=1),
    "vehicles.home": in_each_row(lambda case: case.driven[-1][1], nothing_to_load_at_the_end),
    "vehicles.product": in_each_row("other", another_product),
    "vehicles.count": in_each_row(0),
    "vehicles.capacity": in_each_row(1),
    "vehicles.fixed_cost": in_each_row(50),
    "vehicles.cost_per_km": in_each_row(3),
    "vehicles.max_km": in_each_row(1),
    "vehicles.cleaning_cost": in_each_row(50, one_truck_for_two_products),
    "pipelines.build_cost": in_each_row(1000),
    "pipelines.capital_cost": of_candidates(1e7),
    "pipelines.unit_cost": in_each_row(50),
    "pipelines.capacity": in_each_row(0.1),
    "tariffs.trip_cost": on_each_lane(5000),
    "tariffs.leg_cost": on_each_lane(5000),
    "tariffs.unit_cost": on_each_lane(500, piped=True),
    "tariffs.hours": on_each_lane(1000),
    "closures.to": on_each_lane(),
    "racks.arms": in_each_row(0),
    "racks.rate": in_each_row(0.01),
    "racks.price": in_each_row(5),
    "orders.due": in_each_row(1),
    "orders.penalty": in_each_row(5, due=1),
    "orders.cost_per_km": in_each_row(9),
    "pins.from": to_a_farther_site,
}
TIGHT_SETTINGS = {
    "truck_rate": 5,
    "pipeline_rate": 0.5,
    "build_per_km": 5,
    "hubs.count": 3,
    "hubs.truck_rate": 5,
    "hubs.alpha": 0.5,
    "hubs.build_per_km": 5,
    "routing.depot_count": 2,
    "routing.pipeline_rate": 0.5,
    "distribution.day_hours": 0.01,
    "distribution.pipeline_rate": 0.5,
    "distribution.build_per_km": 5,
    "shipping.min_drop": 50,
}
# Limits that the plan keeps without trying, because nothing that they limit happens at that site.
IDLE = {("shipping", "sites.berths", "o")}
# The figures of tables that measure something, and neither limit nor price it.
MEASURES = """sites.lon sites.lat products.impact_radius_km products.density supply.unit_co2 storage.initial
    vehicles.speed_kmh vehicles.co2_per_km pipelines.km lanes.km lanes.accident_rate closures.first_day
    closures.last_day orders.quantity today.day today.quantity"""


def test_every_limit_and_cost_has_a_binding_and_every_study_a_case():
    fields = {f"{name}.{field.name}": field for name, table in TABLES.items() for field in table.columns.values()}
    assert set(BINDINGS) == {key for key, field in fields.items() if field.states}
    assert set(MEASURES.split()) == {key for key, field in fields.items() if field.is_numeric and not field.states}
    assert set(TIGHT_SETTINGS) == {key for key, field in (SETTINGS | STUDY_SETTINGS).items() if field.states}
    assert set(CASES) == set(STUDIES)


class Trial:
    """Sets tight projects beside loose ones, each of which it solves once."""

    def __init__(self, study):
        self.study, self._loose = study, []

    def _optimum(self, loose):
        known = next((value for project, value in self._loose if project == loose), None)
        if known is None:
            self._loose.append((loose, known := optimum(proven(loose, self.study))))
        assert known != NO_PLAN
        return known

    def fault(self, loose, tight, table, column, number):
        assert [finding for finding in check_cells(tight) if finding.blocks] == []
        study = STUDIES[self.study]
        is_disowned = any(
            each.table == table and column in (each.columns or [column]) and number in (each.rows or [number])
            for each in study.unobeyed(study.inputs(tight))
        )
        try:
            run = proven(tight, self.study)
        except netdesign.InputError:  # Such as a fleet that is left with no vehicle.
            run = None
        if not is_disowned:
            return None if is_worse(optimum(run), self._optimum(loose)) else "is ignored in silence"
        if optimum(run) != pytest.approx(self._optimum(loose)):
            return "changes the plan, though the run says that it is not obeyed"
        (note,) = filter(is_unobeyed_note, run.notes)
        warnings = [f for f in check_project(tight, study) if f.message == note or (f.table, f.row) == (table, number)]
        return None if warnings and (table or column) in note else "is not named"


@pytest.mark.parametrize("seed", range(EFFORT))
@pytest.mark.parametrize("study", CASES)
def test_a_limit_or_cost_is_obeyed_or_else_the_run_says_so(study, seed):
    case, trial, faults = CASES[study](random.Random(seed)), Trial(study), {}
    assert not any(map(is_unobeyed_note, proven(case.project, study).notes))
    for key, binding in BINDINGS.items():
        table, column = key.split(".")
        pairs = list(binding(case, table, column))
        assert pairs
        for loose, tight, number in pairs:
            row = tight.rows(table)[number]
            name = row.get("id") or row.get("site") or row["from"] + row["to"]
            if (study, key, name) not in IDLE:
                faults[f"{key} of {name}"] = trial.fault(loose, tight, table, column, number)
    for key, value in TIGHT_SETTINGS.items():
        if key in SETTINGS or key.startswith(f"{study}."):
            faults[key] = trial.fault(case.project, case.project.with_settings({key: value}), None, key, None)
    assert {key: fault for key, fault in faults.items() if fault} == {}
