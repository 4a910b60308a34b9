from helpers import CASES
from helpers.distribution import small
from helpers.driver import click, click_item, name_file, pick, press, type_into
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

import netdesign


def table(user, title):
    return next(table for table in user.document.shown.presentation.tables if table.title == title)


def test_a_new_candidates_costs_are_asked_for(user):
    def fill_in(dialog):
        type_into(dialog.form.editors["distribution.build_per_km"], "1")
        press(dialog, "ok")

    user.open(small(pipelines=[{"from": "r", "to": "s", "status": "candidate"}]))
    pick(user.window.study.studies, "distribution")
    with user.dialogs(fill_in):
        run = user.run()
    assert [(row["status"], row["build_cost"]) for row in run.plans[0].tables["pipelines"]] == [("built", 100)]
    assert user.project.starting_values == {"distribution.pipeline_rate"}


def test_the_example_by_product_and_day(user):
    user.open("example:kurdistan-distribution")
    type_into(user.window.study.form.editors["time_limit"], "6")
    plan, bar = user.run().plans[0], user.window.view.focus_bar
    # Which candidates a short search builds depends on the machine's speed.
    assert [row["status"] == "existing" for row in plan.tables["pipelines"]] == [True, False, False]
    assert user.map.frame.extent[1] > 32, "the map closes in on the plan, which does not use Mahshahr"
    keys = {key.text for key in user.map.scene.keys}
    assert {"Order not covered", "Road closed on some days", "Risk taken off the roads"} <= keys
    pick(bar.products, "gasoil")
    click(bar.play_button)
    user.wait(lambda: (user.document.focus.day or 0) >= 2)
    click(bar.play_button)
    day = user.document.focus.day
    assert {(row["day"], row["product"]) for row in table(user, "Timetable").rows} == {(day, "gasoil")}
    QTest.keyClick(bar.slider, Qt.Key.Key_End)
    assert user.map.scene.subtitle.endswith("gasoil · day 30")
    assert not any("closed" in key.text for key in user.map.scene.keys)
    click(bar.whole_button)
    pick(bar.products, "")
    assert len(table(user, "Timetable").rows) == len(plan.tables["loads"]) + len(plan.tables["pumping"])


def test_break_even_on_request_the_timeline_and_its_export(user, tmp_path):
    user.open(netdesign.load(CASES / "distribution-5").with_settings({"accident_rate": 0.01}))
    assert not user.window.study.follow_up_button.isVisible()
    user.run()
    click(user.window.study.follow_up_button)
    user.wait(lambda: not user.window.runner.is_running)
    assert len(user.project.runs) == 1
    assert user.window.results.names.currentItem().text() == "Break-even"
    assert [row["proven"] for row in table(user, "Break-even").rows] == [True, True]
    user.tab(charts := user.window.charts)
    click_item(charts.names, 2)
    charts.canvas.draw()
    span = next(iter(user.document.shown.presentation.charts[-1].rows.values()))[0]
    x, y = charts.axes[0].transData.transform((span.start + 0.3, 0)) / charts.devicePixelRatioF()
    click(charts.canvas, QPoint(round(x), charts.canvas.height() - round(y)))
    assert user.document.selection == {span.sites[-1]}
    with user.dialogs(name_file(tmp_path / "trucks.png")):
        click(charts.export_button)
    assert (tmp_path / "trucks.png").stat().st_size > 10_000
    user.document.select(["H1"])
    click_item(charts.names, 1)
    assert charts.axes[0].get_title("left").endswith("H1")
