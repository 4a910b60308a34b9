import zipfile
from dataclasses import replace

import pytest
from helpers import in_a_row
from helpers.driver import Driver, answer, click, click_item, name_file, press, type_into
from helpers.persian import english_in
from netdesign_desktop.preferences import choose_language
from netdesign_desktop.widgets.controls import ON_THE_RIGHT
from netdesign_desktop.widgets.language import apply_language
from netdesign_desktop.window import MainWindow
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QListWidget,
    QMenu,
    QTableView,
    QWidget,
)

import netdesign
from netdesign.language.current import ENGLISH
from netdesign.language.marks import unmarked
from netdesign.project.scenario import Change, Scenario
from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES


@pytest.fixture(autouse=True)
def english_afterwards(qapp):
    yield
    apply_language(ENGLISH)


@pytest.fixture
def reader(qtbot, tmp_path):
    """Someone who chose Persian before this start."""
    choose_language("fa", "persian")
    driver = Driver(qtbot, MainWindow(), tmp_path)
    yield driver
    driver.leave()


def successor(user):
    window = next(w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible())
    return Driver(user.qtbot, window, user.folder)


def texts_in(top):
    for widget in (top, *top.findChildren(QWidget)):
        widget.ensurePolished()
        tip = widget.toolTip().replace("<br>", "\n").replace("<b>", "").replace("</b>", "").removesuffix("</p>")
        yield from tip.rpartition("'>")[2].split("\n")
        yield widget.accessibleName() if widget.isVisible() and not widget.property("card") else ""
        match widget:
            case QLabel() | QAbstractButton():
                yield widget.text()
            case QLineEdit():
                yield widget.placeholderText()
            case QComboBox():
                yield from map(widget.itemText, range(widget.count()))
            case QListWidget():
                yield from (widget.item(number).text() for number in range(widget.count()))
            case QMenu():
                yield from (each.text() for each in widget.actions())
            case QTableView():
                model = widget.model()
                yield from (model.headerData(n, Qt.Orientation.Horizontal) for n in range(model.columnCount()))


def test_a_change_of_language_keeps_the_work_and_is_remembered(user):
    user.open(in_a_row())
    user.click_map("b")
    type_into(user.window.site.editors["fixed_cost"], "12500")
    user.click_through("view", "view.language", "view.language.fa")
    reader = successor(user)
    window = reader.window
    assert window is not user.window
    assert window.layers.mapTo(window, window.layers.pos()).x() > window.site.mapTo(window, window.site.pos()).x()
    assert reader.pixel("a").x() < reader.pixel("b").x()
    assert window.view.focus_bar.slider.layoutDirection() == Qt.LayoutDirection.LeftToRight
    assert window.site.editors["fixed_cost"].text() == "۱۲٬۵۰۰"
    assert "ذخیره‌نشده" in window.windowTitle()
    assert unmarked(window.menus.actions["edit.undo"].text()) == "بازگردانی تغییر هزینه ثابت"
    reader.click_through("view", "view.language", "view.digits.latin")
    reader = successor(reader)
    assert reader.window.site.editors["fixed_cost"].text() == "12,500"
    reader.keys("Ctrl+Z")
    assert reader.project.rows("sites")[1]["fixed_cost"] == 100
    assert reader.document.history.isClean()
    reader.leave()
    later = Driver(user.qtbot, MainWindow(), user.folder)
    assert unmarked(later.window.start.new_button.text()) == "پروژه جدید"
    later.click_through("view", "view.language", "view.language.en")
    later = successor(later)
    assert (later.window.start.new_button.text(), later.window.isRightToLeft()) == ("New project", False)
    later.leave()


def test_no_panel_menu_or_dialog_has_english_left(reader, solved_example):
    window, texts = reader.window, []

    def read(dialog):
        texts.extend([dialog.windowTitle(), *texts_in(dialog)])
        dialog.reject()

    reader.open(solved_example)
    reader.click_map("ilam")
    for number in range(len(TABLES)):
        window.inputs.names.setCurrentRow(number)
        texts += texts_in(window.inputs)
    for study in reversed(STUDIES):
        reader.document.choose_study(study)
        reader.wait(lambda: reader.document._reviewer.is_idle)
        texts += texts_in(window)
    for action in ("file.new", "edit.settings", "study.sweep", "study.pin", "study.adopt", "file.lay_out_map"):
        with reader.dialogs(read):
            reader.trigger(action)
    with reader.dialogs(read):
        window.site.editors["fixed_cost"].actions()[0].trigger()
    assert len(set(texts)) > 500
    assert english_in(texts, reader.project) == []


def test_what_is_shown_in_persian_can_be_typed_and_is_kept_as_in_files(reader):
    reader.open(in_a_row({"start_date": "1404/10/01", "days": 9}).with_rows("closures", [{"first_day": 3}]))
    inputs, model = reader.window.inputs, reader.window.inputs.grid.rows
    status = model.index(1, model.table.columns.index("status"))
    assert unmarked(status.data()) == "پیشنهادی"
    model.setData(model.index(1, model.table.columns.index("hub")), "مجاز")
    reader.click_map("b")
    cost = reader.window.site.editors["fixed_cost"]
    cost.setFocus()
    cost.selectAll()
    cost.insert("۱۲٬۵۰۰٫۵")
    reader.keys("Tab")
    assert [reader.project.rows("sites")[1][name] for name in ("hub", "fixed_cost")] == ["may", 12500.5]
    inputs.names.scrollToItem(inputs.names.item(number := list(TABLES).index("closures")))
    click_item(inputs.names, number)
    assert unmarked(model.index(0, model.table.columns.index("first_day")).data()) == "۱۴۰۴/۱۰/۰۳"


def test_a_site_placed_by_a_town_gets_its_persian_name(reader):
    reader.open(in_a_row())
    reader.map.centre_on(47.418, 35.278, 600)
    reader.tool("depot")
    reader.click_map((47.418, 35.278))
    assert [reader.project.rows("sites")[-1][key] for key in ("name", "name_local")] == ["Dehgolan", "دهگلان"]


def test_a_map_is_exported_in_persian_and_a_workbook_in_english(reader):
    project = in_a_row()
    reader.open(project.with_run(netdesign.solve(project, "hubs")))
    with reader.dialogs(name_file(page := reader.folder / "map.html")):
        reader.keys("Ctrl+E")
    with reader.dialogs(name_file(book := reader.folder / "plan.xlsx")):
        reader.click_through("file", "file.export_workbook")
    assert "مسیر نفتکش" in page.read_text("utf-8")
    words = zipfile.ZipFile(book).read("xl/sharedStrings.xml").decode()
    assert "Sites served" in words
    assert unmarked(words) == words


def test_a_change_to_a_scenario_and_the_runs_side_by_side_are_in_persian(reader):
    project, texts = (
        replace(in_a_row(), scenarios=(Scenario("half", (Change("quantity", 0.5, "demand", {}, True),)),)),
        [],
    )
    for scenario in (None, "half"):
        project = project.with_run(netdesign.solve(project, "hubs", scenario=scenario))
    reader.open(project)
    reader.tab(panel := reader.window.scenarios)
    with reader.dialogs(lambda dialog: (texts.extend(texts_in(dialog)), dialog.reject())):
        click(panel.change_button)
    cells = [panel.figures.item(row, place) for row in range(panel.figures.rowCount()) for place in range(4)]
    assert [unmarked(cell.text()) for cell in cells[1:3]] == ["۷۰۰", "۴۰۰"]
    assert {cell.textAlignment() for cell in cells} == {ON_THE_RIGHT.value}
    assert english_in([*texts, *(cell.text() for cell in cells)], project) == []
    assert unmarked(reader.window.results.runs.itemText(0)).startswith("هاب‌ها ۱")


def test_a_message_in_the_status_bar_and_a_question_are_in_persian(reader):
    reader.open(in_a_row())
    reader.keys("Ctrl+S")
    assert unmarked(reader.window.statusBar().currentMessage()) == f"{reader.document.path} ذخیره شد"
    reader.document.edit("x", reader.project.with_settings({"name": "Save"}))
    seen = []
    with reader.dialogs(answer("cancel", seen)):
        reader.keys("Ctrl+W")
    assert unmarked(seen[0]) == "تغییرات «Save» ذخیره شود؟"


def test_qts_own_texts_and_fields_suit_persian(reader):
    def read(dialog):
        assert {"مکان:", "نوع فایل:"} <= {each.text() for each in dialog.findChildren(QLabel)}
        assert dialog.findChild(QLineEdit, "fileNameEdit").alignment() == ON_THE_RIGHT
        assert dialog.labelText(QFileDialog.DialogLabel.Reject) == "انصراف"
        dialog.reject()

    with reader.dialogs(read):
        reader.keys("Ctrl+O")
    assert QKeySequence("Ctrl+Shift+S").toString(QKeySequence.SequenceFormat.NativeText) == "Ctrl+Shift+S"


def test_a_new_project_has_countries_in_persian_order_and_products_under_persian_names(reader):
    def create(dialog):
        initials = [dialog.country.itemText(number)[0] for number in range(dialog.country.count())]
        assert "".join(dict.fromkeys(letter for letter in initials if letter in "بپتقکگلوهی")) == "بپتقکگلوهی"
        press(dialog, "ok")

    with reader.dialogs(create):
        reader.keys("Ctrl+N")
    assert [row["name"] for row in reader.project.rows("products")] == ["بنزین", "نفت‌گاز", "نفت سفید"]
