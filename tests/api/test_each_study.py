"""Each study's plan as a graph, as layers and as frames."""

import io
from collections import Counter
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest
from helpers import CASES, amounts, in_a_row

import netdesign
from netdesign.studies.catalog import STUDIES

SMALL = {
    "hubs": "hubs-8",
    "routing": "routing-8",
    "distribution": "distribution-5",
    "dispatch": "dispatch-8",
    "shipping": "shipping-8",
}


@cache
def solved(study):
    project = netdesign.load(CASES / SMALL[study])
    return project.with_run(netdesign.solve(project, study, method="search", iterations=200))


def kept_at(graph, site):
    return graph.in_degree(site, "quantity") - graph.out_degree(site, "quantity")


def totals(rows, key="site"):
    sums = Counter()
    for row in rows:
        sums[row[key]] += row["quantity"]
    assert sums
    return sums


@pytest.mark.parametrize(("study", "table"), [("routing", "demand"), ("dispatch", "orders")])
def test_what_stays_at_a_customer_is_what_it_needs(study, table):
    graph, needs = netdesign.graph(solved(study)), totals(solved(study).rows(table))
    assert {site: kept_at(graph, site) for site in needs} == pytest.approx(needs)
    assert {mode for *_, mode in graph.edges(data="mode")} == {"truck"}


def test_each_product_of_a_tree_of_hubs_goes_from_its_supply_to_its_demand():
    project = solved("hubs")
    graph = netdesign.graph(project, product="gasoil")
    needs, gives = (totals(row for row in project.rows(t) if row["product"] == "gasoil") for t in ("demand", "supply"))
    assert {site: kept_at(graph, site) for site in graph} == pytest.approx({s: needs[s] - gives[s] for s in graph})
    hubs = [site for site, in_use in graph.nodes(data="in_use") if in_use]
    assert nx.is_tree(netdesign.graph(project, mode="pipeline").subgraph(hubs).to_undirected())


def test_the_graph_of_a_distribution_plan_carries_its_loads_and_batches():
    tables = solved("distribution").runs[0].plans[0].tables
    for mode, table in (("truck", "loads"), ("pipeline", "pumping")):
        graph = netdesign.graph(solved("distribution"), mode=mode)
        arrived = totals(tables[table], "to")
        assert {site: graph.in_degree(site, "quantity") for site in arrived} == pytest.approx(arrived)


def test_what_ships_bring_to_an_anchorage_is_landed_at_the_ports():
    graph, tables = netdesign.graph(solved("shipping")), solved("shipping").runs[0].plans[0].tables
    landed, fed = totals(tables["calls"], "port"), totals(tables["voyages"], "to")
    assert {site: kept_at(graph, site) for site in landed | fed} == pytest.approx(dict.fromkeys(fed, 0) | landed)
    assert {mode for *_, mode in graph.edges(data="mode")} == {"ship", "shuttle"}


def test_an_edge_has_its_mode_and_its_length():
    project = in_a_row({"hubs.count": 2})
    graph = netdesign.graph(project, netdesign.solve(project, "hubs"))
    assert dict(graph.edges) == {
        ("a", "b"): {"quantity": 10, "mode": "pipeline", "km": 100},
        ("b", "c"): {"quantity": 10, "mode": "truck", "km": 10},
    }
    assert graph.nodes["b"] == {"name": "b", "kind": "hub", "status": "candidate", "lon": 54, "lat": 33, "in_use": True}


@pytest.mark.parametrize("study", SMALL)
def test_a_graph_can_be_written_and_has_no_empty_leg(study):
    graph = netdesign.graph(solved(study))
    nx.write_graphml(graph, io.BytesIO())
    assert min(edge["quantity"] * edge["km"] for edge in graph.edges.values()) > 0


@pytest.mark.parametrize(
    ("study", "options", "message"),
    [
        ("hubs", {"product": "gasoill"}, 'Did you mean "gasoil"'),
        ("hubs", {"mode": "air"}, "Use pipeline or truck"),
        ("routing", {"product": "gasoil"}, "not told apart by product"),
    ],
)
def test_a_part_that_the_flows_do_not_have_is_refused(study, options, message):
    with pytest.raises(netdesign.InputError, match=message):
        netdesign.graph(solved(study), **options)


def test_a_graph_needs_a_run():
    with pytest.raises(netdesign.InputError, match="has no run"):
        netdesign.graph(in_a_row(demand=amounts(c=1)))


@pytest.mark.parametrize("study", SMALL)
def test_every_table_and_layer_has_its_columns_even_without_rows(study, tmp_path):
    project, schemas = solved(study), STUDIES[study].result_schemas
    (run,) = project.runs
    (plan,) = run.plans
    assert {name: len(plan.frame(name)) for name in plan.tables} == {name: len(t) for name, t in plan.tables.items()}
    assert len(netdesign.layers(project)["routes"]) > 0
    emptied = replace(run, plans=(replace(plan, tables={name: [] for name in plan.tables}),))
    netdesign.save(replace(project, runs=(emptied,)), tmp_path / "a.ndp")
    (reopened,) = netdesign.load(tmp_path / "a.ndp").runs[0].plans
    assert {name: list(reopened.frame(name)) for name in plan.tables} == {
        name: [column.key for column in schemas[name].columns] for name in plan.tables
    }
    assert reopened.frame("costs")["cost"].sum() == 0
    assert {"from", "to", "km", "geometry"} <= set(netdesign.layers(project, emptied)["routes"])
