"""A distribution project that a person can check."""

import netdesign
from helpers import amounts, project_of, site

TRUCK = {"id": "truck", "role": "delivery", "capacity": 10, "cost_per_km": 1, "speed_kmh": 50, "co2_per_km": 2}
PIPE = {"from": "r", "to": "s", "status": "candidate", "unit_cost": 5, "build_cost": 100}


def needs(name, *quantities, product="fuel"):
    return [{"site": name, "product": product, "quantity": q, "day": day} for day, q in enumerate(quantities, 1) if q]


def small(settings=None, **tables):
    """A refinery r, a station s 100 km away that needs 10 on each of three days, and a customer c at 50 km."""
    usual = {
        "sites": [site("r", "refinery", (53, 33)), site("s", "station", (54, 33)), site("c", at=(53.5, 33))],
        "products": [{"id": "fuel", "impact_radius_km": 1}],
        "supply": amounts(r=100),
        "demand": needs("s", 10, 10, 10),
        "vehicles": [TRUCK],
        "lanes": [{"from": "r", "to": "s", "km": 100}, {"from": "r", "to": "c", "km": 50}],
    }
    return project_of({"days": 3, "accident_rate": 0.01, **(settings or {})}, **(usual | tables))


def solve(project, **options):
    return netdesign.solve(project, "distribution", **options)
