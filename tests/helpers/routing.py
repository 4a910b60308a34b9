"""A routing project that a person can check."""

import json

from helpers import amounts, project_of, site
from netdesign.studies.catalog import STUDIES

TRUCK = {"id": "truck", "role": "delivery", "capacity": 10.0, "cost_per_km": 1.0, "speed_kmh": 60.0}


def evaluated(project, decisions):
    study = STUDIES["routing"]
    return study.evaluator.evaluate(study.open(study.inputs(project)), json.loads(json.dumps(decisions)))


def triangle(settings=None, *, truck=None, depot=None, b=None, **tables):
    """A depot D, 10 km from a, which is 5 km from b, which is 20 km from D."""
    usual = {
        "sites": [site("D", "depot", **depot or {}), site("a", at=(53.1, 33.0)), site("b", at=(53.1, 33.1), **b or {})],
        "products": [{"id": "fuel", "impact_radius_km": 1.0}],
        "demand": amounts(a=4, b=6),
        "vehicles": [TRUCK | (truck or {})],
        "lanes": [{"from": x, "to": y, "km": km} for x, y, km in (("D", "a", 10.0), ("a", "b", 5.0), ("b", "D", 20.0))],
    }
    return project_of({"accident_rate": 1.0, **(settings or {})}, **usual | tables)
