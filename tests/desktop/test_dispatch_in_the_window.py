from helpers import CASES
from helpers.driver import answer, click, click_item, name_file, pick, type_into
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

import netdesign


def small_day():
    return (
        netdesign.load(CASES / "dispatch-8")
        .with_settings({"accident_rate": 1e-6})
        .with_rows("products", [{"id": "gasoline", "impact_radius_km": 0.1}])
    )


def test_the_example_by_product(user):
    user.open("example:tehran-dispatch")
    type_into(user.window.study.form.editors["time_limit"], "2")
    assert user.run().study == "dispatch"
    assert {"From South depot", "From East depot"} <= {key.text for key in user.map.scene.keys}
    bar = user.window.view.focus_bar
    assert not bar.play_button.isVisible()
    pick(bar.products, "gasoil")
    assert "From East depot" not in {key.text for key in user.map.scene.keys}


def test_the_gantt_chart_zooms_and_shares_its_selection_and_bottlenecks_come_on_request(user):
    user.open(small_day())
    user.run()
    user.tab(charts := user.window.charts)
    click_item(charts.names, 2)
    charts.canvas.draw()
    span = next(iter(user.document.shown.presentation.charts[-1].rows.values()))[0]
    x, y = charts.axes[0].transData.transform(((span.start + span.end) / 2, 0)) / charts.devicePixelRatioF()
    click(charts.canvas, at := QPoint(round(x), charts.canvas.height() - round(y)))
    assert user.document.selection == {span.sites[-1]}
    charts.canvas.draw()
    assert charts.axes[0].get_xticklabels()[0].get_text() == "00:00"
    whole, still = charts.axes[0].get_xlim()[1], Qt.ScrollPhase.NoScrollPhase
    keys = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(
        charts.canvas, QWheelEvent(QPointF(at), QPointF(at), QPoint(), QPoint(0, 120), *keys, still, False)
    )
    assert charts.axes[0].get_xlim()[1] < 0.9 * whole
    click(user.window.study.follow_up_button)
    user.wait(lambda: not user.window.runner.is_running)
    assert user.window.results.names.currentItem().text() == "Bottlenecks"
    assert [row["proven"] for row in user.document.shown.plan.tables["bottlenecks"]] == [True] * 4


def test_a_published_method_runs_with_its_parameters_and_the_model_is_exported(user):
    user.open(small_day())
    study, said = user.window.study, []
    assert not study.parameter_form.editors
    pick(study.form.editors["method"], "pso")
    type_into(study.parameter_form.editors["members"], "2")
    with user.dialogs(answer("ok", said)):
        click(study.run_button)
    assert "members is 2, but must be at least 4" in str(said)
    type_into(study.parameter_form.editors["members"], "9")
    type_into(study.form.editors["iterations"], "5")
    pick(study.form.editors["method"], "ga")
    assert study.parameter_form.editors["members"].text() == ""
    pick(study.form.editors["method"], "pso")
    run = user.run()
    assert (run.method, run.iterations, run.parameters["members"], run.parameters["inertia"]) == ("pso", 5, 9, 0.3)
    with user.dialogs(name_file(user.folder / "day.mps")):
        user.trigger("file.export_model")
    assert "next_on_arm" in (user.folder / "day.mps").read_text("utf-8")
