"""Sheets with a column for each product, day or site, as one row for each cell."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from netdesign.importing.headings import column_named, day_in
from netdesign.importing.months import Month, month_in, stretches
from netdesign.importing.sheets import is_blank
from netdesign.importing.units.columns import unit_in_prose
from netdesign.importing.units.notation import in_brackets, read_unit, without_brackets
from netdesign.messages import msg, plural
from netdesign.project.fields import as_text
from netdesign.project.notation.numbers import readings
from netdesign.project.schema import TABLES
from netdesign.text import fold, id_key, listing

Body = list[tuple[int, list[object]]]  # Each row with its number in the sheet.
TOTALS = {fold(word) for word in ("total", "totals", "sum", "grand total", "جمع", "جمع کل", "مجموع")}
# Headings of numbers that are no amounts, and of amounts that are no product's.
_NO_PRODUCTS = {
    fold(word)
    for words in (
        "# no row index id code year postcode population lon lat ردیف شماره کد سال کدپستی جمعیت",
        "saturday sunday monday tuesday wednesday thursday friday شنبه یکشنبه دوشنبه سه‌شنبه چهارشنبه پنجشنبه جمعه",
    )
    for word in words.split()
}
_DASHES = ("-", "–", "—")


@dataclass(frozen=True)
class Unfolding:
    spread: dict[int, dict[str, str]]  # By the position of each such column: the cells that its heading stands for.
    value: str  # The column that their cells fill.
    description: str
    month_days: Mapping[int, int] = field(default_factory=dict)  # By position, for the columns of months.

    def applied(self, columns: Mapping[int, str], body: Body) -> tuple[dict[int, str], Body]:
        """Each row ends with one more cell than there are columns: the position that its value came from."""
        kept = [position for position in columns if position not in self.spread]
        added = list(dict.fromkeys(name for cells in self.spread.values() for name in cells))
        tails = [(position, [cells.get(name) for name in added]) for position, cells in self.spread.items()]
        rows: Body = []
        for number, row in body:
            own = [row[position] for position in kept]
            rows += [(number, [*own, *tail, row[at], at]) for at, tail in tails if not _is_empty(row[at])]
        return dict(enumerate([*(columns[position] for position in kept), *added, self.value])), rows


def _may_unfold(heading: str) -> bool:
    words = without_brackets(heading).split()
    return fold("".join(words)) not in TOTALS | _NO_PRODUCTS and not TOTALS & set(map(fold, words))


def _is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in ("", *_DASHES))


def _holds_numbers(body: Body, position: int) -> bool:
    cells = [as_text(row[position]) for _, row in body[:200] if not _is_empty(row[position])]
    return 2 * sum(readings(cell) != (None, None) for cell in cells) >= len(cells)


def by_product_or_day(
    headings: Sequence[str], meanings: Mapping[int, str], free: Collection[int], body: Body, products: Collection[str]
) -> Unfolding | None:
    """`free` are the columns with no meaning of their own. `products` are those that the project lists, as id keys."""
    spread: dict[int, dict[str, str]] = {}
    for position in (p for p in free if headings[p] and _may_unfold(headings[p])):
        product, _, last = headings[position].rpartition("\n")
        day = None if id_key(last) in products or "day" in meanings.values() else day_in(last)
        product = product if day else headings[position]
        name = product_in(product, products, is_quantity=meanings.get(position) == "quantity")
        cells = {"day": day} if day else {}
        cells |= {"product": name} if name and "product" not in meanings.values() else {}
        if cells and (day or products or _holds_numbers(body, position)):
            spread[position] = cells
    if any("day" in cells for cells in spread.values()):
        spread = {position: cells for position, cells in spread.items() if "day" in cells}
    return Unfolding(spread, "quantity", _described(spread.values())) if spread else None


def product_in(heading: str, products: Collection[str], *, is_quantity: bool = False) -> str | None:
    """One that the project lists, or any if it lists none."""
    plain, inside = without_brackets(heading), in_brackets(heading)
    if is_quantity:  # As in Demand (gasoline).
        names = [text for text in inside if id_key(text) in products or not read_unit(text)]
        return next((name for name in names if id_key(name) in products or not products), None)
    found = unit_in_prose(plain)
    name = found[0] if found and (not found[1].top or found[1].top.kind in ("mass", "volume")) else plain
    listed = (each for each in (heading, plain, name, *inside) if each and id_key(each) in products)
    return next(listed, None if products else name or None)


def by_month(
    table: str,
    headings: Sequence[str],
    meanings: Mapping[int, str],
    free: Collection[int],
    products: Collection[str],
    start: datetime.date | None,
) -> Unfolding | None:
    """A month's demand falls due on its last day. Supply has no days, so its months become one rate."""
    found: dict[int, tuple[Month, str | None]] = {}
    for position in free:
        if id_key(headings[position]) not in products and (split := _month_and_product(headings[position], products)):
            found[position] = split
    if len(found) < (1 if "product" in meanings.values() else 2):
        return None
    months = list(dict.fromkeys(month for month, _ in found.values()))
    stretch_of = dict(zip(months, stretches(months, start), strict=True))
    spread: dict[int, dict[str, str]] = {}
    for position, (month, product) in found.items():
        first, last, _ = stretch_of[month]
        cells = {"product": product} if product and "product" not in meanings.values() else {}
        if table == "demand":
            spread[position] = cells | {"first_day": str(first), "day": str(last)}
        else:
            spread[position] = cells | {"month": without_brackets(headings[position].rpartition("\n")[2])}
    described = plural("columns for {count:,} month", "columns for {count:,} months", len(months))
    return Unfolding(spread, "quantity", described, {n: stretch_of[month].days for n, (month, _) in found.items()})


def _month_and_product(heading: str, products: Collection[str]) -> tuple[Month, str | None] | None:
    """The heading may have a product, a year or the word Demand above or beside its month, and a unit after it."""
    for text in (heading, *(name for name, _ in filter(None, [unit_in_prose(heading)]))):
        if month := month_in(text):
            return month, next((inside for inside in in_brackets(heading) if id_key(inside) in products), None)
    above, _, last = heading.rpartition("\n")
    words = without_brackets(heading).replace("_", " ").split()
    cuts = [(" ".join(words[:n]), " ".join(words[n:])) for n in range(1, min(len(words), 5))]
    for other, text in [(above, last)] if above else [*cuts, *(cut[::-1] for cut in reversed(cuts))]:
        if (month := month_in(text)) and not other.isdigit():
            is_quantity = column_named(TABLES["demand"], other) or column_named(TABLES["supply"], other)
            product = None if is_quantity else product_in(other, products)
            if above or is_quantity or product:
                return month, product
    return None


def _described(spread: Collection[Mapping[str, str]]) -> str:
    named, days = (list(dict.fromkeys(cells[key] for cells in spread if key in cells)) for key in ("product", "day"))
    if not days:
        return msg("columns for the products {products}", products=listing(named))
    if not named:
        return plural("columns for {count:,} day", "columns for {count:,} days", len(days))
    return plural(
        "columns for the products {products} and for {count:,} day",
        "columns for the products {products} and for {count:,} days",
        len(days),
        products=listing(named),
    )


def _is_site_column(heading: str, body: Body, position: int) -> bool:
    return _may_unfold(heading) and _holds_numbers(body, position)


def first_text_column(body: Body, among: Collection[int]) -> int | None:
    return next((position for position in among if not _holds_numbers(body, position)), None)


def as_matrix(headings: Sequence[str], body: Body) -> tuple[int, Unfolding] | None:
    """The position of the rows' names, and how the other columns unfold."""
    first = min((next((n for n, cell in enumerate(row) if not is_blank(cell)), 0) for _, row in body), default=0)
    keys = [id_key(text) for text in headings]
    labels = [{id_key(as_text(row[position])) for _, row in body[:2000]} - {""} for position in range(len(headings))]
    known = [len(own & {*keys[:n], *keys[n + 1 :]}) * (not _holds_numbers(body, n)) for n, own in enumerate(labels)]
    first = known.index(max(known)) if any(known) else first
    ends = {
        n: {"to": text}
        for n, text in enumerate(headings)
        if n != first and text and (keys[n] in labels[first] or _is_site_column(text, body, n))
    }
    if not body or not any(_holds_numbers(body, position) for position in ends):
        return None
    described = plural("a matrix of distances to {count:,} site", "a matrix of distances to {count:,} sites", len(ends))
    return first, Unfolding(ends, "km", described)
