import pytest
from helpers.driver import Driver
from netdesign_desktop.window import MainWindow


@pytest.fixture
def user(qtbot, tmp_path, monkeypatch):
    """Someone in front of a new window."""
    monkeypatch.setattr("netdesign_desktop.window._STAND_BY_MS", 10**8)  # Most tests never need the solver's process.
    driver = Driver(qtbot, MainWindow(), tmp_path)
    yield driver
    driver.leave()
