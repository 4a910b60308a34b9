"""How a map is put on paper."""

from dataclasses import dataclass
from typing import Literal

Paper = Literal["A4", "A3", "Letter", "slide"]
# Landscape, in a screen's pixels. Larger paper holds more map, and not larger letters.
PAPERS: dict[Paper, tuple[int, int]] = {
    "A4": (1286, 910),
    "A3": (1819, 1286),
    "Letter": (1210, 935),
    "slide": (1467, 825),
}
DPI_RANGE = (72, 600)


@dataclass(frozen=True)
class Page:
    paper: Paper = "A4"
    dpi: int = 220
    title: str | None = None  # In place of the project's name.
    has_inset: bool = False
    is_grey: bool = False
    hidden: frozenset[str] = frozenset()  # Layers, by their titles in any case.


USUAL_PAGE = Page()
