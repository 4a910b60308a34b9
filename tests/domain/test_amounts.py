"""Demand and supply."""

import pytest
from helpers.domain import A, B, C, amount, inputs_of

from netdesign.domain.amounts import weighted_mean
from netdesign.domain.demand import Demand
from netdesign.domain.supply import Supply

NEEDS = [amount("c", "oil", 4.0), amount("b", "gas", 2.0), amount("c", "gas", 1.0), amount("c", "oil", 8.0)]


def test_rows_add_up():
    demand = Demand.of(inputs_of(demand=[*NEEDS, amount("a", "gas", 0.0)]))
    assert demand.total == 15
    assert demand.by_site_id() == {"c": 13, "b": 2}
    assert demand.by_site_and_product().tolist() == [[0, 0], [2, 0], [1, 12]]
    assert {site: own.total for site, own in demand.at_each_site().items()} == {A: 0, B: 2, C: 13}
    assert (demand.product_ids, demand.site_ids) == (["oil", "gas"], ["c", "b", "a"])


@pytest.mark.parametrize(
    ("product", "kinds", "total"), [("gas", None, 3), (None, ["customer"], 13), ("gas", ["depot"], 2), (None, [], 0)]
)
def test_rows_are_chosen_by_product_and_kind_of_site(product, kinds, total):
    assert Demand.of(inputs_of(demand=NEEDS), product=product, kinds=kinds).total == total


def test_demand_falls_due_on_its_day_or_the_last_and_never_after_the_span():
    rows = [amount("c", "oil", 1.0, day=2), amount("b", "gas", 2.0), amount("c", "oil", 4.0, day=6)]
    dues = Demand.of(inputs_of({"days": 5}, demand=rows)).by_day()
    assert [due[:4] for due in dues] == [(C, 1, 1, 2), (B, 0, 2, 5)]


def test_an_order_counts_if_it_opens_within_the_span():
    rows = [amount("c", "oil", 1.0, first_day=5, day=9), amount("c", "oil", 2.0, first_day=6), amount("c", "oil", 0.0)]
    orders = Demand.of(inputs_of({"days": 5}, demand=rows)).as_orders()
    assert [(order.quantity, order.day, order.row.index) for order in orders] == [(1, 5, 0)]


def test_a_source_has_its_rows_mean_cost():
    rows = [
        amount("b", "gas", 0.0, unit_cost=99.0),
        amount("a", "gas", 1.0, unit_cost=2.0),
        amount("a", "oil", 4.0, unit_cost=15.0),
        amount("a", "gas", 3.0, unit_cost=6.0),
    ]
    found = Supply.of(inputs_of(supply=rows)).sources()
    assert [(each.site, each.quantity, each.mean("unit_cost")) for each in found] == [(A, 4, 5), (A, 4, 15)]


def test_the_mean_of_one_figure_is_that_figure_exactly():
    assert weighted_mean([(3.0, 0.1)]) == 0.1
