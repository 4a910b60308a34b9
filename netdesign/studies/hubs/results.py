"""A hub plan's result tables."""

import math
from collections import defaultdict
from collections.abc import Iterator

import networkx as nx

from netdesign.geo.distances import SOURCES
from netdesign.messages import msg
from netdesign.project.run import ResultRow
from netdesign.studies.hubs.plan import UNTIED, Evaluation, Flow, HubPlan, evaluate
from netdesign.studies.hubs.problem import HubProblem


def result_tables(problem: HubProblem, plan: HubPlan) -> dict[str, list[ResultRow]]:
    evaluation = evaluate(problem, plan)
    ids, total = [place.id for place in problem.inputs.places], sum(evaluation.costs.values())
    by_pair: dict[tuple[int, int], list[Flow]] = defaultdict(list)
    for flow in evaluation.flows:
        by_pair[flow.start, flow.end].append(flow)
    return {
        "allocation": [
            {"site": ids[site], "hub": ids[hub]} for site, hub in enumerate(plan.design.hub_of) if hub != UNTIED
        ],
        "hubs": list(_hubs(problem, plan, evaluation.flows, ids)),
        "links": list(_links(problem, plan, by_pair, ids)),
        "flows": [
            {
                "from": ids[flow.start],
                "to": ids[flow.end],
                "product": problem.products[flow.product],
                "quantity": flow.quantity,
                "mode": flow.mode,
                "cost": flow.cost,
                "risk": flow.risk if flow.mode == "truck" else None,
            }
            for flow in evaluation.flows
        ],
        "road_risk": [
            {
                "from": ids[start],
                "to": ids[end],
                "km": flows[0].km,
                "source": SOURCES[problem.distances.source[problem.distances.index(start, end)]],
                **{name: sum(getattr(flow, name) for flow in flows) for name in ("quantity", "cost", "risk")},
            }
            for (start, end), flows in by_pair.items()
            if flows[0].mode == "truck"
        ],
        "sourcing": list(_sourcing(problem, plan, evaluation.flows, ids)),
        "modes": _modes(evaluation),
        "costs": [
            {"item": item, "cost": cost, "share": _share(cost, total)} for item, cost in evaluation.costs.items()
        ],
    }


def lanes_used(problem: HubProblem, plan: HubPlan) -> set[tuple[int, int]]:
    trucked = {(flow.start, flow.end) for flow in evaluate(problem, plan).flows if flow.mode == "truck"}
    road_km, number = problem.distances.km.min(axis=0), problem.candidate_of
    return trucked | {
        (a, b) for a, b in plan.design.links if problem.links.km[number[a], number[b]] == road_km[number[a], b]
    }


def _share(part: float, whole: float) -> float:
    return part / whole if whole else 0.0


def _hubs(problem: HubProblem, plan: HubPlan, flows: list[Flow], ids: list[str]) -> Iterator[ResultRow]:
    for hub in plan.design.hubs:
        number = problem.candidate_of[hub]
        yield {
            "hub": ids[hub],
            "status": "required" if problem.must[number] else "opened",
            "sites": int((plan.design.hub_of == hub).sum()) - 1,
            "throughput": sum(f.quantity for f in flows if f.end == hub) + float(plan.sent[hub].clip(0).sum()),
            "fixed_cost": float(problem.fixed_cost[number]),
        }


def _links(
    problem: HubProblem, plan: HubPlan, by_pair: dict[tuple[int, int], list[Flow]], ids: list[str]
) -> Iterator[ResultRow]:
    """Each is written in the direction of most of its flow."""
    links = problem.links
    for ends in plan.design.links:
        carried = {way: sum(flow.quantity for flow in by_pair.get(way, ())) for way in (ends, ends[::-1])}
        start, end = max(carried, key=carried.__getitem__)
        link = problem.candidate_of[start], problem.candidate_of[end]
        km, capacity = (float(x[link]) if x[link] < math.inf else None for x in (links.km, links.capacity))
        yield {
            "from": ids[start],
            "to": ids[end],
            "status": "existing" if links.exists[link] else "new",
            "km": km,
            "quantity": float(sum(carried.values())),
            "reverse_quantity": float(carried[end, start]),
            "capacity": capacity,
            "build_cost": float(links.build_cost[link]),
            "pumping_cost": float(sum(flow.cost for way in carried for flow in by_pair.get(way, ()))),
        }


def _sourcing(problem: HubProblem, plan: HubPlan, flows: list[Flow], ids: list[str]) -> Iterator[ResultRow]:
    """Who supplies whom, if each product mixes evenly wherever its streams meet."""
    for product, name in enumerate(problem.products):
        streams = nx.DiGraph()
        streams.add_weighted_edges_from((f.start, f.end, f.quantity) for f in flows if f.product == product)
        mix: dict[int, dict[int, float]] = {}
        for site in nx.topological_sort(streams):
            sent = float(plan.sent[site, product])
            held: dict[int, float] = defaultdict(float, {site: sent} if sent > 0 else {})
            for before, _, quantity in streams.in_edges(site, data="weight"):
                for source, share in mix[before].items():
                    held[source] += share * quantity
            mix[site] = {source: quantity / sum(held.values()) for source, quantity in held.items()}
            for source, share in mix[site].items() if sent < 0 else ():
                yield {"from": ids[source], "to": ids[site], "product": name, "quantity": -sent * share}


def _modes(evaluation: Evaluation) -> list[ResultRow]:
    """Volume is quantity times km, since one unit may travel by both modes."""
    costs = evaluation.costs
    cost = {"pipeline": costs[msg("new pipelines")] + costs["pumping"], "truck": costs["trucking"]}
    volume = {
        mode: float(sum(f.quantity * f.km for f in evaluation.flows if f.mode == mode and f.km < math.inf))
        for mode in cost
    }
    return [
        {
            "mode": mode,
            "volume": volume[mode],
            "volume_share": _share(volume[mode], sum(volume.values())),
            "cost": cost[mode],
            "cost_share": _share(cost[mode], sum(cost.values())),
        }
        for mode in cost
    ]
