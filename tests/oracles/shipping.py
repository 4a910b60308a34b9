"""Tiny random shipping cases, and their least cost: every plan is listed and costed by the rules alone."""

import math
from collections import Counter
from itertools import combinations, pairwise, product

import numpy as np
from helpers import project_of, site

DAYS, PORTS = 6, "pq"


def random_case(seed):
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    is_backlog, short = pick(False, False, True), {port: pick(15, 40) for port in PORTS}
    vessel = {"count": 1, "cost_per_km": 0.1, "speed_kmh": 1}
    return {"shipping.shortage": "backlog" if is_backlog else "lost", "shipping.min_drop": pick(1, 1, 2)}, {
        "sites": [site(name, "anchorage", (60, 20 + n)) for n, name in enumerate("ab")]
        + [site(name, "port", (62, 18 + n), berths=pick(1, 2)) for n, name in enumerate("opq")],
        "lanes": [{"from": a, "to": b, "km": pick(10, 24, 24, 30)} for a, b in combinations("oabpq", 2)],
        "supply": [{"site": "o", "product": "gas", "quantity": pick(4, 9, 9)}],
        "storage": [
            {"site": p, "product": "gas", "capacity": pick(1, 2, 5), "initial": pick(0, 1), "holding_cost": pick(1, 9)}
            for p in PORTS
        ],
        "demand": [
            {"site": port, "product": "gas", "day": day, "quantity": pick(0, 1, 1, 2)}
            | {"shortage_cost": short[port] * (1 if is_backlog else pick(1, 1, 3))}
            for port in PORTS
            for day in range(1, DAYS + 1)
        ],
        "vehicles": [
            vessel
            | {"id": f"{role}{n}", "role": role, "home": home, "capacity": pick(*sizes), "fixed_cost": pick(0, 9)}
            for role, homes, sizes in (("ship", "ooo", (1, 2, 3)), ("shuttle", "ab", (3, 4)))
            for n, home in enumerate(homes)
        ],
    }


def outings(tables, shuttle, least):
    """The cheapest cost of each set of ships and drops."""
    km = {frozenset((row["from"], row["to"])): row["km"] for row in tables["lanes"]}
    ships, home, found = tables["vehicles"][:3], shuttle["home"], {((), ()): 0}
    voyage = km[frozenset(("o", home))]
    for taken in (taken for count in (1, 2, 3) for taken in combinations(range(3), count)):
        load = sum(ships[n]["capacity"] for n in taken)
        for calls, first, leaves in product(range(1, 5), range(2), range(1 + math.ceil(voyage / 24), DAYS)):
            ports = [PORTS[(first + n) % 2] for n in range(calls)]
            legs = [km[frozenset(leg)] for leg in pairwise([home, *ports, home])]
            days = (leaves + np.cumsum(np.ceil(np.array(legs[:-1]) / 24))).astype(int).tolist()
            cost = shuttle["fixed_cost"] + 0.1 * sum(legs) + sum(ships[n]["fixed_cost"] + 0.2 * voyage for n in taken)
            for drops in product(range(least, 5), repeat=calls):
                if sum(drops) == load <= shuttle["capacity"] and days[-1] <= DAYS:
                    found[taken, tuple(zip(ports, days, drops, strict=True))] = cost
    return found


def port_cost(tables, is_backlog, calls):
    total, berths = 0, {row["id"]: row.get("berths") for row in tables["sites"]}
    if any(count > berths[port] for (port, _), count in Counter(call[:2] for call in calls).items()):
        return math.inf
    for tank in tables["storage"]:
        stock = tank["initial"]
        for row in (row for row in tables["demand"] if row["site"] == tank["site"]):
            stock += sum(q for port, day, q in calls if (port, day) == (row["site"], row["day"])) - row["quantity"]
            if stock > tank["capacity"]:
                return math.inf
            total += stock * tank["holding_cost"] if stock > 0 else -stock * row["shortage_cost"]
            stock = stock if is_backlog else max(stock, 0)
    return total


def least_cost(options, tables):
    is_backlog, best = options["shipping.shortage"] == "backlog", math.inf
    ones, twos = (outings(tables, row, options["shipping.min_drop"]).items() for row in tables["vehicles"][3:])
    for ((ships, calls), cost), ((others, more), other_cost) in product(ones, twos):
        lifted = sum(tables["vehicles"][n]["capacity"] for n in ships + others)
        if not set(ships) & set(others) and lifted <= tables["supply"][0]["quantity"]:
            best = min(best, cost + other_cost + port_cost(tables, is_backlog, calls + more))
    return best


def as_project(options, tables):
    return project_of({"days": DAYS, **options}, **tables)
