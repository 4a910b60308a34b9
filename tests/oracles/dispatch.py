"""Random dispatch cases, and every sequence on every numbered tanker, written from the rules alone."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np
import pytest
from helpers import project_of, site


def random_tables(seed, count=5):
    random = np.random.default_rng(seed)

    def number(low, high):
        return float(random.integers(low, high + 1) if seed % 2 else random.uniform(low, high))

    def pick(*options):
        return options[random.integers(len(options))]

    return {
        "sites": [site("a", "depot"), site("b", "depot")]
        + [site(s, "station", service_minutes=number(0, 20)) for s in "st"],
        "racks": [
            {
                "site": depot,
                "product": product,
                "arms": pick(1, 1, 2),
                "rate": pick(0.25, 0.5, 1),
                "price": number(1, 9),
            }
            for depot, product in ("ax", "ay", "bx")
        ],
        "vehicles": [
            {"id": name, "role": "delivery", "home": home, "count": pick(1, 2), "capacity": size, "product": product}
            | {"fixed_cost": number(0, 30), "cost_per_km": number(1, 3), "speed_kmh": pick(30, 60)}
            for name, home, size, product in (
                ("large", "a", 20, None),
                ("small", "a", 14, pick(None, "x", "y")),
                ("far", "b", pick(16, 20), None),
            )
        ],
        "orders": [
            {"id": f"o{n}", "site": pick(*"st"), "product": pick(*"xxy"), "quantity": number(8, 20)}
            | {"due": number(20, 150), "penalty": pick(0, 0.1, 0.5, 2)}
            for n in range(count)
        ],
        "lanes": [{"from": a, "to": b, "km": number(3, 30)} for d in "ab" for s in "st" for a, b in ((d, s), (s, d))],
    }


def with_hours(tables, seed):
    """Days, nights and half-open hours, close enough to the orders to bind, and at times a closure."""
    random = np.random.default_rng([seed, 1])

    def hours(low, high):
        opens, closes = (float(random.integers(*span)) for span in ((0, low), (low, high)))
        night = {"opens": closes + 60, "closes": opens + 40}
        choices = [{}, {"opens": opens}, {"closes": closes}, {"opens": opens, "closes": closes}, night, night]
        return choices[random.integers(len(choices))]

    sites = [row | (hours(60, 200) if row["kind"] == "depot" else hours(140, 260)) for row in tables["sites"]]
    closure = {"from": "s", "to": "a", "vehicle": "small", "first_day": int(random.integers(1, 4))}
    return tables | {"sites": sites, "closures": [closure]}


def next_open(place, time):
    """The first minute from then on at which service may start; None if the day has no more."""
    opens, closes = place.get("opens", 0), place.get("closes", math.inf)
    spans = [(opens, closes)] if opens <= closes else [(0, closes), (opens, closes + 1440)]
    return next((max(time, first) for first, last in spans if time <= last + 1e-7), None)


def trip(tables, order, tanker, start):
    """When it is loaded and back, and its cost, once the depot is open; None if the tanker cannot take the order."""
    home = tanker["home"]
    rack = next((r for r in tables["racks"] if (r["site"], r["product"]) == (home, order["product"])), None)
    if not rack or order["quantity"] > tanker["capacity"] or tanker["product"] not in (None, order["product"]):
        return None
    sites = {row["id"]: row for row in tables["sites"]}
    closed = [(c["to"], c["from"], c["vehicle"]) for c in tables.get("closures", ()) if c["first_day"] == 1]
    if (home, order["site"], tanker["id"]) in closed or (start := next_open(sites[home], start)) is None:
        return None
    km = {(lane["from"], lane["to"]): lane["km"] for lane in tables["lanes"]}
    out, back, pace = km[home, order["site"]], km[order["site"], home], 60 / tanker["speed_kmh"]
    loaded = start + order["quantity"] / rack["rate"]
    if (delivered := next_open(sites[order["site"]], max(order["due"], loaded + out * pace))) is None:
        return None
    service = sites[order["site"]]["service_minutes"]
    cost = order["quantity"] * (rack["price"] + order["penalty"] * (delivered - order["due"]))
    return loaded, delivered + service + back * pace, cost + tanker["fixed_cost"] + tanker["cost_per_km"] * (out + back)


def least_cost(tables):
    units, best = [row for row in tables["vehicles"] for _ in range(row["count"])], math.inf

    def extend(orders, arms, tankers, spent, last_start):
        nonlocal best
        if spent >= best or not orders:
            best = min(best, spent)
            return
        for order in orders:
            for unit, (free, carried) in enumerate(tankers):
                rack = (units[unit]["home"], order["product"])
                if rack in arms and carried in (None, order["product"]):
                    start = max(free, min(arms[rack]), last_start[rack[0]])
                    if done := trip(tables, order, units[unit], start):
                        extend(
                            [other for other in orders if other is not order],
                            arms | {rack: [*sorted(arms[rack])[1:], done[0]]},
                            [*tankers[:unit], (done[1], order["product"]), *tankers[unit + 1 :]],
                            spent + done[2],
                            last_start | {rack[0]: start},
                        )

    arms = {(rack["site"], rack["product"]): [0] * rack["arms"] for rack in tables["racks"]}
    extend(tables["orders"], arms, [(0, None)] * len(units), 0, dict.fromkeys("ab", 0))
    return best


def refereed_cost(tables, schedule):
    orders, tankers = ({row["id"]: row for row in tables[name]} for name in ("orders", "vehicles"))
    assert sorted(row["order"] for row in schedule) == sorted(orders)
    arms = {(rack["site"], rack["product"]): rack["arms"] for rack in tables["racks"]}
    busy, carried, total = defaultdict(list), {}, 0
    for row in schedule:
        order, tanker, start = orders[row["order"]], tankers[row["vehicle"]], row["load_start"]
        loaded, back, cost = trip(tables, order, tanker, start)
        rack, unit = (tanker["home"], order["product"]), (row["vehicle"], row["unit"])
        assert (1 <= row["arm"] <= arms[rack], 1 <= row["unit"] <= tanker["count"], start >= 0) == (True,) * 3
        assert (carried.setdefault(unit, order["product"]), row["back"]) == (order["product"], pytest.approx(back))
        assert row["load_end"] == pytest.approx(loaded)
        busy[*rack, row["arm"]].append((start, loaded))
        busy[unit].append((start, back))
        total += cost
    assert all(end <= start + 1e-6 for spans in busy.values() for (_, end), (start, _) in pairwise(sorted(spans)))
    return total


def as_project(tables):
    return project_of(
        {}, **{name: [{k: v for k, v in r.items() if v is not None} for r in rows] for name, rows in tables.items()}
    )
