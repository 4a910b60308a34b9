import math

import numpy as np
import pytest
from helpers.domain import A, B, C, inputs_of, lane

from netdesign.domain.fleet import joint_capacity, may_load_at, range_km, vehicles_in
from netdesign.domain.legs import NEVER, Closures, Legs, is_in_range, travel_hours, whole_days

VEHICLES = [
    {"id": "truck", "role": "delivery", "capacity": 20.0, "count": 2, "fixed_cost": 7.0, "cost_per_km": 2.0}
    | {"speed_kmh": 50.0, "max_km": 300.0},
    {"id": "tied", "role": "delivery", "capacity": 5.0, "count": 3, "home": "b", "product": "gas", "max_km": 0.0},
    {"id": "none", "role": "delivery", "capacity": 9.0, "count": 0},
    {"id": "many", "role": "trunk", "capacity": 30.0},
]
TRUCK, TIED, _, MANY = inputs_of(vehicles=VEHICLES).tables["vehicles"]


@pytest.mark.parametrize(
    ("roles", "carrying", "ids"),
    [
        (["delivery", "trunk"], [], ["truck", "tied", "many"]),
        (["delivery"], ["gas"], ["truck", "tied"]),
        (["delivery"], ["gas", "oil"], ["truck"]),
        (["ship"], [], []),
    ],
)
def test_a_fleet_has_the_vehicles_that_can_carry_the_whole_load(roles, carrying, ids):
    assert [row["id"] for row in vehicles_in(inputs_of(vehicles=VEHICLES), *roles, carrying=carrying)] == ids


def test_a_home_and_a_product_tie_a_vehicle():
    loads = [("b", "gas"), ("a", "gas"), ("b", "oil")]
    assert [may_load_at(TIED, *load) for load in loads] == [True, False, False]
    assert [may_load_at(TRUCK, *load) for load in loads] == [True, True, True]


def test_a_blank_is_no_limit():
    assert (joint_capacity([TRUCK, TIED]), joint_capacity([TRUCK, MANY])) == (55, math.inf)
    assert [range_km(row) for row in (TRUCK, TIED, MANY)] == [300, 0, math.inf]


def test_a_range_forgives_rounding_but_reaches_nothing_that_is_cut_off():
    assert is_in_range(np.array([0.1 + 0.2, 0.31]), 0.3).tolist() == [True, False]
    assert not is_in_range(math.inf, math.inf)


def test_a_leg_goes_by_the_vehicle_unless_a_tariff_says_otherwise():
    legs = Legs(inputs_of(tariffs=[lane("a", "c", hours=1.0, leg_cost=0.0, trip_cost=3.0)]))
    figures = (legs.hours, legs.leg_cost, legs.trip_cost)
    assert [figure(TRUCK, "gas", A, B, 100.0) for figure in figures] == [2, 200, 207]
    assert [figure(TRUCK, "gas", C, A, 100.0) for figure in figures] == [1, 0, 3]
    assert travel_hours(MANY, 100.0) == 0


@pytest.mark.parametrize(("hours", "days"), [(0, 1), (10, 1), (10 + 1e-12, 1), (10.1, 2), (1e12, NEVER)])
def test_a_trip_takes_whole_days(hours, days):
    assert whole_days(hours, 10) == days


def test_a_closure_holds_both_ways_for_its_vehicle():
    closures = Closures(inputs_of(closures=[lane("a", "b", last_day=2), lane("b", "a", vehicle="truck", first_day=5)]))
    assert closures.periods(A, B, "truck") == [(1, 2), (5, NEVER)]
    assert closures.periods(B, A, "tied") == [(1, 2)]
    assert closures.periods(A, C, "truck") == []
