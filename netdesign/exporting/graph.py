"""A plan's flows as a networkx graph."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

import networkx as nx

from netdesign.errors import InputError
from netdesign.project.run import Plan, Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Link
from netdesign.studies.results import Role
from netdesign.text import listing, suggestion

_PIPELINE = "pipeline"


class _Flow(NamedTuple):
    link: Link
    mode: str
    product: str | None
    quantity: float


def flow_graph(run: Run, plan: Plan, product: str | None = None, mode: str | None = None) -> nx.DiGraph:
    """Every attribute is text, a number or a flag, so that networkx can write it in any format."""
    study, graph = study_named(run.study), nx.DiGraph(name=run.name, study=run.study, unit=str(run.unit))
    design, flows = study.design(plan), list(_flows(run, plan))
    _check_choice("product", product, {flow.product for flow in flows if flow.product})
    _check_choice("mode", mode, {flow.mode for flow in flows})
    for place in run.places:
        about = {"name": str(place.name), "kind": place.kind, "status": place.status}
        graph.add_node(place.id, **about, lon=place.lon, lat=place.lat, in_use=place.id in design.sites)
    if not any(schema.flow for schema in study.result_schemas.values()):  # An add-on tells only who serves whom.
        graph.add_edges_from(sorted(design.served | design.pipelines))
    carried: dict[Link, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for flow in flows:
        if product in (None, flow.product) and mode in (None, flow.mode):
            carried[flow.link][flow.mode] += flow.quantity
    piped_km = {frozenset((row["from"], row["to"])): row.get("km") for row in study.rows(plan, Role.PIPELINES)}
    for link, by_mode in carried.items():
        modes = sorted(by_mode, key=lambda name: -by_mode[name])
        graph.add_edge(*link, quantity=sum(by_mode.values()), mode=", ".join(modes))
        road_km = run.route[link].km if link in run.route else None
        if (km := piped_km.get(frozenset(link)) if modes[0] == _PIPELINE else road_km) is not None:
            graph.edges[link]["km"] = km
    return graph


def _flows(run: Run, plan: Plan) -> Iterator[_Flow]:
    for schema in study_named(run.study).result_schemas.values():
        if flow := schema.flow:
            for row in schema.rows(plan):
                if row[flow.quantity] and row["from"] != row["to"]:
                    mode = row[flow.mode] if flow.mode else "truck"
                    yield _Flow((row["from"], row["to"]), str(mode), row.get("product"), row[flow.quantity])


def _check_choice(what: str, wanted: str | None, offered: Collection[str]) -> None:
    if wanted is None or wanted in offered:
        return
    if not offered:
        raise InputError(f"This plan's flows are not told apart by {what}. Leave that out.")
    remedy = suggestion(str(wanted), offered) or f"Use {listing(sorted(offered), 12, 'or')}."
    raise InputError(f'No flow of the plan has the {what} "{wanted}". {remedy}')
