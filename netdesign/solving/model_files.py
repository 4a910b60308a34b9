"""Programmes in the MPS and LP formats. OR-Tools' own writers keep six digits, which changes the optimum."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from netdesign.messages import msg

MODEL_FORMATS = {".mps": msg("MPS model"), ".lp": msg("LP model")}
_SIGNS = {"L": "<=", "G": ">=", "E": "="}


@dataclass(frozen=True, eq=False)
class WrittenModel:
    """Each row has one side, since readers differ about rows with two."""

    names: list[str]  # By variable, down to `costs`.
    low: list[float]
    high: list[float]
    is_integer: list[bool]
    costs: list[float]
    senses: list[str]  # By row, like the next: L, G or E.
    sides: list[float]
    matrix: Any  # Sparse, by [row, variable].


def _entries(matrix: Any, line: int) -> Iterator[tuple[int, float]]:
    """Of a row or a column, as the matrix is compressed."""
    part = slice(matrix.indptr[line], matrix.indptr[line + 1])
    return zip(matrix.indices[part].tolist(), matrix.data[part].tolist(), strict=True)


def as_mps(model: WrittenModel) -> str:
    lines, columns = ["NAME netdesign FREE", "ROWS", " N objective"], model.matrix.tocsc()
    lines += [*(f" {sense} r{row}" for row, sense in enumerate(model.senses)), "COLUMNS"]
    among_integers = False
    for column, name in enumerate(model.names):
        if model.is_integer[column] != among_integers:
            among_integers = not among_integers
            lines.append(f" m{column} 'MARKER' '{'INTORG' if among_integers else 'INTEND'}'")
        lines.append(f" {name} objective {model.costs[column]!r}")
        lines += (f" {name} r{row} {factor!r}" for row, factor in _entries(columns, column))
    if among_integers:
        lines.append(" m 'MARKER' 'INTEND'")
    lines += ["RHS", *(f" side r{row} {side!r}" for row, side in enumerate(model.sides) if side), "BOUNDS"]
    for name, low, high in zip(model.names, model.low, model.high, strict=True):
        lines.append(f" MI bound {name}" if low == -math.inf else f" LO bound {name} {low!r}")
        lines.append(f" PL bound {name}" if high == math.inf else f" UP bound {name} {high!r}")
    return "\n".join([*lines, "ENDATA", ""])


def as_lp(model: WrittenModel) -> str:
    def added(terms: Iterable[tuple[int, float]]) -> str:
        """A term to a line, since some readers limit a line's length."""
        written = (f"{'-' if factor < 0 else '+'} {abs(factor)!r} {model.names[column]}" for column, factor in terms)
        return "\n  ".join(written) or f"0 {model.names[0]}"

    lines, rows = ["Minimize", f" objective: {added(enumerate(model.costs))}", "Subject To"], model.matrix.tocsr()
    for row, (sense, side) in enumerate(zip(model.senses, model.sides, strict=True)):
        lines.append(f" r{row}: {added(_entries(rows, row))} {_SIGNS[sense]} {side!r}")
    lines.append("Bounds")
    for name, low, high in zip(model.names, model.low, model.high, strict=True):
        lines.append(f" {low!r} <= {name} <= {'+inf' if high == math.inf else repr(high)}")
    integers = [f" {name}" for name, is_integer in zip(model.names, model.is_integer, strict=True) if is_integer]
    return "\n".join([*lines, *(["Generals", *integers] if integers else []), "End", ""])


WRITERS: dict[str, Callable[[WrittenModel], str]] = {".mps": as_mps, ".lp": as_lp}
