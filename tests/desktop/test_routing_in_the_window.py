import pytest
from helpers.driver import click, pick, type_into
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QToolTip


def test_suggested_depots_are_one_step_to_undo(user):
    user.open("example:isfahan-routing")
    before = user.project.rows("sites")
    suggest_depots, _ = user.window.study.helper_buttons
    click(suggest_depots)
    added = user.project.rows("sites")[len(before) :]
    assert {(row["kind"], row["status"], row["capacity"]) for row in added} == {("depot", "candidate", 260)}
    user.map.setFocus()
    user.keys("Ctrl+Z")
    assert user.project.rows("sites") == before


def test_a_front_of_three_objectives_and_a_click_on_a_route(user):
    user.open("example:isfahan-routing")
    type_into(user.window.study.form.editors["time_limit"], "6")
    pick(user.window.study.objective, "pareto")
    run, charts = user.run(), user.window.charts
    charts.canvas.draw()
    last = run.plans[-1].objectives
    x, y = charts.axes[0].transData.transform((last["cost"], last["co2"])) / charts.devicePixelRatioF()
    click(charts.canvas, QPoint(round(x), charts.canvas.height() - round(y)))
    assert user.document.shown.plan.objectives["cost"] == pytest.approx(last["cost"], rel=0.02)
    assert user.document.shown.number > 0
    user.settle()
    tips, selections = set(), set()
    for route in run.routes[::5]:
        user.click_map(route.path[len(route.path) // 2])
        tips.add(QToolTip.text())
        selections.add(user.document.selection)
    assert any("Route " in tip and " km" in tip and "1. " in tip for tip in tips)
    assert selections & {frozenset(row["stops"]) for row in user.document.shown.plan.tables["routes"]}


def test_choosing_another_study_shows_its_settings_and_problems(user):
    user.open("example:iran-hubs")
    pick(user.window.study.studies, "routing")
    assert "routing.depot_count" in user.window.study.form.editors
    user.wait(lambda: any("no delivery vehicle" in str(finding) for finding in user.document.review.findings))
    _, add_fleet = user.window.study.helper_buttons
    click(add_fleet)
    assert [row["role"] for row in user.project.rows("vehicles")] == ["delivery", "trunk"]
    assert "vehicles/delivery-1/capacity" in user.project.starting_values
