"""Scoring a plan's decisions again, as they were kept or after a change."""

from netdesign.errors import InputError, raise_if_blocked
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Decisions, Run
from netdesign.project.scenario_edits import in_scenario
from netdesign.solving.rules import Evaluated, Unscorable
from netdesign.studies.catalog import study_named
from netdesign.studies.checks import check_project


def evaluate_decisions(project: Project, run: Run, decisions: Decisions | None) -> Evaluated:
    """Their figures and broken rules on the project as it is now, with the run's scenario and settings."""
    study = study_named(run.study)
    if study.evaluator is None or decisions is None:
        raise InputError(msg("The run {run} has not kept its decisions. Run the study again.", run=run.name))
    applied = in_scenario(project, run.scenario).with_settings(run.overrides)
    # Decisions are scored even where no plan can keep the rules.
    findings = check_project(applied, study.for_today if run.is_today else study)
    raise_if_blocked(finding for finding in findings if finding.severity == "error")
    try:
        return study.evaluator.evaluate(study.open(study.inputs_of(project, run)), decisions)
    except Unscorable as error:
        message = msg("The plan cannot be scored unless it keeps this rule: {rule}.", rule=error.args[0])
        raise InputError(message) from None
