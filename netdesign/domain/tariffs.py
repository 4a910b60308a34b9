"""Looking up agreed prices and times."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import Literal

import numpy as np

from netdesign.project.inputs import Inputs, Record

Term = Literal["trip_cost", "leg_cost", "unit_cost", "hours"]
Sites = Sequence[int] | np.ndarray
_Scope = tuple[str | None, str | None]  # A vehicle and a product, or None for any.
_Agreed = dict[int, dict[int, float]]  # By start and end.


class Tariffs:
    """Between sites by their numbers, for a vehicle and a product by their ids.

    The most specific row that states the term wins, and one for a vehicle beats one for a product. A row holds both
    ways, unless the reverse is listed for the same vehicle and product. A pipeline's vehicle is None, and so is the
    product of a mixed load.
    """

    def __init__(self, inputs: Inputs) -> None:
        self._number = inputs.site_number
        self._rows: dict[_Scope, list[Record]] = {}
        for row in inputs.tables["tariffs"]:
            self._rows.setdefault((row["vehicle"], row["product"]), []).append(row)
        self._of_scope = cache(self._read)
        self._in_force = cache(self._by_precedence)

    def _by_precedence(self, term: Term, vehicle: str | None, product: str | None) -> list[_Agreed]:
        scopes = dict.fromkeys([(vehicle, product), (vehicle, None), (None, product), (None, None)])
        return [agreed for scope in scopes if (agreed := self._of_scope(term, scope))]

    def _read(self, term: Term, scope: _Scope) -> _Agreed:
        rows = [row for row in self._rows.get(scope, ()) if row[term] is not None]
        agreed: _Agreed = {}
        for start, end in (("to", "from"), ("from", "to")):
            for row in rows:
                agreed.setdefault(self._number[row[start]], {})[self._number[row[end]]] = row[term]
        return agreed

    def value(self, term: Term, start: int, end: int, vehicle: str | None, product: str | None) -> float | None:
        """None where nothing is agreed."""
        for agreed in self._in_force(term, vehicle, product):
            if start in agreed and end in agreed[start]:
                return agreed[start][end]
        return None

    def table(
        self,
        term: Term,
        starts: Sites,
        ends: Sites,
        vehicle: str | None,
        product: str | None,
        usual: np.ndarray | float = np.nan,
    ) -> np.ndarray:
        """By [start, end], with the usual figure where nothing is agreed. A site may stand in them many times."""
        if not (in_force := self._in_force(term, vehicle, product)):
            return np.full((len(starts), len(ends)), usual, float)
        (firsts, rows), (lasts, columns) = (np.unique(sites, return_inverse=True) for sites in (starts, ends))
        values, place = np.full((len(firsts), len(lasts)), np.nan), {end: n for n, end in enumerate(lasts.tolist())}
        for agreed in reversed(in_force):
            for row, start in enumerate(firsts.tolist()):
                for end in agreed[start].keys() & place.keys() if start in agreed else ():
                    values[row, place[end]] = agreed[start][end]
        values = values[np.ix_(rows, columns)]
        return np.where(np.isnan(values), usual, values)

    def states(self, term: Term, vehicles: Collection[str], product: str | None) -> bool:
        """Whether any row states the term for one of those vehicles."""
        return any(self._in_force(term, vehicle, product) for vehicle in vehicles)
