"""A layer's points as sites, and its lines as pipelines."""

from itertools import count, islice

import numpy as np
import shapely

from netdesign.errors import Finding
from netdesign.geo.places import site_points
from netdesign.geo.sphere import geodesic_km
from netdesign.importing.headings import column_named
from netdesign.importing.sheets import Sheet
from netdesign.importing.unfolding import product_in
from netdesign.messages import msg, plural
from netdesign.project.fields import as_text
from netdesign.project.layer import Layer
from netdesign.project.model import Project
from netdesign.project.schema import TABLES
from netdesign.text import id_key

PIPELINE_REACH_KM = 5.0


def _sheet(layer: Layer, table: str, owners: list[int], own: dict[str, list[object]]) -> Sheet:
    """The layer's columns follow `own`, apart from those that mean the same as an earlier one."""
    columns, taken = dict(own), set(own)
    for name, cells in layer.features.columns.items():
        if (meaning := column_named(TABLES[table], name) or name) not in taken:
            columns[name] = [cells[owner] for owner in owners]
            taken.add(meaning)
    rows: list[list[object]] = [list(columns), *map(list, zip(*columns.values(), strict=True))]
    return Sheet(table, msg('layer "{layer}"', layer=layer.name), rows)


def sites_sheet(project: Project, layer: Layer, kind: str) -> Sheet:
    """`kind` is for a layer that has no column of kinds. Points get new ids unless a column has unique ones."""
    points, owners = shapely.get_coordinates(layer.features.array, return_index=True)
    own: dict[str, list[object]] = {"lon": points[:, 0].round(6).tolist(), "lat": points[:, 1].round(6).tolist()}
    given = {
        column_named(TABLES["sites"], name): cells for name, cells in reversed(list(layer.features.columns.items()))
    }
    taken, kinds = {row.get("id") for row in project.rows("sites")}, TABLES["sites"].columns["kind"]
    ids = {TABLES["sites"].columns["id"].read(cell) for cell in given.get("id", ())} - {None}
    if len(ids) < len(points) or ids & taken:
        names = (f"{kind[0].upper()}{number}" for number in count(1))
        own["id"] = list(islice((name for name in names if name not in taken), len(points)))
    read = [kinds.read(given["kind"][owner]) if "kind" in given else None for owner in owners.tolist()]
    own["kind"] = [word if word in kinds.choices else kind for word in read]
    if layer.label_column in layer.features.columns:
        own["name"] = [layer.features.columns[str(layer.label_column)][owner] for owner in owners.tolist()]
    return _sheet(layer, "sites", owners.tolist(), own)


def demand_sheets(project: Project, sites: Sheet) -> list[Sheet]:
    """One, if the sheet of a layer's sites has columns that are named after demand or after products."""
    products = {id_key(as_text(row.get("id"))) for row in project.rows("products")}
    headings = [as_text(cell) for cell in sites.rows[0]]
    names = next(n for n, heading in enumerate(headings) if column_named(TABLES["sites"], heading) == "id")
    amounts = [
        n
        for n, heading in enumerate(headings)
        if column_named(TABLES["demand"], heading) == "quantity" or (products and product_in(heading, products))
    ]
    rows = [[row[n] for n in (names, *amounts)] for row in sites.rows]
    rows[0][0] = "site"
    return [Sheet("demand", msg("{place}, demand", place=sites.place), rows)] if amounts else []


def pipelines_sheet(project: Project, layer: Layer) -> tuple[Sheet, list[Finding]]:
    """Each line joins the sites nearest to its ends, and keeps its own length."""
    lines, owners = shapely.get_parts(shapely.line_merge(layer.features.array, directed=True), return_index=True)
    (rows, points), found = site_points(project), dict[tuple[object, object], tuple[int, float]]()
    for line, owner in zip(lines, owners.tolist(), strict=True) if len(rows) else ():
        path = shapely.get_coordinates(line)
        apart = geodesic_km(path[[0, -1], None], points)
        start, end = (project.rows("sites")[rows[nearest]].get("id") for nearest in apart.argmin(axis=1))
        if apart.min(axis=1).max() <= PIPELINE_REACH_KM and start != end:
            found.setdefault((start, end), (owner, round(float(np.sum(geodesic_km(path[:-1], path[1:]))), 3)))
    own: dict[str, list[object]] = {"from": [a for a, _ in found], "to": [b for _, b in found]}
    own["km"] = [km for _, km in found.values()]
    message = plural(
        "{count:,} line gave no pipeline. Each needs its own pair of sites, within {km:g} km of its ends.",
        "{count:,} lines gave no pipeline. Each needs its own pair of sites, within {km:g} km of its ends.",
        len(lines) - len(found),
        km=PIPELINE_REACH_KM,
    )
    sheet = _sheet(layer, "pipelines", [owner for owner, _ in found.values()], own)
    return sheet, [Finding(message, sheet.place, "warning")] if len(found) < len(lines) else []
