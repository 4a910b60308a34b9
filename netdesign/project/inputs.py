"""A project as one study sees it."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from netdesign.messages import msg, plural, word
from netdesign.project.checks import is_seen_by
from netdesign.project.edits import product_ids
from netdesign.project.model import Project
from netdesign.project.run import Place
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.text import listing

# Runs have always been fingerprinted with these settings, blank or not. Later ones count only where they are set.
_FIRST_SETTINGS = ("days", "circuity", "access_km", "accident_rate", "exposure")
_PLANS = ("pins", "today")  # Every study reads one of these, as the run requires.
FOR_OTHERS = msg("kept for other studies")


class Record(dict[str, Any]):
    """A row's columns that the study obeys, with their defaults filled in. A blank cell with no default is None."""

    index: int  # In the project's table.

    def changed(self, **cells: Any) -> "Record":
        record = Record(self, **cells)
        record.index = self.index
        return record


def blank_record(table: str) -> Record:
    record = Record({name: field.default for name, field in TABLES[table].columns.items()})
    record.index = -1
    return record


def column(rows: Sequence[Record], name: str, blank: float = math.inf) -> np.ndarray:
    return np.array([blank if row[name] is None else row[name] for row in rows], float)


@dataclass(frozen=True, eq=False)
class Inputs:
    project: Project
    study: str
    settings: dict[str, Any]  # The study's own.
    tables: dict[str, list[Record]]
    left_out: Counter[tuple[str, str]]  # Rows by table and reason.
    span: int = 1  # The days that the study plans, which its records' quantities, limits and fixed costs are for.
    is_reread: bool = False  # Earlier releases read some of these cells otherwise, so their runs are out of date.

    @cached_property
    def site_number(self) -> dict[str, int]:
        return {site["id"]: number for number, site in enumerate(self.tables["sites"])}

    @cached_property
    def product_number(self) -> dict[str, int]:
        return {product["id"]: number for number, product in enumerate(self.tables["products"])}

    @cached_property
    def places(self) -> tuple[Place, ...]:
        return tuple(
            Place(
                s["id"],
                s["name"] or s["id"],
                s["name_local"] or "",
                s["kind"],
                s["status"],
                s["lon"],
                s["lat"],
            )
            for s in self.tables["sites"]
        )

    def with_tables(self, **tables: list[Record]) -> "Inputs":
        return replace(self, tables=self.tables | tables)

    def road_settings(self) -> dict[str, Any]:
        """All that decides distances and their risk, apart from the tables."""
        content: dict[str, Any] = {
            "project": {name: self.project.setting(name) for name in _FIRST_SETTINGS},
            "layers": [
                [layer.role, layer.accident_rate_column, layer.population_column, layer.features.digest]
                for layer in self.project.layers
                if layer.is_input
            ],
        }
        later = SETTINGS.keys() & self.project.settings.keys() - set(_FIRST_SETTINGS)
        return content | {name: self.project.settings[name] for name in sorted(later) if SETTINGS[name].decides_plans}

    def fingerprint(self, *, every_column: bool = False) -> str:
        """Changes with anything that the study obeys, but not with names or the objective."""
        own = {key: value for key, value in self.settings.items() if key != "objective" and value is not None}
        content = self.road_settings() | {"study": own}
        if self.is_reread:
            content["reread"] = True
        digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode())
        for name, records in sorted(self.tables.items()):
            columns, rows = TABLES[name].columns, self.project.rows(name)
            read = {
                key for key in (columns if every_column or not records else records[0]) if not columns[key].is_label
            }
            # The cells as typed, so that a column added in a later release leaves old runs fresh.
            typed = (rows[record.index] if rows else {"id": record["id"]} for record in records)
            if cells := [{key: value for key, value in row.items() if key in read} for row in typed]:
                digest.update(json.dumps([name, cells], sort_keys=True).encode())
        return digest.hexdigest()

    def has_fingerprint(self, fingerprint: str) -> bool:
        """Runs from formats 1 and 2 were fingerprinted with every column, obeyed or not."""
        return fingerprint == self.fingerprint() or fingerprint == self.fingerprint(every_column=True)

    def describe(self) -> list[str]:
        """What the study reads and what it leaves out, in words."""
        read = [_rows_of(name, len(records)) for name, records in self.tables.items() if records]
        left_out = [
            msg("Leaves out {rows}: {why}.", rows=_rows_of(table, count), why=why)
            for (table, why), count in self.left_out.items()
        ]
        return [msg("Reads {rows}.", rows=listing(read, 12) or msg("nothing yet")), *left_out]


def _rows_of(table: str, count: int) -> str:
    match table:
        case "sites":
            return plural("{count:,} site", "{count:,} sites", count)
        case "products":
            return plural("{count:,} product", "{count:,} products", count)
        case "vehicles":
            return plural("{count:,} vehicle", "{count:,} vehicles", count)
        case "orders":
            return plural("{count:,} order", "{count:,} orders", count)
        case "pins":
            return plural("{count:,} pin", "{count:,} pins", count)
    return plural("{count:,} row of {table}", "{count:,} rows of {table}", count, table=word(table))


def select_inputs(
    project: Project,
    study: str,
    settings: dict[str, Any],
    tables: Mapping[str, Collection[str]],
    kinds: Collection[str],
    *,
    with_candidates: bool = True,
    site_tables: Sequence[str] = (),
) -> Inputs:
    """`tables` has the optional columns that the study obeys, for each table that it reads."""
    selected: dict[str, list[Record]] = {}
    left_out: Counter[tuple[str, str]] = Counter()
    dropped: dict[str, set[Any]] = {}
    in_use = {row.get("site") for table in site_tables for row in project.rows(table)}
    for name, schema in TABLES.items():
        rows = project.rows(name)
        if name not in tables:
            if rows and name not in _PLANS:
                left_out[name, msg("the study does not use this table")] = len(rows)
            continue
        if name == "products" and not rows:
            rows = tuple({"id": product} for product in product_ids(project))
        given = [f for f in schema.columns.values() if f.required or f.is_label or f.name in tables[name]]
        defaults = {field.name: field.default for field in given}
        watched = [(key, target) for key, target in schema.references.items() if dropped.get(target)]
        selected[name] = []
        for index, row in enumerate(rows):
            if not row:
                continue
            if name == "sites" and row.get("status") == "off":
                reason = msg("switched off")
            elif name == "sites" and row.get("status") == "candidate" and not with_candidates:
                reason = msg("candidates, which this study does not open")
            elif name == "sites" and row.get("kind") not in kinds:
                reason = msg("of kind {kind}", kind=word(str(row["kind"])) if "kind" in row else msg("blank"))
            elif name == "sites" and site_tables and row.get("id") not in in_use:
                reason = msg("without {tables}", tables=listing([word(table) for table in site_tables], joiner="or"))
            elif not is_seen_by(row, study):
                reason = FOR_OTHERS
            elif named := next((t for key, t in watched if row.get(key) in dropped[t]), None):
                reason = msg("for a {noun} that is left out", noun=word(TABLES[named].noun))
            else:
                record = Record(defaults, **row)
                for unread in record.keys() - defaults.keys() if len(record) > len(defaults) else ():
                    del record[unread]
                record.index = index
                selected[name].append(record)
                continue
            left_out[name, reason] += 1
        if "id" in schema.columns:
            dropped[name] = {row["id"] for row in rows if "id" in row} - {r["id"] for r in selected[name]}
    return Inputs(project, study, settings, selected, left_out)
