"""Which table a sheet holds, where its header is, and what each heading means."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from netdesign.importing.months import month_in
from netdesign.importing.sheets import Sheet, is_blank
from netdesign.importing.units.columns import unit_in_prose
from netdesign.importing.units.conversion import fits
from netdesign.importing.units.notation import Unit, bare_units, in_brackets, kinds_in, read_unit, without_brackets
from netdesign.project.fields import as_text
from netdesign.project.notation.dates import date_readings
from netdesign.project.notation.numbers import latin
from netdesign.project.schema import SITE_KINDS, TABLES, TableSchema
from netdesign.text import fold, id_key

WIDE_TABLES = ("demand", "supply")
_ROWS_ABOVE_HEADER = 20
BARE = 1000  # The rank of a heading that has a unit outside brackets, as "Daily demand m3" has.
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
_NO_DISTANCES = ("time", "times", "duration", "cost", "costs", "fare", "fares", "toll", "tolls", "زمان", "مدت", "هزینه",
                 "کرایه")
_PERIODS = ("day", "week", "month", "year", "second", "روز", "هفته", "ماه", "سال")  # In a title, these date it.
_ONLY_BY_NAME = ("pins", "today")  # Their columns are those of other tables too.
# fmt: on


def _stem(name: str) -> str:
    return re.sub("ie$", "y", fold(name).removesuffix("s"))


def kind_named(name: str) -> str | None:
    """The kind of site that a sheet such as Depots lists."""
    synonyms = TABLES["sites"].columns["kind"].synonyms
    words = {_stem(word): kind for word, kind in (*synonyms, *zip(SITE_KINDS, SITE_KINDS, strict=True))}
    found = (words.get(_stem(each)) or words.get(re.sub("(ها|ان)$", "", fold(each))) for each in _plain_names(name))
    return next(filter(None, found), None)


def _plain_names(name: str) -> list[str]:
    """A sheet's name, and that name without the unit that it states."""
    plain = without_brackets(name) if any(map(read_unit, in_brackets(name))) else name
    found = unit_in_prose(plain) if plain == without_brackets(plain) else None
    names = [name, plain]
    if found and not (found[1].top and found[1].top.kind in ("time", "trip", "quantity")):
        names.append(found[0])
    return [*names, names[-1].removesuffix("ی")]  # As in تقاضای روزانه.


def table_named(name: str, *, exactly: bool = False) -> str | None:
    """The table that a file or sheet is named after, in the singular or the plural."""
    words = {_stem(word): table for table in TABLES for word in (table, *(() if exactly else _TABLE_WORDS[table]))}
    return next(filter(None, (words.get(_stem(each)) for each in ([name] if exactly else _plain_names(name)))), None)


@cache
def _spellings(table: str) -> dict[str, tuple[str, int]]:
    """Each one's column, and its rank among that column's."""
    columns = TABLES[table].columns.values()
    aliases = {fold(alias): (c.name, rank) for c in columns for rank, alias in enumerate((c.title, *c.aliases), 1)}
    return aliases | {fold(column.name): (column.name, 0) for column in columns}


def meaning_of(schema: TableSchema, heading: object) -> tuple[str, int] | None:
    text, spellings = as_text(heading)[:200], _spellings(schema.name)
    if exact := spellings.get(fold(text)) or spellings.get(fold(without_brackets(text))):
        return exact
    # The search for a header passes whole rows of numbers through here.
    bare = _with_bare_unit(schema.name, text) if any(map(str.isalpha, text)) else None
    return (bare[0], BARE) if bare else None


@lru_cache(maxsize=4096)
def _with_bare_unit(table: str, heading: str) -> tuple[str, Unit] | None:
    for name, unit in reversed(bare_units(heading)):
        spellings = _spellings(table)
        meaning = spellings.get(fold(name)) or spellings.get(fold(name.removesuffix("ی")))
        is_amount = unit.top and unit.top.kind in ("mass", "volume") and len(fold(unit.text)) > 1
        if not name and is_amount and table in WIDE_TABLES and not re.search(r"(?i)\b(total|کل)\b", unit.text):
            meaning = ("quantity", 0)  # As a column headed Litres is.
        if meaning and not fold(unit.text).isdigit() and fits(unit, TABLES[table].columns[meaning[0]]):
            return meaning[0], unit
    return None


def bare_unit(schema: TableSchema, heading: str) -> Unit | None:
    """The unit that a heading has outside brackets, unless that is part of a column's own name."""
    if meaning := meaning_of(schema, heading):
        bare = _with_bare_unit(schema.name, heading[:200]) if meaning[1] == BARE else None
    else:
        bare = unit_in_prose(heading)
    return bare[1] if bare else None


def column_named(schema: TableSchema, heading: object) -> str | None:
    return meaning[0] if (meaning := meaning_of(schema, heading)) else None


def column_key(table: str, heading: str) -> str:
    return f"{table}/{fold(heading)}"


def day_in(heading: object) -> str | None:
    """The number or the date, if the heading is that of a day."""
    text = without_brackets(as_text(heading))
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
        elif (
            (day_in(bottom) or month_in(bottom))
            and above
            and not column_named(schema, above)
            and schema.name in WIDE_TABLES
        ):
            headings.append(f"{above}\n{bottom}")
        else:
            headings.append(bottom if without_brackets(bottom) else f"{top} {bottom}")
    return headings


def _with_units_in_brackets(schema: TableSchema, header: Sequence[object], row: Sequence[object]) -> Sequence[object]:
    """The row under a header, which may hold nothing but the units of its numbers."""
    said = {n: text for n, cell in enumerate(row) if (text := as_text(cell).strip()) not in ("", "-")}
    for position, text in said.items():
        unit, name = read_unit(text), column_named(schema, header[position]) if position < len(header) else None
        if not (unit and (unit.top or unit.per)) or (name and not schema.columns[name].is_numeric):
            return row
    return [f"({said[n]})" if n in said else "" for n in range(len(row))] if said and 0 not in said else row


def find_header(schema: TableSchema, sheet: Sheet, chosen: Mapping[str, str]) -> tuple[list[str], int] | None:
    """The headings, and the number from 1 of the last row that they take."""
    top = sheet.filled_rows(_ROWS_ABOVE_HEADER)
    found = [_matches(schema, row, chosen) for _, row in top]
    if not any(found):
        return None
    at = found.index(best := max(found, key=len))
    (number, header), is_wide = top[at], schema.name in WIDE_TABLES and "quantity" not in best
    if at + 1 < len(top):
        lower = _with_units_in_brackets(schema, header, top[at + 1][1])
        both, said = _stacked(schema, header, lower), [as_text(cell) for cell in lower if not is_blank(cell)]
        first = next(n for n, cell in enumerate(header) if not is_blank(cell))
        is_merged = first >= len(lower) or is_blank(lower[first]) or lower[first] == header[first]
        names_more = len(_matches(schema, both, chosen)) > len(best) and not any(latin(t)[:1].isdigit() for t in said)
        is_spread = is_merged and schema.name in WIDE_TABLES and len(said) > 1 and any(map(is_blank, header[first:]))
        if names_more or is_spread or not any(map(without_brackets, said)):
            return both, top[at + 1][0]
    if at and top[at - 1][0] == number - 1:
        upper = top[at - 1][1]
        days = [n for n, cell in enumerate(header) if day_in(cell) or month_in(as_text(cell))]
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


def is_square(sheet: Sheet) -> bool:
    headings, number = matrix_header(sheet) or ([], 0)
    rows = (row for at, row in sheet.filled_rows(len(headings) + _ROWS_ABOVE_HEADER) if at > number)
    labels = {id_key(as_text(next(cell for cell in row if not is_blank(cell)))) for row in rows}
    return len(labels & set(map(id_key, headings))) >= max(2, len(headings) / 2)


def other_than_distances(sheet: Sheet) -> str:
    """The word by which a matrix's name, title or corner says that it holds times or costs, if there is one."""
    headings, number = matrix_header(sheet) or ([], 0)
    above = [as_text(cell) for row in sheet.rows[: max(0, number - 1)] for cell in row[:3]]
    texts = [*headings[:1], *reversed(above), sheet.name]
    if any(kinds_in(text, ["length"]) for text in texts):
        return ""
    units = (word for text in texts for word in kinds_in(text, ["time", "money"]) if fold(word) not in _PERIODS)
    # "Distances for the cost study" are no costs.
    split = (re.split(r"[\W_]+", text) for text in texts)
    words = [word for own in split if "lanes" not in map(table_named, own) for word in own]
    return next(units, "") or next((word for word in words if fold(word) in _NO_DISTANCES), "")


def has_header(table: str, sheet: Sheet) -> bool:
    """For pasted cells, which may have none. One heading alone could be a value, as `hub` is."""
    schema = TABLES[table]
    headings, last = find_header(schema, sheet, {}) or ([], 0)
    found, said = _matches(schema, headings, {}), list(filter(None, headings))
    is_wide = table in WIDE_TABLES and found == {"site"} and len(said) > 1 and column_named(schema, said[0]) == "site"
    is_wide = is_wide and (
        all(day_in(t) or month_in(t) for t in said[1:]) or not any(latin(text)[:1].isdigit() for text in said)
    )
    has_names = len(found) > 1 and (2 * len(found) >= len(said) or table in WIDE_TABLES)
    return ((has_names or is_wide) and last < len(sheet.rows)) or (table == "lanes" and is_square(sheet))


def _fit(schema: TableSchema, sheet: Sheet, chosen: Mapping[str, str]) -> int:
    headings, _ = find_header(schema, sheet, chosen) or ([], 0)
    found = _matches(schema, headings, chosen)
    needed = {column.name for column in schema.columns.values() if column.required}
    # Without positions, a column such as Customer more likely refers to sites than lists them.
    own = [heading for heading in headings if "lon" in found or column_named(TABLES["demand"], heading) != "site"]
    if schema.name == "sites" and _matches(schema, own, chosen) & {"id", "name"}:
        needed -= {"id", "lon", "lat", "kind"} if kind_named(sheet.name) else {"id", "lon", "lat"}
    if schema.name not in WIDE_TABLES and "site" in found and sum(bool(month_in(text)) for text in headings) > 1:
        return 0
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
    return [name for name in fitting if name in mentioned] or fitting or (["lanes"] if is_square(sheet) else [])
