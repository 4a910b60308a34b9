"""Sheets with a column for each product, day or site, as one row for each cell."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from netdesign.importing.headings import day_in, unit_in, without_unit
from netdesign.importing.sheets import is_blank
from netdesign.messages import msg, plural
from netdesign.project.fields import as_text
from netdesign.project.notation.numbers import readings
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

    def applied(self, columns: Mapping[int, str], body: Body) -> tuple[dict[int, str], Body]:
        kept = [position for position in columns if position not in self.spread]
        added = list(dict.fromkeys(name for cells in self.spread.values() for name in cells))
        tails = [(position, [cells.get(name) for name in added]) for position, cells in self.spread.items()]
        rows: Body = []
        for number, row in body:
            own = [row[position] for position in kept]
            rows += [(number, [*own, *tail, row[at]]) for at, tail in tails if not _is_empty(row[at])]
        return dict(enumerate([*(columns[position] for position in kept), *added, self.value])), rows


def _may_unfold(heading: str) -> bool:
    words = without_unit(heading).split()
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
        names = [name for name in (product, without_unit(product), unit_in(product)) if name]
        if meanings.get(position) == "quantity":  # As in Demand (gasoline).
            names = names[2:]
        name = next(
            (name for name in names if id_key(name) in products),
            None if products else next(iter(names[1:] or names), None),
        )
        cells = {"day": day} if day else {}
        cells |= {"product": name} if name and "product" not in meanings.values() else {}
        if cells and (day or products or _holds_numbers(body, position)):
            spread[position] = cells
    if any("day" in cells for cells in spread.values()):
        spread = {position: cells for position, cells in spread.items() if "day" in cells}
    return Unfolding(spread, "quantity", _described(spread.values())) if spread else None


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
