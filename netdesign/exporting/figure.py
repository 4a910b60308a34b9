"""A map for a report, on a page: PNG, SVG or PDF."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from netdesign.exporting.plotting import plotting
from netdesign.exporting.sheet import Sheet, text_width, wrapped
from netdesign.files import replacing
from netdesign.geo import atlas
from netdesign.geo.sphere import Extent, extent_of, inside
from netdesign.language.current import numerals, tr
from netdesign.messages import (
    msg,
)
from netdesign.text import headed
from netdesign.views.base_layers import CLEAR, land_layer
from netdesign.views.frame import Frame
from netdesign.views.labels import Box, place_labels
from netdesign.views.page import PAPERS, USUAL_PAGE, Page
from netdesign.views.palette import Palette
from netdesign.views.scene import ColourBar, Key, Lettering, Pen, Scene, SceneLayer, Symbol

PAGE, PNG_DPI = PAPERS[USUAL_PAGE.paper], USUAL_PAGE.dpi
_MARGIN, _MAP_TOP, _FOOT = 40, 104, 68
_SIDE_WIDTH, _SIDE_GAP = 228, 28
_INSET = (170, 150)
_COLOUR_BAR_HEIGHT = 92


def write_figure(scene: Scene, extent: Extent, path: Path, page: Page = USUAL_PAGE) -> None:
    with plotting(), replacing(path) as scratch:
        map_figure(scene, extent, page).savefig(scratch, format=path.suffix[1:].lower(), dpi=page.dpi)


def map_figure(scene: Scene, extent: Extent, page: Page = USUAL_PAGE) -> Figure:
    """Call it inside `plotting`."""
    width, height = PAPERS[page.paper]
    sheet, side = Sheet(width, height, scene.palette.paper, is_grey=page.is_grey), width - _MARGIN - _SIDE_WIDTH
    box: Box = (_MARGIN, _MAP_TOP, side - _SIDE_GAP - _MARGIN, height - _MAP_TOP - _FOOT)
    frame = Frame.fitting(extent, *box[2:])
    insets = [_emptiest_corner(scene, frame)] if page.has_inset else []
    with sheet.unmirrored(box) as box:
        draw_map(sheet, scene, frame, box, insets)
        for left, top, *_ in insets:
            _draw_inset(sheet, scene.palette, frame, (box[0] + left, box[1] + top, *_INSET))
    _draw_captions(sheet, scene, width - 2 * _MARGIN, height - _FOOT)
    _draw_legend(sheet, scene, side, _draw_headline(sheet, scene, side), height - _FOOT)
    return sheet.figure


def _emptiest_corner(scene: Scene, frame: Frame) -> Box:
    """For the inset, clear of the north arrow and the scale bar."""
    points = frame.pixels(np.concatenate([np.empty((0, 2)), *(d.points for x in scene.shown for d in x.dots)]))
    (width, height), right, bottom = _INSET, frame.width - _INSET[0] - 10, frame.height - _INSET[1] - 10

    def covered(corner: tuple[float, float]) -> int:
        left, top = corner
        return int(inside(points, (left - 60, top - 30, left + width + 60, top + height + 30)).sum())

    return (*min([(10, 10), (right, bottom), (right, 80), (10, bottom - 48)], key=covered), width, height)


def _draw_inset(sheet: Sheet, palette: Palette, view: Frame, box: Box) -> None:
    """The country at the map's middle, with a frame round what the map shows."""
    corners = np.reshape(view.extent, (2, 2))
    country = int(atlas.countries().nearest(corners.mean(axis=0)[None])[0])
    whole = extent_of(np.r_[corners, np.reshape(atlas.countries().extent(country), (2, 2))], 0.06)
    frame, corner = Frame.fitting(whole, *box[2:]), np.array(box[:2])
    sheet.box(box, palette.sea)
    sheet.clip = box
    _draw_layer(sheet, land_layer(palette, country, ()), frame, corner)
    (left, bottom), (right, top) = corner + frame.pixels(corners)
    sheet.box((left, top, right - left, bottom - top), None, Pen(palette.alert, 1.6))
    sheet.clip = None
    sheet.box(box, None, Pen(palette.ink, 0.8))


def draw_map(sheet: Sheet, scene: Scene, frame: Frame, box: Box, kept_free: Sequence[Box] = ()) -> None:
    """Call it where the sheet is `unmirrored`."""
    palette, corner = scene.palette, np.array(box[:2])
    sheet.box(box, palette.sea)
    sheet.clip = box
    for layer in scene.shown:
        _draw_layer(sheet, layer, frame, corner)
    bar_length, bar_caption = frame.scale_bar(160)
    bar: Box = (10, frame.height - 48, bar_length + 24, 38)
    arrow: Box = (frame.width - 52, 10, 42, 62)
    for label in place_labels(scene.shown, frame, text_width, [bar, arrow, *kept_free]):
        left, top, _, height = label.box
        if label.source.dot:
            sheet.symbols(corner + label.anchor, label.source.dot, opacity=label.opacity)
        x, y = corner + np.array([left, top + height / 2])
        sheet.text(x, y, label.text, label.source.lettering, halo=palette.land, opacity=label.opacity)
    sheet.clip = None
    x, y = corner + bar[:2]
    sheet.box((x, y, *bar[2:]), palette.paper, opacity=0.8)
    ends = [(x + 12, y + 22), (x + 12, y + 29), (x + 12 + bar_length, y + 29), (x + 12 + bar_length, y + 22)]
    sheet.paths(ends, [0], Pen(palette.ink, 1.3))
    sheet.text(x + bar[2] / 2, y + 16, tr(bar_caption), Lettering(11, palette.ink), "center")
    x, y = corner + arrow[:2]
    sheet.text(x + 21, y + 14, tr(msg("N")), Lettering(13, palette.ink, bold=True), "center", palette.paper)
    sheet.symbols((x + 21, y + 40), Symbol("arrow", 26, palette.ink, Pen(palette.paper, 1)))
    sheet.box(box, None, Pen(palette.border, 0.8))


def _draw_layer(sheet: Sheet, layer: SceneLayer, frame: Frame, corner: np.ndarray) -> None:
    if layer.heat:
        (left, bottom), (right, top) = corner + frame.from_mercator(np.reshape(layer.heat.box, (2, 2)))
        sheet.image(layer.heat.pixels, (left, top, right - left, bottom - top), layer.opacity)
    for shapes in layer.shapes:
        if len(paths := frame.visible(shapes, sharpness=2)):
            fill = None if shapes.fill == CLEAR else shapes.fill
            sheet.paths(
                corner + frame.from_mercator(paths.mercator),
                paths.starts[:-1],
                shapes.pen,
                fill,
                layer.opacity,
            )
    for dots in layer.dots:
        if (seen := inside(dots.points, frame.grown(20).extent)).any():
            headings = np.array(dots.headings)[seen].tolist() if dots.headings else ()
            sheet.symbols(corner + frame.pixels(dots.points[seen]), dots.symbol, headings, layer.opacity)


def _draw_captions(sheet: Sheet, scene: Scene, width: float, foot: float) -> None:
    palette = scene.palette
    notes = wrapped(" ".join(map(tr, scene.notes)), small := Lettering(10.5, palette.ink), width, 2)
    lines = (
        (48, scene.title, Lettering(27, palette.ink, bold=True)),
        (80, tr(scene.subtitle), Lettering(14, palette.soft_ink)),
        *((foot + 15 + 15 * number, line, small) for number, line in enumerate(notes)),
        (foot + 16 + 15 * len(notes), tr(scene.credits), Lettering(9.5, palette.soft_ink)),
    )
    for y, text, lettering in lines:
        sheet.text(_MARGIN, y, wrapped(text, lettering, width, 1)[0], lettering)


def _draw_headline(sheet: Sheet, scene: Scene, left: float) -> float:
    """Returns where the legend may start."""
    palette, y = scene.palette, float(_MAP_TOP)
    small, large = Lettering(11.5, palette.soft_ink), Lettering(21, palette.ink, bold=True)
    for figure in scene.headline:
        label, value, unit = tr(figure.label), tr(figure.value), tr(figure.unit)
        used = text_width(value, large) + 7
        if used + text_width(unit, small) > _SIDE_WIDTH:  # Cut short, the unit would lose its period.
            label, unit = tr(headed(figure.label, figure.unit)), ""
        sheet.text(left, y + 8, wrapped(label, small, _SIDE_WIDTH, 1)[0], small)
        sheet.text(left, y + 30, value, large)
        if unit:
            sheet.text(left + used, y + 33, unit, small)
        y += 54
    if scene.headline:
        sheet.paths([(left, y), (left + _SIDE_WIDTH, y)], [0], Pen(palette.rule))
    return y + 12 * bool(scene.headline)


def _draw_legend(sheet: Sheet, scene: Scene, left: float, y: float, foot: float) -> None:
    room = foot - y - (_COLOUR_BAR_HEIGHT if scene.colour_bar else 0)
    y = draw_keys(sheet, scene.keys, scene.palette, (left, y, _SIDE_WIDTH, room), 12)
    if scene.colour_bar:
        draw_colour_bar(sheet, scene.palette, scene.colour_bar, left, y + 18, _SIDE_WIDTH)


def draw_keys(sheet: Sheet, keys: Sequence[Key], palette: Palette, box: Box, size: float) -> float:
    """Returns where they end."""
    (left, y, width, room), lettering = box, Lettering(size, palette.ink)
    step = min(26.0, room / max(len(keys), 1))
    for key in keys:
        middle = y + step / 2
        if isinstance(key.sample, Pen):
            sheet.paths([(left + 3, middle), (left + 29, middle)], [0], key.sample)
        else:
            sheet.symbols((left + 16, middle), key.sample.at_most(step - 8))
        sheet.text(left + 42, middle, wrapped(tr(key.text), lettering, width - 42, 1)[0], lettering)
        y += step
    return y


def draw_colour_bar(sheet: Sheet, palette: Palette, bar: ColourBar, left: float, y: float, width: float) -> None:
    small = Lettering(10.5, palette.soft_ink)
    sheet.text(left, y, tr(bar.title), Lettering(12, palette.ink, bold=True))
    box: Box = (left, y + 11, width, 11)
    stops, places = np.linspace(0, 1, len(bar.colours)), np.linspace(0, 1, 200)
    ramp = np.stack([np.interp(places, stops, channel) for channel in np.transpose(bar.colours)], axis=-1)
    sheet.image(ramp[None].astype(np.uint8), box)
    sheet.box(box, None, Pen(palette.rule, 0.8))
    with sheet.unmirrored(box) as (start, *_):
        for share, tick in zip(np.linspace(0, 1, len(bar.ticks)), bar.ticks, strict=True):
            align = "left" if share == 0 else "right" if share == 1 else "center"
            sheet.text(start + share * width, y + 32, numerals(tick), small, align)
    for number, line in enumerate(wrapped(tr(bar.unit), small, width, 2)):
        sheet.text(left, y + 49 + 14 * number, line, small)
