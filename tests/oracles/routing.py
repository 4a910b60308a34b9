"""Random tiny routing cases, and every plan of one, straight from its rows. It shares no code with the study."""

import math
import random
from collections import Counter
from functools import cache
from itertools import chain, combinations, pairwise, permutations, product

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


def hours_of(row):
    """The stretches in which service may start."""
    opens, closes = row.get("opens", 0), row.get("closes", math.inf)
    return [(opens, closes)] if opens <= closes else [(0, closes), (opens, closes + 1440)]


def cuts(site, quantity, sizes):
    """Each as deliveries of (site, quantity, whether it is a full load). All vehicles must reach the site."""
    if quantity <= max(sizes):
        yield [(site, quantity, False)]
        return
    for counts in product(*(range(math.ceil(quantity / size)) for size in sizes)):
        full = [size for size, count in zip(sizes, counts, strict=True) for _ in range(count)]
        if 0 < quantity - sum(full) <= max(sizes):
            yield [*((site, size, True) for size in full), (site, quantity - sum(full), False)]


def plans_with_loads(project):
    """Each with the customers' quantities by depot."""
    return ((plan, {name: sum(served[name].values()) for name in DEPOTS}) for plan, served in plans_served(project))


def plans_served(project):
    sites, need = {r["id"]: r for r in project.rows("sites")}, Counter()
    for row in project.rows("demand"):
        need[row["site"]] += row["quantity"]
    fleet = [row for row in project.rows("vehicles") if row["role"] == "delivery"]
    km = {(r["from"], r["to"]): r["km"] for r in project.rows("lanes")}
    agreed = {(r["vehicle"], frozenset((r["from"], r["to"]))): r.get("leg_cost") for r in project.rows("tariffs")}
    closed = {(r.get("vehicle"), frozenset((r["from"], r["to"]))) for r in project.rows("closures")}

    def figures(vehicle, depot, stops):
        """The km and the cost, which are infinite if the route is not lawful."""
        legs, time = list(pairwise([depot, *stops, depot])), hours_of(sites[depot])[0][0]
        for a, b in legs:
            time += sites[a].get("service_minutes", 0) + km[a, b]
            time = min((max(time, start) for start, end in hours_of(sites[b]) if time <= end), default=math.inf)
        is_closed = any((name, frozenset(leg)) in closed for leg in legs for name in (None, vehicle["id"]))
        if is_closed or time == math.inf or (total := sum(map(km.get, legs))) > vehicle["max_km"]:
            return math.inf, math.inf
        prices = (agreed.get((vehicle["id"], frozenset(leg)), vehicle["cost_per_km"] * km[leg]) for leg in legs)
        return total, vehicle["fixed_cost"] + sum(prices)

    @cache
    def routes(group):
        found, load = [], {name: quantity for name, quantity, _ in group}
        if len(group) > 1 and any(is_full for *_, is_full in group):
            return found
        for vehicle, depot, stops in product(fleet, DEPOTS, permutations(load)):
            total, cost = figures(vehicle, depot, stops)
            reversals = (stops[:i] + stops[i:j][::-1] + stops[j:] for i, j in combinations(range(len(stops) + 1), 2))
            if (
                total < math.inf
                and sum(load.values()) <= vehicle["capacity"]
                and vehicle.get("home", depot) == depot
                and all(a >= total or b > cost for a, b in (figures(vehicle, depot, other) for other in reversals))
            ):
                found.append((vehicle["id"], depot, load, total, cost, vehicle["co2_per_km"] * total))
        return found

    def depot_costs(depots):
        existing = {name for name in DEPOTS if sites[name]["status"] == "existing"}
        idle = [name for name in existing - set(depots) if "closing_cost" in sites[name]]
        for closing in chain.from_iterable(combinations(idle, size) for size in range(len(idle) + 1)):
            opened = {*depots, *existing} - set(closing)
            if project.settings.get("routing.depot_count", len(opened)) == len(opened):
                yield sum(sites[n]["fixed_cost"] for n in opened) + sum(sites[n]["closing_cost"] for n in closing)

    sizes = sorted({row["capacity"] for row in fleet})
    for cut in product(*(cuts(name, quantity, sizes) for name, quantity in need.items())):
        for groups in partitions(list(chain.from_iterable(cut))):
            for plan in product(*map(routes, groups)):
                vehicles, depots, loads, lengths, costs, co2 = zip(*plan, strict=True)
                served = {name: Counter() for name in DEPOTS}
                for depot, load in zip(depots, loads, strict=True):
                    served[depot].update(load)
                if all(vehicles.count(row["id"]) <= row["count"] for row in fleet) and all(
                    served[name].total() <= sites[name]["capacity"] for name in DEPOTS
                ):
                    for fixed in depot_costs(depots):
                        imbalance = max(lengths) - min(lengths)
                        yield {"cost": sum(costs) + fixed, "imbalance": imbalance, "co2": sum(co2)}, served


def with_nights_and_closures(project, seed):
    """With night hours, loading times, closed lanes, and depots that may close."""
    draw = random.Random(seed)

    def changed(row):
        hours = {"opens": draw.randint(60, 120), "closes": draw.randint(0, 59)} if draw.random() < 0.4 else {}
        if row["kind"] != "depot":
            return {**row, **hours}
        closing = {"status": "existing", "closing_cost": float(draw.randint(0, 40))} if draw.random() < 0.6 else {}
        return {**row, **hours, **closing, "service_minutes": draw.choice([0, 15])}

    closures = [
        {"from": a, "to": b, **draw.choice([{}, {"vehicle": "small"}, {"vehicle": "large"}])}
        for a, b in combinations(CUSTOMERS + DEPOTS, 2)
        if draw.random() < 0.2
    ]
    return project.with_rows("sites", map(changed, project.rows("sites"))).with_rows("closures", closures)


def with_large_demand(project, seed):
    """Three customers, of whom one needs more than any vehicle carries. Every vehicle can reach it."""
    draw, hours = random.Random(seed), ("opens", "closes")
    sites = [{key: cell for key, cell in row.items() if key not in hours} for row in project.rows("sites")]
    vehicles = [
        {**row, "max_km": 500, "capacity": min(row["capacity"], 9), "count": draw.randint(1, 4)}
        for row in project.rows("vehicles")
    ]
    project = project.with_rows("sites", sites).with_rows("vehicles", vehicles)
    return project.with_rows("demand", amounts(a=draw.randint(10, 17), b=draw.randint(1, 4), c=draw.randint(1, 4)))


def with_products(project, seed):
    """Two products from the refinery X and the hub Y. A pipeline feeds P from X, and Q has a little gas itself."""
    draw = random.Random(seed)
    supply = [
        {"site": plant, "product": name, "quantity": draw.randint(1, most), "unit_cost": float(draw.randint(0, 9))}
        for plant, name, most in (("X", "oil", 6), ("X", "oil", 6), ("X", "gas", 8), ("Y", "oil", 9), ("Q", "gas", 3))
    ]
    more = {
        "sites": [site("X", "refinery"), site("Y", "hub")],
        "lanes": [{"from": p, "to": d, "km": float(draw.randint(5, 40))} for p, d in product("XY", DEPOTS)],
        "vehicles": [{"id": "semi", "role": "trunk", "capacity": 4, "fixed_cost": 5, "cost_per_km": 0.5}],
    }
    for name, rows in more.items():
        project = project.with_rows(name, [*project.rows(name), *rows])
    tables = {
        "supply": supply,
        "demand": [*amounts("oil", a=draw.randint(1, 3), b=2), *amounts("gas", b=1, c=draw.randint(1, 3))],
        "products": [{"id": "oil", "quota": draw.randint(1, 6)}, {"id": "gas"}],
        "pipelines": [{"from": "X", "to": "P", "unit_cost": float(draw.randint(0, 6)), "capacity": draw.randint(1, 8)}],
    }
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


def least_stocking_by_product(project, served):
    """For a project `with_products`. It is infinite if the depots cannot be stocked."""
    km, (line,) = {(r["from"], r["to"]): r["km"] for r in project.rows("lanes")}, project.rows("pipelines")

    def ways(name, depot):
        """Each as the quantities from X, Y and Q, what is piped, and the cost of getting them there."""
        load = sum(r["quantity"] for r in project.rows("demand") if r["product"] == name and r["site"] in served[depot])
        for x, y, q in product(range(int(load) + 1), repeat=3):
            piped, trucked = load - x - y - q, {"X": x, "Y": y} | ({"Q": q} if depot == "P" else {})
            if piped == 0 or (piped > 0 and depot == "P"):
                trips = (
                    math.ceil(n / 4) * (5 + (km[p, depot] + km.get((depot, p), km[p, depot])) / 2)
                    for p, n in trucked.items()
                )
                yield x + piped, y, q, piped, sum(trips) + piped * line["unit_cost"]

    def price(name, plant, quantity):
        rows = [r for r in project.rows("supply") if (r["site"], r["product"]) == (plant, name)]
        prices = sorted(r["unit_cost"] for r in rows for _ in range(int(r["quantity"])))
        return sum(prices[: int(quantity)]) if quantity <= len(prices) else math.inf

    def by_piped(row):
        least = {}
        for pair in product(*(ways(row["id"], depot) for depot in DEPOTS)):
            x, y, q, piped, cost = map(sum, zip(*pair, strict=True))
            cost += sum(price(row["id"], plant, n) for plant, n in zip("XYQ", (x, y, q), strict=True))
            if x <= row.get("quota", math.inf):
                least[piped] = min(cost, least.get(piped, math.inf))
        return least.items()

    pairs = product(*map(by_piped, project.rows("products")))
    return min((a + b for (oil, a), (gas, b) in pairs if oil + gas <= line["capacity"]), default=math.inf)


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
