import zipfile

import pytest
from helpers import in_a_row
from helpers.driver import Driver, click, click_item, name_file, type_into
from helpers.persian import english_in
from netdesign_desktop.widgets.language import apply_language, choose_language
from netdesign_desktop.window import MainWindow
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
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


def pick(window, *path):
    """Click through the menus."""
    menu = window.menuBar()
    for text in path:
        entry = next(each for each in menu.actions() if text in each.text().replace("&", ""))
        at = menu.actionGeometry(entry).center()
        for shift in range(8, -1, -1):  # A menu ignores a click from a mouse that has not moved.
            QTest.mouseMove(menu, at + QPoint(shift, 0))
        click(menu, at)
        menu = entry.menu()


def successor(user):
    window = next(w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible())
    return Driver(user.qtbot, window, user.folder)


def texts_in(top):
    for widget in (top, *top.findChildren(QWidget)):
        widget.ensurePolished()
        tip = widget.toolTip().replace("<br>", "\n").replace("<b>", "").replace("</b>", "").removesuffix("</p>")
        yield from tip.rpartition("'>")[2].split("\n")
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
    pick(user.window, "View", "Language", "فارسی")
    reader = successor(user)
    window = reader.window
    assert window is not user.window
    assert window.layers.mapTo(window, window.layers.pos()).x() > window.site.mapTo(window, window.site.pos()).x()
    assert reader.pixel("a").x() < reader.pixel("b").x()
    assert window.view.focus_bar.slider.layoutDirection() == Qt.LayoutDirection.LeftToRight
    assert window.site.editors["fixed_cost"].text() == "۱۲٬۵۰۰"
    assert "ذخیره‌نشده" in window.windowTitle()
    pick(window, "نما", "زبان", "ارقام لاتین")
    reader = successor(reader)
    assert reader.window.site.editors["fixed_cost"].text() == "12,500"
    reader.keys("Ctrl+Z")
    assert reader.project.rows("sites")[1]["fixed_cost"] == 100
    assert reader.document.history.isClean()
    reader.leave()
    later = Driver(user.qtbot, MainWindow(), user.folder)
    assert unmarked(later.window.start.new_button.text()) == "پروژه جدید"
    pick(later.window, "نما", "زبان", "English")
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
    for menu, entry in (("فایل", "پروژه جدید"), ("ویرایش", "تنظیمات پروژه"), ("مطالعه", "تحلیل حساسیت")):
        with reader.dialogs(read):
            pick(window, menu, entry)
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
        pick(reader.window, "فایل", "فایل اکسل")
    assert "مسیر نفتکش" in page.read_text("utf-8")
    words = zipfile.ZipFile(book).read("xl/sharedStrings.xml").decode()
    assert "Sites served" in words
    assert unmarked(words) == words
