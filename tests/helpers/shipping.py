"""A shipping project that a person can check."""

from helpers import project_of, site

VESSEL = {"count": 1, "capacity": 10, "cost_per_km": 1, "speed_kmh": 10}
SHIP = VESSEL | {"id": "S", "role": "ship", "home": "o"}
SHUTTLE = VESSEL | {"id": "T", "role": "shuttle", "home": "a"}
SITES = [site("o", "port", (60, 20)), site("a", "anchorage", (61, 20)), site("p", "port", (62, 20))]
TANK = {"site": "p", "product": "gas", "holding_cost": 1}


def needs(*quantities, cost=100):
    rows = enumerate(quantities, 1)
    return [{"site": "p", "product": "gas", "quantity": q, "day": d, "shortage_cost": cost} for d, q in rows if q]


def small(settings=None, **tables):
    """Each leg takes a day, so the first call is on day 3. The ship costs 200, and the shuttle 100."""
    usual = {
        "sites": SITES,
        "vehicles": [SHIP, SHUTTLE],
        "demand": needs(0, 0, 4, 6),
        "storage": [TANK],
        "lanes": [{"from": "o", "to": "a", "km": 100}, {"from": "a", "to": "p", "km": 50}],
    }
    return project_of({"days": 4, **(settings or {})}, **(usual | tables))
