"""Rules and objective of docs/shipping.md, with lost sales."""

from collections import Counter, defaultdict

from .case import INF, Case, Row, Sums, Tables, at_most, require, whole_days


def leg_days(case: Case, vessel: Row, a: str, b: str) -> int:
    hours = case.km(a, b) / vessel["speed_kmh"] + case.sites[b].get("service_minutes", 0) / 60
    return whole_days(hours / 24)


def score(case: Case, tables: Tables) -> dict[str, float]:
    cost = 0.0
    hold, ready, lifted = Sums(float), defaultdict[tuple[str, int], int](int), Sums(float)
    ships = [(row["vehicle"], row["unit"]) for row in tables["voyages"]]
    require(len(ships) == len(set(ships)), "a ship sails twice")
    for row in tables["voyages"]:
        ship, shuttle = case.vehicles[row["vehicle"]], (row["shuttle"], row["shuttle_unit"])
        anchorage = case.vehicles[row["shuttle"]]["home"]
        require(ship["role"] == "ship" and 1 <= row["unit"] <= ship["count"] and row["day"] >= 1, "no such ship")
        hold[shuttle] += ship["capacity"]
        lifted[ship["home"]] += ship["capacity"]
        ready[shuttle] = max(ready[shuttle], row["day"] + leg_days(case, ship, ship["home"], anchorage))
        cost += case.round_trip_cost(ship, ship["home"], anchorage)
    for row in case.rows["supply"]:
        at_most(lifted[row["site"]], row["quantity"], f"supply of {row['site']}")

    tours, landed, berthed = defaultdict(list), Sums(float), Counter[tuple[str, int]]()
    for row in tables["calls"]:
        tours[row["vehicle"], row["unit"]].append((row["day"], row["port"], row["quantity"]))
    require(set(tours) == set(hold), "a shuttle sails if and only if it is loaded")
    ports = {row["site"] for row in case.rows["demand"]}
    for (name, unit), calls in tours.items():
        vessel = case.vehicles[name]
        require(vessel["role"] == "shuttle" and 1 <= unit <= vessel["count"], "no such shuttle")
        at_most(hold[name, unit], vessel["capacity"], "shuttle capacity")
        require(abs(hold[name, unit] - sum(c[2] for c in calls)) < 1e-4, "a shuttle lands all that it took")
        here, today, km = vessel["home"], ready[name, unit], 0.0
        for number, (day, port, quantity) in enumerate(sorted(calls)):
            earliest = today + leg_days(case, vessel, here, port)
            require(port in ports and port != here and day <= case.days, "no such call")
            require(day == earliest or (number == 0 and day > earliest), f"{name} cannot be at {port} on day {day}")
            at_most(case.settings.get("shipping", {}).get("min_drop", 1), quantity, "smallest drop")
            landed[port, day] += quantity
            berthed[port, day] += 1
            at_most(berthed[port, day], case.sites[port].get("berths", INF), f"berths of {port}")
            km, here, today = km + case.km(here, port), port, day
        cost += vessel.get("fixed_cost", 0) + vessel.get("cost_per_km", 0) * (km + case.km(here, vessel["home"]))

    tanks = {row["site"]: row for row in case.rows["storage"]}
    demand = {(row["site"], row["day"]): row for row in case.rows["demand"]}
    for port in ports:
        tank = tanks.get(port, {})
        stock = tank.get("initial", 0)
        for day in range(1, case.days + 1):
            need = demand.get((port, day), {"quantity": 0, "shortage_cost": 0})
            stock += landed[port, day] - need["quantity"]
            cost += max(0.0, -stock) * need["shortage_cost"] + max(0.0, stock) * tank.get("holding_cost", 0)
            stock = max(0.0, stock)
            at_most(stock, tank.get("capacity", INF), f"{port} overflows on day {day}")
    return {"cost": cost}
