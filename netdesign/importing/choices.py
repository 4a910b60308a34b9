"""What a user decides about an import, where the files do not tell."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from netdesign.project.notation.numbers import DecimalMark

LEFT_OUT = ""
OF_PRODUCT = "product="  # With a product's id, for a column of its quantities.


@dataclass(frozen=True)
class Choices:
    tables: Mapping[str, str] = field(default_factory=dict)  # By `Sheet.signature`.
    columns: Mapping[str, str] = field(default_factory=dict)  # By `column_key`. LEFT_OUT keeps it as the user's own.
    units: Mapping[str, str] = field(default_factory=dict)  # By `column_key`, in place of what the sheet states.
    densities: Mapping[str, float] = field(default_factory=dict)  # By id, for products that have none.
    replaced: frozenset[str] = frozenset()  # The tables whose rows give way to the new ones.
    decimal_mark: DecimalMark | None = None
    crs: str | None = None  # Of coordinates that are no degrees, in files that name none.


AS_FOUND = Choices()
