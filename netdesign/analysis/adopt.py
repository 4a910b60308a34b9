"""A project in which a plan has been built, ready for the next study."""

from netdesign.errors import InputError
from netdesign.messages import msg, word
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Adopted


def adopt_plan(project: Project, run: Run, number: int, *, with_supply: bool = False) -> Adopted:
    study = study_named(run.study)
    if study.adoption is None:
        raise InputError(
            msg("A plan of the {study} study builds nothing, so there is nothing to adopt.", study=word(study.name))
        )
    if study.is_stale(project, run):
        raise InputError(msg("The inputs have changed since {run}. Run it again, and adopt that plan.", run=run.name))
    if with_supply and not study.adoption.supply_offer:
        raise InputError(
            msg("A plan of the {study} study gives no supply. Leave that option out.", study=word(study.name))
        )
    adopted = study.adoption.adopt(project, run, run.plans[number], with_supply)
    note = msg(
        'What the plan builds was adopted, but not the changes of the scenario "{scenario}".', scenario=run.scenario
    )
    return Adopted(adopted.project, [*adopted.notes, note]) if run.scenario else adopted
