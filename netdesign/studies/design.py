"""What a plan chooses, in terms that all studies share."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from netdesign.messages import joined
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


def with_sites_built(project: Project, ids: Collection[str], **more: str) -> Project:
    def built(row: Row) -> Row:
        is_new = row.get("status") == "candidate"
        return with_cells(row, {**more, **({"status": "existing", "fixed_cost": None} if is_new else {})})

    return project.with_rows("sites", (built(row) if row.get("id") in ids else row for row in project.rows("sites")))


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
