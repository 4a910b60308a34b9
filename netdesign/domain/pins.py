"""The sites that may be served only from certain others."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.project.checks import at_cell, is_seen_by
from netdesign.project.inputs import Inputs
from netdesign.project.run import Place

WhyNot = Callable[[Inputs, Place, Place], str]  # Why a study cannot serve the second from the first, if it cannot.


class Pins:
    def __init__(self, inputs: Inputs) -> None:
        number = inputs.site_number
        self.sources: dict[int, set[int]] = {}  # In site numbers.
        for row in inputs.tables.get("pins", ()):
            self.sources.setdefault(number[row["site"]], set()).add(number[row["from"]])

    def allows(self, source: int, site: int) -> bool:
        return site not in self.sources or source in self.sources[site]

    def allowed(self, sources: Sequence[int] | np.ndarray, sites: Sequence[int] | np.ndarray) -> np.ndarray:
        """By [site, source]."""
        allowed = np.ones((len(sites), len(sources)), bool)
        for place, site in enumerate(sites):
            if site in self.sources:
                allowed[place] = np.isin(sources, list(self.sources[site]))
        return allowed


def check_unseen_sources(inputs: Inputs) -> Iterator[Finding]:
    """A pin to a site that is off goes without saying, as does every row that names it."""
    table, seen = inputs.project.tables["pins"], inputs.site_number
    is_off = {row.get("id") for row in inputs.project.rows("sites") if row.get("status") == "off"}
    for index, row in enumerate(table.rows if "pins" in inputs.tables else ()):
        is_unseen = row.get("site") in seen and row.get("from") not in seen and row.get("from") not in is_off
        if is_unseen and is_seen_by(row, inputs.study):
            message = msg(
                "the study leaves {site} out, so this pin does nothing. Name a site that it reads.", site=row["from"]
            )
            yield at_cell(table, index, "from", message, "warning")


def check_pairs(inputs: Inputs, table: str, served: str, why_not: WhyNot) -> Iterator[Finding]:
    """Of a table whose rows say that the site in the column `served` is served from another."""
    for row in inputs.tables.get(table, ()):
        source, site = (inputs.places[inputs.site_number[row[side]]] for side in ("from", served))
        if why := msg("a site is not served from itself") if source is site else why_not(inputs, source, site):
            message = msg("{why}. Correct the row, or keep it for another study in its studies column.", why=why)
            yield at_cell(inputs.project.tables[table], row.index, "from", message)
