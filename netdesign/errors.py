"""What can go wrong for a user, and the exit status of each kind."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from netdesign.messages import (
    in_lines,
    joined,
)


@dataclass(frozen=True)
class Mend:
    """A change to a finding's table that one click makes."""

    title: str
    cells: tuple[tuple[int, str, str | float | int | None], ...] = field(hash=False)  # The row, column and value.


@dataclass(frozen=True)
class Finding:
    """One problem in the input: where it is, what is wrong and what to do."""

    message: str
    place: str = ""
    severity: Literal["error", "infeasible", "warning"] = "error"
    table: str | None = None
    row: int | None = None  # From 0.
    column: str | None = None
    site: str | None = None
    setting: str | None = None  # `days`, or `hubs.count` for a study's.
    mends: tuple[Mend, ...] = ()  # Where there are several, only the user knows which is right.

    @property
    def blocks(self) -> bool:
        return self.severity != "warning"

    @property
    def text(self) -> str:
        """As `str` gives it, but still to be translated."""
        return joined(": ", [self.place, self.message])

    def __repr__(self) -> str:
        return f"<Finding {self.severity}: {self}>"

    def __str__(self) -> str:
        return str(self.text)


class NetdesignError(Exception):
    """A failure that is explained in the user's terms."""

    exit_status = 1

    def __init__(self, findings: str | Iterable[Finding]) -> None:
        self.findings = (Finding(findings),) if isinstance(findings, str) else tuple(findings)
        super().__init__(self.findings)

    @property
    def text(self) -> str:
        """As `str` gives it, but still to be translated."""
        return in_lines(*(finding.text for finding in self.findings))

    def __str__(self) -> str:
        return str(self.text)


class InputError(NetdesignError):
    """A file, table, setting or argument cannot be used."""

    exit_status = 2


class InfeasibleError(NetdesignError):
    """It is proven that no plan keeps all the rules."""

    exit_status = 3


class NoPlanError(NetdesignError):
    """The solve ended before it found a plan, though one may exist."""

    exit_status = 4


def raise_if_blocked(findings: Iterable[Finding]) -> None:
    blocking = [finding for finding in findings if finding.blocks]
    if any(finding.severity == "error" for finding in blocking):
        raise InputError(blocking)
    if blocking:
        raise InfeasibleError(blocking)
