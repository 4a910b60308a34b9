"""What a plan chooses, in terms that all studies share."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from netdesign.messages import joined, msg
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import ResultRow, Run
from netdesign.project.table import Row, with_cells
from netdesign.text import brief, listing, with_unit

Link = tuple[str, str]
_MOST_NAMED = 8


@dataclass(frozen=True)
class Design:
    sites: frozenset[str]  # The hubs, depots, loading ports and anchorages in use.
    pipelines: frozenset[Link] = frozenset()  # Those in use.
    served: frozenset[Link] = frozenset()  # From where to where trucks or vessels deliver.


def pairs(rows: Iterable[ResultRow], start: str = "from", end: str = "to") -> frozenset[Link]:
    return frozenset((row[start], row[end]) for row in rows if row[start] != row[end])


class Adopted(NamedTuple):
    project: Project
    notes: list[str]


def as_built(row: Row, cost: str) -> Row:
    """A candidate's row once it exists, when its capital is spent.

    Beside a `capital_cost`, the column `cost` is the upkeep, and stays. Alone, it is taken for the cost of building.
    """
    if row.get("status") != "candidate":
        return row
    upkeep = row.get(cost) if "capital_cost" in row else None
    return with_cells(row, {"status": "existing", "capital_cost": None, cost: upkeep})


def with_sites_built(project: Project, inputs: Inputs, ids: Collection[str], **cells: str) -> Adopted:
    """Those sites exist, and have the given cells."""
    before = project.rows("sites")
    rows = [with_cells(as_built(row, "fixed_cost"), cells) if row.get("id") in ids else row for row in before]
    cleared = {
        old["id"] for old, new in zip(before, rows, strict=True) if old.get("fixed_cost") and "fixed_cost" not in new
    }
    note = msg(
        "With no capital_cost, the fixed cost of {sites} was taken for the cost of building, and is now blank. "
        "Fill in what it costs to stay open.",
        sites=series([place.name for place in inputs.places if place.id in cleared]),
    )
    return Adopted(project.with_rows("sites", rows), [note] if cleared else [])


def names(run: Run, sites: Iterable[str]) -> str:
    return series([run.place[site].name for site in dict.fromkeys(sites)])


def series(parts: Sequence[str]) -> str:
    """With semicolons if a part holds a comma or an "and" of its own."""
    if len(parts) > _MOST_NAMED or not any("," in part or " and " in part for part in parts):
        return listing(parts, _MOST_NAMED)
    return joined("; ", parts)


def money(run: Run, amount: float) -> str:
    return with_unit(brief(amount), run.currency)


def between(run: Run, sites: Iterable[str]) -> str:
    """The names of a link's ends, in no direction."""
    return joined(" – ", [run.place[site].name for site in sites])


def along(run: Run, sites: Iterable[str]) -> str:
    """The names of sites, from each to the next."""
    return joined(" → ", [run.place[site].name for site in sites])
