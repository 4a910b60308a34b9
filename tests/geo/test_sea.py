import numpy as np
import pytest

from netdesign.geo.land import crosses_land
from netdesign.geo.sea import SeaRouter
from netdesign.geo.sphere import geodesic_km


@pytest.mark.parametrize(
    ("start", "end", "least", "most"),
    [
        pytest.param((50.7, 25.6), (51.8, 25.2), 200, 290, id="round Qatar"),
        pytest.param((55.5, 25.9), (56.7, 25.5), 170, 260, id="round Musandam"),
        pytest.param((55.9, 26.6), (56.2, 27.08), 65, 130, id="round Qeshm"),
        pytest.param((178.7, -17.2), (-179.6, -16.0), 230, 380, id="Fiji"),
        pytest.param((150.0, 35.0), (-140.0, 35.0), 6200, 6900, id="the Pacific"),
        pytest.param((52.5, 27.0), (20.0, 35.0), 6200, 7300, id="Suez"),
        pytest.param((50.0, 38.0), (50.6, 44.0), 660, 760, id="the Caspian"),
    ],
)
def test_a_sea_route_keeps_off_the_land(start, end, least, most):
    path = SeaRouter(np.array([start, end]), [(0, 1)]).path(0, 1)
    is_drawn = np.abs(np.diff(path[:, 0])) < 360
    starts, ends = path[:-1][is_drawn], path[1:][is_drawn]
    assert least < geodesic_km(starts, ends).sum() < most
    assert np.abs(ends - starts).max() < 1.01
    is_canal = (np.abs(starts - (32.4, 30.6)) < 1.3).all(axis=1)
    assert not crosses_land(starts, ends)[~is_canal].any()


def test_no_route_leaves_the_caspian():
    assert SeaRouter(np.array([(50.0, 38.0), (52.5, 27.0)]), [(0, 1)]).path(0, 1) is None
