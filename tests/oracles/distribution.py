"""Tiny random distribution cases, and a model that follows each numbered truck, written from the rules alone."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np
from helpers import project_of, site
from ortools.sat.python import cp_model

DAYS = 4
KINDS = {"r": "refinery", "h": "hub", "d": "depot", "s": "station", "e": "power_plant", "c": "customer"}
TIER = {"r": 0, "h": 1, "d": 2, "s": 3, "e": 3, "c": 3}


def random_tables(seed):
    random = np.random.default_rng(seed)

    def number(low, high):
        return int(random.integers(low, high + 1))

    def pick(options):
        return options[number(0, len(options) - 1)]

    def sometimes(**cells):
        return {name: value for name, value in cells.items() if random.random() < 0.3}

    demand = [
        {"site": pick("se"), "product": pick("xy"), "quantity": number(1, 12), "day": number(2, DAYS)} for _ in range(4)
    ]
    for first in (number(1, 3), number(1, 3)):
        demand.append(
            {"site": "c", "product": pick("xy"), "quantity": number(3, 14), "first_day": first, "day": first + 1}
        )
    tanks = [(s, p) for s in "hds" for p in "xy" if random.random() < 0.7]
    return {
        "sites": [site(name, kind) for name, kind in KINDS.items()],
        "products": [{"id": p, "min_batch": number(0, 8), **sometimes(quota=number(10, 30))} for p in "xy"],
        "supply": [{"site": "r", "product": p, "quantity": number(15, 60), "unit_cost": number(0, 2)} for p in "xy"],
        "demand": demand,
        "storage": [
            {"site": s, "product": p, "capacity": number(14, 30), "initial": number(0, 14)}
            | sometimes(final=number(1, 6), holding_cost=1)
            for s, p in tanks
        ],
        "vehicles": [
            {"id": name, "role": "delivery", "count": number(1, 2), "capacity": size, "speed_kmh": 10}
            | {"fixed_cost": number(40, 60), "cost_per_km": 1, "cleaning_cost": number(0, 40)}
            | (sometimes(home=pick("rhd"), product=pick("xy"), max_km=120) if name == "small" else {})
            for name, size in (("large", number(8, 10)), ("small", number(4, 7)))
        ],
        "lanes": [
            {"from": a, "to": b, "km": pick([10, 25, 40, 45, 70, 110])}
            for a in "rhd"
            for b in KINDS
            if TIER[a] < TIER[b]
        ],
        "pipelines": [
            {"from": a, "to": b, "unit_cost": number(4, 9), "capacity": number(6, 20), "build_cost": pick([0, 30, 150])}
            for a, b in (pick(["rh", "rd"]), pick(["re", "hs", "de"]))
        ],
        "closures": [
            {"from": pick("rh"), "to": pick("dsc"), "first_day": 2, "last_day": number(2, 3)}
            | sometimes(vehicle="large")
        ],
    }


def with_site_rules(tables, seed):
    """With some of: sites' capacities, supply at the hub and the depot, and a pipeline into the refinery."""
    random = np.random.default_rng([seed, 1])

    def number(low, high):
        return int(random.integers(low, high + 1))

    sites = [
        row | ({"capacity": number(8, 50)} if row["id"] in "rhd" and number(0, 1) else {}) for row in tables["sites"]
    ]
    supply = [row | {"quantity": number(3, 40), "unit_cost": number(0, 12)} for row in tables["supply"]]
    supply += [
        {"site": s, "product": p, "quantity": number(3, 30), "unit_cost": number(0, 20)}
        for s in "hd"
        for p in "xy"
        if number(0, 1)
    ]
    own_need = {"site": "d", "product": "xy"[number(0, 1)], "quantity": number(1, 20), "day": number(2, DAYS)}
    back = {
        "from": "hd"[number(0, 1)],
        "to": "r",
        "unit_cost": number(0, 2),
        "capacity": 20,
        "build_cost": number(0, 9),
    }
    pipelines = tables["pipelines"] + ([back] if number(0, 2) else [])
    return tables | {"sites": sites, "supply": supply, "demand": [*tables["demand"], own_need], "pipelines": pipelines}


def trips(tables, strict):
    km = {(row["from"], row["to"]): row["km"] for row in tables["lanes"]}
    for truck in tables["vehicles"]:
        for (a, b), length in km.items():
            if (
                truck.get("home", a) != a
                or 2 * length > truck.get("max_km", 999)
                or (strict and (a == "d") != (b == "c"))
            ):
                continue
            for day in range(1, DAYS + 1):
                arrives, back = (day + math.ceil(legs * length / 100) - 1 for legs in (1, 2))
                shut = [c for c in tables["closures"] if (c["from"], c["to"]) == (a, b)]
                shut = [c for c in shut if c.get("vehicle", truck["id"]) == truck["id"]]
                if arrives <= DAYS and not any(c["first_day"] <= back and day <= c["last_day"] for c in shut):
                    yield truck, a, b, day, arrives, back, truck["fixed_cost"] + 2 * length


def best_by_truck(tables, strict):
    """The least missed quantity and then the least cost, or None. All data are whole, so whole batches suffice."""
    model, costs = cp_model.CpModel(), []
    into, out, away, carrying = (defaultdict(list) for _ in range(4))
    orders = [row for row in tables["demand"] if row["site"] == "c"]
    for truck, a, b, day, arrives, back, cost in trips(tables, strict):
        in_window = [(n, o["product"]) for n, o in enumerate(orders) if o["first_day"] <= arrives <= o["day"]]
        for unit in range(truck["count"]):
            for order, product in in_window if b == "c" else [(None, "x"), (None, "y")]:
                if truck.get("product", product) == product:
                    costs.append(cost * (goes := model.new_bool_var("")))
                    into[order if b == "c" else (b, product, arrives)].append(truck["capacity"] * goes)
                    out[a, product, day].append(truck["capacity"] * goes)
                    carrying[truck["id"], unit, day].append((goes, product))
                    for busy in range(day, back + 1):
                        away[truck["id"], unit, busy].append(goes)
    for goes in away.values():
        model.add_at_most_one(goes)
    for truck in tables["vehicles"]:
        for unit in range(truck["count"]):
            holds_x = [model.new_bool_var("") for _ in range(DAYS)]
            for day, holds in enumerate(holds_x, start=1):
                for goes, product in carrying[truck["id"], unit, day]:
                    model.add_implication(goes, holds if product == "x" else ~holds)
            for before, after in pairwise(holds_x):
                model.add(before == after).only_enforce_if(~(cleans := model.new_bool_var("")))
                costs.append(truck["cleaning_cost"] * cleans)
    for line in tables["pipelines"]:
        costs.append(line["build_cost"] * (built := model.new_bool_var("")))
        for day in range(1, DAYS + 1):
            sizes = [cp_model.Domain.from_values([0, *range(p["min_batch"], 21)]) for p in tables["products"]]
            batches = [model.new_int_var_from_domain(domain, "") for domain in sizes]
            model.add(sum(batches) <= line["capacity"] * built)
            for product, batch in zip("xy", batches, strict=True):
                into[line["to"], product, day].append(batch)
                out[line["from"], product, day].append(batch)
                costs.append(line["unit_cost"] * batch)
    keep_stocks(model, tables, into, out, costs)
    for row in tables["sites"]:
        model.add(sum(sum(sent) for key, sent in out.items() if key[0] == row["id"]) <= row.get("capacity", 9999))
    missed = [model.new_int_var(0, 99, "") for _ in orders]
    for number, order in enumerate(orders):
        model.add(sum(into[number]) + missed[number] >= order["quantity"])
    model.minimize(100_000 * sum(missed) + sum(costs))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.linearization_level = 1, 2
    if solver.solve(model) == cp_model.INFEASIBLE:
        return None
    return solver.value(sum(missed)) / sum(order["quantity"] for order in orders), solver.value(sum(costs))


def keep_stocks(model, tables, into, out, costs):
    tanks = {(row["site"], row["product"]): row for row in tables["storage"]}
    supplies = {(row["site"], row["product"]): row for row in tables["supply"]}
    for product in tables["products"]:
        for name in "rhdse":
            supply = supplies.get((name, product["id"]), {"quantity": 0, "unit_cost": 0})
            taken = [model.new_int_var(0, supply["quantity"], "") for _ in range(DAYS)]
            model.add(sum(taken) <= min(supply["quantity"], product.get("quota", 999) if name == "r" else 999))
            costs.append(supply["unit_cost"] * sum(taken))
            tank = tanks.get((name, product["id"]), {} if name in "rhd" else None)
            stock = (tank or {}).get("initial", 0)
            for day in range(1, DAYS + 1):
                key = (name, product["id"], day)
                need = sum(r["quantity"] for r in tables["demand"] if (r["site"], r["product"], r["day"]) == key)
                if tank is None:
                    model.add(sum(into[key]) >= need)
                    continue
                stock = stock + taken[day - 1]
                model.add(sum(out[key]) <= stock)
                stock = stock + sum(into[key]) - sum(out[key]) - need
                model.add_linear_constraint(stock, tank.get("final", 0) * (day == DAYS), tank.get("capacity", 999))
                costs.append(tank.get("holding_cost", 0) * stock)


def as_project(tables, strict):
    return project_of({"days": DAYS, "distribution.echelons": "strict" if strict else "downstream"}, **tables)
