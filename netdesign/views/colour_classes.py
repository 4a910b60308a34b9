"""A column's values in a few classes, each with a colour."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from netdesign.messages import (
    msg,
)
from netdesign.project.fields import Field, Value, as_text
from netdesign.text import brief, labelled
from netdesign.views.palette import Palette, blend

_STEPS = 5


def _range(low: str, high: str) -> str:
    return low if low == high else msg("{low} to {high}", low=low, high=high)


def colour_classes(column: str, cells: Sequence[Value | None], palette: Palette) -> list[tuple[str, str, np.ndarray]]:
    """Each one's title, colour and features. Numbers go in equally large classes, in a hue that risk does not use."""
    values = [Field(column, "number", "").read(cell) for cell in cells]
    if not any(isinstance(value, str) for value in values):
        numbers = np.array(values, float)
        known = numbers[~np.isnan(numbers)]
        tops = np.unique(np.quantile(known, np.arange(1, _STEPS + 1) / _STEPS, method="lower")) if len(known) else known
        groups = [np.flatnonzero(np.searchsorted(tops, numbers) == step) for step in range(len(tops))]
        ranges = [_range(brief(numbers[own].min()), brief(numbers[own].max())) for own in groups]
        colours = [blend(palette.land, palette.source, share) for share in np.linspace(0.08, 0.55, len(groups))]
        return list(zip((labelled(column, text) for text in ranges), colours, groups, strict=True))
    texts = np.array([as_text(cell) for cell in cells])
    names = [text for text, _ in Counter(filter(None, texts.tolist())).most_common()]
    # Where there are more names than colours, these repeat and only part the areas, so they get no titles.
    shades, has_titles = palette.many[: len(names)], len(names) <= len(palette.series)
    return [
        (
            labelled(column, names[n]) if has_titles else "",
            blend(palette.land, c, 0.3),
            np.flatnonzero(np.isin(texts, names[n :: len(shades)])),
        )
        for n, c in enumerate(shades)
    ]
