"""A project in which a plan has been built, ready for the next study."""

from netdesign.errors import InputError
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.studies.catalog import study_named
from netdesign.studies.design import Adopted


def adopt_plan(project: Project, run: Run, number: int, *, with_supply: bool = False) -> Adopted:
    study = study_named(run.study)
    if study.adopt is None:
        raise InputError(f"A plan of the {study.name} study builds nothing, so there is nothing to adopt.")
    if study.is_stale(project, run):
        raise InputError(f"The inputs have changed since {run.name}. Run it again, and adopt that plan.")
    if with_supply and not study.supply_offer:
        raise InputError(f"A plan of the {study.name} study gives no supply. Leave that option out.")
    adopted = study.adopt(project, run, run.plans[number], with_supply)
    note = f'What the plan builds was adopted, but not the changes of the scenario "{run.scenario}".'
    return Adopted(adopted.project, adopted.notes + [note] * bool(run.scenario))
