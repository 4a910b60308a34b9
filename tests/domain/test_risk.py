from math import pi

import numpy as np
import pytest
from helpers.domain import A, B, C, amount, inputs_of, lane

from netdesign.domain.demand import Demand
from netdesign.domain.risk import Risk, check_risk
from netdesign.geo.distances import Distances

PRODUCTS = [{"id": "gas", "impact_radius_km": 2.0}, {"id": "oil", "impact_radius_km": 1.0}]
LANES = [lane("a", "b", km=100.0), lane("a", "c", km=10.0, accident_rate=0.5)]
NEEDS = [amount("c", "gas", 1.0), amount("c", "oil", 2.0), amount("b", "oil", 5.0)]


def test_risk_is_quantity_times_km_times_rate_times_area():
    inputs = inputs_of({"accident_rate": 0.01}, products=PRODUCTS, lanes=LANES, demand=NEEDS)
    distances = Distances(inputs, [A])
    risk = Risk(inputs, distances)
    assert risk.of_load(distances.index(A, B), 0, 3.0) == pytest.approx(3 * 100 * 0.01 * 4 * pi)
    assert risk.of_load(distances.index(C, A), 1, 3.0) == pytest.approx(3 * 10 * 0.5 * pi)
    mixed = risk.footprints(Demand.of(inputs), np.array([C, B]), np.array([1.5, 4.0]))
    assert mixed == pytest.approx([0.5 * 4 * pi + 1 * pi, 4 * pi])
    assert risk.on_road(distances.index(A, C), mixed[0]) == pytest.approx(3 * pi * 10 * 0.5)


@pytest.mark.parametrize(
    ("rate", "products", "lanes", "warned"),
    [
        (0.01, PRODUCTS, LANES, []),
        (
            0.01,
            [{"id": "gas"}, {"id": "oil"}],
            LANES,
            ["no product has an impact_radius_km, so every plan's risk is 0"],
        ),
        (0.0, PRODUCTS, [], ["accident_rate is 0 or blank, so every plan's risk is 0"]),
        (0.0, PRODUCTS, LANES, ["accident_rate is 0 or blank, so lanes without a rate of their own carry no risk"]),
    ],
)
def test_a_missing_factor_is_named(rate, products, lanes, warned):
    inputs = inputs_of({"accident_rate": rate}, products=products, lanes=lanes, demand=NEEDS)
    assert [finding.message.partition(".")[0] for finding in check_risk(inputs)] == warned
