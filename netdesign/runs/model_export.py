"""A study's exact model as a file."""

from collections.abc import Mapping
from pathlib import Path

from netdesign.errors import Finding, InputError, raise_if_blocked
from netdesign.files import write_text
from netdesign.messages import msg
from netdesign.project.fields import Field
from netdesign.project.model import Project
from netdesign.runs.request import Request
from netdesign.solving.goals import Goal
from netdesign.solving.model_files import MODEL_FORMATS, WRITERS
from netdesign.solving.objectives import parse_objective
from netdesign.studies.catalog import study_named
from netdesign.studies.study import Study
from netdesign.text import listing


def export_model(project: Project, request: Request, path: Path, limits: Mapping[str, str]) -> str:
    """For the first objective, within limits on the others. Returns a sentence about the model."""
    if path.suffix.lower() not in MODEL_FORMATS:
        raise InputError(
            msg(
                "{path}: its name must end in {model_formats}.",
                path=path,
                model_formats=listing(list(MODEL_FORMATS), joiner="or"),
            )
        )
    raise_if_blocked(request.findings(project))
    study = study_named(request.study)
    inputs = study.inputs(request.applied(project))
    if (first := parse_objective(inputs.settings["objective"], study.objective_names)[0]) not in study.objective_names:
        raise InputError(
            msg(
                "A model has one objective. Choose {objectives}.",
                objectives=listing(study.objective_names, joiner="or"),
            )
        )
    goal, session = Goal({first: 1}, _read_limits(study, limits)), study.open(inputs)
    raise_if_blocked(session.obstacles())
    if study.exact_model is None:
        raise study.refusal(msg("an exact model"))
    model = study.exact_model.programme(session, goal).for_file(goal)
    write_text(path, WRITERS[path.suffix.lower()](model))
    return msg(
        "The model minimises {first}, with {names:,} variables and {senses:,} rows.",
        first=first,
        names=len(model.names),
        senses=len(model.senses),
    )


def _read_limits(study: Study, limits: Mapping[str, str]) -> dict[str, float]:
    read = {}
    for name, text in limits.items():
        if name not in study.objective_names:
            remedy = msg("Use {objectives}.", objectives=listing(study.objective_names, joiner="or"))
            raise InputError(
                [Finding(msg('there is no objective "{name}". {remedy}', name=name, remedy=remedy), "--limit")]
            )
        field = Field(name, "number", msg("The most that it may be."), required=True)
        if complaint := field.complaint(most := field.read(text)):
            raise InputError([Finding(complaint, "--limit")])
        read[name] = float(most or 0)
    return read
