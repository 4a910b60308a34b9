import pytest
from driver import Driver
from netdesign_desktop.window import MainWindow


@pytest.fixture
def user(qtbot, tmp_path):
    """Someone in front of a new window."""
    driver = Driver(qtbot, MainWindow(), tmp_path)
    yield driver
    driver.leave()
