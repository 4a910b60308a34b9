"""Each study takes the same typed figures for its own span."""

import pytest
from helpers import site
from helpers.domain import amount, inputs_of, lane
from pytest import approx

from netdesign.domain.costs import pipeline_rate, rate_notes, site_costs, truck_rate
from netdesign.domain.demand import Demand, check_days, late_rows_notes
from netdesign.domain.span import quotas, site_capacities
from netdesign.domain.supply import Supply
from netdesign.project.edits import set_cells

YEAR = {"days": 365}


@pytest.mark.parametrize(
    ("quantity", "per"), [(12, "day"), (84, "weekly"), (365, "month"), (4380, "سال"), (4380, None)]
)
def test_a_quantity_is_the_same_in_any_period(quantity, per):
    rows = [amount("b", "gas", quantity, per=per)]
    inputs = inputs_of(YEAR, span=5, supply=rows, demand=rows)
    assert (Supply.of(inputs).total, Demand.of(inputs).total) == approx((60, 60))


def test_a_rate_falls_due_evenly_a_total_last_and_an_order_once():
    rows = [amount("b", "gas", 2, per="day"), amount("b", "oil", 365), amount("b", "oil", 9, day=2)]
    demand = Demand.of(inputs_of(YEAR, span=3, demand=rows))
    assert [(due.day, due.quantity) for due in demand.by_day()] == [(1, 2), (2, 2), (3, 2), (3, 3), (2, 9)]
    assert [(due.day, due.quantity) for due in demand.as_orders()] == [(3, 6), (3, 3), (2, 9)]


def test_rows_beyond_the_span_are_left_out_and_counted():
    rows = [amount("b", "gas", 1, day=7), amount("b", "gas", 1, day=8), amount("c", "gas", 1, day=200)]
    inputs = inputs_of(YEAR, span=7, demand=rows)
    assert Demand.of(inputs).total == 1
    assert late_rows_notes(inputs) == ["The plan leaves out 2 rows of demand that are due after its last day, 7."]
    assert [finding.message for finding in check_days(Demand.of(inputs))] == late_rows_notes(inputs)


@pytest.mark.parametrize("days", [365, 20])
def test_totals_on_the_last_day_are_mended_into_rates_of_the_same_sum(days):
    inputs = inputs_of({"days": days}, span=10, demand=[amount("b", "gas", 730)])
    (warning,) = check_days(Demand.of(inputs))
    assert "last day" in warning.message
    assert (warning.column, warning.blocks) == ("per", False)
    project = inputs.project
    for row, column, value in warning.mends[0].cells:
        project = set_cells(project, "demand", {row: {column: value}})
    mended = Demand.of(inputs_of({"days": days}, span=10, demand=project.rows("demand")))
    assert not list(check_days(mended))
    assert [due.quantity for due in mended.by_day()] == approx([730 / days] * 10)
    assert not list(check_days(Demand.of(inputs_of({"days": 7}, demand=[amount("b", "gas", 730)]))))


def test_limits_are_for_the_horizon_and_fixed_costs_for_their_period():
    tables = {"sites": [site("a", capacity=730, fixed_cost=70)], "products": [{"id": "gas", "quota": 365}]}
    inputs = inputs_of({**YEAR, "fixed_costs_per": "week"}, span=2, **tables)
    assert (*site_capacities(inputs), *quotas(inputs), *site_costs(inputs)) == (4, 2, 20)
    assert site_costs(inputs_of({"days": 10}, span=2, **tables)).tolist() == [14]


@pytest.mark.parametrize(("money", "yearly"), [({}, 40), ({"discount_rate": 0.1, "life_years": 2}, 576.190476)])
def test_only_a_candidate_pays_an_annuity(money, yearly):
    sites = [site("a", status="candidate", capital_cost=1000, fixed_cost=5), site("b", capital_cost=1000)]
    pipelines = [lane("a", "b", status="candidate", capital_cost=1000)]
    inputs = inputs_of({**YEAR, **money}, span=73, sites=sites, pipelines=pipelines)
    assert site_costs(inputs).tolist() == approx([1 + yearly / 5, 0])
    assert inputs.tables["pipelines"][0]["build_cost"] == approx(yearly / 5)


def test_a_rate_is_the_studys_else_the_projects_else_the_fleets():
    fleet = [
        {"id": "small", "role": "delivery", "capacity": 10, "cost_per_km": 1},
        {"id": "big", "role": "trunk", "capacity": 40, "cost_per_km": 2},
        {"id": "ship", "role": "ship", "capacity": 9000, "cost_per_km": 2},
    ]

    def rates(settings, **own):
        inputs = inputs_of(settings, {"truck_rate": None, "alpha": None, **own}, vehicles=fleet)
        return truck_rate(inputs), pipeline_rate(inputs, as_share_of_trucking=True), rate_notes(inputs)

    assert rates({"truck_rate": 2, "pipeline_rate": 9}, truck_rate=4, alpha=0.5)[:2] == (4, 2)
    assert rates({"truck_rate": 0, "pipeline_rate": 9})[:2] == (0, 9)
    trucking, pumping, (from_fleet, alpha) = rates({"pipeline_rate": 0.02})
    assert (trucking, pumping) == approx((0.1, 0.02))
    assert "0.1 for each unit and loaded km, as big" in from_fleet
    assert alpha.endswith("0.2.")


def test_cells_that_cannot_be_read_wait_for_the_checks():
    inputs = inputs_of(
        {"days": "long", "fixed_costs_per": "moon", "life_years": 0},
        span=7,
        sites=[site("a", status="candidate", capacity="big", fixed_cost="dear", capital_cost=1)],
        demand=[amount("a", "gas", "some", per="day"), amount("nowhere", "gas", 1, per="often", day="soon")],
    )
    assert inputs.tables["demand"][0]["quantity"] == "some"
