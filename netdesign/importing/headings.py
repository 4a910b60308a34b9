"""Which table a sheet holds, where its header is, and what each heading means."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from netdesign.importing.sheets import Sheet, is_blank
from netdesign.project.fields import as_text
from netdesign.project.notation.dates import date_readings
from netdesign.project.notation.numbers import latin
from netdesign.project.schema import SITE_KINDS, TABLES, TableSchema
from netdesign.text import fold, id_key

WIDE_TABLES = ("demand", "supply")
_ROWS_ABOVE_HEADER = 20
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_DAY = re.compile(r"(?:day|d|روز)?[ _]?(\d{1,5})(?:\.0)?", re.IGNORECASE)
# fmt: off
_TABLE_WORDS = {
    "sites": ("locations", "places", "nodes", "مکانها", "محلها", "سایتها", "نقاط"),
    "products": ("فرآوردهها", "فرآورده", "محصولات"), "supply": ("supplies", "عرضه"), "demand": ("تقاضا", "مصرف"),
    "storage": ("tanks", "مخازن"), "vehicles": ("fleet", "trucks", "ناوگان", "خودروها", "وسایل نقلیه"),
    "pipelines": ("خطوط لوله",), "lanes": ("distances", "distance matrix", "فواصل", "فاصلهها", "مسافت"),
    "tariffs": ("تعرفهها", "کرایهها"), "closures": ("انسدادها",), "racks": ("سکوها",), "orders": ("سفارشها", "سفارشات"),
    "pins": ("تخصیص ثابت",), "today": ("today's network", "present plan", "وضع موجود", "شبکه امروز"),
}
_ONLY_BY_NAME = ("pins", "today")  # Their columns are those of other tables too.
# fmt: on


def _stem(name: str) -> str:
    return re.sub("ie$", "y", fold(name).removesuffix("s"))


def kind_named(name: str) -> str | None:
    """The kind of site that a sheet such as Depots lists."""
    synonyms = TABLES["sites"].columns["kind"].synonyms
    words = {_stem(word): kind for word, kind in (*synonyms, *zip(SITE_KINDS, SITE_KINDS, strict=True))}
    return words.get(_stem(name)) or words.get(re.sub("(ها|ان)$", "", fold(name)))


def table_named(name: str, *, exactly: bool = False) -> str | None:
    """The table that a file or sheet is named after, in the singular or the plural."""
    words = {_stem(word): table for table in TABLES for word in (table, *(() if exactly else _TABLE_WORDS[table]))}
    return words.get(_stem(name))


@cache
def _spellings(table: str) -> dict[str, tuple[str, int]]:
    """Each one's column, and its rank among that column's."""
    columns = TABLES[table].columns.values()
    aliases = {fold(alias): (c.name, rank) for c in columns for rank, alias in enumerate((c.title, *c.aliases), 1)}
    return aliases | {fold(column.name): (column.name, 0) for column in columns}


def meaning_of(schema: TableSchema, heading: object) -> tuple[str, int] | None:
    text, spellings = as_text(heading)[:200], _spellings(schema.name)
    return spellings.get(fold(text)) or spellings.get(fold(without_unit(text)))


def column_named(schema: TableSchema, heading: object) -> str | None:
    return meaning[0] if (meaning := meaning_of(schema, heading)) else None


def column_key(table: str, heading: str) -> str:
    return f"{table}/{fold(heading)}"


def unit_in(heading: str) -> str:
    return match[1].strip() if (match := _BRACKETS.search(heading)) else ""


def without_unit(heading: str) -> str:
    return _BRACKETS.sub("", heading).strip()


def day_in(heading: object) -> str | None:
    """The number or the date, if the heading is that of a day."""
    text = without_unit(as_text(heading))
    return match[1] if (match := _DAY.fullmatch(latin(text))) else text if any(date_readings(text)) else None


def _matches(schema: TableSchema, row: Sequence[object], chosen: Mapping[str, str]) -> set[str]:
    texts = (cell for cell in row if isinstance(cell, str) and cell)
    return {name for text in texts if (name := chosen.get(column_key(schema.name, text)) or column_named(schema, text))}


def _stacked(schema: TableSchema, upper: Sequence[object], lower: Sequence[object]) -> list[str]:
    """Two rows of headings as one. A merged cell has its text in its first column alone."""
    headings, above = [], ""
    for position in range(max(len(upper), len(lower))):
        top, bottom = (as_text(row[position]).strip() if position < len(row) else "" for row in (upper, lower))
        above = top or above
        if not bottom or bottom == top:
            headings.append(top)
        elif column_named(schema, f"{above} {bottom}"):
            headings.append(f"{above} {bottom}")
        elif day_in(bottom) and above and not column_named(schema, above) and schema.name in WIDE_TABLES:
            headings.append(f"{above}\n{bottom}")
        else:
            headings.append(bottom if without_unit(bottom) else f"{top} {bottom}")
    return headings


def find_header(schema: TableSchema, sheet: Sheet, chosen: Mapping[str, str]) -> tuple[list[str], int] | None:
    """The headings, and the number from 1 of the last row that they take."""
    top = sheet.filled_rows(_ROWS_ABOVE_HEADER)
    found = [_matches(schema, row, chosen) for _, row in top]
    if not any(found):
        return None
    at = found.index(best := max(found, key=len))
    (number, header), is_wide = top[at], schema.name in WIDE_TABLES and "quantity" not in best
    if at + 1 < len(top):
        lower = top[at + 1][1]
        both, said = _stacked(schema, header, lower), [as_text(cell) for cell in lower if not is_blank(cell)]
        first = next(n for n, cell in enumerate(header) if not is_blank(cell))
        is_merged = first >= len(lower) or is_blank(lower[first]) or lower[first] == header[first]
        names_more = len(_matches(schema, both, chosen)) > len(best) and not any(latin(t)[:1].isdigit() for t in said)
        is_spread = is_merged and schema.name in WIDE_TABLES and len(said) > 1 and any(map(is_blank, header[first:]))
        if names_more or is_spread or not any(map(without_unit, said)):
            return both, top[at + 1][0]
    if at and top[at - 1][0] == number - 1:
        upper = top[at - 1][1]
        days = [n for n, cell in enumerate(header) if day_in(cell)]
        has_products = (
            is_wide and "product" not in best and days and not all(map(is_blank, upper[days[0] : days[0] + 1]))
        )
        if len(_matches(schema, both := _stacked(schema, upper, header), chosen)) > len(best) or has_products:
            return both, number
    return [as_text(cell).strip() for cell in header], number


def matrix_header(sheet: Sheet) -> tuple[list[str], int] | None:
    """The first row that could name the columns of a matrix, and its number."""
    rows = (pair for pair in sheet.filled_rows(_ROWS_ABOVE_HEADER) if sum(not is_blank(cell) for cell in pair[1]) > 1)
    return next((([as_text(cell).strip() for cell in row], number) for number, row in rows), None)


def _is_square(sheet: Sheet) -> bool:
    headings, number = matrix_header(sheet) or ([], 0)
    rows = (row for at, row in sheet.filled_rows(len(headings) + _ROWS_ABOVE_HEADER) if at > number)
    labels = {id_key(as_text(next(cell for cell in row if not is_blank(cell)))) for row in rows}
    return len(labels & set(map(id_key, headings))) >= max(2, len(headings) / 2)


def has_header(table: str, sheet: Sheet) -> bool:
    """For pasted cells, which may have none. One heading alone could be a value, as `hub` is."""
    schema = TABLES[table]
    headings, last = find_header(schema, sheet, {}) or ([], 0)
    found, said = _matches(schema, headings, {}), list(filter(None, headings))
    is_wide = table in WIDE_TABLES and found == {"site"} and len(said) > 1 and column_named(schema, said[0]) == "site"
    is_wide = is_wide and (all(map(day_in, said[1:])) or not any(latin(text)[:1].isdigit() for text in said))
    has_names = len(found) > 1 and (2 * len(found) >= len(said) or table in WIDE_TABLES)
    return ((has_names or is_wide) and last < len(sheet.rows)) or (table == "lanes" and _is_square(sheet))


def _fit(schema: TableSchema, sheet: Sheet, chosen: Mapping[str, str]) -> int:
    headings, _ = find_header(schema, sheet, chosen) or ([], 0)
    found = _matches(schema, headings, chosen)
    needed = {column.name for column in schema.columns.values() if column.required}
    # Without positions, a column such as Customer more likely refers to sites than lists them.
    own = [heading for heading in headings if "lon" in found or column_named(TABLES["demand"], heading) != "site"]
    if schema.name == "sites" and _matches(schema, own, chosen) & {"id", "name"}:
        needed -= {"id", "lon", "lat", "kind"} if kind_named(sheet.name) else {"id", "lon", "lat"}
    if schema.name in WIDE_TABLES and "quantity" not in found and len(headings) > len(found) + 1:
        return int("site" in found and found <= {"site", "product"})
    return len(found) if needed <= found else 0


def likely_tables(sheet: Sheet, chosen: Mapping[str, str]) -> list[str]:
    """The table of the sheet's name; else the tables that its header fits best."""
    if named := table_named(sheet.name):
        return [named]
    fit = {name: _fit(schema, sheet, chosen) for name, schema in TABLES.items() if name not in _ONLY_BY_NAME}
    fitting = [name for name, score in fit.items() if score and score == max(fit.values())]
    if fit["sites"] and kind_named(sheet.name):
        return ["sites"]
    mentioned = {table_named(word) for word in re.split(r"[\W_\d]+", sheet.name)}
    return [name for name in fitting if name in mentioned] or fitting or (["lanes"] if _is_square(sheet) else [])
