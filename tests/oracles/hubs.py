"""Random tiny projects, and every hub plan of one, straight from its rows and sharing no code with the study."""

import math
import random
from itertools import combinations, permutations, product

import networkx as nx
from helpers import amounts, project_of, site
from scipy.optimize import linprog


def tiny_project(seed, *, surplus=True, limited=False):
    """With one-way distances that break the triangle inequality, and every kind of pipeline row.

    If `limited`, most sites have a capacity.
    """
    draw = random.Random(seed)
    names = list("abcde"[: draw.randint(3, 5)])
    rules = ["may", *(draw.choice(["may", "may", "must", "no"]) for _ in names[1:4]), "no"]
    sites = [
        site(n, hub=rule, fixed_cost=draw.choice([0.0, 50.0, 400.0])) for n, rule in zip(names, rules, strict=False)
    ]
    supply, demand, products = [], [], ["x", "y"][: draw.randint(1, 2)]
    for item in products:
        givers = draw.sample(names, draw.randint(1, 2))
        needs = {name: draw.randint(1, 20) for name in names if name not in givers}
        total = sum(needs.values()) + surplus * draw.choice([0, 7, 50])
        first = draw.randint(0, total) if len(givers) == 2 else total
        supply += amounts(item, **dict(zip(givers, (first, total - first), strict=False)))
        demand += amounts(item, **needs)
    pipelines = [
        {"from": a, "to": b, "status": draw.choice(["existing", "candidate", "candidate", "off"])}
        | ({"capacity": float(draw.randint(0, 15))} if draw.random() < 0.6 else {})
        for a, b in combinations(names, 2)
        if draw.random() < 0.6
    ]
    tariffs = [
        {"from": a, "to": b, "product": draw.choice(products), "unit_cost": float(draw.randint(0, 30))}
        for a, b in permutations(names, 2)
        if draw.random() < 0.15
    ]
    lanes = [
        {"from": a, "to": b, "km": float(draw.randint(1, 60)), "accident_rate": draw.choice([0.01, 0.02, 0.1])}
        for a, b in permutations(names, 2)
    ]
    chosen = {"days": 2, "hubs.alpha": draw.choice([0.1, 0.6, 1.5]), "hubs.build_per_km": draw.choice([0.0, 3.0, 20.0])}
    if draw.random() < 0.6:
        chosen["hubs.count"] = draw.randint(1, 4)
    radii = [{"id": item, "impact_radius_km": draw.choice([0.5, 1.0, 2.0])} for item in products]
    if limited:
        total = sum(row["quantity"] for row in demand)
        for row in draw.sample(sites, len(sites) - 1):
            row["capacity"] = float(round(total * draw.uniform(0.3, 1)))
    return project_of(
        chosen,
        sites=sites,
        products=radii,
        supply=supply,
        demand=demand,
        pipelines=pipelines,
        tariffs=tariffs,
        lanes=lanes,
    )


def _designs(project):
    sites = {row["id"]: row for row in project.rows("sites")}
    may = [name for name, row in sites.items() if row["hub"] != "no"]
    must = {name for name, row in sites.items() if row["hub"] == "must"}
    count = project.settings.get("hubs.count")
    for size in [count] if count else range(1, len(may) + 1):
        for hubs in (hubs for hubs in combinations(may, size) if must <= set(hubs)):
            others = [name for name in sites if name not in hubs]
            for links in combinations(combinations(hubs, 2), size - 1):
                if size == 1 or (len(tree := nx.Graph(links)) == size and nx.is_tree(tree)):
                    for ties in product(hubs, repeat=len(others)):
                        yield hubs, links, dict(zip(others, ties, strict=True))


def _programme(project, hubs, links, ties):
    """The fixed cost, and the arguments of a linear programme in one flow for each arc and product."""
    settings, sites = project.settings, {row["id"]: row for row in project.rows("sites")}
    lanes = {(row["from"], row["to"]): row for row in project.rows("lanes")}
    pipes = {frozenset((row["from"], row["to"])): row for row in project.rows("pipelines")}
    tariffs = {(row["from"], row["to"], row["product"]): row["unit_cost"] for row in project.rows("tariffs")}
    fixed, arcs, limits = sum(sites[hub]["fixed_cost"] for hub in hubs), [], []
    for a, b in links:
        row = pipes.get(frozenset((a, b)), {"status": "candidate"})
        if row["status"] == "off":
            return None
        km = min(lanes[a, b]["km"], lanes[b, a]["km"])
        fixed += 0 if row["status"] == "existing" else settings["hubs.build_per_km"] * km
        usual = settings["hubs.alpha"] * settings["hubs.truck_rate"] * km
        first = len(arcs)
        for (start, end), item in product(((a, b), (b, a)), project.rows("products")):
            cost = tariffs.get((start, end, item["id"]), tariffs.get((end, start, item["id"]), usual))
            arcs.append((start, end, item["id"], cost, 0))
        if "capacity" in row:
            limits.append((range(first, len(arcs)), row["capacity"] * settings["days"]))
    for (name, hub), item in product(ties.items(), project.rows("products")):
        for start, end in ((name, hub), (hub, name)):
            lane = lanes[start, end]
            risk = lane["km"] * lane["accident_rate"] * math.pi * item["impact_radius_km"] ** 2
            arcs.append((start, end, item["id"], lane["km"] * settings["hubs.truck_rate"], risk))
    rows = [[index in chosen for index in range(len(arcs))] for chosen, _ in limits]
    most = [limit for _, limit in limits]
    taken = dict.fromkeys(sites, 0)
    for name, item in product(sites, project.rows("products")):
        net = sum(
            sign * row["quantity"]
            for table, sign in (("supply", 1), ("demand", -1))
            for row in project.rows(table)
            if (row["site"], row["product"]) == (name, item["id"])
        )
        leaving = [(kind == item["id"]) * ((start == name) - (end == name)) for start, end, kind, *_ in arcs]
        rows += [leaving, [-factor for factor in leaving]]
        most += [net, -min(net, 0)]
        taken[name] -= min(net, 0)
    for hub in hubs:
        if "capacity" in sites[hub]:
            rows.append([start == hub for start, *_ in arcs])
            most.append(sites[hub]["capacity"] - taken[hub])
    return fixed, [arc[3] for arc in arcs], [arc[4] for arc in arcs], rows, most


class Oracle:
    def __init__(self, project):
        self.programmes = list(filter(None, (_programme(project, *design) for design in _designs(project))))

    def least(self, cost=0.0, risk=0.0, most_cost=None, most_risk=None):
        """Of a weighted sum within limits; infinity if there is no plan."""
        best = math.inf
        for fixed, costs, risks, rows, most in self.programmes:
            if cost * fixed >= best:
                continue
            if most_cost is not None:
                rows, most = [*rows, costs], [*most, most_cost * (1 + 1e-9) - fixed]
            if most_risk is not None:
                rows, most = [*rows, risks], [*most, most_risk * (1 + 1e-9)]
            found = linprog([cost * c + risk * r for c, r in zip(costs, risks, strict=True)], rows, most)
            if found.status == 0:
                best = min(best, found.fun + cost * fixed)
        return best
