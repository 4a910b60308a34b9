"""An interactive map in one HTML file that needs no network."""

import base64
import io
import json
import re
from pathlib import Path
from typing import Any

import folium
import numpy as np
import shapely
from matplotlib.image import imsave

from netdesign.exporting.web_panel import as_html, panel, reading_direction, symbol_svg
from netdesign.files import resource, write_text
from netdesign.geo.sphere import Extent, from_mercator, inside
from netdesign.language.current import is_right_to_left, is_translated, numerals, tr
from netdesign.messages import (
    msg,
)
from netdesign.views.base_layers import CLEAR
from netdesign.views.frame import Frame
from netdesign.views.labels import one_line
from netdesign.views.scene import Dots, Heat, Labels, Pen, Scene, SceneLayer, Shapes

_SCREEN = (1200, 800)
_SURROUNDINGS = 600  # Pixels of the first view's scale, on each side of it.
_SHARPNESS = 6  # Of the base map, over what the first view needs.
_MOST_LABELS = 6000
_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; font-src data:"
_FIRST_PANE = 400


class _Page(folium.Figure):
    """Holds a map, and renders it with the side panel and all that it needs."""

    def __init__(self, chart: folium.Map, scene: Scene, data: dict[str, Any]) -> None:
        super().__init__()
        self.add_child(chart)
        self._chart, self._own_parts = chart, set(chart._children)
        self._head, self._panel, self._script = _head(scene), panel(scene), _script(data)

    def render(self, **options: Any) -> str:
        is_extended = set(self._chart._children) != self._own_parts
        if is_extended:
            self._make_room_for_additions()
        # Ours come after folium's templates have run, so that they cannot take any of it for template code.
        before, _, after = super().render(**options).rpartition("</html>")
        policy = "" if is_extended else f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        before = before.replace("<head>", f'<head><meta charset="utf-8">{policy}\n{self._head}', 1)
        return before.replace("</body>", f"{self._panel}</body>", 1) + f"{self._script}</html>{after}"

    def _make_room_for_additions(self) -> None:
        """What a caller adds may need folium's usual libraries from the web, and must come before the layer control."""
        self._chart.default_js = [link for link in folium.Map.default_js if link[0] != "leaflet"]
        self._chart.default_css = list(folium.Map.default_css)
        parts = self._chart._children
        for name in [name for name, part in parts.items() if isinstance(part, folium.LayerControl)]:
            parts.move_to_end(name)
        self.script._children.clear()  # They would keep the order of an earlier rendering.


def write_web_page(scene: Scene, extent: Extent, path: Path) -> None:
    write_text(path, web_page(scene, extent).get_root().render())


def web_page(scene: Scene, extent: Extent) -> folium.Map:
    """A map that renders as the whole page, in the language that is in use now."""
    area = Frame.fitting(extent, *_SCREEN).grown(_SURROUNDINGS)
    chart = folium.Map(tiles=None, control_scale=False, zoom_snap=0.25, attribution_control=False, font_size="13px")
    # All three would load files from the web.
    chart.default_js, chart.default_css, chart.glyphicons_css = [], [], ""
    layers = []
    for number, layer in enumerate(layer for layer in scene.layers if _has_content(layer)):
        pane = f"layer{number}"
        folium.map.CustomPane(pane, _FIRST_PANE + number).add_to(chart)
        group = folium.FeatureGroup(as_html(layer.shown_title), show=layer.visible).add_to(chart)
        for child in _children(layer, area, pane):
            child.add_to(group)
        labels = [_label_data(labels, area) for labels in layer.labels]
        layers.append(
            {
                "group": group.get_name(),
                "pane": pane,
                "id": number,
                "opacity": layer.opacity,
                "labels": labels,
            }
        )
    folium.LayerControl(collapsed=False).add_to(chart)
    data: dict[str, Any] = {
        "map": chart.get_name(),
        "view": _bounds(extent),
        "area": _bounds(area.extent),
        "layers": layers,
    }
    if is_translated():
        data["scale"] = {"digits": numerals("0123456789"), "km": tr(msg("km")), "m": tr(msg("m"))}
    _Page(chart, scene, data)
    return chart


def _has_content(layer: SceneLayer) -> bool:
    return bool(layer.shapes or layer.dots or layer.heat or any(len(labels.points) for labels in layer.labels))


def _bounds(extent: Extent) -> list[list[float]]:
    return np.reshape(extent, (2, 2))[:, ::-1].tolist()


def _asset(name: str) -> str:
    return resource("web", name).read_text(encoding="utf-8")


def _head(scene: Scene) -> str:
    font = base64.b64encode(resource("web", "Vazirmatn-Regular.woff2").read_bytes()).decode()
    colours = "".join(
        f"--{name}:{getattr(scene.palette, name)};" for name in ("paper", "ink", "soft_ink", "rule", "sea", "land")
    )
    return f"""<title>{as_html(scene.title)}</title>
<style>{re.sub(r"url[(]images/.*?[)]", "none", _asset("leaflet.css"))}
@font-face{{font-family:Vazirmatn;src:url(data:font/woff2;base64,{font})}}:root{{{colours}}}{_asset("page.css")}</style>
<script>{_asset("leaflet.js").partition("//# sourceMappingURL")[0]}</script>"""


def _script(data: dict[str, Any]) -> str:
    arguments = json.dumps(data).replace("<", "\\u003c")
    return f"<script>{_asset('page.js')}\nfinishPage({arguments});</script>"


def _children(layer: SceneLayer, area: Frame, pane: str) -> list[Any]:
    children = [_heat(layer.heat, pane)] if layer.heat else []
    for shapes in layer.shapes:
        if features := _features(shapes, area):
            styles = [_style(shapes.pen, shapes.fill)]
            if shapes.pen and shapes.pen.casing:
                styles.insert(0, _style(Pen(shapes.pen.casing, shapes.pen.width + 2), None))
            collection = {"type": "FeatureCollection", "features": features}
            children += [folium.GeoJson(collection, pane=pane, style=s, interactive=bool(shapes.tips)) for s in styles]
    return children + [markers for dots in layer.dots for markers in _markers(dots, pane)]


def _style(pen: Pen | None, fill: str | None) -> dict[str, Any]:
    style: dict[str, Any] = {
        "stroke": bool(pen),
        "fill": bool(fill),
        "fillColor": fill,
        "fillOpacity": int(fill != CLEAR),
    }
    if pen:
        style |= {"color": pen.colour, "weight": pen.width}
    if pen and pen.dashed:
        style |= {"dashArray": " ".join(f"{pen.width * part:.1f}" for part in pen.dashes), "lineCap": "butt"}
    return style


def _feature(geometry: dict[str, Any], tip: str) -> dict[str, Any]:
    heading, *lines = tr(tip).split("\n")
    html = "".join([f'<b dir="auto">{as_html(heading)}</b>', *(f"<div>{as_html(line)}</div>" for line in lines)])
    html = f"<div{reading_direction()}>{html}</div>" if is_right_to_left() else html
    return {"type": "Feature", "geometry": geometry, "properties": {"tip": html} if tip else {}}


def _features(shapes: Shapes, area: Frame) -> list[dict[str, Any]]:
    """One for each tip. Shapes without tips are a base map: cut to the area, thinned and joined."""
    paths = shapes.paths if shapes.tips else area.visible(shapes, _SHARPNESS)
    paths = paths.take(np.flatnonzero(np.diff(paths.starts) >= (4 if shapes.fill else 2)))
    if not len(paths):
        return []
    parts, owners = paths.polygons() if shapes.fill else (paths.lines(), paths.owners)
    if not shapes.tips:
        parts = shapely.get_parts(shapely.clip_by_rect(shapely.make_valid(parts, method="structure"), *area.extent))
        parts = parts[shapely.get_dimensions(parts) == (2 if shapes.fill else 1)]
        if not shapes.fill:
            parts = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(parts)))
        owners = np.zeros(len(parts), int)
    present, number = np.unique(owners, return_inverse=True)
    joined = (
        (shapely.multipolygons if shapes.fill else shapely.multilinestrings)(parts, indices=number)
        if len(parts)
        else []
    )
    digits = 5 if shapes.tips or area.scale > 500 else 3
    return [
        _feature(json.loads(text), shapes.tips[owner] if shapes.tips else "")
        for owner, text in zip(
            present, shapely.to_geojson(shapely.transform(joined, lambda xy: xy.round(digits))), strict=True
        )
    ]


def _markers(dots: Dots, pane: str) -> list[Any]:
    size = 2 * round(dots.symbol.size * 0.75 + 1)
    style = "under-labels" if dots.is_under_labels else "empty"
    features = [
        _feature({"type": "Point", "coordinates": point}, dots.tips[i] if dots.tips else "")
        for i, point in enumerate(dots.points.round(6).tolist())
    ]
    groups = [([f], h) for f, h in zip(features, dots.headings, strict=True)] if dots.headings else [(features, 0)]
    return [
        folium.GeoJson(
            {"type": "FeatureCollection", "features": group},
            marker=folium.Marker(
                icon=folium.DivIcon(symbol_svg(dots.symbol, size, heading), icon_size=(size, size), class_name=style),
                pane=pane,
                interactive=bool(dots.tips),
                keyboard=False,
                z_index_offset=2000 if dots.tips else 1000,
            ),
        )
        for group, heading in groups
        if group
    ]


def _heat(heat: Heat, pane: str) -> Any:
    image = io.BytesIO()
    imsave(image, heat.pixels, format="png")
    url = f"data:image/png;base64,{base64.b64encode(image.getvalue()).decode()}"
    bounds = from_mercator(np.reshape(heat.box, (2, 2)))[:, ::-1].tolist()
    return folium.raster_layers.ImageOverlay(url, bounds, pixelated=False, control=False, pane=pane)


def _label_data(labels: Labels, area: Frame) -> dict[str, Any]:
    seen = np.flatnonzero(inside(labels.points, area.extent))[:_MOST_LABELS].tolist()
    spans = np.full(len(labels.points), 1e3) if labels.spans is None else labels.spans
    return {
        **vars(labels.lettering),
        **{name: getattr(labels, name) for name in ("rank", "clearance", "spacing", "most")},
        "dot": labels.dot and labels.dot.fill,
        "items": [[*labels.points[i].round(5).tolist(), one_line(labels.texts[i]), float(spans[i])] for i in seen],
    }
