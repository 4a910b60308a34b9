"""What new rows take from the rest of the project: the spelling of ids, the days of dates, the places of towns."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from netdesign.errors import Finding
from netdesign.geo.positions import place_sites
from netdesign.messages import msg, word
from netdesign.project.fields import Value, as_text
from netdesign.project.model import Project
from netdesign.project.notation.dates import date_order, read_date
from netdesign.project.schema import TABLES
from netdesign.project.table import Row
from netdesign.text import id_key

Fresh = Mapping[str, Sequence[int]]  # The new rows of each table.
_EXCELS_DATES = range(36_526, 73_051)  # Its numbers for the days of this century.


def tidied(project: Project, fresh: Fresh, usual_product: str | None = None) -> tuple[Project, list[Finding]]:
    """`usual_product` is for rows that name none, in a project that knows none."""
    tidier = _Tidier(project, fresh)
    for target in ("sites", "products", "vehicles", "orders"):
        tidier.spell_alike(target)
    tidier.fill_in_the_one_product(usual_product)
    tidier.count_days()
    project, placed = place_sites(tidier.result(), fresh.get("sites", ()))
    return project, [*tidier.remarks, *placed]


class _Tidier:
    def __init__(self, project: Project, fresh: Fresh) -> None:
        self._project, self._fresh, self.remarks = project, fresh, list[Finding]()
        self._rows = {name: list(table.rows) for name, table in project.tables.items()}

    def result(self) -> Project:
        project = self._project
        for name in self._fresh:
            project = project.with_table(replace(project.tables[name], rows=tuple(self._rows[name])))
        return project

    def _cells(self, table: str, column: str) -> Iterator[tuple[int, Value]]:
        rows = self._rows[table]
        return ((index, rows[index][column]) for index in self._fresh.get(table, ()) if column in rows[index])

    def _set(self, table: str, index: int, column: str, value: Value) -> None:
        self._rows[table][index] = {**self._rows[table][index], column: value}

    def _remark(self, table: str, index: int, message: str) -> None:
        self.remarks.append(Finding(message, self._project.tables[table].place(index), "warning"))

    def _known(self, target: str) -> list[str]:
        if target == "products" and not self._rows[target]:
            return list(
                dict.fromkeys(str(r["product"]) for rows in self._rows.values() for r in rows if "product" in r)
            )
        return [as_text(row["id"]) for row in self._rows[target] if "id" in row]

    def spell_alike(self, target: str) -> None:
        """As the id is first spelt. A second row with that id then shows as a duplicate."""
        key, spelling = cache(id_key), dict[str, str]()
        for known in self._known(target):
            spelling.setdefault(key(known), known)
        for index, value in self._cells(target, "id"):
            if (first := spelling[key(as_text(value))]) != value:
                self._set(target, index, "id", first)
        exact = {row.get("id") for row in self._rows[target]}
        naming = [(t, c) for t in self._fresh for c, other in TABLES[t].references.items() if other == target]
        named = _ids_by_name(self._rows[target]) if naming else {}
        for table, column in naming:
            is_told = False
            for index, value in self._cells(table, column):
                if value in exact:
                    continue
                meant = spelling.get(key(as_text(value))) or named.get(key(as_text(value)))
                if meant in (None, value):
                    continue
                self._set(table, index, column, str(meant))
                if key(as_text(value)) not in spelling and not is_told:
                    message = msg(
                        '{column} "{name}" is the name of {id}. Such names were read as ids.',
                        column=word(column),
                        name=str(value),
                        id=meant,
                    )
                    self._remark(table, index, message)
                    is_told = True

    def fill_in_the_one_product(self, usual: str | None) -> None:
        products = list(dict.fromkeys(self._known("products"))) or list(filter(None, [usual]))
        if len(products) != 1:
            return
        for table in (name for name in ("demand", "supply") if self._project.tables[name].origin):
            if (indices := self._fresh.get(table)) and not any(self._cells(table, "product")):
                message = msg("the rows name no product, and were taken to be for {product}.", product=products[0])
                self._remark(table, indices[0], message)
                for index in indices:
                    self._set(table, index, "product", products[0])

    def count_days(self) -> None:
        columns = [(t, name) for t in self._fresh for name, column in TABLES[t].columns.items() if column.is_day]
        horizon = self._project.setting("days")
        cells = ((t, name, index, _date_text(v, horizon)) for t, name in columns for index, v in self._cells(t, name))
        texts = [cell for cell in cells if cell[-1]]
        order, read = date_order(text for *_, text in texts), cache(read_date)
        dates = [(date, table, name, index) for table, name, index, text in texts if (date := read(text, order))]
        if dates and self._project.setting("start_date") is None:
            first, table, _, index = min(dates)
            self._project = self._project.with_settings({"start_date": str(first)})
            message = msg("the project has no start_date, so this date, {date}, became day 1.", date=str(first))
            self._remark(table, index, message)
        if dates and (start := read_date(as_text(self._project.setting("start_date")))):
            for date, table, name, index in dates:
                self._set(table, index, name, (date - start).days + 1)


def _date_text(day: Value, horizon: Value) -> str:
    if isinstance(day, int) and day in _EXCELS_DATES and isinstance(horizon, int) and day > horizon:
        return str(datetime.date(1899, 12, 30) + datetime.timedelta(day))
    if isinstance(day, int) and len(digits := str(day)) == len("14040105"):
        return f"{digits[:4]}-{digits[4:6]}-{digits[6:]}"
    return day if isinstance(day, str) else ""


def _ids_by_name(rows: Sequence[Row]) -> dict[str, str]:
    """For the names that one row alone has."""
    owners: dict[str, set[str]] = {}
    for row in (row for row in rows if "id" in row):
        for name in (as_text(row[column]) for column in ("name", "name_local") if column in row):
            owners.setdefault(id_key(name), set()).add(as_text(row["id"]))
    return {name: next(iter(ids)) for name, ids in owners.items() if len(ids) == 1}
