from helpers.driver import click, type_into
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def vessels(user):
    (layer,) = (layer for layer in user.map.scene.layers if layer.id == "vessels")
    return [dots.points.tolist() for dots in layer.dots]


def test_the_days_move_the_examples_vessels(user):
    user.open("example:gulf-shipping")
    type_into(user.window.study.form.editors["time_limit"], "3")
    assert user.run().study == "shipping"
    assert {"Ships' voyages", "Port with demand", "Anchorage"} <= {key.text for key in user.map.scene.keys}
    bar = user.window.view.focus_bar
    assert (bar.products.isVisible(), vessels(user)) == (False, [])
    for _ in range(4):
        QTest.keyClick(bar.slider, Qt.Key.Key_Right)
    before = vessels(user)
    QTest.keyClick(bar.slider, Qt.Key.Key_Right)
    assert before and vessels(user) not in (before, [])
    click(bar.whole_button)
    assert "Assaluyeh ship 1" in user.document.shown.presentation.charts[-1].rows
