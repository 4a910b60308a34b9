import os

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("NETDESIGN_HOME", str(tmp_path / "home"))


@pytest.fixture(scope="session")
def example():
    import netdesign

    return netdesign.load("example:iran-hubs")


@pytest.fixture(scope="session")
def solved_example(example):
    import netdesign

    return example.with_run(netdesign.solve(example, "hubs"))
