"""A project in which a plan has been built, ready for the next study."""

from collections.abc import Iterator
from typing import NamedTuple

from netdesign.errors import InputError
from netdesign.messages import msg, plural, word
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.project.table import with_cells
from netdesign.studies.abilities import Adoption
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Adopted, names, series

_OWN_QUANTITIES = ("demand", "supply", "orders")


class _Dropped(NamedTuple):
    """The ids of the existing sites that a plan does without."""

    closable: list[str]
    needed: list[str]  # Switching one off would take its own demand or supply out of every study.


def closing_question(project: Project, run: Run, number: int) -> str:
    """What to ask before adopting with `switch_off`, or nothing if the plan drops no site that can be."""
    if not (sites := _dropped(project, run, number).closable):
        return ""
    return plural(
        "The plan closes {count:,} site: {sites}. Switch it off, so that the next study does not use it?",
        "The plan closes {count:,} sites: {sites}. Switch them off, so that the next study does not use them?",
        len(sites),
        sites=names(run, sites),
    )


def adopt_plan(
    project: Project, run: Run, number: int, *, with_supply: bool = False, switch_off: bool = False
) -> Adopted:
    """With notes on what else it changed or left. `switch_off` is for the existing sites that the plan closes."""
    adoption, inputs = _adoption(project, run)
    if with_supply and not adoption.supply_offer:
        raise InputError(
            msg("A plan of the {study} study gives no supply. Leave that option out.", study=word(run.study))
        )
    dropped = _dropped(project, run, number)
    project, notes = adoption.adopt(project, inputs, run.plans[number], with_supply)
    notes = [*_closing_notes(project, run, dropped, switch_off), *notes]
    if switch_off and dropped.closable:
        sites = project.rows("sites")
        rows = (with_cells(row, {"status": "off"}) if row.get("id") in dropped.closable else row for row in sites)
        project = project.with_rows("sites", rows)
    if run.scenario:
        note = msg(
            'What the plan builds was adopted, but not the changes of the scenario "{scenario}".', scenario=run.scenario
        )
        notes.append(note)
    return Adopted(project, notes)


def _adoption(project: Project, run: Run) -> tuple[Adoption, Inputs]:
    """The study's, and what it read for the run. Raises InputError if the run cannot be adopted."""
    study = study_named(run.study)
    if study.adoption is None:
        raise InputError(
            msg("A plan of the {study} study builds nothing, so there is nothing to adopt.", study=word(study.name))
        )
    if study.is_stale(project, run):
        raise InputError(msg("The inputs have changed since {run}. Run it again, and adopt that plan.", run=run.name))
    return study.adoption, study.inputs_of(project, run)


def _dropped(project: Project, run: Run, number: int) -> _Dropped:
    adoption, inputs = _adoption(project, run)
    sites = adoption.dropped(inputs, run.plans[number])
    needed = {row.get("site") for table in _OWN_QUANTITIES for row in project.rows(table) if row.get("quantity")}
    return _Dropped([site for site in sites if site not in needed], [site for site in sites if site in needed])


def _closing_notes(project: Project, run: Run, dropped: _Dropped, switch_off: bool) -> Iterator[str]:
    sites = names(run, dropped.closable)
    if dropped.closable and switch_off:
        yield msg("Switched off: {sites}.", sites=sites)
        if homeless := [str(row.get("id")) for row in project.rows("vehicles") if row.get("home") in dropped.closable]:
            yield msg(
                "Vehicles whose home is switched off go unused: {vehicles}. Give them another home.",
                vehicles=series(homeless),
            )
    elif dropped.closable:
        yield msg(
            "Left open, though the plan does without them: {sites}. To close one, set its status to off.", sites=sites
        )
    if dropped.needed:
        yield msg(
            "Left open, because they have demand or supply of their own: {sites}. "
            "If one is to be a depot no longer, change its kind.",
            sites=names(run, dropped.needed),
        )
