"""Rules and objectives of docs/routing.md, time windows aside."""

from collections import Counter
from itertools import pairwise

from .case import INF, Case, Sums, Tables, at_most, require


def needs(case: Case) -> dict[str, float]:
    need = Sums(float)
    for row in case.rows["demand"]:
        need[row["site"]] += row["quantity"]
    return need


def score(case: Case, tables: Tables) -> dict[str, float]:
    need = needs(case)
    require(sorted(s for r in tables["routes"] for s in r["stops"]) == sorted(need), "each customer once")
    cost = co2 = 0.0
    lengths, load, used = [], Sums(float), Counter[str]()
    for route in tables["routes"]:
        vehicle, depot = case.vehicles[route["vehicle"]], route["depot"]
        require(route["stops"] and case.sites[depot]["kind"] == "depot", "an empty route, or no depot")
        require(vehicle["role"] == "delivery" and vehicle.get("home", depot) == depot, "wrong vehicle")
        km = sum(case.km(a, b) for a, b in pairwise([depot, *route["stops"], depot]))
        quantity = sum(need[s] for s in route["stops"])
        at_most(km, vehicle.get("max_km", INF), "range")
        at_most(quantity, vehicle["capacity"], "vehicle capacity")
        lengths.append(km)
        load[depot] += quantity
        used[vehicle["id"]] += 1
        cost += vehicle.get("fixed_cost", 0) + vehicle.get("cost_per_km", 0) * km
        co2 += vehicle.get("co2_per_km", 0) * km
    for name, site in case.sites.items():
        if site["kind"] == "depot" and (name in load or site.get("status") != "candidate"):
            at_most(load[name], site.get("capacity", INF), f"capacity of {name}")
            cost += site.get("fixed_cost", 0)

    plants = {row["site"]: row for row in case.rows["supply"]}
    made, stocked = Sums(float), Sums(float)
    for row in tables.get("trunk", []):
        vehicle, a, b = case.vehicles[row["vehicle"]], row["from"], row["to"]
        km = case.km(a, b) + case.km(b, a)
        require(vehicle["role"] == "trunk" and vehicle.get("home", a) == a, "wrong trunk vehicle")
        require(row["trips"] == int(row["trips"]) and row["quantity"] >= 0, "trunk trips are whole")
        at_most(km, vehicle.get("max_km", INF), "trunk range")
        at_most(row["quantity"], row["trips"] * vehicle["capacity"], "trunk capacity")
        made[a] += row["quantity"]
        stocked[b] += row["quantity"]
        used[vehicle["id"]] += row["trips"]
        cost += row["trips"] * case.round_trip_cost(vehicle, a, b) + row["quantity"] * plants[a].get("unit_cost", 0)
        co2 += row["trips"] * km * vehicle.get("co2_per_km", 0) + row["quantity"] * plants[a].get("unit_co2", 0)
    for name, quantity in made.items():
        at_most(quantity, plants[name]["quantity"], f"supply of {name}")
    for name, quantity in load.items() if plants else ():
        at_most(quantity, stocked[name], f"stock of {name}")
    for name, number in used.items():
        at_most(number, case.vehicles[name].get("count", INF), f"fleet of {name}")
    return {"cost": cost, "imbalance": max(lengths) - min(lengths), "co2": co2}
