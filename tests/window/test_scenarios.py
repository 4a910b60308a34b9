from driver import choose, click, name_file, press, type_into
from helpers import in_a_row
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit


def named(text):
    return lambda dialog: type_into(dialog.findChild(QLineEdit), text, Qt.Key.Key_Return)


def test_scenarios_are_made_run_in_a_queue_and_compared(user):
    def halve(dialog):
        choose(dialog.table, "demand")
        type_into(dialog.value, "-50%")
        press(dialog, "Add")

    user.open(in_a_row())
    user.tab(panel := user.window.scenarios)
    with user.dialogs(named("half"), halve):
        press(panel, "New…")
        press(panel, "Add a change…")
    with user.dialogs(named("shut")):
        press(panel, "New…")
    user.click_map("b")
    press(panel, "Switch off the selected sites")
    assert [str(s.changes[0]) for s in user.project.scenarios] == ["demand.quantity*0.5", "sites[b].status=off"]
    click(panel.run_button)
    user.wait(lambda: len(user.project.runs) == 3)
    user.settle()
    assert [panel.figures.item(0, place).text() for place in (1, 2, 4, 5)] == ["700", "400", "1,100", "+400 (+57.1%)"]
    assert not user.document.review.is_stale
    with user.dialogs(lambda page: press(page, "Export…"), name_file(path := user.folder / "both.png")):
        click(panel.maps_button)
    assert path.stat().st_size > 50_000
