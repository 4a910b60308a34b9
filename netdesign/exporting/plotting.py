"""matplotlib, set up so that users' text is drawn as typed in any script."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager

from netdesign.files import resource

FONTS = ["Vazirmatn", "DejaVu Sans"]
_SETTINGS: Any = {
    "font.family": FONTS,
    "text.parse_math": False,
    "text.usetex": False,
    "pdf.fonttype": 42,
    "svg.fonttype": "path",
    "svg.hashsalt": "netdesign",
}


@cache
def _load_fonts() -> None:
    for file in resource("fonts").glob("*.ttf"):
        font_manager.fontManager.addfont(file)


@contextmanager
def plotting() -> Iterator[None]:
    _load_fonts()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()  # A user's own matplotlibrc must not change a report.
        matplotlib.rcParams.update(_SETTINGS)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield
