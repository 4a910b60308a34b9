"""Each study's plans against what it declares of them."""

import copy
import json

import pytest
from helpers import CASES

import netdesign
from netdesign.analysis.evaluation import evaluate_decisions
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.messages import Phrase
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.studies.catalog import STUDIES
from netdesign.studies.results import Role

ROLE_COLUMNS = {
    Role.COSTS: {"item", "cost"},
    Role.ROAD_RISK: {"from", "to", "risk"},
    Role.AVOIDED_RISK: {"from", "to", "risk"},
    Role.ROUTES: {"from", "to"},
    Role.PIPELINES: {"from", "to", "status", "build_cost"},
}


@pytest.fixture(scope="module", params=["hubs-8", "routing-8", "distribution-5", "dispatch-8", "shipping-8"])
def solved(request):
    """With a plan, its failures, and today's network, which lacks a row of it."""
    project, study = netdesign.load(CASES / request.param), request.param.partition("-")[0]
    run = netdesign.solve(project, study, method="search", iterations=300, time_limit=1.5, follow_up=True)
    run = solve_request(project, Request(study, time_limit=1.5).for_failures(run))
    project = with_plan_as_today(project.with_run(run), run, 0)
    project = project.with_rows("today", project.rows("today")[:-1])
    return project.with_run(solve_request(project, Request(study, time_limit=1.5).for_today()))


def fits(column, cell, run):
    match column.kind:
        case _ if cell is None:
            return True
        case "site" | "sites":
            return set(column.sites_in(cell)) <= set(run.place)
        case "word":
            return cell in column.words
        case "flag":
            return isinstance(cell, bool)
        case "series":
            return all(isinstance(each, int | float) for each in cell)
        case "text":
            return isinstance(cell, str | list)
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def test_every_cell_is_as_its_column_is_declared(solved):
    study, cells = STUDIES[solved.runs[0].study], []
    decided = {schema.name: schema for schema in study.evaluator.schemas}
    for run in solved.runs:
        plan = run.plans[0]
        assert tuple(plan.objectives) == study.objective_names
        for tables, schemas in ((plan.tables, study.result_schemas), (plan.decisions, decided)):
            for name, rows in tables.items():
                cells += [(name, schemas[name][key], cell, run) for row in rows for key, cell in row.items()]
    assert len(cells) > 100
    assert {(name, column.key, str(cell)) for name, column, cell, run in cells if not fits(column, cell, run)} == set()


@pytest.mark.parametrize("study", STUDIES.values(), ids=STUDIES)
def test_each_declared_table_says_what_it_means_and_has_its_roles_columns(study):
    schemas = [*study.result_schemas.values(), *study.evaluator.schemas]
    assert Role.COSTS in {schema.role for schema in schemas}
    for schema in schemas:
        keys = [column.key for column in schema.columns]
        assert len(set(keys)) == len(keys) > 0
        assert ROLE_COLUMNS.get(schema.role, set()) <= set(keys) >= set(schema.shown or ())
        assert [
            part for part in (schema, *schema.columns) if not (part.meaning and isinstance(part.title, Phrase))
        ] == []


def test_saved_decisions_score_as_the_plan_did_and_break_what_it_broke(solved, tmp_path):
    netdesign.save(solved, tmp_path / "a.ndp")
    project = netdesign.load(tmp_path / "a.ndp")
    assert [run.plans[0].decisions for run in project.runs] == [run.plans[0].decisions for run in solved.runs]
    for run in project.runs:
        plan = run.plans[0]
        scored = evaluate_decisions(project, run, plan.decisions)
        assert scored.objectives == pytest.approx(plan.objectives, rel=1e-9)
        broken = [{"rule": rule, "count": len(places), "where": list(places)} for rule, places in scored.broken]
        assert broken == plan.tables.get("broken_rules", [])


def test_decisions_follow_ids_and_not_the_order_of_sites(solved):
    run, turned = solved.runs[0], solved
    for table in ("sites", "products", "vehicles", "orders"):
        turned = turned.with_rows(table, solved.rows(table)[::-1])
    scored = evaluate_decisions(turned, run, json.loads(json.dumps(run.plans[0].decisions)))
    assert (scored.objectives, list(scored.broken)) == (pytest.approx(run.plans[0].objectives, rel=1e-9), [])


def test_decisions_that_name_an_unknown_site_are_refused_by_its_name(solved):
    run = solved.runs[0]
    decisions = copy.deepcopy(run.plans[0].decisions)
    schemas = (schema for schema in STUDIES[run.study].evaluator.schemas if decisions[schema.name])
    name, key = next((s.name, column.key) for s in schemas for column in s.columns if column.kind == "site")
    decisions[name][0][key] = "Atlantis"
    with pytest.raises(netdesign.InputError, match="Atlantis"):
        evaluate_decisions(solved, run, decisions)


def test_a_plan_from_an_older_file_has_no_decisions_to_score():
    project = netdesign.load(CASES.parent / "projects" / "format-2.ndp")
    with pytest.raises(netdesign.InputError, match="Run the study again"):
        evaluate_decisions(project, project.runs[0], project.runs[0].plans[0].decisions)
