import http.server
import threading

import numpy as np
import pytest
from helpers import AWKWARD_NAMES, with_awkward_names
from helpers.driver import LEFT, PLAIN, click, click_item, name_file, pick, press, type_into
from netdesign_desktop.panels.layers import LAYER_ID
from netdesign_desktop.preferences import remember
from PySide6.QtCore import QBuffer, QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QImage, QTextDocument, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def iran(user, solved_example):
    user.open(solved_example)
    return user


def site_row(user, name):
    return next((row for row in user.project.rows("sites") if row["id"] == name), None)


def colour_at(user, where):
    user.settle()
    return user.map.grab().toImage().pixelColor(user.pixel(where))


def hover(user, at):
    QApplication.sendEvent(user.map, QHelpEvent(QEvent.Type.ToolTip, at, user.map.mapToGlobal(at)))
    text = QTextDocument()
    text.setHtml(QToolTip.text())
    return text.toPlainText()


def test_pan_and_zoom_keep_the_map_under_the_mouse(iran):
    start, before = iran.pixel((56.0, 34.0)), iran.map.frame.scale
    iran.drag(start, start + QPoint(-80, 40))
    at = iran.pixel((56.0, 34.0))
    assert at == start + QPoint(-80, 40)
    wheel = QWheelEvent(
        QPointF(at),
        QPointF(at),
        QPoint(),
        QPoint(0, 240),
        Qt.MouseButton.NoButton,
        PLAIN,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(iran.map, wheel)
    assert iran.map.frame.scale > 1.5 * before
    assert (iran.pixel((56.0, 34.0)) - at).manhattanLength() <= 2
    assert iran.document.history.isClean()


def test_a_dragged_site_moves_and_undo_brings_it_back(iran):
    before = site_row(iran, "yazd")
    iran.drag(iran.pixel("yazd"), iran.pixel((55.0, 33.0)))
    assert (site_row(iran, "yazd")["lon"], site_row(iran, "yazd")["lat"]) == pytest.approx((55, 33), abs=0.05)
    iran.keys("Ctrl+Z")
    assert site_row(iran, "yazd") == before


def test_a_box_selects_sites_to_change_or_delete_together(iran):
    iran.drag(iran.pixel((58.5, 33.5)), iran.pixel((61.5, 28.8)), SHIFT)
    assert iran.document.selection == {"zahedan", "south_khorasan"}
    iran.click_map("chabahar", SHIFT)
    pick(iran.window.site.editors["status"], "off")
    assert {row["id"] for row in iran.project.rows("sites") if row["status"] == "off"} == iran.document.selection
    iran.map.setFocus()
    iran.keys("Del")
    assert len(iran.project.rows("sites")) == 15
    assert {row["site"] for row in iran.project.rows("demand")} & {"zahedan", "yazd"} == {"yazd"}


def test_half_typed_text_goes_to_the_site_that_it_was_typed_for(iran):
    iran.click_map("yazd")
    editor = iran.window.site.quantities["demand", "gasoil"]
    editor.setFocus()
    editor.selectAll()
    QTest.keyClicks(editor, "123")
    iran.document.select(["kerman"])
    assert [row["site"] for row in iran.project.rows("demand") if row["quantity"] == 123] == ["yazd"]


def test_a_quantity_is_shown_and_typed_for_the_chosen_period(iran):
    def yazd():
        return next(row for row in iran.project.rows("demand") if (row["site"], row["product"]) == ("yazd", "gasoil"))

    iran.click_map("yazd")
    panel, total = iran.window.site, yazd()["quantity"]
    pick(panel.periods["demand"], "day")
    editor = panel.quantities["demand", "gasoil"]
    assert float(editor.text().replace(",", "")) == pytest.approx(total / 365)
    assert yazd()["quantity"] == total
    type_into(editor, "20")
    editor.commit()
    assert (yazd()["quantity"], yazd()["per"]) == (20, "day")
    tips = [tip for layer in iran.window.map.scene.layers for dots in layer.dots for tip in dots.tips]
    assert any("Needs gasoil: 20 t a day" in tip for tip in tips)


def test_a_capital_cost_becomes_a_fixed_cost(iran):
    def fill_in(dialog):
        for editor, text in zip(dialog.editors, ("1000", "10", "0"), strict=True):
            type_into(editor, text)
        press(dialog, "ok")

    iran.click_map("yazd")
    with iran.dialogs(fill_in):
        iran.window.site.editors["fixed_cost"].actions()[0].trigger()
    assert site_row(iran, "yazd")["fixed_cost"] == 100


def test_drawing_a_pipeline_and_a_road(iran):
    iran.tool("pipeline")
    for name in ("kerman", "zahedan"):
        iran.click_map(name)
    assert iran.project.rows("pipelines")[-1] == {"from": "kerman", "to": "zahedan", "status": "existing"}
    iran.tool("road")
    for where in ("kerman", (58.0, 33.9), (58.2, 31.5)):
        iran.click_map(where)
        if where == (58.0, 33.9):
            iran.keys("Backspace")
    QTest.mouseDClick(iran.map, LEFT, PLAIN, iran.pixel("south_khorasan"))
    (layer,) = iran.project.layers
    assert layer.role == "added_roads"
    assert np.array(layer.features.shapes[0].coords) == pytest.approx(
        np.array([(57.08, 30.28), (58.2, 31.5), (59.22, 32.87)]), abs=0.05
    )
    iran.keys("Esc")
    assert iran.map.tool == "select"
    assert iran.run().route["kerman", "south_khorasan"].km < 400


def test_the_search_box_goes_to_a_town_or_a_site(iran):
    type_into(iran.window.view.search, "Dehgolan", Qt.Key.Key_Return)
    assert iran.map.frame.lonlat((iran.map.width() / 2, iran.map.height() / 2)) == pytest.approx(
        (47.42, 35.28), abs=0.02
    )
    type_into(iran.window.view.search, "kohgil", Qt.Key.Key_Return)
    assert iran.document.selection == {"kohgiluyeh"}


def test_tips_show_flows_and_names_as_typed(user, solved_example):
    user.open(with_awkward_names(solved_example))
    renamed = [row for row in user.project.rows("sites") if row["name"] in AWKWARD_NAMES]
    assert len(renamed) == len(AWKWARD_NAMES)
    for row in renamed:
        assert hover(user, user.pixel(row["id"])).startswith(row["name"])
    assert "Risk: not modelled" in hover(user, (user.pixel("kerman") + user.pixel("hormozgan")) / 2)


def test_layers_can_be_hidden_faded_and_reordered(iran):
    panel, route = iran.window.layers, iran.project.runs[0].route["kerman", "zahedan"]
    lon, lat = route.path[len(route.path) // 2]
    beside_the_road = (lon, lat - 0.12)
    hot = colour_at(iran, beside_the_road)
    row = [panel.list.item(number).data(LAYER_ID) for number in range(panel.list.count())].index("risk")
    click_item(panel.list, row)
    QTest.keyClick(panel.opacity, Qt.Key.Key_Home)
    assert colour_at(iran, beside_the_road).blue() > hot.blue() + 40
    click(panel.up)
    assert [layer.id for layer in iran.map.scene.layers][-4:] == ["trucks", "risk", "links", "sites"]
    click_item(panel.list, row - 1, x=12)
    iran.wait(lambda: iran.map.scene.colour_bar is None)
    iran.map.setFocus()
    for _ in range(3):
        iran.keys("Ctrl+Z")
    assert colour_at(iran, beside_the_road) == hot


def test_a_loaded_map_is_drawn_and_can_give_accident_rates(iran):
    polygon = '{"type": "Polygon", "coordinates": [[[55,33],[57,33],[57,35],[55,35],[55,33]]]}'
    (path := iran.folder / "zones.geojson").write_text(
        f'{{"type": "Feature", "properties": {{"name": "Zone", "rate": 0.5}}, "geometry": {polygon}}}', "utf-8"
    )
    with iran.dialogs(name_file(path)):
        click(iran.window.layers.add_button)
    assert hover(iran, iran.pixel((56.0, 34.0))) == "Zone\nrate: 0.5"
    pick(iran.window.layers.choices["accident_rate_column"], "rate")
    assert iran.project.layers[0].accident_rate_column == "rate"
    click(iran.window.layers.remove)
    assert iran.project.layers == ()


def test_the_map_follows_the_theme(iran):
    assert colour_at(iran, (56.0, 34.2)).lightness() > 200
    iran.trigger("view.theme.dark")
    assert colour_at(iran, (56.0, 34.2)).lightness() < 90
    assert iran.window.palette().window().color().lightness() < 90


def test_online_tiles_are_fetched_only_when_switched_on(iran):
    tile, data, asked = QImage(256, 256, QImage.Format.Format_RGB32), QBuffer(), []
    tile.fill(QColor("#00ff00"))
    tile.save(data, "PNG")

    class Server(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(200)
            self.end_headers()
            self.wfile.write(data.data().data())

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Server) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        remember("tile_address", f"http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png")
        assert (iran.map.tiles, asked) == (None, [])
        iran.trigger("view.online_tiles")
        iran.wait(lambda: iran.map.grab().toImage().pixelColor(iran.pixel((56.0, 34.2))) == QColor("#00ff00"))
        iran.trigger("view.online_tiles")
        server.shutdown()
    assert "/5/20/12.png" in asked or "/6/41/25.png" in asked


def test_after_a_refusal_no_more_tiles_are_asked_for_and_the_offline_map_stays(iran):
    agents = []

    class Server(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            agents.append(self.headers["User-Agent"])
            self.send_error(429)

    before = iran.map.grab().toImage().pixelColor(iran.pixel((56.0, 34.2)))
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Server) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        remember("tile_address", f"http://127.0.0.1:{server.server_port}/{{z}}/{{x}}/{{y}}.png")
        iran.trigger("view.online_tiles")
        iran.wait(lambda: "offline" in iran.window.statusBar().currentMessage())
        iran.map.zoom(2)
        iran.map.zoom(0.5)
        iran.settle()
        server.shutdown()
    assert len(agents) <= 2 and agents[0].startswith("netdesign/")
    assert iran.map.grab().toImage().pixelColor(iran.pixel((56.0, 34.2))) == before
