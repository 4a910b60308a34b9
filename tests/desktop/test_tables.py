import pytest
from helpers import AWKWARD_NAMES, amounts, in_a_row
from helpers.driver import answer, choose, click, click_item, name_file, pick, press
from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from netdesign.project.schema import TABLES


@pytest.fixture
def grid(user):
    user.open(in_a_row())
    return user.window.inputs.grid


def show_table(user, name):
    names = user.window.inputs.names
    names.scrollToItem(names.item(list(TABLES).index(name)))
    click_item(names, list(TABLES).index(name))


def click_cell(grid, row, name, modifier=Qt.KeyboardModifier.NoModifier):
    index = grid.rows.index(row, grid.rows.table.columns.index(name))
    grid.scrollTo(index)
    grid.setFocus()
    click(grid.viewport(), grid.visualRect(index).center(), modifier)


def type_cell(user, text, end=Qt.Key.Key_Return):
    for letter in text:
        QTest.keyClicks(QApplication.focusWidget(), letter)
    QTest.keyClick(QApplication.focusWidget(), end)
    user.qtbot.wait(1)


def paste(user, text):
    QApplication.clipboard().setText(text)
    user.keys("Ctrl+V")


def test_typing_changes_a_cell_and_the_last_row_adds_one(user, grid):
    show_table(user, "demand")
    click_cell(grid, 0, "quantity")
    type_cell(user, "1,250.5")
    assert grid.currentIndex().row() == 1
    click_cell(grid, 1, "site")
    for text in ("b", "fuel", "4"):
        type_cell(user, text, Qt.Key.Key_Tab)
    assert list(user.project.rows("demand")) == amounts(c=1250.5, b=4)


def test_copy_and_paste_are_a_spreadsheets(user, grid):
    show_table(user, "demand")
    click_cell(grid, 1, "site")
    paste(user, "a\tfuel\t۱۲\r\nb\tfuel\t3,5\r\n")
    assert list(user.project.rows("demand")) == amounts(c=10, a=12, b=3.5)
    click_cell(grid, 1, "site")
    click_cell(grid, 2, "quantity", Qt.KeyboardModifier.ShiftModifier)
    user.keys("Ctrl+C")
    assert QApplication.clipboard().text() == "a\tfuel\t12\nb\tfuel\t3.5\n"
    user.keys("Ctrl+Z")
    assert list(user.project.rows("demand")) == amounts(c=10)


def test_a_block_with_headings_finds_its_columns(user, grid):
    click_cell(grid, 0, "id")
    paste(user, f"Latitude\tLongitude\tType\tID\tName\tOwner\n33.5\t55\tDepot\td\t{AWKWARD_NAMES[6]}\tus\n")
    assert user.project.rows("sites")[3] == {
        "lat": 33.5,
        "lon": 55,
        "kind": "depot",
        "id": "d",
        "name": AWKWARD_NAMES[6],
        "Owner": "us",
    }
    click_cell(grid, 3, "name")
    user.keys("Ctrl+C")
    assert QApplication.clipboard().text().startswith("'=1+1")


def test_a_block_that_does_not_fit_is_refused_whole(user, grid):
    before, seen = user.project, []
    click_cell(grid, 0, "studies")
    with user.dialogs(answer("ok", seen)):
        paste(user, "x\ty\n")
    assert "Nothing was pasted" in seen[0]
    assert user.project is before


def test_a_decimal_comma_computer_reads_what_it_shows(user, grid):
    QLocale.setDefault(QLocale("de_DE"))
    try:
        show_table(user, "demand")
        click_cell(grid, 0, "quantity")
        type_cell(user, "12.345,678")
        assert user.project.rows("demand")[0]["quantity"] == 12345.678
        assert grid.rows.index(0, 2).data() == "12.345,678"
    finally:
        QLocale.setDefault(QLocale.c())


def test_the_selection_is_shared_by_map_and_tables(user, grid):
    click_cell(grid, 1, "kind")
    assert (user.document.selection, user.window.site.editors["id"].text()) == ({"b"}, "b")
    user.click_map("a")
    assert grid.chosen()[0] == [0]
    show_table(user, "lanes")
    assert grid.chosen()[0] == [0, 2]


def test_a_problem_jumps_to_its_cell(user, grid):
    show_table(user, "demand")
    click_cell(grid, 0, "quantity")
    type_cell(user, "many")
    show_table(user, "sites")
    user.settle()
    user.tab(user.window.problems)
    assert 'demand, row 1: quantity "many" is not a number' in user.window.problems.list.item(0).text()
    click_item(user.window.problems.list, 0)
    assert (grid.isVisible(), grid.rows.table.name, grid.currentIndex().data()) == (True, "demand", "many")
    assert grid.currentIndex().data(Qt.ItemDataRole.BackgroundRole) is not None


def test_importing_asks_which_table_and_whether_to_replace(user, grid):
    def correct(preview):
        assert not preview.ok_button.isEnabled()
        pick(preview.table, "demand")
        choose(preview.mode, "Replace its 1 row")
        press(preview, "ok")

    (path := user.folder / "1402.csv").write_text("site;product;quantity\nb;fuel;7\n", "utf-8")
    with user.dialogs(name_file(path), correct):
        click(user.window.inputs.import_button)
    assert list(user.project.rows("demand")) == amounts(b=7)
