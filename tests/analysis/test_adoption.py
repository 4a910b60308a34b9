"""What adopting a plan leaves for the next study, and what a hubs plan says will change."""

from collections import Counter

import pytest
from helpers import amounts, command, in_a_row, project_of, site, with_spare_depots

import netdesign
from netdesign.analysis.adopt import adopt_plan, closing_question
from netdesign.presentation.scene import build_scene, show
from netdesign.studies.catalog import STUDIES
from netdesign.views.palette import LIGHT
from netdesign.views.pipelines import pipeline_looks


def solved(project, study="hubs"):
    return netdesign.solve(project, study, method="exact")


def adopted(project, study="hubs", **options):
    return adopt_plan(project, solved(project, study), 0, **options)


def cells(project, table, *columns):
    return [tuple(row.get(column) for column in columns) for row in project.rows(table)]


def with_cells_of(project, name, **changes):
    return project.with_rows("sites", [{**r, **changes} if r["id"] == name else r for r in project.rows("sites")])


def test_the_recommendation_tells_what_changes():
    run = solved(with_spare_depots())
    assert STUDIES["hubs"].recommend(run, run.plans[0]) == [
        "Close 1 site: idle.",
        "Have no hub at town.",
        "The plan's cost leaves out the 12,000 of fixed costs there.",
        "Open 1 hub, at b, for 2 in all.",
        "Keep the 1 hub that the network must have.",
        "Build 100 km of pipeline: from a to b.",
    ]


def test_a_hub_that_exists_is_not_said_to_open():
    run = solved(with_cells_of(in_a_row(), "b", status="existing", hub="may"))
    assert STUDIES["hubs"].recommend(run, run.plans[0])[:2] == ["Open no new hub.", "Use 1 existing site as a hub: b."]
    shown = STUDIES["hubs"].present(run, run.plans[0], LIGHT)
    assert [row["status"] for row in shown.tables[0].rows] == ["required", "kept"]


@pytest.mark.parametrize(
    ("flags", "status", "words"), [((), None, "Left open"), (("--switch-off",), "off", "Switched")]
)
def test_a_closed_site_is_switched_off_on_request_but_never_with_its_demand(tmp_path, flags, status, words):
    project = with_spare_depots()
    run = solved(project)
    assert "closes 1 site: idle." in closing_question(project, run, 0)
    netdesign.save(project.with_run(run), file := tmp_path / "plan.ndp")
    said = command("adopt", file, *flags).stdout
    assert words in said and "demand or supply of their own: town" in said
    statuses = dict(cells(netdesign.load(file), "sites", "id", "status"))
    assert statuses == {"a": None, "b": "existing", "c": None, "idle": status, "town": None, "maybe": "candidate"}


def test_upkeep_stays_and_capital_is_charged_no_more():
    pipelines = [{"from": "b", "to": "a", "status": "candidate", "build_cost": 7.0, "capital_cost": 250.0}]
    project = with_cells_of(in_a_row({"days": 365}, pipelines=pipelines), "b", capital_cost=500.0)
    assert solved(project).plans[0].objectives["cost"] == pytest.approx(700 + 7 + 30)
    for _ in range(2):
        project = adopted(project).project
        assert solved(project).plans[0].objectives["cost"] == pytest.approx(700 + 7)
    assert cells(project, "pipelines", "from", "to", "status", "capital_cost") == [("a", "b", "existing", None)]


def test_supply_moves_to_the_hub_that_gives_it_out_and_keeps_its_total_period_and_price():
    supply = [{**amounts(a=4)[0], "per": "day", "unit_cost": 3.0}, *amounts(c=5)]
    project = in_a_row({"days": 10, "routing.cycle_days": 2}, supply=supply, demand=amounts(c=15))
    for _ in range(2):
        project = adopted(project, with_supply=True).project
        assert cells(project, "supply", "site", "quantity", "per", "unit_cost")[2:] == [
            ("a", 3, "day", 3),
            ("b", 1, "day", 3),
            ("c", 5, None, None),
        ]
    totals = Counter()
    for study in ("hubs", "routing", "distribution"):
        inputs = STUDIES[study].inputs(project)
        totals[study] = sum(row["quantity"] for row in inputs.tables["supply"]) / inputs.span
    assert totals == pytest.approx({"hubs": 4.5, "routing": 4.5, "distribution": 4.5})


def both_ways(**pipeline):
    return project_of(
        sites=[site("a", "refinery", hub="must"), site("b", hub="must")],
        supply=[*amounts("x", a=9), *amounts("y", b=2)],
        demand=[*amounts("x", b=9), *amounts("y", a=2)],
        pipelines=[{"from": "b", "to": "a", "km": 10.0, **pipeline}],
    )


def test_the_next_study_can_pump_as_the_plan_did():
    project = both_ways()
    for _ in range(2):
        project = adopted(project).project
        assert cells(project, "pipelines", "from", "studies") == [("a", None), ("b", "distribution, routing")]
    assert cells(project, "sites", "kind") == [("refinery",), ("hub",)]
    assert project.setting("pipeline_rate") == 0.5


def test_a_pipelines_capacity_is_not_doubled():
    project, notes = adopted(both_ways(capacity=11.0))
    assert cells(project, "pipelines", "from", "capacity") == [("a", 11)]
    assert "only this way: a → b." in " ".join(notes)


def test_a_pipeline_that_another_study_has_is_not_listed_twice_for_it():
    project = in_a_row(pipelines=[{"from": "a", "to": "b", "status": "candidate", "studies": "distribution"}])
    assert cells(adopted(project).project, "pipelines", "status", "studies") == [
        ("existing", "distribution"),
        ("existing", "hubs, routing"),
    ]


def test_every_map_draws_a_pipeline_by_what_becomes_of_it():
    project = in_a_row(pipelines=[{"from": "a", "to": "b", "status": "candidate"}])
    looks, built = pipeline_looks(LIGHT), adopted(project).project

    def keys(project, run):
        scene = build_scene(project, run and show(run, 0), LIGHT)
        return {(key.text, key.sample) for layer in scene.layers for key in layer.keys}

    assert looks.not_built in keys(project, None)
    assert looks.new in keys(project, solved(project))
    assert looks.existing in keys(built, solved(built))
    assert len({look.pen for look in looks}) == len(looks)
