"""Every problem in a project's input, found without solving."""

from collections.abc import Collection, Iterator

from netdesign.domain.fleet import check_ranges
from netdesign.domain.pins import check_pairs, check_unseen_sources
from netdesign.domain.risk import check_risk
from netdesign.errors import Finding
from netdesign.geo.lanes import check_no_routes
from netdesign.geo.places import check_places
from netdesign.geo.positions import check_positions
from netdesign.messages import msg, word
from netdesign.project.checks import check_layer, check_settings, check_tables
from netdesign.project.model import Project, split_key
from netdesign.project.periods import untouched_spans
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.solving.objectives import parse_objective
from netdesign.studies.catalog import STUDIES, STUDY_NAMES
from netdesign.studies.obeying import unobeyed_findings
from netdesign.studies.study import Study
from netdesign.text import listing, suggestion


def studies_in(project: Project) -> list[Study]:
    """Those that the project has settings for."""
    named = {split_key(key)[0] for key in project.settings.keys() - untouched_spans(project)}
    return [study for study in STUDIES.values() if study.name in named]


def likely_study(project: Project) -> Study:
    """That of the run on show, else one that has settings, else the one that reads the most of the tables."""
    if run := project.shown_run():
        return STUDIES[run.study]
    return max(studies_in(project) or STUDIES.values(), key=lambda s: sum(bool(project.rows(t)) for t in s.tables))


def check_cells(project: Project, tables: Collection[str] = TABLES) -> list[Finding]:
    """What is wrong with those tables for any study."""
    positions = list(check_positions(project)) if "sites" in tables else []
    explained = {(finding.row, name) for finding in positions if finding.blocks for name in ("lon", "lat")}
    others = check_tables(project, tables, STUDY_NAMES)
    return [*(f for f in others if f.table != "sites" or (f.row, f.column) not in explained), *positions]


def check_project(project: Project, study: Study | None = None) -> list[Finding]:
    """For one study, or else for every table and each study that the project has settings for."""
    findings = [
        *project.remarks,
        *check_settings(project, None, SETTINGS),
        *_check_sections(project),
        *check_cells(project, study.tables if study else TABLES),
        *(finding for layer in project.layers for finding in check_layer(layer)),
    ]
    # A study's arithmetic needs cells that can be read.
    is_readable = not any(finding.blocks for finding in findings)
    for each in [study] if study else studies_in(project):
        findings += check_settings(project, each.name, each.settings)
        findings += _check_objective(project, each)
        findings += each.check_settings(each.inputs(project)) if each.check_settings else ()
        if is_readable:
            inputs = each.inputs(_without_bad_settings(project, each))
            own = list(each.check(inputs))
            findings += [*own, *unobeyed_findings(each.name, each.unobeyed(inputs), own)]
            findings += check_risk(inputs) if each.uses_roads else ()
            findings += [*check_pairs(inputs, "pins", "site", each.why_not_served), *check_unseen_sources(inputs)]
            findings += [*check_no_routes(inputs), *check_ranges(inputs)]
            if "today" in inputs.tables and each.baseline and not each.baseline.is_whole(inputs):
                findings += check_pairs(inputs, "today", "to", each.why_not_served)
    findings += check_places(project)
    return sorted(dict.fromkeys(findings), key=lambda finding: not finding.blocks)


def _without_bad_settings(project: Project, study: Study) -> Project:
    keys = {f"{study.name}.{name}": setting for name, setting in study.settings.items()}
    return project.with_settings({key: None for key, s in keys.items() if s.complaint(project.settings.get(key))})


def _check_sections(project: Project) -> Iterator[Finding]:
    for section in sorted({name for key in project.settings if (name := split_key(key)[0])} - set(STUDY_NAMES)):
        near = suggestion(section, STUDY_NAMES)
        remedy = near or msg("The studies are {studies}.", studies=listing(STUDY_NAMES))
        message = msg('there is no study "{name}" to read these. {remedy}', name=section, remedy=remedy)
        yield Finding(message, msg("{study} settings", study=section), "error" if near else "warning")


def _check_objective(project: Project, study: Study) -> Iterator[Finding]:
    key = f"{study.name}.objective"
    try:
        parse_objective(str(project.settings.get(key, study.usual_objective)), study.objective_names)
    except ValueError as error:
        yield Finding(error.args[0], msg("{study} settings", study=word(study.name)), setting=key)
