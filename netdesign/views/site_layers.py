"""A project's sites and pipelines as layers of a scene."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from netdesign.geo.paths import Paths
from netdesign.geo.places import site_points
from netdesign.language.current import is_translated
from netdesign.messages import (
    in_lines,
    joined,
    msg,
    word,
)
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.project.periods import PERIOD_NAMES, describe_period, period_in, quantity_per
from netdesign.project.run import Place
from netdesign.project.schema import SITE_KINDS
from netdesign.text import labelled, readable, unit_label, with_unit
from netdesign.views.palette import Palette
from netdesign.views.pipelines import pipeline_looks
from netdesign.views.scene import Dots, Key, Labels, Lettering, SceneLayer, Shapes, Symbol
from netdesign.views.symbols import kind_title, site_symbol

_CROWD = 400  # Beyond this many sites, the small kinds shrink.
_MAIN_KINDS = ("refinery", "hub", "depot", "port")
_NAMED_CROWD, _FEW = 200, 12
_NAME_ROOM = 1.5  # The widest name, in distances to the next site.
_TIP_PRODUCTS = 6


@dataclass(frozen=True)
class Mark:
    """What a plan says about a site."""

    tip: str = ""
    ring: Key | None = None
    colour: str | None = None  # In place of its kind's.
    scale: float = 1
    meaning: str = ""  # Of its colour, for the legend.


def project_places(project: Project) -> list[Place]:
    """The sites that can be drawn, however unfinished their rows."""
    indices, points = site_points(project)
    rows = (project.rows("sites")[index] for index in indices)
    return [
        Place(
            as_text(row.get("id")),
            as_text(row.get("name") or row.get("id")),
            as_text(row.get("name_local")),
            as_text(row.get("kind")),
            as_text(row.get("status") or "existing"),
            lon,
            lat,
        )
        for row, (lon, lat) in zip(rows, points.tolist(), strict=True)
    ]


def shown_name(place: Place, choice: str) -> str:
    if choice == "both" and place.name_local:
        return f"{place.name} · {place.name_local}"
    return place.name_local if (choice == "local" or is_translated()) and place.name_local else str(place.name)


def _with_status(kind: str, status: str) -> str:
    return msg("{kind}, {status}", kind=kind_title(kind), status=word(status))


def _quantities(project: Project) -> dict[str, list[str]]:
    """By site: the lines of its tip. Several rows are added up in the period of the first."""
    totals: dict[str, dict[tuple[str, str], tuple[float, str | None]]] = defaultdict(dict)
    for table in ("supply", "demand"):
        for row in project.rows(table):
            own, key = totals[as_text(row.get("site"))], (table, as_text(row.get("product")))
            total, period = own.get(key) or (0.0, period_in(row))
            if (quantity := quantity_per(project, row, period)) is not None:
                own[key] = total + quantity, period
    unit = unit_label(project.setting("unit"))
    units = {period: with_unit(unit, describe_period(project, period)) for period in (None, *PERIOD_NAMES)}

    def line(table: str, product: str, total: float, period: str | None) -> str:
        if table == "supply":
            return labelled(msg("Supplies {product}", product=product), with_unit(readable(total), units[period]))
        return labelled(msg("Needs {product}", product=product), with_unit(readable(total), units[period]))

    return {site: [line(*key, *own[key]) for key in list(own)[:_TIP_PRODUCTS]] for site, own in totals.items()}


def _points(places: Sequence[Place]) -> np.ndarray:
    return np.reshape([(place.lon, place.lat) for place in places], (-1, 2))


def _nearest_apart(points: np.ndarray, among: np.ndarray) -> np.ndarray:
    """In degrees, from each point to the nearest that lies elsewhere."""
    tree, apart = shapely.STRtree(shapely.points(among)), np.full(len(points), np.inf)
    (asked, _), distances = tree.query_nearest(shapely.points(points), return_distance=True, exclusive=True)
    apart[asked] = distances
    return apart


def sites_layer(project: Project, places: Sequence[Place], marks: Mapping[str, Mark], palette: Palette) -> SceneLayer:
    quantities = _quantities(project)

    def tip(place: Place) -> str:
        what = _with_status(place.kind, place.status)
        return in_lines(shown_name(place, "both"), what, marks.get(place.id, Mark()).tip, *quantities.get(place.id, ()))

    ringed: dict[Key, list[Place]] = defaultdict(list)
    by_look: dict[tuple[str, str], list[Place]] = defaultdict(list)
    for place in places:
        by_look[place.kind if place.kind in SITE_KINDS else "customer", place.status].append(place)
        if ring := marks.get(place.id, Mark()).ring:
            ringed[ring].append(place)
    dots, keys, first_main = list[Dots](), [], 0
    for (kind, status), group in sorted(by_look.items(), key=lambda item: (-SITE_KINDS.index(item[0][0]), item[0][1])):
        scale = 0.65 if len(places) > _CROWD and kind not in _MAIN_KINDS else 1
        by_symbol: dict[Symbol, list[Place]] = defaultdict(list)
        for place in group:
            mark = marks.get(place.id, Mark())
            symbol = site_symbol(kind, status, palette, scale * mark.scale)
            by_symbol[replace(symbol, fill=mark.colour or symbol.fill)].append(place)
        dots += [Dots(_points(alike), symbol, list(map(tip, alike))) for symbol, alike in by_symbol.items()]
        first_main = first_main if kind in _MAIN_KINDS[:3] else len(dots)
        title = kind_title(kind) if status == "existing" else _with_status(kind, status)
        symbol = site_symbol(kind, status, palette)
        meanings = {mark.meaning: mark.colour for p in group if (mark := marks.get(p.id, Mark())).meaning}
        keys += [Key(meaning, replace(symbol, fill=colour or symbol.fill)) for meaning, colour in meanings.items()]
        keys.append(Key(title, symbol))
    rings = [Dots(_points(group), key.sample) for key, group in ringed.items() if isinstance(key.sample, Symbol)]

    def labels(group: Sequence[Place], lettering: Lettering, rank: int, clearance: float) -> Labels:
        names = [shown_name(place, project.setting("site_names")) for place in group]
        spans = None
        if len(places) > _NAMED_CROWD and rank != 1 and len(group) > _FEW:
            # In a crowd, a name could be any neighbour's, so it waits until the map is zoomed in.
            spans = _NAME_ROOM * _nearest_apart(_points(group), _points(places))
        return Labels(_points(group), names, lettering, rank, clearance, most=300 if rank < 2 else 150, spans=spans)

    with_ring = [place for group in sorted(ringed.values(), key=len) for place in group]  # The rarest are named first.
    largest = max((mark.scale for mark in marks.values()), default=1)
    ring_ids = {place.id for place in with_ring}
    plain = [place for place in places if place.id not in ring_ids]
    return SceneLayer(
        "sites",
        msg("Sites"),
        dots=[*dots[:first_main], *rings, *dots[first_main:], *_over_rings(dots[:first_main], with_ring)],
        labels=[
            labels(with_ring, Lettering(12.5, palette.ink, bold=True), 0, 11),
            labels([p for p in plain if p.kind in _MAIN_KINDS], Lettering(12, palette.ink), 1, 6 * largest),
            labels([p for p in plain if p.kind not in _MAIN_KINDS], Lettering(11, palette.ink), 2, 4),
        ],
        keys=[*reversed(keys), *sorted(ringed, key=lambda key: key.text)],
    )


def _over_rings(small: Sequence[Dots], with_ring: Sequence[Place]) -> list[Dots]:
    """The small symbols lie under the rings, so those that have a ring themselves are drawn again."""
    ringed = {(place.lon, place.lat) for place in with_ring}
    chosen = [(dots, [tuple(point) in ringed for point in dots.points.tolist()]) for dots in small if ringed]
    return [Dots(dots.points[mask], dots.symbol) for dots, mask in chosen if any(mask)]


def pipelines_layer(
    project: Project, places: Sequence[Place], covered: Collection[frozenset[str]], palette: Palette
) -> SceneLayer:
    """Those of the pipelines table that no plan's overlay covers."""
    by_id = {place.id: place for place in places}
    looks, shapes, keys = pipeline_looks(palette), [], []
    for status, (title, pen) in (("existing", looks.idle), ("candidate", looks.not_built)):
        pairs = [
            (by_id[str(row["from"])], by_id[str(row["to"])])
            for row in project.rows("pipelines")
            if row.get("status", "existing") == status and row.get("from") in by_id and row.get("to") in by_id
            if frozenset((row["from"], row["to"])) not in covered
        ]
        if pairs:
            tips = [in_lines(joined(" – ", [start.name, end.name]), title) for start, end in pairs]
            shapes.append(Shapes(Paths.from_lines([_points(pair) for pair in pairs]), pen, tips=tips))
            keys.append(Key(joined(", ", [title, msg("unused") if covered and status == "existing" else None]), pen))
    return SceneLayer("pipelines", msg("Pipelines in the tables"), shapes, keys=keys)
