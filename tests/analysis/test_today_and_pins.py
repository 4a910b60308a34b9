"""Pins, and today's network."""

import json
import random
from itertools import chain, islice

import docx
import pytest
from helpers import amounts, command, dispatch, distribution, examples, in_a_row, project_of, shipping, site
from helpers.tiny_cases import TINY, first_solvable, solved
from hypothesis import given
from hypothesis import strategies as st

import netdesign
from netdesign.analysis.savings import saving_of
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.studies.catalog import STUDIES


def score(project, study, rows=None):
    project = project if rows is None else project.with_rows("today", rows)
    return solve_request(project, Request(study).for_today())


def broken(run):
    return {row["rule"]: row["where"] for row in run.plans[0].tables["broken_rules"]}


def link(start, end, **cells):
    return {"from": start, "to": end, **cells}


def two_depots(**tables):
    """Each customer needs 6, and is 10 km from its own depot, 5 km from the other customer and 30 from the rest."""
    km = {("p", "a"): 10, ("q", "b"): 10, ("a", "b"): 5, ("p", "b"): 30, ("q", "a"): 30, ("p", "q"): 30}
    usual = {
        "sites": [site("p", "depot", capacity=10.0), site("q", "depot", capacity=10.0), site("a"), site("b")],
        "demand": amounts(a=6, b=6),
        "vehicles": [{"id": "van", "role": "delivery", "capacity": 10.0, "cost_per_km": 1.0}],
        "lanes": [link(*ends, km=float(length)) for ends, length in km.items()],
    }
    return project_of(**(usual | tables))


@pytest.mark.parametrize("study", TINY)
@examples(2)
@given(seed=st.integers(0, 10**6))
def test_a_plan_copied_into_today_keeps_every_rule_and_its_score(study, seed):
    project, run = first_solvable(study, seed, lambda run, design: design.served)
    project = with_plan_as_today(project, run, 0)
    today = score(project, study)
    assert (today.status, broken(today)) == ("feasible", {})
    assert today.plans[0].objectives["cost"] == pytest.approx(run.plans[0].objectives["cost"])
    assert not STUDIES[study].is_stale(project, run)


@pytest.mark.parametrize("study", TINY)
@examples(2)
@given(seed=st.integers(0, 10**6))
def test_a_pin_to_the_best_source_costs_nothing(study, seed):
    (project, run), about = first_solvable(study, seed, lambda run, design: design.served), STUDIES[study]
    served = sorted(about.design(run.plans[0]).served)
    pinned = run.place[random.Random(seed).choice(served)[1]]
    own = [{"site": end, "from": start} for start, end in served if end == pinned.id]
    best = tuple(run.plans[0].objectives.values())
    assert tuple(solved(project.with_rows("pins", own), study).plans[0].objectives.values()) == pytest.approx(best)


def pinned_elsewhere(study, seed):
    """Each way to pin a site of a tiny case to a source that its best plan does not use, where a plan then exists."""
    (project, run), about = first_solvable(study, seed), STUDIES[study]
    served, inputs = about.design(run.plans[0]).served, about.inputs(project)
    for pinned in (run.place[end] for end in sorted({end for _, end in served})):
        for source in run.places:
            is_possible = source is not pinned and not about.why_not_served(inputs, source, pinned)
            if is_possible and (source.id, pinned.id) not in served:
                held = solved(project.with_rows("pins", [{"site": pinned.id, "from": source.id}]), study)
                if held:
                    yield run, held, (source.id, pinned.id)


@pytest.mark.parametrize("study", TINY)
@examples(2)
@given(seed=st.integers(0, 10**6))
def test_a_pin_to_another_source_is_kept_and_gives_no_better_plan(study, seed):
    about = STUDIES[study]
    tried = list(islice(chain.from_iterable(pinned_elsewhere(study, seed + 7 * step) for step in range(50)), 3))
    assert len(tried) == 3
    for run, held, (source, pinned) in tried:
        plan, first = held.plans[0], about.objective_names[0]
        assert {start for start, end in about.design(plan).served if end == pinned} <= {source}
        assert held.status == "optimal" and plan.objectives[first] >= run.plans[0].objectives[first] - 1e-6


@pytest.mark.parametrize("method", ["search", "exact"])
def test_a_route_that_ties_drops_its_load_early_but_todays_keeps_its_direction(method):
    project = two_depots(sites=[site("p", "depot"), site("q", "depot", status="off"), site("a"), site("b")])
    project = project.with_rows("demand", amounts(a=4, b=4))
    assert [row["stops"] for row in netdesign.solve(project, "routing", method=method).plans[0].tables["routes"]] == [
        ["a", "b"]
    ]
    today = score(project, "routing", [link("p", "b", route="1"), link("p", "a", route="1")])
    assert today.plans[0].tables["routes"][0]["stops"] == ["b", "a"]


def test_depots_that_all_exist_are_said_to_leave_no_choice():
    sites = [site("p", "depot", fixed_cost=5.0), site("q", "depot"), site("a"), site("b")]
    assert "Make them candidates" in netdesign.solve(two_depots(sites=sites), "routing").notes[0]


@pytest.mark.parametrize("method", ["search", "exact"])
def test_pins_cross_two_routes(method):
    project = two_depots(pins=[{"site": "a", "from": "q"}])
    run = netdesign.solve(project, "routing", method=method)
    assert run.plans[0].objectives["cost"] == 120 and "Keeps the pins of a" in run.notes[0]


@pytest.mark.parametrize(
    ("study", "project", "pins", "error", "words"),
    [
        ("hubs", in_a_row(), {"a": "b"}, netdesign.InputError, "pins, row 1: a must be a hub"),
        ("hubs", in_a_row(), {"b": "c"}, netdesign.InputError, "c may not be one"),
        ("routing", two_depots(), {"a": "b"}, netdesign.InputError, "b is neither a depot"),
        ("routing", two_depots(), {"p": "q"}, netdesign.InputError, "p has no demand of its own, and q cannot stock"),
        ("routing", two_depots(), {"a": "p", "b": "p"}, netdesign.InfeasibleError, "pinned to p need 12 t"),
        ("distribution", distribution.small(), {"s": "c"}, netdesign.InputError, "no truck may drive from c to s"),
        ("dispatch", dispatch.small(), {"near": "s"}, netdesign.InputError, "s has no loading arm"),
        ("shipping", shipping.small(), {"p": "o"}, netdesign.InputError, "a port from an anchorage"),
    ],
)
def test_a_pin_that_cannot_hold_is_explained(study, project, pins, error, words):
    with pytest.raises(error, match=words):
        netdesign.solve(project.with_rows("pins", [{"site": k, "from": v} for k, v in pins.items()]), study)


def test_a_pin_is_named_when_it_starves_a_station():
    sites = [*distribution.small().rows("sites"), site("dry", "refinery", (53.2, 33))]
    with pytest.raises(netdesign.InfeasibleError, match="pinned to"):
        distribution.solve(distribution.small(sites=sites, pins=[{"site": "s", "from": "dry"}]))


def test_a_pin_is_named_when_it_idles_a_ship():
    sites = [*shipping.SITES, site("other", "port", (60, 21))]
    vehicles = [shipping.SHIP, shipping.SHIP | {"id": "Q", "home": "other"}, shipping.SHUTTLE]
    run = netdesign.solve(shipping.small(sites=sites, vehicles=vehicles, pins=[{"site": "a", "from": "o"}]), "shipping")
    assert any("ship Q cannot be used" in note and "pinned to another port" in note for note in run.notes)


@pytest.mark.parametrize(("study", "project", "rows", "cost", "rules"), [
    ("hubs", in_a_row(), [link("a", "c")], 1100, {}),
    ("hubs", in_a_row({"hubs.count": 1}, pipelines=[link("a", "b", capacity=9.0)]),
     [link("a", "b", mode="pipeline"), link("b", "c")], 700,
     {"there are as many hubs as asked for": ["2 ≠ 1"], "no link carries more than its capacity": ["a – b"]}),
    ("hubs", in_a_row(), [link("a", "b")], 0,
     {"each site with something to carry is tied": ["c"], "each demand is met in full": ["c (fuel)"]}),
    ("routing", two_depots(), [link("p", "a", route="1"), link("p", "b", route="1")], 45,
     {"a vehicle carries no more than its capacity": ["p → a → …"], "no depot handles more than its capacity": ["p"]}),
    ("routing", two_depots(), [link("p", "a"), link("p", "b")], 80, {"no depot handles more than its capacity": ["p"]}),
    ("distribution", distribution.small(), [link("r", "s", day=1, quantity=15.0), link("r", "s", day=3)], 600,
     {"a truck leaves full": ["r → s (fuel)"], "a day's demand arrives on that day": ["s (fuel)"]}),
    ("dispatch", dispatch.small(), [link("near", "s", order=f"o{n}", route=f"tanker {n}") for n in (0, 1)], 220,
     {"the fleet is large enough": ["T"]}),
    ("dispatch", dispatch.two_depots(), [link("near", "s")], 620, {}),
    ("shipping", shipping.small(), [link("o", "a", route="1"), link("a", "p", route="1", day=2, quantity=10.0)], 316,
     {"a shuttle leaves after its ships come": ["T → p → …"]}),
])  # fmt: skip
def test_today_is_scored_with_the_rules_that_it_breaks(study, project, rows, cost, rules):
    run = score(project, study, rows)
    assert (run.plans[0].objectives["cost"], broken(run)) == (pytest.approx(cost), rules)
    assert (run.status, run.plans[0].bound) == ("broken" if rules else "feasible", None)


def test_a_pin_to_a_site_that_the_study_leaves_out_gets_a_warning():
    findings = Request("dispatch").findings(dispatch.small(pins=[{"site": "s", "from": "far"}]))
    assert any(str(finding).startswith("pins, row 1: the study leaves far out") for finding in findings)


def test_rows_that_cannot_be_read_as_a_plan_are_refused_at_their_cell():
    with pytest.raises(netdesign.InputError, match="today: has no row for the routing study"):
        score(two_depots(), "routing")
    with pytest.raises(netdesign.InputError, match=r"today, row 2: .* needs its route"):
        score(two_depots(), "routing", [link("p", "a", route="1"), link("q", "b")])


def test_the_saving_is_only_shown_while_both_runs_are_up_to_date():
    project = in_a_row(today=[link("a", "c")])
    project = project.with_run(today := score(project, "hubs")).with_run(run := netdesign.solve(project, "hubs"))
    assert saving_of(project, run).cost == saving_of(project, today).cost == 400
    assert saving_of(project.with_rows("today", [link("a", "b")]), run) is None
    assert saving_of(project, netdesign.solve(project, "hubs", settings={"alpha": 0.1})) is None


def test_the_command_scores_today_and_the_report_gives_the_saving(tmp_path):
    netdesign.save(in_a_row(), file := tmp_path / "a.ndp")
    (sheet := tmp_path / "today.csv").write_text("Origin;Destination\na;c\n", "utf-8")
    assert command("import", file, sheet, "-o", file).returncode == 0
    done = command("today", file, "hubs", "--save", "--json", result := tmp_path / "today.json")
    assert "The plan saves 400 on today's network, which is 36.4% of its cost." in done.stdout
    assert json.loads(result.read_text("utf-8"))["plans"][0]["objectives"]["cost"] == 1100
    netdesign.export(netdesign.load(file), report := tmp_path / "report.docx", report=True)
    text = "\n".join(paragraph.text for paragraph in docx.Document(report).paragraphs)
    assert "saves 400 on today's network" in text and "Saving on today" in text
    assert command("today", file, "hubs", "--copy", "hubs-1").returncode == 0
    assert [row["from"] + row["to"] for row in netdesign.load(file).rows("today")] == ["ab", "bc"]
