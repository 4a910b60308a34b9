"""Rules and objective of docs/dispatch.md."""

from collections import defaultdict
from itertools import pairwise

from .case import INF, Case, Tables, at_most, require


def score(case: Case, tables: Tables) -> dict[str, float]:
    orders = {order["id"]: order for order in case.rows["orders"]}
    require(sorted(row["order"] for row in tables["schedule"]) == sorted(orders), "each order once")
    racks, cost = case.by_site_product("racks"), 0.0
    busy: dict[tuple[object, ...], list[tuple[float, float]]] = defaultdict(list)
    carried: dict[tuple[str, int], object] = {}
    for row in tables["schedule"]:
        order, depot, vehicle = orders[row["order"]], row["depot"], case.vehicles[row["vehicle"]]
        site, product, quantity = order["site"], order["product"], order["quantity"]
        rack, tanker = racks[depot, product], (row["vehicle"], row["unit"])
        require(vehicle["home"] == depot and 1 <= row["unit"] <= vehicle.get("count", INF), "no such tanker")
        require(carried.setdefault(tanker, vehicle.get("product", product)) == product, "one product a tanker")
        require(1 <= row["arm"] <= rack["arms"] and row["load_start"] >= 0, "no such arm or time")
        at_most(quantity, vehicle["capacity"], "tanker capacity")
        minutes_per_km = 60 / vehicle["speed_kmh"]
        loaded = row["load_start"] + quantity / rack["rate"]
        delivered = max(order["due"], loaded + case.km(depot, site) * minutes_per_km)
        back = delivered + case.sites[site].get("service_minutes", 0) + case.km(site, depot) * minutes_per_km
        busy["arm", depot, product, row["arm"]].append((row["load_start"], loaded))
        busy["tanker", *tanker].append((row["load_start"], back))
        cost += quantity * rack.get("price", 0) + case.round_trip_cost(vehicle, depot, site)
        cost += order.get("penalty", 0) * quantity * (delivered - order["due"])
    for resource, spans in busy.items():
        for (_, end), (start, _) in pairwise(sorted(spans)):
            at_most(end, start, f"{resource} is booked twice")
    return {"cost": cost}
