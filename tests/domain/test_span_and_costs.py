from math import inf, nan

import numpy as np
from helpers import site
from helpers.domain import inputs_of

from netdesign.domain.costs import building_costs, pipeline_rate, pumping_costs, site_costs
from netdesign.domain.span import check_span, over_span, quotas, site_capacities, span_days


def test_the_span_is_the_projects_days():
    week = inputs_of({"days": 7})
    assert (span_days(inputs_of()), span_days(week)) == (1, 7)
    assert over_span(week, np.array([2.0, inf])).tolist() == [14, inf]
    assert [finding.setting for finding in check_span(week, 6)] == ["any.days"]
    assert not list(check_span(week, 7))


def test_limits_and_fixed_costs_are_for_the_whole_span():
    sites = [site("a", capacity=5.0, fixed_cost=3.0), site("b")]
    inputs = inputs_of({"days": 7}, sites=sites, products=[{"id": "gas"}, {"id": "oil", "quota": 2.0}])
    assert site_capacities(inputs).tolist() == [5, inf]
    assert site_costs(inputs).tolist() == [3, 0]
    assert quotas(inputs).tolist() == [inf, 2]


def test_pumping_is_priced_by_the_row_or_else_by_the_km():
    inputs = inputs_of(own={"alpha": 0.25, "truck_rate": 2.0, "pipeline_rate": 3.0})
    assert (pipeline_rate(inputs), pipeline_rate(inputs, as_share_of_trucking=True)) == (3, 0.5)
    stated, km = np.array([nan, 0, nan]), np.array([10, 10, inf])
    assert pumping_costs(stated, km, 0.5).tolist() == [5, 0, inf]
    assert pumping_costs(stated, km, 0).tolist() == [0, 0, 0]


def test_only_a_new_pipeline_is_priced_by_the_km():
    pipelines = np.array([nan, nan, 7, 7]), np.full(4, 10.0), np.array([True, False, True, False])
    assert building_costs(inputs_of(own={"build_per_km": 3.0}), *pipelines).tolist() == [0, 30, 7, 7]
    assert building_costs(inputs_of(own={"build_per_km": None}), *pipelines).tolist() == [0, 0, 7, 7]
