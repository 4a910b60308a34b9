"""Settings from project.toml or from a workbook's settings sheet."""

import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from netdesign import limits
from netdesign.errors import Finding, InputError
from netdesign.importing.sheets import Sheet, read_text
from netdesign.messages import msg
from netdesign.project.fields import Field, Value, as_text
from netdesign.project.model import split_key
from netdesign.project.schema import SETTINGS
from netdesign.text import fold

Declared = Mapping[str, Field]  # The studies' settings, by key.
_LARGEST_BYTES = 1_000_000
_VALUE_HEADERS = {"value", "مقدار"}


def read_toml(path: Path) -> tuple[dict[str, Any], tuple[Finding, ...]]:
    text, remarks = read_text(path, _LARGEST_BYTES)
    text = re.sub(r"(?m)^([\w.]+)[\u00a0 ]*=[\u00a0 ]*", r"\1 = ", text)  # As pasted from a word processor.
    try:
        return tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n")), remarks
    except RecursionError:
        raise limits.too_deep(path.name) from None
    except (tomllib.TOMLDecodeError, ValueError) as error:
        fault = msg(
            '{file}: {cause}. Write each setting on its own line, as days = 365 or name = "My project".',
            file=path.name,
            cause=str(error),
        )
        raise InputError(fault) from error


def flatten(document: Mapping[str, Any], depth: int = 0) -> dict[str, object]:
    """The sections' settings as `section.name`, beside the top-level ones."""
    if depth > limits.NESTING:
        raise limits.too_deep("project.toml")
    flat: dict[str, object] = {}
    for key, value in document.items():
        if isinstance(value, dict):
            flat |= {f"{key}.{name}": inner for name, inner in flatten(value, depth + 1).items()}
        else:
            flat[key] = value
    return flat


def typed_settings(raw: Mapping[str, object], declared: Declared) -> dict[str, Value]:
    """Settings that this release does not know are kept as they are."""
    known = {**SETTINGS, **declared}
    spellings = {(fold(split_key(key)[0] or ""), fold(split_key(key)[1])): key for key in known}
    settings: dict[str, Value] = {}
    for written, value in raw.items():
        study, name = split_key(written)
        key = spellings.get((fold(study or ""), fold(name)), written)
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        kept = Field(key, "integer" if is_number else "text", "")
        if (typed := known.get(key, kept).read(value)) is not None:
            settings[key] = typed
    return settings


def sheet_settings(sheet: Sheet) -> dict[str, object]:
    """Rows of `setting, value` with keys such as `hubs.count`, or of `study, setting, value`."""
    rows = [row for row in sheet.rows if any(as_text(cell).strip() for cell in row)]
    first = min((i for row in rows for i, cell in enumerate(row) if as_text(cell).strip()), default=0)
    value_column = first + 1
    for number, row in enumerate(rows):
        if headed := [i for i, cell in enumerate(row) if fold(as_text(cell)) in _VALUE_HEADERS]:
            value_column, rows = headed[0], rows[number + 1 :]
            break
    return {
        ".".join(filter(None, (as_text(cell).strip() for cell in row[:value_column]))): row[value_column]
        for row in rows
        if len(row) > value_column
    }
