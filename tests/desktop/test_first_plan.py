import os
import signal

import pytest
from helpers import CASES, hard_project, in_a_row
from helpers.driver import answer, click, click_item, name_file, pick, press, type_into
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

PLACES = [
    ("refinery", (51.67, 32.65), 3_000_000),
    ("refinery", (56.28, 27.19), 3_000_000),
    ("hub", (57.08, 30.28), 400_000),
    ("hub", (52.53, 29.61), 900_000),
    ("depot", (54.37, 31.9), 300_000),
    *(
        ("customer", at, 500_000)
        for at in [(51.42, 35.69), (59.6, 36.3), (46.29, 38.08), (60.86, 29.5), (48.68, 31.32)]
    ),
]


def test_from_nothing_to_a_saved_plan_and_an_exported_map(user):
    window = user.window

    def pick_iran(dialog):
        assert dialog.country.currentText() == "Iran"
        type_into(dialog.form.editors["name"], "First plan")
        press(dialog, "ok")

    with user.dialogs(pick_iran):
        click(window.start.new_button)
    user.settle()
    for kind, at, quantity in PLACES:
        user.tool(kind)
        user.click_map(at)
        user.wait(lambda: QApplication.focusWidget() in window.site.quantities.values())
        QTest.keyClicks(QApplication.focusWidget(), f"{quantity:,}")
    user.click_map((55.0, 35.0))
    user.keys("Ctrl+Z")
    assert len(user.project.rows("sites")) == 10
    assert [row["name"] for row in user.project.rows("sites")][:2] == ["Isfahan", "Bandar Abbas"]

    def accept_starting_values(dialog):
        editors = dialog.form.editors
        assert set(editors) == {"hubs.truck_rate", "hubs.alpha", "hubs.build_per_km", "accident_rate"}
        assert {editor.property("state") for editor in editors.values()} == {"starting"}
        click(editors["hubs.alpha"])
        user.wait(editors["hubs.alpha"].hasSelectedText)
        QTest.keyClicks(editors["hubs.alpha"], "0.15")
        press(dialog, "ok")

    with user.dialogs(accept_starting_values):
        run = user.run()
    assert (len(user.project.rows("supply")), len(user.project.rows("demand"))) == (2, 8)
    assert {row["per"] for table in ("supply", "demand") for row in user.project.rows(table)} == {"year"}
    assert (run.status, run.settings["alpha"]) == ("optimal", 0.15)
    assert "truck rate" in run.notes[0]
    assert "pipeline rate" not in run.notes[0]
    assert window.study.form.editors["hubs.truck_rate"].property("state") == "starting"
    drawn = {layer.id for layer in user.map.scene.shown if layer.shapes or layer.heat}
    assert {"risk", "trucks", "links"} <= drawn
    assert window.results.model.rowCount() == len(run.plans[0].tables["hubs"])

    with user.dialogs(name_file(user.folder / "first")):
        user.keys("Ctrl+S")
    with user.dialogs(name_file(user.folder / "report.pdf")):
        user.keys("Ctrl+E")
    assert (user.folder / "report.pdf").read_bytes().startswith(b"%PDF")
    assert window.statusBar().currentMessage().startswith("Exported")
    extent = user.map.frame.extent
    user.keys("Ctrl+W")
    assert window.start.isVisible()
    click_item(window.start.recent, 0)
    user.settle()
    assert user.project.runs == (run,)
    assert user.map.frame.extent == pytest.approx(extent)
    assert window.windowTitle().startswith("first.ndp –")


def test_a_new_project_starts_on_the_chosen_province_or_town(user):
    def tick_kordestan(dialog):
        item = dialog.provinces.findItems("Kordestan", Qt.MatchFlag.MatchExactly)[0]
        dialog.provinces.scrollToItem(item)
        click_item(dialog.provinces, dialog.provinces.row(item), x=12)
        press(dialog, "ok")

    def find_muscat(dialog):
        pick(dialog.country, "Oman")
        type_into(dialog.town, "Muscat", Qt.Key.Key_Return)
        assert dialog.isVisible()
        press(dialog, "ok")

    for respond, (lon, lat), widest in ((tick_kordestan, (47, 35.6), 8), (find_muscat, (58.4, 23.6), 2)):
        with user.dialogs(respond):
            user.keys("Ctrl+N")
        user.settle()
        west, south, east, north = user.map.frame.extent
        assert west < lon < east < west + widest
        assert south < lat < north


def test_the_example_runs_and_an_edit_marks_its_plan_out_of_date(user):
    click(user.window.start.examples["iran-hubs"])
    user.run()
    headline = user.window.view.headline
    assert "proven optimal" in headline.status.text()
    assert not headline.notice.isVisible()
    type_into(user.window.study.form.editors["hubs.count"], "11")
    user.settle()
    assert (headline.notice.isVisible(), headline.notice.text()) == (True, "Out of date: run again")
    user.map.setFocus()
    user.keys("Ctrl+Z")
    user.settle()
    assert not headline.notice.isVisible()
    user.keys("Ctrl+Z")
    assert (user.project.runs, user.map.scene.colour_bar) == ((), None)


def test_a_click_on_the_pareto_chart_shows_that_plan(user):
    user.open(str(CASES / "hubs-iran"))
    pick(user.window.study.objective, "pareto")
    run, charts = user.run(), user.window.charts
    assert charts.isVisible()
    charts.canvas.draw()
    scale = user.map.scene.colour_bar
    x, y = charts.axes[0].transData.transform(list(run.plans[2].objectives.values())) / charts.devicePixelRatioF()
    click(charts.canvas, QPoint(round(x), charts.canvas.height() - round(y)))
    assert user.document.shown.plan is run.plans[2]
    assert "plan 3 of 3" in user.window.view.headline.status.text()
    assert user.map.scene.colour_bar == scale


def test_a_run_that_cannot_start_says_why(user):
    user.open(in_a_row(supply=[]))
    seen = []
    with user.dialogs(answer("ok", seen)):
        click(user.window.study.run_button)
    assert "fuel is short by 10 t" in seen[0]
    assert user.window.problems.isVisible()


def start_a_long_solve(user):
    user.open(
        hard_project()
        .with_settings({"accident_rate": 1e-6})
        .with_rows("products", [{"id": p, "impact_radius_km": 1.0} for p in "xyz"])
    )
    type_into(user.window.study.form.editors["time_limit"], "600")
    click(user.window.study.run_button)
    user.wait(lambda: user.document.live_run)


def test_the_window_stays_live_and_stop_keeps_the_best_plan(user):
    start_a_long_solve(user)
    assert user.window.view.headline.status.text().startswith("Best so far")
    user.click_map("s3")
    assert user.document.selection == {"s3"}
    best = user.document.live_run.plans[0].objectives["cost"]
    click(user.window.study.stop_button)
    user.wait(lambda: user.project.runs)
    run = user.project.runs[0]
    assert (run.stopped, run.status) == (True, "feasible")
    assert run.plans[0].objectives["cost"] <= best
    assert user.window.study.run_button.isEnabled()


@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="needs POSIX signals")
def test_stop_ends_a_solver_that_does_not_answer(user):
    start_a_long_solve(user)
    os.kill(user.window.runner.worker.pid, signal.SIGSTOP)
    click(user.window.study.stop_button)
    user.wait(lambda: user.project.runs)
    assert user.project.runs[0].stopped


def test_a_solver_that_dies_leaves_the_window_and_the_project_whole(user):
    start_a_long_solve(user)
    tables = user.project.tables
    os.kill(user.window.runner.worker.pid, signal.SIGTERM)
    user.wait(lambda: user.project.runs)
    assert "ended unexpectedly" in user.project.runs[0].notes[-1]
    assert user.project.tables == tables

    user.document.history.setClean()
    user.open(in_a_row())
    seen = []
    with user.dialogs(answer("ok", seen)):
        click(user.window.study.run_button)
        os.kill(user.window.runner.worker.pid, signal.SIGTERM)
    assert "The project is unchanged" in seen[0]
    assert user.run().status == "optimal"


def test_the_solver_gets_ready_while_the_user_works(user):
    user.window._stand_by.setInterval(0)
    user.open(in_a_row())
    user.wait(lambda: user.window.runner.worker._process)
    user.run()
    assert user.project.runs[0].status == "optimal"
