"""Rules and objectives of docs/hubs.md."""

import math

from .case import INF, Case, Row, Sums, Tables, at_most, require


def hub_rule(site: Row) -> str:
    if "hub" in site:
        return site["hub"]
    if site["kind"] == "hub":
        return "may" if site.get("status") == "candidate" else "must"
    return "may" if site["kind"] in ("refinery", "depot") else "no"


def net_supply(case: Case) -> dict[tuple[str, str], float]:
    net = Sums(float)
    for table, sign in (("supply", 1), ("demand", -1)):
        for row in case.rows[table]:
            net[row["site"], row["product"]] += sign * row["quantity"]
    return net


def link(case: Case, a: str, b: str) -> tuple[float, float, float]:
    """Build cost, cost per unit and capacity over the horizon of a pipeline between two hubs."""
    settings = case.settings["hubs"]
    row: Row = next((p for p in case.rows["pipelines"] if {p["from"], p["to"]} == {a, b}), {"status": "candidate"})
    km = row["km"] if "km" in row else min(case.km(a, b), case.km(b, a))
    built = row.get("status", "existing") == "existing"
    build = row.get("build_cost", 0 if built else settings.get("build_per_km", 0) * km)
    unit = row.get("unit_cost", settings["alpha"] * settings["truck_rate"] * km)
    return build, unit, row.get("capacity", INF) * case.days


def unit_risk(case: Case, a: str, b: str, product: str) -> float:
    radius = case.products[product].get("impact_radius_km", 0)
    return case.lanes[a, b].get("accident_rate", 0) * case.km(a, b) * math.pi * radius**2


def score(case: Case, tables: Tables) -> dict[str, float]:
    settings, net = case.settings["hubs"], net_supply(case)
    hub_of = {row["site"]: row["hub"] for row in tables["allocation"]}
    require(len(hub_of) == len(tables["allocation"]), "a site is allocated twice")
    hubs = set(hub_of.values())
    require(all(hub_of.get(h) == h for h in hubs), "a hub is not allocated to itself")
    require(settings.get("count", "auto") in ("auto", len(hubs)), "wrong number of hubs")
    for name, site in case.sites.items():
        require(hub_rule(site) != ("no" if name in hubs else "must"), f"hub rule of {name}")

    links = {frozenset((row["from"], row["to"])) for row in tables["links"]}
    reached = {next(iter(hubs))}
    for _ in hubs:
        reached |= {h for pair in links if pair & reached for h in pair}
    require(reached == hubs and len(links) == len(hubs) - 1, "the links are not a tree over the hubs")

    cost = sum(case.sites[h].get("fixed_cost", 0) for h in hubs) + sum(link(case, *pair)[0] for pair in links)
    risk = 0.0
    sent = Sums(float)
    pumped = Sums(float)
    for row in tables["flows"]:
        a, b, product, quantity = row["from"], row["to"], row["product"], row["quantity"]
        at_most(0, quantity, "negative flow")
        sent[a, product] += quantity
        sent[b, product] -= quantity
        if row["mode"] == "pipeline":
            require(frozenset((a, b)) in links, f"no link {a}-{b}")
            pumped[frozenset((a, b))] += quantity
            cost += quantity * link(case, a, b)[1]
        else:
            require(a != b and (hub_of[a] == b or hub_of[b] == a), f"truck flow {a}-{b} is not a spoke")
            cost += quantity * settings["truck_rate"] * case.km(a, b)
            risk += quantity * unit_risk(case, a, b, product)
    for pair, quantity in pumped.items():
        at_most(quantity, link(case, *pair)[2], "pipeline capacity")
    slack = 1e-7 * sum(abs(q) for q in net.values())
    for key in set(net) | set(sent):
        low, high = (0, net[key]) if net[key] > 0 else (net[key], net[key])
        require(low - slack <= sent[key] <= high + slack, f"balance of {key}")
    return {"cost": cost, "risk": risk}
