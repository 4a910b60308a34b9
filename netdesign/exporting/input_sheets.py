"""A project's tables and settings as sheets that import again, with units, notes and drop-down lists."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from netdesign.importing.batch import NOT_AN_INPUT, SETTINGS_SHEET
from netdesign.importing.units.notation import ANY_UNIT
from netdesign.project.fields import Field, Value
from netdesign.project.model import Project
from netdesign.project.table import Table
from netdesign.text import counted

_SPARE_ROWS = 2000
_LONGEST_TIP = 255
_HEADING = {"bold": True, "bottom": 1, "bg_color": "#e8eef4", "font_color": "#5f6b78"}


class _AllDigits(float):
    """XlsxWriter formats a number to 16 digits, and some need 17 to be read back."""

    def __format__(self, spec: str) -> str:
        return repr(float(self))


def left_out_of_workbook(project: Project) -> list[str]:
    parts = [
        project.layers and counted(len(project.layers), "map layer"),
        project.runs and f"{counted(len(project.runs), 'run')} in a form that can be opened again",
        project.scenarios and counted(len(project.scenarios), "scenario"),
        project.starting_values and "the marks on starting values",
    ]
    lost = ", and ".join(str(part) for part in parts if part)
    return [f"The workbook leaves out {lost}. A .ndp file keeps everything."] if lost else []


def _note(field: Field) -> str:
    blank = "Required." if field.required else field.blank_means and f"If blank: {field.blank_means}."
    return f"{field.meaning} {blank}".strip()


class InputSheets:
    def __init__(self, book: Any, project: Project) -> None:
        self._book, self._project = book, project
        self._labels = project.settings if project.rows("sites") else {"unit": ANY_UNIT, **project.settings}
        self._asked_for = () if project.rows("sites") else ("per",)  # A template asks for quantities as rates.
        self._headings = {False: book.add_format(_HEADING), True: book.add_format(_HEADING | {"font_color": "#1c2733"})}
        # So that Excel keeps 007 and 1-2 as they are typed.
        self._text, self._hint = book.add_format({"num_format": "@"}), book.add_format({"font_color": "#5f6b78"})

    def _write(self, sheet: Any, row: int, column: int, field: Field, value: Value | None) -> None:
        if isinstance(value, str) or (field.kind == "clock" and value is not None and value % 1 == 0 and value >= 0):
            sheet.write_string(row, column, field.show(value))
        elif value is not None:
            sheet.write_number(row, column, _AllDigits(value))

    def _validate(self, sheet: Any, cells: tuple[int, int, int, int], field: Field, tables: Collection[str]) -> None:
        rule: dict[str, Any] = {"validate": "any", "input_title": field.title[:32]}
        if field.kind == "choice":
            rule |= {"validate": "list", "source": list(field.choices)}
        elif field.refers_to in tables:
            last = len(self._project.rows(str(field.refers_to))) + _SPARE_ROWS
            rule |= {"validate": "list", "source": f"={field.refers_to}!$A$2:$A${last}", "error_type": "warning"}
        sheet.data_validation(*cells, rule | {"input_message": _note(field)[:_LONGEST_TIP]})

    def add_table(self, table: Table, tables: Collection[str]) -> None:
        sheet, rows = self._book.add_worksheet(table.name), [row for row in table.rows if row]
        for place, field in enumerate(map(table.schema.column, table.columns)):
            unit = field.unit_in(self._labels).translate(str.maketrans("", "", "()[]"))
            heading = field.name if unit in ("", field.name) else f"{field.name} ({unit})"
            sheet.set_column(place, place, max(12, len(heading) + 3), None if field.is_numeric else self._text)
            sheet.write_string(0, place, heading, self._headings[field.required or field.name in self._asked_for])
            self._validate(sheet, (1, place, len(rows) + _SPARE_ROWS, place), field, tables)
            for line, row in enumerate(rows, start=1):
                self._write(sheet, line, place, field, row.get(field.name))
        sheet.freeze_panes(1, 0)

    def add_settings(self, declared: Mapping[str, Field]) -> None:
        sheet, settings = self._book.add_worksheet(SETTINGS_SHEET), self._project.settings
        for place, (heading, width) in enumerate((("setting", 28), ("value", 24), ("unit", 16), ("meaning", 110))):
            sheet.set_column(place, place, width, self._hint if place > 1 else None)
            sheet.write_string(0, place, heading, self._headings[True])
        for line, key in enumerate(dict.fromkeys([*declared, *settings]), start=1):
            field = declared.get(key) or Field(key, "text", "")
            for place, text in ((0, key), (2, field.unit_in(settings)), (3, _note(field))):
                sheet.write_string(line, place, text)
            self._write(sheet, line, 1, field, settings.get(key))
            self._validate(sheet, (line, 1, line, 1), field, ())
        sheet.freeze_panes(1, 0)

    def add_notes(self, title: str, lines: Sequence[str], tables: Collection[str]) -> None:
        sheet = self._book.add_worksheet("About")
        sheet.hide_gridlines(2)
        sheet.write_string(0, 0, title, self._book.add_format({"bold": True, "font_size": 14}))
        for line, text in enumerate([NOT_AN_INPUT, *lines], start=1):
            sheet.write_string(line, 0, text, None if line > 1 else self._hint)
        rows = [("sheet", "column", "unit", "meaning")]
        for schema in (self._project.tables[name].schema for name in tables):
            rows.append((schema.name, "", "", schema.meaning))
            rows += [("", c.name, c.unit_in(self._project.settings), _note(c)) for c in schema.columns.values()]
        for line, cells in enumerate(rows, start=len(lines) + 3):
            for place, (text, width) in enumerate(zip(cells, (12, 18, 16, 120), strict=True)):
                sheet.set_column(place, place, width)
                sheet.write_string(line, place, text, self._headings[True] if cells[0] else None)
