"""Rules and objectives of docs/distribution.md, tariffs aside."""

from collections import defaultdict
from itertools import pairwise

from .case import INF, Case, Row, Sums, Tables, Violation, at_most, require, whole_days

TIER = {"refinery": 0, "hub": 1, "depot": 2, "station": 3, "power_plant": 3, "customer": 3}


def may_drive(case: Case, a: str, b: str) -> bool:
    source, target = case.sites[a]["kind"], case.sites[b]["kind"]
    strict = case.settings["distribution"].get("echelons") == "strict"
    return TIER[source] < TIER[target] and not (strict and (source == "depot") != (target == "customer"))


def timing(case: Case, vehicle: Row, a: str, b: str, day: int) -> tuple[int, int] | None:
    """Arrival day and last busy day of a trip; None if a closure forbids it."""
    km_per_day = vehicle["speed_kmh"] * case.settings["distribution"].get("day_hours", 10)
    arrival = day + whole_days(case.km(a, b) / km_per_day) - 1
    back = day + whole_days((case.km(a, b) + case.km(b, a)) / km_per_day) - 1
    for row in case.rows["closures"]:
        applies = {row["from"], row["to"]} == {a, b} and row.get("vehicle", vehicle["id"]) == vehicle["id"]
        if applies and row.get("first_day", 1) <= back and day <= row.get("last_day", INF):
            return None
    return arrival, back


def score(case: Case, tables: Tables) -> dict[str, float]:
    cost = 0.0
    out, into, for_order, trips = Sums(float), Sums(float), Sums(float), defaultdict(list)
    for row in tables["loads"]:
        vehicle, a, b, product, day = case.vehicles[row["vehicle"]], row["from"], row["to"], row["product"], row["day"]
        require(may_drive(case, a, b) and vehicle.get("home", a) == a, f"lane {a}-{b} is not allowed")
        require(vehicle.get("product", product) == product, "a dedicated truck carries another product")
        require(1 <= row["unit"] <= vehicle.get("count", INF), "no such truck")
        at_most(case.km(a, b) + case.km(b, a), vehicle.get("max_km", INF), "range")
        days = timing(case, vehicle, a, b, day)
        if days is None or day < 1 or days[0] > case.days:
            raise Violation(f"lane {a}-{b} is closed on day {day}, or too late")
        trips[row["vehicle"], row["unit"]].append((day, days[1], product))
        out[a, product, day] += vehicle["capacity"]
        cost += case.round_trip_cost(vehicle, a, b)
        if case.sites[b]["kind"] == "customer":
            order = case.rows["demand"][row["demand_row"] - 1]
            on_time = order.get("first_day", 1) <= days[0] <= order.get("day", case.days)
            require((order["site"], order["product"]) == (b, product) and on_time, "a load misses its order")
            for_order[row["demand_row"] - 1] += vehicle["capacity"]
        else:
            into[b, product, days[0]] += vehicle["capacity"]
    for (name, unit), made in trips.items():
        for (_, back, product), (day, _, following) in pairwise(sorted(made)):
            require(back < day, f"truck {name} {unit} is still away on day {day}")
            cost += case.vehicles[name].get("cleaning_cost", 0) * (product != following)

    pipelines = {(p["from"], p["to"]): p for p in case.rows["pipelines"]}
    pumped = Sums(float)
    for row in tables["pumping"]:
        a, b, product, day, quantity = (row[k] for k in ("from", "to", "product", "day", "quantity"))
        require((a, b) in pipelines and 1 <= day <= case.days, f"no pipeline {a}-{b} on day {day}")
        at_most(case.products[product].get("min_batch", 0), quantity, "smallest batch")
        pumped[a, b, day] += quantity
        at_most(pumped[a, b, day], pipelines[a, b].get("capacity", INF), "pipeline capacity")
        out[a, product, day] += quantity
        into[b, product, day] += quantity
        cost += quantity * pipelines[a, b].get("unit_cost", 0)
    cost += sum(pipelines[pair].get("build_cost", 0) for pair in {key[:2] for key in pumped})

    supply, storage = case.by_site_product("supply"), case.by_site_product("storage")
    due = Sums(float)
    for row in case.rows["demand"]:
        due[row["site"], row["product"], row.get("day", case.days)] += row["quantity"]
    horizon = range(1, case.days + 1)
    for product, limits in case.products.items():
        refined = 0.0
        for name, site in case.sites.items():
            tank = storage.get((name, product))
            if site["kind"] == "refinery":
                quantity = sum(out[name, product, day] for day in horizon)
                source = supply.get((name, product), {"quantity": 0})
                at_most(quantity, source["quantity"], f"supply of {name}")
                cost += quantity * source.get("unit_cost", 0)
                refined += quantity
            elif site["kind"] in ("station", "power_plant") and not tank:
                for day in horizon:
                    at_most(due[name, product, day], into[name, product, day], f"demand of {name} on day {day}")
            elif site["kind"] != "customer":
                tank = tank or {}
                stock = tank.get("initial", 0)
                for day in horizon:
                    at_most(out[name, product, day], stock, f"{name} ships stock that it lacks on day {day}")
                    stock += into[name, product, day] - out[name, product, day] - due[name, product, day]
                    at_most(0, stock, f"{name} runs dry on day {day}")
                    at_most(stock, tank.get("capacity", INF), f"{name} overflows on day {day}")
                    cost += stock * tank.get("holding_cost", 0)
                at_most(tank.get("final", 0), stock, f"final stock of {name}")
        at_most(refined, limits.get("quota", INF), f"quota of {product}")

    orders = [
        (i, r["quantity"]) for i, r in enumerate(case.rows["demand"]) if case.sites[r["site"]]["kind"] == "customer"
    ]
    missed = sum(max(0.0, quantity - for_order[i]) for i, quantity in orders)
    return {"cost": cost, "uncovered": missed / sum(q for _, q in orders) if orders else 0.0}
