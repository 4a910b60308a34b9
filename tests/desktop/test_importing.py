import threading
import time

import pytest
import shapely
from helpers import amounts, in_a_row
from helpers.driver import answer, choose, click, name_file, pick, press
from netdesign_desktop.dialogs.progress import with_progress
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from netdesign.importing.progress import step
from netdesign.project.layer import Features, Layer


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *keys))


def test_a_corrected_column_is_remembered_and_an_import_is_one_step(user):
    def correct(preview):
        pick(preview.cells.cellWidget(0, 2), "quantity")
        user.wait(lambda: not preview.findings.isVisible())
        press(preview, "ok")

    user.open(in_a_row())
    (path := user.folder / "demand.csv").write_text("site,product,Offtake\nb,fuel,7\n", "utf-8")
    with user.dialogs(correct):
        drop(user, path)
    assert list(user.project.rows("demand")) == amounts(c=10, b=7)
    user.keys("Ctrl+Z")
    assert list(user.project.rows("demand")) == amounts(c=10)
    with user.dialogs(name_file(path), lambda preview: press(preview, "ok")):
        click(user.window.inputs.import_button)
    assert list(user.project.rows("demand")) == amounts(c=10, b=7)


def test_a_column_is_told_to_be_a_products(user):
    def correct(preview):
        choose(preview.cells.cellWidget(0, 1), "product fuel")
        user.wait(lambda: "unfolded" in preview.findings.item(0).text())
        assert preview.cells.cellWidget(0, 1).currentText() == "product fuel"
        press(preview, "ok")

    user.open(in_a_row())
    (path := user.folder / "demand.csv").write_text("Customer,Diesel (t)\nb,7\n", "utf-8")
    with user.dialogs(correct):
        drop(user, path)
    assert list(user.project.rows("demand")) == amounts(c=10, b=7)


def test_the_preview_asks_about_a_town_and_a_number(user):
    def decide(preview):
        number, town = (choice for _, choice in preview.answers)
        choose(number, "1,500 is 1500")
        choose(town, town.itemText(1))
        assert "Fars" in town.currentText()
        press(preview, "ok")

    (path := user.folder / "sites.csv").write_text("name;kind;capacity\nShiraz;hub;1,500\nFiruzabad;hub;\n", "utf-8")
    with user.dialogs(decide):
        drop(user, path)
    assert [(round(row["lat"]), row.get("capacity")) for row in user.project.rows("sites")] == [(30, 1500), (29, None)]
    assert "(unsaved)" in user.window.windowTitle()


def test_the_preview_takes_a_density_a_unit_and_the_decimal_mark(user):
    def enter(entry, text):
        entry.setFocus()
        entry.selectAll()
        QTest.keyClicks(entry, text)
        QTest.keyClick(entry, Qt.Key.Key_Return)

    def said(preview):
        return " ".join(preview.findings.item(n).text() for n in range(preview.findings.count()))

    def correct(preview):
        assert (preview.ok_button.isEnabled(), preview.cells.cellWidget(1, 2).text()) == (False, "litres")
        enter(preview.densities["fuel"], "0.8")
        user.wait(preview.ok_button.isEnabled)
        enter(preview.cells.cellWidget(1, 2), "m3/day")
        user.wait(lambda: "to t per day" in said(preview))
        assert "it means 11700" in said(preview)
        pick(preview.decimal_mark, ",")
        user.wait(lambda: "it means" not in said(preview))
        press(preview, "ok")

    user.open(in_a_row())
    (path := user.folder / "demand.csv").write_text("site;product;quantity (litres)\nb;fuel;11.700\n", "utf-8")
    with user.dialogs(correct):
        drop(user, path)
    assert user.project.rows("demand")[1] == {"site": "b", "product": "fuel", "quantity": 9360, "per": "day"}
    assert [(row["id"], row["density"]) for row in user.project.rows("products")] == [("fuel", 0.8)]


def test_pasted_cells_are_read_as_files_are(user):
    user.open(in_a_row({"start_date": "1404/01/01", "days": 9}))
    user.window.inputs.show_cell("demand", 1)
    QApplication.clipboard().setText("B\tFUEL\t12,500\t2025-03-23")
    with user.dialogs(answer("mend-0")):
        user.keys("Ctrl+V")
    assert user.project.rows("demand")[1] == {"site": "b", "product": "fuel", "quantity": 12500, "day": 3}
    QApplication.clipboard().setText("site\tDay 1\tDay 2\nc\t4\t5")
    with user.dialogs(answer("ok")):
        user.keys("Ctrl+V")
    assert [(row["product"], row["day"]) for row in user.project.rows("demand")[2:]] == [("fuel", 1), ("fuel", 2)]


def test_one_click_mends_a_swapped_position(user):
    project = in_a_row({"country": "Iran"})
    user.open(
        project.with_rows("sites", [*project.rows("sites")[:2], project.rows("sites")[2] | {"lon": 33, "lat": 54}])
    )
    user.tab(user.window.problems)
    (mend,) = user.window.problems.list.findChildren(QPushButton)
    assert mend.text() == "Swap lon and lat of 1 site"
    click(mend)
    assert user.project.rows("sites")[2]["lon"] == 54


def test_closing_a_road_and_drawing_a_zone(user):
    user.open(in_a_row())
    user.tool("barrier")
    for point in ((53.3, 32.95), (53.3, 33.05)):
        user.click_map(point)
    user.tool("zone")
    for point in ((53.5, 32.95), (53.7, 32.95), (53.6, 33.05)):
        user.click_map(point)
    QTest.keyClick(user.map, Qt.Key.Key_Return)
    assert [(x.role, x.features.kind) for x in user.project.layers] == [
        ("restricted", "lines"),
        ("restricted", "areas"),
    ]
    assert {"Closed roads", "Restricted zones"} <= {key.text for key in user.map.scene.keys}


def test_a_layers_points_become_sites(user):
    user.open(in_a_row().with_layer(Layer("pumps", Features((shapely.Point(53.5, 33.1),), {"id": ("P7",)}))))
    with user.dialogs(answer("ok"), lambda preview: press(preview, "ok")):
        click(user.window.layers.make_rows)
    assert (user.project.rows("sites")[-1]["id"], user.project.rows("sites")[-1]["lon"]) == ("P7", pytest.approx(53.5))


def test_a_layers_name_gives_the_kind_and_its_columns_the_demand(user):
    user.open(in_a_row().with_layer(Layer("stations", Features((shapely.Point(53.5, 33.1),), {"FUEL": (4.0,)}))))
    with user.dialogs(answer("ok"), lambda preview: press(preview, "ok")):
        click(user.window.layers.make_rows)
    assert (user.project.rows("sites")[-1]["kind"], list(user.project.rows("demand"))) == (
        "station",
        amounts(c=10, S1=4),
    )


def test_a_long_import_can_be_cancelled(user):
    ended = threading.Event()

    def endless():
        try:
            while True:
                step("Reading")
                time.sleep(0.01)
        finally:
            ended.set()

    with user.dialogs(answer("cancel")):
        assert with_progress(user.window, endless) is None
    user.wait(ended.is_set)
