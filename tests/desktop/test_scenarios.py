from helpers import in_a_row, with_spare_depots
from helpers.driver import answer, click, name_file, pick, press, type_into
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QLineEdit


def named(text):
    return lambda dialog: type_into(dialog.findChild(QLineEdit), text, Qt.Key.Key_Return)


def test_scenarios_are_made_run_in_a_queue_and_compared(user):
    def halve(dialog):
        pick(dialog.table, "demand")
        type_into(dialog.value, "-50%")
        press(dialog, "ok")

    user.open(in_a_row())
    user.tab(panel := user.window.scenarios)
    with user.dialogs(named("half"), halve):
        click(panel.new_button)
        click(panel.change_button)
    with user.dialogs(named("shut")):
        click(panel.new_button)
    user.click_map("b")
    click(panel.off_button)
    assert [str(s.changes[0]) for s in user.project.scenarios] == ["demand.quantity*0.5", "sites[b].status=off"]
    click(panel.run_button)
    user.wait(lambda: len(user.project.runs) == 3)
    user.settle()
    assert [panel.figures.item(0, place).text() for place in (1, 2, 4, 5)] == ["700", "400", "1,100", "+400 (+57.1%)"]
    assert panel.figures.horizontalHeaderItem(1).text() == "The base"
    assert not user.document.review.is_stale
    with user.dialogs(answer("ok"), answer("ok"), name_file(path := user.folder / "both.png")):
        click(panel.maps_button)
    assert path.stat().st_size > 50_000


def test_a_sweep_charts_its_runs(user):
    def sweep(dialog):
        (key, values), _ = dialog.axes
        pick(key, "alpha")
        type_into(values, "0.5, 1")
        click(dialog.run_button)
        user.wait(dialog.export_button.isEnabled)
        assert dialog.summary.text().startswith("In every plan: a.") and not dialog.picture.pixmap().isNull()
        click(dialog.export_button)

    user.open(in_a_row())
    with user.dialogs(sweep, name_file(path := user.folder / "sweep.png")):
        user.trigger("study.sweep")
    assert path.exists()


def test_from_a_plan_to_its_page_its_report_and_its_adoption(user):
    def lay_out(dialog):
        before = dialog.picture.pixmap().toImage()
        click(dialog.grey, QPoint(8, dialog.grey.height() // 2))
        user.wait(lambda: dialog.picture.pixmap().toImage() != before)
        assert dialog.picture.pixmap().toImage().allGray()
        press(dialog, "ok")

    user.open(with_spare_depots())
    user.run()
    with user.dialogs(lay_out, name_file(page := user.folder / "page.png")):
        user.trigger("file.lay_out_map")
    with user.dialogs(name_file(report := user.folder / "report.pdf")):
        user.keys("Ctrl+R")
    assert page.exists() and report.exists()
    with user.dialogs(answer("yes"), answer("no"), answer("ok")):
        user.trigger("study.adopt")
    assert [row.get("status") for row in user.project.rows("sites")] == [
        None,
        "existing",
        None,
        "off",
        None,
        "candidate",
    ]
