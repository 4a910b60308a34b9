import numpy as np
import pytest
from helpers.domain import A, B, C, inputs_of, lane

from netdesign.domain.tariffs import Tariffs

# From the weakest to the strongest, for gas by truck from a to b.
RANKED = [
    lane(*ends, **scope, hours=float(2 * rank + way))
    for rank, scope in enumerate([{}, {"product": "gas"}, {"vehicle": "truck"}, {"vehicle": "truck", "product": "gas"}])
    for way, ends in enumerate(["ba", "ab"])
]


@pytest.mark.parametrize("strongest", range(8))
@pytest.mark.parametrize("step", [1, -1])
def test_the_most_specific_row_wins_and_then_the_one_in_the_lanes_direction(strongest, step):
    tariffs = Tariffs(inputs_of(tariffs=RANKED[: strongest + 1][::step]))
    assert tariffs.value("hours", A, B, "truck", "gas") == strongest
    assert tariffs.table("hours", [A], [B], "truck", "gas").tolist() == [[strongest]]


@pytest.mark.parametrize(
    ("vehicle", "product", "hours"), [("truck", "oil", 5), ("truck", None, 5), ("van", "gas", 3), (None, None, 1)]
)
def test_rows_for_other_vehicles_and_products_do_not_apply(vehicle, product, hours):
    assert Tariffs(inputs_of(tariffs=RANKED)).value("hours", A, B, vehicle, product) == hours


def test_a_blank_cell_leaves_the_term_to_a_weaker_row():
    tariffs = Tariffs(inputs_of(tariffs=[lane("a", "b", vehicle="truck", hours=2.0), lane("b", "a", trip_cost=0.0)]))
    assert tariffs.value("trip_cost", A, B, "truck", "gas") == 0
    assert tariffs.value("leg_cost", A, B, "truck", "gas") is None
    assert tariffs.value("hours", A, C, "truck", "gas") is None
    assert tariffs.states("hours", ["van", "truck"], None)
    assert not tariffs.states("hours", ["van"], None)


def test_a_table_repeats_sites_and_fills_in_the_usual_figures():
    tariffs, usual = Tariffs(inputs_of(tariffs=[lane("a", "b", hours=9.0)])), np.array([1.0, 2.0, 3.0])
    assert tariffs.table("hours", [C, A], [B, C, B], None, None, usual).tolist() == [[1, 2, 3], [9, 2, 9]]
    assert tariffs.table("leg_cost", [A], [B, C, B], None, None, usual).tolist() == [[1, 2, 3]]
    assert np.isnan(tariffs.table("hours", [A], [C], None, None)).all()
