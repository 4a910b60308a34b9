"""What if it fails?"""

import json
import time
from dataclasses import replace
from itertools import combinations

import pytest
from analysis.test_today_and_pins import link, two_depots
from helpers import amounts, command, dispatch, distribution, examples, in_a_row, project_of, shipping, site
from helpers.tiny_cases import TINY, first_solvable, solved
from hypothesis import given
from hypothesis import strategies as st
from oracles import routing

import netdesign
from netdesign.analysis.failures import failing_parts, failure_tables
from netdesign.presentation.failures import failure_sentences
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.solving.budget import Budget
from netdesign.studies.catalog import STUDIES
from netdesign.studies.replanning import Replan


def failures(project, study, run=None):
    run = solve_request(project, Request(study).for_failures(run or netdesign.solve(project, study)))
    return run.plans[0].tables["failures"]


def ranking(project, study):
    *rows, _ = failures(project, study)
    return [("-".join(row["sites"]), round(row["added_unserved"], 6), round(row["added_cost"], 6)) for row in rows]


def triangle():
    """The hubs a, b and c are 100 km apart, with pipelines all round. That from b to c takes 4. b and c need 10."""
    return project_of(
        {"accident_rate": 0.01},
        sites=[site(name, "hub", (53.0 + n, 33.0)) for n, name in enumerate("abc")],
        products=[{"id": "fuel", "impact_radius_km": 1.0}],
        supply=amounts(a=20),
        demand=amounts(b=10, c=10),
        lanes=[link(*ends, km=100.0) for ends in ("ab", "ac", "bc")],
        pipelines=[link("a", "b"), link("a", "c"), link("b", "c", capacity=4.0)],
    )


def test_a_failed_hub_stays_as_a_site_and_an_idle_pipeline_steps_in():
    # Without a, it trucks 14 to one hub, which passes 4 on. Without a pipeline from a, 4 go round.
    expected = {("a", 6, 600), ("a-b", 6, -100), ("a-c", 6, -100), ("b", 0, 500), ("c", 0, 500)}
    assert set(found := ranking(triangle(), "hubs")) == expected and found[0][0] == "a"
    assert next(row for row in failures(triangle(), "hubs") if row["sites"] == ["b"])["added_risk"] == pytest.approx(
        31.4159, 1e-4
    )


def test_what_is_built_stays_paid_and_pins_give_way():
    project = in_a_row(pins=[{"site": "c", "from": "b"}])
    assert set(ranking(project, "hubs")) == {("a", 0, 500), ("b", 0, 500), ("a-b", 0, 500)}


def test_the_other_depot_serves_what_it_has_room_for():
    assert ranking(two_depots(demand=amounts(a=6, b=7)), "routing") == [("q", 6, 20), ("p", 6, -20)]


def test_trucks_replace_a_pipeline_as_far_as_they_can():
    pipe = distribution.PIPE | {"status": "existing", "build_cost": 0}
    assert ranking(distribution.small(pipelines=[pipe]), "distribution") == [("r-s", 0, 450)]
    one_truck = [distribution.TRUCK | {"count": 1, "capacity": 8}]
    assert ranking(distribution.small(pipelines=[pipe], vehicles=one_truck), "distribution") == [("r-s", 6, 450)]


def test_orders_wait_for_the_other_depot_or_go_unserved():
    assert [row[1] for row in ranking(dispatch.two_depots(), "dispatch")] == [0, 0]
    assert ranking(dispatch.small(), "dispatch") == [("near", 20, -620)]


def test_shipping_serves_all_that_it_can_even_where_shortage_is_cheaper():
    vessels = [shipping.SHIP, shipping.SHUTTLE, shipping.SHUTTLE | {"id": "U", "home": "b", "fixed_cost": 5000}]
    lanes = [link("o", "a", km=100), link("a", "p", km=50), link("o", "b", km=100), link("b", "p", km=50)]
    project = shipping.small(sites=[*shipping.SITES, site("b", "anchorage", (61, 21))], vehicles=vessels, lanes=lanes)
    assert set(ranking(project, "shipping")) == {("o", 10, 694), ("p", 10, 694), ("a", 0, 5000)}


@examples(2)
@given(st.integers(0, 10**6))
def test_routes_serve_the_most_that_any_choice_of_customers_allows(seed):
    project, run = first_solvable("routing", 2 * seed)
    row, need = failures(project, "routing", run)[0], {r["site"]: r["quantity"] for r in project.rows("demand")}
    working = {d["depot"] for d in run.plans[0].tables["depots"] if d["status"] != "closed"} - set(row["sites"])
    sites = [
        s | {"status": "existing" if s["id"] in working else "off"} if s["kind"] == "depot" else s
        for s in project.rows("sites")
    ]
    rest = project.with_rows("sites", sites).with_settings({"routing.depot_count": None})
    choices = [c for size in range(1, len(need) + 1) for c in combinations(routing.CUSTOMERS, size)] * bool(working)
    most = 0
    for chosen in sorted(choices, key=lambda chosen: -sum(map(need.get, chosen))):
        if solved(rest.with_rows("demand", amounts(**{c: need[c] for c in chosen})), "routing", method="exact"):
            most = sum(map(need.get, chosen))
            break
    assert row["unserved"] == pytest.approx(sum(need.values()) - most)


@pytest.mark.parametrize("study", TINY)
@examples(2)
@given(seed=st.integers(0, 10**6))
def test_every_part_gets_a_plan_and_the_ranking_is_by_harm(study, seed):
    project, run = first_solvable(study, seed, lambda run, design: failing_parts(run, design))
    *rows, whole = failures(project, study, run)
    parts = failing_parts(run, STUDIES[study].design(run.plans[0]))
    assert set(parts) <= {tuple(row["sites"]) for row in rows}
    harm = [(round(row["added_unserved"], 5), round(row["added_cost"], 5)) for row in rows]
    assert harm == sorted(harm, reverse=True) and [row["rank"] for row in rows] == list(range(1, len(rows) + 1))
    assert whole["unserved"] == 0 or study in ("distribution", "shipping")


def test_a_plan_with_no_part_that_could_fail_is_refused():
    with pytest.raises(netdesign.InputError, match="that could fail"):
        failures(distribution.small(), "distribution")


def test_the_command_ranks_maps_and_keeps_the_failures(tmp_path):
    netdesign.save(triangle(), file := tmp_path / "a.ndp")
    done = command("failures", file, "hubs", "--save", "--json", tmp_path / "a.json", "--map", tmp_path / "a.svg")
    assert "Without a, 6 t more goes unserved." in done.stdout
    rows = json.loads((tmp_path / "a.json").read_text("utf-8"))["plans"][0]["tables"]["failures"]
    assert netdesign.load(file).runs[0].plans[0].tables["failures"] == rows and len(rows) == 6
    assert "Failure cuts off demand" in (tmp_path / "a.svg").read_text("utf-8")


def test_a_part_with_no_plan_in_time_has_no_rank_and_the_text_says_so():
    run = netdesign.solve(in_a_row(), "hubs")
    plans = {(): Replan({}, 700.0, 0.0), ("a",): None, ("b",): Replan({}, 900.0, 0.0)}
    parts, budget = {("a",): "hub", ("b",): "hub"}, Budget(time.perf_counter() + 60, lambda: False)
    *_, rows = failure_tables(run, parts, None, lambda part, _: plans[part], budget, lambda stage: None)
    assert [(row["rank"], row["sites"]) for row in rows] == [(1, ["b"]), (None, ["a"]), (None, [])]
    told = " ".join(failure_sentences(run, replace(run.plans[0], tables={"failures": rows})))
    assert "No plan was found in time for 1 of them" in told and "No single failure" not in told
