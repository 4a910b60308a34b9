"""A study's exact model as a file."""

from collections.abc import Mapping
from pathlib import Path

from netdesign.errors import Finding, InputError, raise_if_blocked
from netdesign.files import write_text
from netdesign.project.fields import Field
from netdesign.project.model import Project
from netdesign.runs.request import Request
from netdesign.solving.goals import Goal
from netdesign.solving.model_files import MODEL_FORMATS, WRITERS
from netdesign.solving.objectives import parse_objective
from netdesign.studies.catalog import study_named
from netdesign.studies.study import HasModel, Study
from netdesign.text import listing


def export_model(project: Project, request: Request, path: Path, limits: Mapping[str, str]) -> str:
    """For the first objective, within limits on the others. Returns a sentence about the model."""
    if path.suffix.lower() not in MODEL_FORMATS:
        raise InputError(f"{path}: its name must end in {listing(list(MODEL_FORMATS), joiner='or')}.")
    raise_if_blocked(request.findings(project))
    study = study_named(request.study)
    inputs = study.inputs(request.applied(project))
    if (first := parse_objective(inputs.settings["objective"], study.objectives)[0]) not in study.objectives:
        raise InputError(f"A model has one objective. Choose {listing(study.objectives, joiner='or')}.")
    goal, session = Goal({first: 1}, _read_limits(study, limits)), study.open(inputs)
    raise_if_blocked(session.obstacles())
    if not isinstance(session, HasModel):
        raise study.refusal("an exact model")
    model = session.programme(goal).for_file(goal)
    write_text(path, WRITERS[path.suffix.lower()](model))
    return f"The model minimises {first}, with {len(model.names):,} variables and {len(model.senses):,} rows."


def _read_limits(study: Study, limits: Mapping[str, str]) -> dict[str, float]:
    read = {}
    for name, text in limits.items():
        if name not in study.objectives:
            remedy = f"Use {listing(study.objectives, joiner='or')}."
            raise InputError([Finding(f'there is no objective "{name}". {remedy}', "--limit")])
        field = Field(name, "number", "The most that it may be.", required=True)
        if complaint := field.complaint(most := field.read(text)):
            raise InputError([Finding(complaint, "--limit")])
        read[name] = float(most or 0)
    return read
