"""Edits that enter pins and today's network for one study."""

from collections.abc import Iterable

from netdesign.messages import msg
from netdesign.project.checks import is_seen_by, studies_of
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.project.table import Row
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Link

_SERVED = {"pins": "site", "today": "to"}


def _hidden_from(study: str, row: Row) -> list[Row]:
    others = studies_of(row) - {study}
    return [{**row, "studies": ", ".join(sorted(others))}] if others else []


def _replaced(project: Project, table: str, study: str, rows: Iterable[Row], sites: set[str] | None) -> Project:
    """The study's rows for those sites, or for all, give way. A row that names other studies stays for them."""
    kept: list[Row] = []
    for row in project.rows(table):
        is_seen = is_seen_by(row, study)
        kept += _hidden_from(study, row) if is_seen and (sites is None or row.get(_SERVED[table]) in sites) else [row]
    return project.with_rows(table, [*kept, *({**row, "studies": study} for row in rows)])


def with_sources(project: Project, table: str, study: str, sites: Iterable[str], links: Iterable[Link]) -> Project:
    """In `pins` or `today`, those sites are served by those links alone."""
    rows = [{"from": start, _SERVED[table]: end} for start, end in sorted(links)]
    return _replaced(project, table, study, rows, set(sites))


def with_plan_as_today(project: Project, run: Run, number: int) -> Project:
    if (study := study_named(run.study)).baseline is None:
        raise study.refusal(msg("today's network"))
    return _replaced(project, "today", run.study, study.baseline.rows(run.plans[number]), None)
