"""One workbook with a year's data goes through hubs, Adopt, routing and distribution, with no cell typed again."""

from collections import Counter
from typing import NamedTuple

import pytest
import xlsxwriter

import netdesign
from netdesign import Project
from netdesign.analysis.adopt import adopt_plan
from netdesign.project.run import Plan
from netdesign.studies.catalog import STUDIES

A_DAY = {"shahreza": 20, "mobarakeh": 10, "najafabad": 30, "kashan": 10}  # Of each product, in tonnes.
PRODUCTS = ("gasoline", "gasoil")
PIPED_A_DAY = 120  # All but Kashan's, which is trucked from the refinery.
CYCLE, WEEK = 1, 7
SHEETS = {
    "settings": [
        ("setting", "value"),
        ("days", 365),
        ("fixed_costs_per", "year"),
        ("pipeline_rate", 0.01),
        ("build_per_km", 100),
        ("routing.cycle_days", CYCLE),
        ("distribution.days", WEEK),
    ],
    "sites": [
        ("id", "kind", "lon", "lat", "status", "hub", "fixed_cost", "capital_cost"),
        ("arak", "refinery", 49.70, 34.09, "existing", "must"),
        ("isfahan", "hub", 51.67, 32.65, "candidate", None, 3650, 250_000),
        ("yazd", "depot", 54.37, 31.90, "existing", None, 73_000),
        ("shahreza", "station", 51.87, 32.01),
        ("mobarakeh", "station", 51.50, 32.35),
        ("najafabad", "station", 51.37, 32.63),
        ("kashan", "station", 51.43, 33.98),
    ],
    "supply": [("site", "product", "quantity", "per"), *(("arak", product, 36_500, "year") for product in PRODUCTS)],
    "demand": [
        ("site", "product", "quantity", "per"),
        *((town, product, 365 * daily, "year") for town, daily in A_DAY.items() for product in PRODUCTS),
    ],
    "vehicles": [
        ("id", "role", "capacity", "cost_per_km"),
        ("trailer", "trunk", 30, 1.5),
        ("tanker", "delivery", 10, 0.5),
    ],
}


class Start(NamedTuple):
    project: Project
    run: netdesign.Run


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    with xlsxwriter.Workbook(file := tmp_path_factory.mktemp("chain") / "year.xlsx") as book:
        for name, rows in SHEETS.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    project = netdesign.load(file)
    return Start(project, netdesign.solve(project, "hubs", method="exact"))


def adopted(start, **options):
    return adopt_plan(*start, 0, switch_off=True, **options).project


def total(plan: Plan, table, **cells):
    return sum(row["quantity"] for row in plan.tables[table] if cells.items() <= row.items())


def test_hubs_plans_the_year(start):
    plan = start.run.plans[0]
    assert total(plan, "links") == pytest.approx(365 * PIPED_A_DAY)
    assert STUDIES["hubs"].recommend(start.run, plan)[0] == "Close 1 site: yazd."
    assert [row["hub"] for row in plan.tables["hubs"]] == ["arak", "isfahan"]


@pytest.mark.parametrize("with_supply", [False, True])
def test_routing_plans_a_day_from_the_piped_hub_with_no_trunk_trips(start, with_supply):
    project = adopted(start, with_supply=with_supply)
    supply = STUDIES["routing"].inputs(project).tables["supply"]
    assert sum(row["quantity"] for row in supply) == pytest.approx(200 * CYCLE)
    plan = netdesign.solve(project, "routing", method="search", iterations=100).plans[0]
    assert total(plan, "stops") == pytest.approx(140 * CYCLE)
    assert sum(row["trips"] for row in plan.tables["trunk"]) == 0
    assert "yazd" not in {row["depot"] for row in plan.tables["depots"]}
    assert Counter(row["depot"] for row in plan.tables["routes"])["isfahan"] >= 12
    assert {row["item"]: row["cost"] for row in plan.tables["costs"]}["depots"] == pytest.approx(10 * CYCLE)


def test_distribution_plans_a_week_through_the_new_pipeline(start):
    plan = netdesign.solve(adopted(start), "distribution", method="exact").plans[0]
    assert {town: total(plan, "flows", to=town) for town in A_DAY} == pytest.approx(
        {town: 2 * WEEK * daily for town, daily in A_DAY.items()}
    )
    # The hub starts empty, so the first day's fuel comes from the refinery by truck.
    assert total(plan, "flows", mode="pipeline") == pytest.approx(PIPED_A_DAY * (WEEK - 1))


def test_distribution_warns_where_full_loads_are_lost_for_want_of_tanks(start):
    def warnings(project):
        distribution = STUDIES["distribution"]
        return [f.text for f in distribution.check(distribution.inputs(project)) if "no tank" in f.text]

    project = adopted(start)
    large = project.with_rows("vehicles", project.rows("vehicles")[:1])
    tanks = [{"site": town, "product": product} for town in A_DAY for product in PRODUCTS]
    assert warnings(project) == warnings(large.with_rows("storage", tanks)) == []
    assert "1,680 t must be sent for a demand of 980 t" in " ".join(warnings(large))
