"""Named changes to a project. They pick rows by their cells, so that they follow later edits."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from netdesign.errors import InputError
from netdesign.messages import msg, word
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.text import labelled, listing, suggestion

_CHANGE = re.compile(
    r"(?P<name>[^\[=*]+)(?:\[(?P<rows>.*)\]\.(?P<column>\w+))? *(?P<sign>[=*])(?P<value>.*)", re.DOTALL
)
_FORMS = "hubs.alpha=0.3, sites[H1].status=off or demand.quantity*1.2"
_FACTOR = Field(msg("the factor"), "number", msg("It scales the column."), required=True)


@dataclass(frozen=True)
class Change:
    column: str  # Without a table, a setting's key.
    value: Value | None
    table: str = ""
    where: dict[str, str] = field(default_factory=dict)
    is_scale: bool = False

    def __str__(self) -> str:
        """As `parse_change` reads it."""
        key = TABLES[self.table].key if self.table else ()
        named = (f"{name}={value}" for name, value in self.where.items())
        rows = "; ".join(self.where.values() if tuple(self.where) == key[: len(self.where)] else named)
        table = f"{self.table}[{rows}]" if rows else self.table
        target = f"{table}.{self.column}" if self.table else self.column
        return f"{target}{'*' if self.is_scale else '='}{as_text(self.value)}"


@dataclass(frozen=True)
class Scenario:
    name: str
    changes: tuple[Change, ...] = ()


def _known(name: str, known: Collection[str], noun: str) -> str:
    if name not in known:
        remedy = suggestion(name, known) or msg("Use {choices}.", choices=listing(list(known), 30, "or"))
        raise InputError(msg('There is no {noun} "{name}". {remedy}', noun=noun, name=name, remedy=remedy))
    return name


def _column(table: str, name: str) -> Field:
    columns = TABLES[table].columns
    return columns[_known(name, columns, msg("column of {table}", table=word(table)))]


def _where(table: str, rows: str) -> dict[str, str]:
    schema, where = TABLES[table], {}
    for place, part in enumerate(filter(None, map(str.strip, rows.split(";")))):
        name, is_named, value = (text.strip() for text in part.partition("="))
        if not is_named:
            name, value = [*(schema.key or schema.columns), *[""] * (place + 1)][place], part
        where[_column(table, name).name] = value
    return where


def read_factor(text: str) -> Value | None:
    """1.2, 120% or +20%."""
    text = text.strip()
    if not text.endswith(("%", "٪")) or not isinstance(share := _FACTOR.read(text[:-1]), float):
        return _FACTOR.read(text)
    return round(share / 100 + text.startswith(("+", "-")), 12)


def parse_change(text: str, declared: Mapping[str, Field]) -> Change:
    """`declared` are the studies' settings."""
    if not (match := _CHANGE.fullmatch(text.strip())):
        raise InputError(msg('"{text}" is no change. Write it as {forms}.', text=text, forms=_FORMS))
    name, is_scale, settings = match["name"].strip(), match["sign"] == "*", {**SETTINGS, **declared}
    table, _, column = (name, "", match["column"]) if match["column"] else name.partition(".")
    if match["column"] or table in TABLES:
        target = _column(_known(table, TABLES, msg("table")), column)
        where = _where(table, match["rows"] or "")
    else:
        table, column, target, where = "", name, settings[_known(name, settings, msg("setting"))], {}
    if is_scale and not target.is_numeric:
        fault = msg("{column} is no number, so it cannot be scaled. Set it with =.", column=word(target.name))
        raise InputError(labelled(text, fault))
    value = read_factor(match["value"]) if is_scale else target.read(match["value"])
    if complaint := (_FACTOR if is_scale else target).complaint(value):
        raise InputError(labelled(text, complaint))
    return Change(column, value, table, where, is_scale)
