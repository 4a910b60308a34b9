"""What a plan chooses, in terms that all studies share."""

from collections.abc import Iterable
from dataclasses import dataclass

from netdesign.project.run import ResultRow

Link = tuple[str, str]


@dataclass(frozen=True)
class Design:
    sites: frozenset[str]  # The hubs, depots, loading ports and anchorages in use.
    pipelines: frozenset[Link] = frozenset()  # Those in use.
    served: frozenset[Link] = frozenset()  # From where to where trucks or vessels deliver.


def pairs(rows: Iterable[ResultRow], start: str = "from", end: str = "to") -> frozenset[Link]:
    return frozenset((row[start], row[end]) for row in rows if row[start] != row[end])
