"""Looking up agreed prices and times."""

from netdesign.project.inputs import Inputs

_COLUMNS = ("trip_cost", "leg_cost", "unit_cost", "hours")


class Tariffs:
    """A row holds both ways unless the reverse is listed, and the most specific wins."""

    def __init__(self, inputs: Inputs) -> None:
        rows = inputs.tables["tariffs"]
        self._values = {
            (column, row[start], row[end], row["vehicle"], row["product"]): row[column]
            for start, end in (("to", "from"), ("from", "to"))
            for row in rows
            for column in _COLUMNS
            if row[column] is not None
        }
        self._lanes = {key[1:3] for key in self._values}

    def value(self, column: str, start: str, end: str, vehicle: str | None, product: str | None) -> float | None:
        if (start, end) not in self._lanes:
            return None
        scopes = ((vehicle, product), (vehicle, None), (None, product), (None, None))
        keys = ((column, start, end, *scope) for scope in scopes)
        return next((self._values[key] for key in keys if key in self._values), None)
