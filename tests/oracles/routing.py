"""Random tiny routing cases, and every plan of one, straight from its rows. It shares no code with the study."""

import math
import random
from collections import Counter
from itertools import combinations, pairwise, permutations, product

from helpers import amounts, project_of, site

CUSTOMERS, DEPOTS = "abcd", "PQ"


def tiny_project(seed):
    draw = random.Random(seed)
    has_hours = draw.random() < 0.4
    sites = [
        site(
            name,
            "depot",
            status=draw.choice(["candidate", "candidate", "existing"]),
            fixed_cost=float(draw.randint(0, 60)),
            capacity=float(draw.choice([9, 14, 40])),
        )
        for name in DEPOTS
    ]
    for name in CUSTOMERS:
        opens = draw.randint(0, 60)
        hours = {"opens": opens, "closes": opens + draw.randint(30, 120), "service_minutes": 5} if has_hours else {}
        sites.append(site(name, **hours))
    vehicles = [
        {
            "id": name,
            "role": "delivery",
            "capacity": size,
            "count": draw.randint(1, 3),
            "fixed_cost": draw.randint(0, 30),
            "cost_per_km": draw.choice([1, 2]),
            "co2_per_km": draw.choice([1, 3]),
            "max_km": draw.choice([90, 500]),
            "speed_kmh": 60,
        }
        | ({"home": "P"} if name == "small" and draw.random() < 0.3 else {})
        for name, size in (("small", 6), ("large", 12))
    ]
    lanes = [{"from": a, "to": b, "km": float(draw.randint(5, 40))} for a, b in permutations(CUSTOMERS + DEPOTS, 2)]
    tariffs = [
        {"from": a, "to": b, "vehicle": "large", "leg_cost": float(draw.randint(0, 90))}
        for a, b in combinations(CUSTOMERS + DEPOTS, 2)
        if draw.random() < 0.1
    ]
    count = {"routing.depot_count": 2} if draw.random() < 0.2 else {}
    demand = amounts(**{name: draw.randint(1, 6) for name in CUSTOMERS})
    return project_of(count, sites=sites, vehicles=vehicles, lanes=lanes, tariffs=tariffs, demand=demand)


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [(items[0],), *rest]
        for place, group in enumerate(rest):
            yield [*rest[:place], (items[0], *group), *rest[place + 1 :]]


def all_plans(project):
    return (plan for plan, _ in plans_with_loads(project))


def plans_with_loads(project):
    sites, need = (
        {r["id"]: r for r in project.rows("sites")},
        {r["site"]: r["quantity"] for r in project.rows("demand")},
    )
    km = {(r["from"], r["to"]): r["km"] for r in project.rows("lanes")}
    agreed = {(r["vehicle"], frozenset((r["from"], r["to"]))): r["leg_cost"] for r in project.rows("tariffs")}

    def length(vehicle, depot, stops):
        time = 0
        for a, b in pairwise([depot, *stops]):
            time = max(time + sites[a].get("service_minutes", 0) + km[a, b], sites[b].get("opens", 0))
            if time > sites[b].get("closes", math.inf):
                return math.inf
        total = sum(km[leg] for leg in pairwise([depot, *stops, depot]))
        return total if total <= vehicle["max_km"] else math.inf

    def routes(group):
        for vehicle, depot, stops in product(project.rows("vehicles"), DEPOTS, permutations(group)):
            total, load = length(vehicle, depot, stops), sum(map(need.get, group))
            reversals = (stops[:i] + stops[i:j][::-1] + stops[j:] for i, j in combinations(range(len(stops) + 1), 2))
            if (
                total < math.inf
                and load <= vehicle["capacity"]
                and vehicle.get("home", depot) == depot
                and all(length(vehicle, depot, other) >= total for other in reversals)
            ):
                legs = pairwise([depot, *stops, depot])
                cost = vehicle["fixed_cost"] + sum(
                    agreed.get((vehicle["id"], frozenset(leg)), vehicle["cost_per_km"] * km[leg]) for leg in legs
                )
                yield vehicle["id"], depot, load, total, cost, vehicle["co2_per_km"] * total

    for groups in partitions(CUSTOMERS):
        for plan in product(*map(list, map(routes, groups))):
            vehicles, depots, loads, lengths, costs, co2 = zip(*plan, strict=True)
            opened = {*depots, *(name for name in DEPOTS if sites[name]["status"] == "existing")}
            if (
                all(Counter(vehicles)[row["id"]] <= row["count"] for row in project.rows("vehicles"))
                and all(
                    sum(q for d, q in zip(depots, loads, strict=True) if d == name) <= sites[name]["capacity"]
                    for name in opened
                )
                and project.settings.get("routing.depot_count", len(opened)) == len(opened)
            ):
                yield (
                    {
                        "cost": sum(costs) + sum(sites[name]["fixed_cost"] for name in opened),
                        "imbalance": max(lengths) - min(lengths),
                        "co2": sum(co2),
                    },
                    {name: sum(q for d, q in zip(depots, loads, strict=True) if d == name) for name in DEPOTS},
                )


def with_plants(project, seed):
    """Two plants, of which the cheaper cannot supply everything, and trunk trucks that carry 10."""
    draw, total = random.Random(seed), sum(row["quantity"] for row in project.rows("demand"))
    supply = [
        {"site": "X", "product": "fuel", "quantity": total // 2, "unit_cost": 1.0},
        {"site": "Y", "product": "fuel", "quantity": total, "unit_cost": 9.0},
    ]
    more = {
        "sites": [site(plant, "refinery") for plant in "XY"],
        "lanes": [{"from": p, "to": d, "km": float(draw.randint(5, 40))} for p, d in product("XY", DEPOTS)],
        "vehicles": [{"id": "semi", "role": "trunk", "capacity": 10, "fixed_cost": 5, "cost_per_km": 0.5}],
        "tariffs": [{"from": "X", "to": "Q", "vehicle": "semi", "trip_cost": 11.0}],
    }
    for name, rows in more.items():
        project = project.with_rows(name, [*project.rows(name), *rows])
    return project.with_rows("supply", supply)


def least_stocking(project, loads):
    trip = {(row["from"], row["to"]): 5 + row["km"] for row in project.rows("lanes")} | {("X", "Q"): 11}
    return min(
        sum(
            math.ceil(quantity / 10) * trip[plant, depot] + quantity * price
            for depot, cheap in zip(DEPOTS, from_x, strict=True)
            for plant, quantity, price in (("X", cheap, 1), ("Y", loads[depot] - cheap, 9))
        )
        for from_x in product(*(range(int(loads[depot]) + 1) for depot in DEPOTS))
        if sum(from_x) <= project.rows("supply")[0]["quantity"]
    )


def tiny_case(seed):
    """With plants for an odd seed."""
    return with_plants(tiny_project(seed), seed) if seed % 2 else tiny_project(seed)
