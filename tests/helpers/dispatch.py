"""Dispatch projects that a person can check."""

from helpers import project_of, site

TANKER = {"id": "T", "role": "delivery", "home": "near", "count": 1, "capacity": 10, "cost_per_km": 1, "speed_kmh": 60}
RACK = {"site": "near", "product": "fuel", "arms": 1, "rate": 1, "price": 2}


def orders(*dues, **cells):
    usual = {"site": "s", "product": "fuel", "quantity": 10, "penalty": 1}
    return [usual | cells | {"id": f"{cells.get('product', 'o')}{n}", "due": due} for n, due in enumerate(dues)]


def small(**tables):
    """A load takes 10 minutes to fill, and the station is 20 minutes from the depot near, and 30 from far."""
    usual = {
        "sites": [site("near", "depot", (51, 35)), site("far", "depot", (51.5, 35)), site("s", "station", (51.2, 35))],
        "racks": [RACK],
        "vehicles": [TANKER],
        "orders": orders(30, 30),
        "lanes": [{"from": "near", "to": "s", "km": 20}, {"from": "far", "to": "s", "km": 30}],
    }
    return project_of({}, **(usual | tables))


def two_depots(**tables):
    return small(racks=[RACK, RACK | {"site": "far"}], vehicles=[TANKER, TANKER | {"id": "U", "home": "far"}], **tables)
