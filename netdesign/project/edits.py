"""Edits that keep a project's tables consistent with each other."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import shapely

from netdesign.errors import Mend
from netdesign.project.fields import Value
from netdesign.project.layer import CLOSED_ROADS, DRAWN_ROADS, RESTRICTED_ZONES, Features, Layer, Role
from netdesign.project.model import Project, unused_name
from netdesign.project.periods import NEW_PROJECT, USUAL_SPANS, horizon_days, quantity_per
from netdesign.project.scenario import Change
from netdesign.project.schema import TABLES
from netdesign.project.table import Row, with_cells

# With the impact radii, in km, of the iran-hubs example.
_USUAL_PRODUCTS = {"gasoline": 0.1149, "gasoil": 0.0309, "kerosene": 0.0211}
_ID_PREFIXES = {"power_plant": "PP"}

Changes = Mapping[int, Mapping[str, Value | None]]


def cell_key(table: str, row: Row, column: str) -> str:
    return f"{table}/{row.get('id')}/{column}"


def set_cells(project: Project, table: str, changes: Changes) -> Project:
    """Change cells by row; a row past the end is added. Other tables follow a renamed id."""
    before = project.rows(table)
    rows = [*before, *[{}] * (max(changes, default=-1) + 1 - len(before))]
    typed_over = {cell_key(table, rows[index], column) for index, cells in changes.items() for column in cells}
    for index, cells in changes.items():
        rows[index] = with_cells(rows[index], cells)
    project = project.with_table(project.tables[table].with_rows(rows))
    project = replace(project, starting_values=project.starting_values - typed_over)
    # A pasted block replaces its rows with other things; only a lone new id is the same thing renamed.
    if [list(cells) for cells in changes.values()] == [["id"]] and (index := min(changes)) < len(before):
        old, new = before[index].get("id"), rows[index].get("id")
        ids = [row.get("id") for row in before]
        if old is not None and new is not None and ids.count(old) == 1 and new not in ids:
            return _rename(project, table, old, new)
    return project


def _columns_naming(table: str) -> dict[str, list[str]]:
    naming = {name: [c for c, target in s.references.items() if target == table] for name, s in TABLES.items()}
    return {name: columns for name, columns in naming.items() if columns}


def _rename(project: Project, table: str, old: Value, new: Value) -> Project:
    for name, columns in _columns_naming(table).items():
        rows = project.rows(name)
        changes = ({column: new for column in columns if row.get(column) == old} for row in rows)
        renamed = [with_cells(row, cells) if cells else row for row, cells in zip(rows, changes, strict=True)]
        if tuple(renamed) != rows:
            project = project.with_rows(name, renamed)
    moved = {key.replace(f"{table}/{old}/", f"{table}/{new}/", 1) for key in project.starting_values}

    def followed(change: Change) -> Change:
        naming = ["id"] if change.table == table else _columns_naming(table).get(change.table, [])
        return replace(change, where={c: str(new) if c in naming and v == old else v for c, v in change.where.items()})

    scenarios = tuple(replace(each, changes=tuple(map(followed, each.changes))) for each in project.scenarios)
    return replace(project, starting_values=frozenset(moved), scenarios=scenarios)


def remove_rows(project: Project, table: str, indices: Collection[int]) -> Project:
    """Removing a site also removes the rows that cannot do without it."""
    rows = project.rows(table)
    kept = [row for index, row in enumerate(rows) if index not in indices]
    project = project.with_rows(table, kept)
    if table != "sites":
        return project
    gone = {row.get("id") for row in rows} - {row.get("id") for row in kept} - {None}
    for name, columns in _columns_naming(table).items():
        needed = [column for column in columns if TABLES[name].columns[column].required]
        remaining = [row for row in project.rows(name) if not any(row.get(c) in gone for c in needed)]
        if len(remaining) < len(project.rows(name)):
            project = project.with_rows(name, remaining)
    return project


def add_site(project: Project, kind: str, lon: float, lat: float, name: str | None = None) -> Project:
    sites = project.rows("sites")
    site_id = unused_name(_ID_PREFIXES.get(kind, kind[0].upper()) + "#", (row.get("id") for row in sites))
    if name and any(row.get("name") == name for row in sites):
        name = f"{name} {site_id}"
    status = "candidate" if kind in ("hub", "depot") else None
    cells = {"id": site_id, "name": name, "kind": kind, "lon": lon, "lat": lat, "status": status}
    return project.with_rows("sites", [*sites, with_cells({}, cells)])


def with_starting_rows(project: Project, table: str, rows: Sequence[Row], guesses: Sequence[Row]) -> Project:
    """Add rows, each with more cells that are marked as starting values."""
    pairs = list(zip(rows, guesses, strict=True))
    offered = {cell_key(table, row, column) for row, cells in pairs for column in cells}
    project = project.with_rows(table, [*project.rows(table), *({**row, **cells} for row, cells in pairs)])
    return replace(project, starting_values=project.starting_values | offered)


def quantity_rows(project: Project, table: str, site: str, product: str) -> list[int]:
    rows = project.rows(table)
    return [i for i, row in enumerate(rows) if row.get("site") == site and row.get("product") == product]


def set_quantity(
    project: Project, table: str, site: str, product: str, quantity: Value | None, per: str | None = None
) -> Project:
    """Set a site's one supply or demand row for a product, as a rate or a total; a blank removes it."""
    existing = quantity_rows(project, table, site, product)[:1]
    if quantity is None:
        return remove_rows(project, table, existing) if existing else project
    index = existing[0] if existing else len(project.rows(table))
    row = project.rows(table)[index] if existing else {}
    if per and "day" in row and "per" not in row and isinstance(quantity, int | float):  # It stays due on its day.
        quantity, per = quantity_per(project, {"quantity": quantity, "per": per}, None), None
    return set_cells(project, table, {index: {"site": site, "product": product, "quantity": quantity, "per": per}})


def _with_drawn(project: Project, name: str, role: Role, shape: shapely.Geometry) -> Project:
    drawn = Layer(name, Features((shape,), {}), role)
    for layer in project.layers:
        if (layer.role, layer.features.kind) == (role, drawn.features.kind) and not layer.features.columns:
            return replace_layer(project, layer, replace(layer, features=Features((*layer.features.shapes, shape), {})))
    return project.with_layer(drawn)


def add_drawn_road(project: Project, points: list[tuple[float, float]]) -> Project:
    return _with_drawn(project, DRAWN_ROADS, "added_roads", shapely.LineString(points))


def add_barrier(project: Project, points: list[tuple[float, float]]) -> Project:
    """A line that closes every road that crosses it."""
    return _with_drawn(project, CLOSED_ROADS, "restricted", shapely.LineString(points))


def add_zone(project: Project, points: list[tuple[float, float]]) -> Project:
    zone = shapely.make_valid(shapely.Polygon(points), method="structure", keep_collapsed=False)
    return project if zone.is_empty else _with_drawn(project, RESTRICTED_ZONES, "restricted", zone)


def apply_mend(project: Project, table: str, mend: Mend) -> Project:
    changes: dict[int, dict[str, Value | None]] = {}
    for row, column, value in mend.cells:
        changes.setdefault(row, {})[column] = value
    return set_cells(project, table, changes)


def replace_layer(project: Project, old: Layer, new: Layer | None) -> Project:
    layers = (new if layer.name == old.name else layer for layer in project.layers)
    return replace(project, layers=tuple(layer for layer in layers if layer))


def product_ids(project: Project) -> list[str]:
    """The products table's ids, or without one, the products that the other tables name."""
    if project.rows("products"):
        named = [row.get("id") for row in project.rows("products")]
    else:
        named = [row.get("product") for name in _columns_naming("products") for row in project.rows(name)]
    return [str(product) for product in dict.fromkeys(named) if product is not None]


def add_pipeline(project: Project, start: str, end: str) -> Project:
    """An existing one, unless the two sites have a row already."""
    rows = project.rows("pipelines")
    if any({row.get("from"), row.get("to")} == {start, end} for row in rows):
        return project
    return project.with_rows("pipelines", [*rows, {"from": start, "to": end, "status": "existing"}])


def site_rows(project: Project, ids: Collection[str]) -> list[int]:
    return [index for index, row in enumerate(project.rows("sites")) if row.get("id") in ids]


def with_product_rows(project: Project) -> Project:
    """With a products table, where so far the other tables only named the products."""
    if project.rows("products"):
        return project
    return project.with_rows("products", [{"id": product} for product in product_ids(project)])


def new_project(settings: Mapping[str, Value | None]) -> Project:
    """With the usual products, yearly fixed costs, and a span that suits each study."""
    products: list[Row] = [{"id": name, "impact_radius_km": km} for name, km in _USUAL_PRODUCTS.items()]
    offered = frozenset(cell_key("products", row, "impact_radius_km") for row in products)
    project = Project().with_settings({**NEW_PROJECT, **settings})
    spans = {key: min(days, horizon_days(project)) for key, days in USUAL_SPANS.items() if key not in settings}
    return replace(project.with_settings(spans).with_rows("products", products), starting_values=offered)
