"""The rows of a hub plan's result tables, which results.py declares."""

import math
from collections import defaultdict
from collections.abc import Iterator

import networkx as nx

from netdesign.geo.distances import SOURCES
from netdesign.project.run import ResultRow
from netdesign.studies.hubs.design import dropped_rows
from netdesign.studies.hubs.plan import UNTIED, Evaluation, Flow, HubDecisions, HubTree, Link, evaluate
from netdesign.studies.hubs.problem import HubProblem
from netdesign.studies.hubs.results import (
    ALLOCATION,
    BUILDING,
    COSTS,
    DROPPED,
    EXISTING,
    FLOWS,
    HUBS,
    LINKS,
    MODES,
    NEW,
    OPENED,
    PIPELINE,
    PUMPING,
    REQUIRED,
    ROAD_RISK,
    SOURCING,
    TRUCK,
    TRUCKING,
)

FlowsByLeg = dict[Link, list[Flow]]


def result_tables(problem: HubProblem, decisions: HubDecisions) -> dict[str, list[ResultRow]]:
    evaluation, ids = evaluate(problem, decisions), [place.id for place in problem.inputs.places]
    by_leg: FlowsByLeg = {}
    for flow in evaluation.flows:
        by_leg.setdefault((flow.start, flow.end), []).append(flow)
    return {
        ALLOCATION.name: allocation_rows(decisions.tree, ids),
        HUBS.name: list(_hubs(problem, decisions, evaluation, ids)),
        LINKS.name: list(_links(problem, evaluation.links, by_leg, ids)),
        FLOWS.name: list(_flows(problem, evaluation.flows, ids)),
        ROAD_RISK.name: list(_truck_routes(problem, by_leg, ids)),
        SOURCING.name: list(_sourcing(problem, decisions, evaluation.flows, ids)),
        MODES.name: _modes(evaluation),
        COSTS.name: _costs(evaluation),
        DROPPED.name: list(dropped_rows(problem.inputs, {ids[hub] for hub in decisions.tree.hubs})),
    }


def lanes_used(problem: HubProblem, decisions: HubDecisions) -> set[Link]:
    """The legs that trucks drive, and the links whose length is that of the road."""
    trucked = {(flow.start, flow.end) for flow in evaluate(problem, decisions).flows if flow.mode == TRUCK}
    road_km, number = problem.distances.km.min(axis=0), problem.candidate_of
    return trucked | {
        (a, b) for a, b in decisions.tree.links if problem.links.km[number[a], number[b]] == road_km[number[a], b]
    }


def allocation_rows(tree: HubTree, ids: list[str]) -> list[ResultRow]:
    return [{"site": ids[site], "hub": ids[hub]} for site, hub in enumerate(tree.hub_of) if hub != UNTIED]


def _share(part: float, whole: float) -> float:
    return part / whole if whole else 0.0


def _hubs(problem: HubProblem, decisions: HubDecisions, evaluation: Evaluation, ids: list[str]) -> Iterator[ResultRow]:
    for hub in decisions.tree.hubs:
        number = problem.candidate_of[hub]
        yield {
            "hub": ids[hub],
            "status": REQUIRED if problem.must[number] else OPENED,
            "sites": int((decisions.tree.hub_of == hub).sum()) - 1,
            "throughput": float(evaluation.throughput[hub]),
            "fixed_cost": float(problem.fixed_cost[number]),
        }


def _links(problem: HubProblem, chosen: list[Link], by_leg: FlowsByLeg, ids: list[str]) -> Iterator[ResultRow]:
    links = problem.links
    for start, end in chosen:
        forth, back = by_leg.get((start, end), []), by_leg.get((end, start), [])
        reverse_quantity = float(sum(flow.quantity for flow in back))
        link = problem.candidate_of[start], problem.candidate_of[end]
        km, capacity = (float(x[link]) if x[link] < math.inf else None for x in (links.km, links.capacity))
        yield {
            "from": ids[start],
            "to": ids[end],
            "status": EXISTING if links.exists[link] else NEW,
            "km": km,
            "quantity": sum(flow.quantity for flow in forth) + reverse_quantity,
            "reverse_quantity": reverse_quantity,
            "capacity": capacity,
            "build_cost": float(links.build_cost[link]),
            "pumping_cost": float(sum(flow.cost for flow in forth + back)),
        }


def _flows(problem: HubProblem, flows: list[Flow], ids: list[str]) -> Iterator[ResultRow]:
    for flow in flows:
        yield {
            "from": ids[flow.start],
            "to": ids[flow.end],
            "product": problem.products[flow.product],
            "quantity": flow.quantity,
            "mode": flow.mode,
            "cost": flow.cost,
            "risk": flow.risk if flow.mode == TRUCK else None,
        }


def _truck_routes(problem: HubProblem, by_leg: FlowsByLeg, ids: list[str]) -> Iterator[ResultRow]:
    for (start, end), flows in by_leg.items():
        if flows[0].mode == TRUCK:
            yield {
                "from": ids[start],
                "to": ids[end],
                "km": flows[0].km,
                "source": SOURCES[problem.distances.source[problem.distances.index(start, end)]],
                "quantity": sum(flow.quantity for flow in flows),
                "cost": sum(flow.cost for flow in flows),
                "risk": sum(flow.risk for flow in flows),
            }


def _sourcing(problem: HubProblem, decisions: HubDecisions, flows: list[Flow], ids: list[str]) -> Iterator[ResultRow]:
    """Who supplies whom, if each product mixes evenly wherever its streams meet."""
    for product, name in enumerate(problem.products):
        streams = nx.DiGraph()
        streams.add_weighted_edges_from((f.start, f.end, f.quantity) for f in flows if f.product == product)
        mix: dict[int, dict[int, float]] = {}
        for site in nx.topological_sort(streams):
            sent = float(decisions.sent[site, product])
            held: dict[int, float] = defaultdict(float, {site: sent} if sent > 0 else {})
            for before, _, quantity in streams.in_edges(site, data="weight"):
                for source, share in mix[before].items():
                    held[source] += share * quantity
            mix[site] = {source: quantity / sum(held.values()) for source, quantity in held.items()}
            if sent < 0:
                for source, share in mix[site].items():
                    yield {"from": ids[source], "to": ids[site], "product": name, "quantity": -sent * share}


def _modes(evaluation: Evaluation) -> list[ResultRow]:
    costs = evaluation.costs
    cost = {PIPELINE: costs[BUILDING] + costs[PUMPING], TRUCK: costs[TRUCKING]}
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


def _costs(evaluation: Evaluation) -> list[ResultRow]:
    total = sum(evaluation.costs.values())
    return [{"item": item, "cost": cost, "share": _share(cost, total)} for item, cost in evaluation.costs.items()]
