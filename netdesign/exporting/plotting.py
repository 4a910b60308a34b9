"""matplotlib, set up so that users' text is drawn as typed in any script."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.patheffects import Normal
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter

from netdesign.files import resource
from netdesign.language.current import is_right_to_left, project_title, tr
from netdesign.text import brief
from netdesign.views.palette import LIGHT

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


def save(figure: Figure, path: Path) -> None:
    """A figure of charts. Call it inside `plotting`."""
    if is_right_to_left() and path.suffix.lower() == ".pdf":
        # matplotlib's PDF text puts Persian letters out of place after a half-space or a mark. Outlines are right.
        figure.draw_without_rendering()
        for text in figure.findobj(Text):
            text.set_path_effects([Normal()])
    figure.savefig(path, format=path.suffix[1:].lower(), dpi=200)


def title_place() -> Any:
    """At the right, a Persian title would seem to belong to the next chart."""
    return "center" if is_right_to_left() else "left"


def add_heading(figure: Figure, title: str, subtitle: str) -> None:
    (x, side), height = (0.97, "right") if is_right_to_left() else (0.03, "left"), figure.get_figheight()
    figure.text(x, 1 - 0.5 / height, project_title(title), size=17, weight="bold", color=LIGHT.ink, ha=side)
    figure.text(x, 1 - 0.8 / height, tr(subtitle), size=10, color=LIGHT.soft_ink, ha=side)


def brief_ticks() -> FuncFormatter:
    return FuncFormatter(lambda value, _: tr(brief(value)))


def style_axes(axes: Any, title: str, across: str) -> None:
    axes.set_title(title, loc=title_place(), fontsize=10, fontweight="bold", color=LIGHT.ink)
    axes.set_xlabel(across, fontsize=9, color=LIGHT.soft_ink)
    axes.tick_params(colors=LIGHT.soft_ink, labelsize=9, length=0)
    axes.spines[:].set_visible(False)
    axes.grid(axis="y", color=LIGHT.rule, linewidth=0.6)
