"""What a report on a plan says, with no word of how it is laid out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from netdesign.messages import msg, plural
from netdesign.presentation.comparison import Compared, figure_rows
from netdesign.presentation.failures import FAILURES_TITLE, failure_sentences
from netdesign.presentation.savings import saving_of
from netdesign.presentation.scene import STALE, Shown, describe_objective, describe_status, run_notes
from netdesign.project.fields import Value
from netdesign.project.model import Project
from netdesign.project.schema import SETTINGS
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import study_named
from netdesign.text import brief, readable
from netdesign.views.charts import Timeline
from netdesign.views.results import ResultTable
from netdesign.views.risk_layer import CAVEAT

_MOST_ROWS = 40
_RESTS_ON_GUESSES = "Rests on starting values"  # This note stands beside the advice, for those who read no further.
_ROAD_SETTINGS = ("accident_rate", "exposure", "route_by", "circuity")


@dataclass(frozen=True)
class Grid:
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    is_numeric: Sequence[bool]


@dataclass(frozen=True)
class Picture:
    page: str | None  # Of the charts; or else the map.


@dataclass(frozen=True)
class Section:
    heading: str
    parts: Sequence[str | Grid | Picture]


def report_sections(project: Project, shown: Shown, credits: str) -> list[Section]:
    run, study, own = shown.run, study_named(shown.run.study), shown.presentation
    figures = Grid(
        [f.label for f in own.headline],
        [[f"{f.value} {f.unit}".strip() for f in own.headline]],
        [False] * len(own.headline),
    )
    # A whole fleet's timeline is for dispatchers, and too fine for a page.
    pages = dict.fromkeys(c.page for c in own.charts if not (isinstance(c, Timeline) and len(c.rows) > _MOST_ROWS))
    warning = [msg("{stale} Run the study again before you rely on it.", stale=STALE)] * study.is_stale(project, run)
    return [
        Section(msg("The question"), [study.question, *warning]),
        Section(
            msg("Today's network") if run.is_today else msg("The recommendation"), [*_verdict(project, shown), figures]
        ),
        *_against_the_base(project, shown),
        *[Section(msg("How good the plan is"), [_quality(shown)])] * (not run.is_today),
        Section(msg("The plan on the map"), [Picture(None)]),
        Section(msg("Charts"), [Picture(page) for page in pages]),
        *(_table(table, shown) for table in own.tables if table.in_summary and table.rows),
        Section(msg("Assumptions"), list(_assumptions(project, shown))),
        Section(
            msg("Data"),
            [msg("{credits}. All other figures are from the project's tables and settings.", credits=credits)],
        ),
    ]


def _verdict(project: Project, shown: Shown) -> list[str]:
    run, saving = shown.run, saving_of(project, shown.run, shown.number)
    if run.is_today:
        broken = len(shown.plan.tables[BROKEN_RULES.name])
        own = [
            plural("It breaks {count:,} rule of the study.", "It breaks {count:,} rules of the study.", broken)
            if broken
            else msg("It keeps every rule of the study.")
        ]
        return [" ".join(own + (saving.sentences()[:1] if saving else []))]
    advice = " ".join(study_named(run.study).recommend(run, shown.plan))
    guesses = [note for note in run.notes if note.startswith(_RESTS_ON_GUESSES)]
    return [advice, *([" ".join(saving.sentences())] if saving else []), *guesses]


def _against_the_base(project: Project, shown: Shown) -> list[Section]:
    """For a scenario's run, if the base has a run that is up to date."""
    study = study_named(shown.run.study)
    bases = [run for run in project.runs if run.study == study.name and not run.scenario and len(run.plans) == 1]
    bases = [run for run in bases if run.is_today == shown.run.is_today]
    if not shown.run.scenario or not bases or study.is_stale(project, bases[-1]):
        return []
    _, *rows = figure_rows([Compared(bases[-1]), Compared(shown.run, shown.number)])
    grid = Grid(["", msg("The base"), shown.run.scenario, msg("Difference")], rows, [False, True, True, True])
    return [Section(msg("Beside the base"), [grid])]


def _quality(shown: Shown) -> str:
    run = shown.run
    aim = {
        COMPROMISE: msg("the plan that comes nearest to the best value of each objective"),
        PARETO: msg(
            "plans that trade the objectives off, and this is number {number} of {plans}",
            number=shown.number + 1,
            plans=len(run.plans),
        ),
    }.get(run.objective) or msg(
        "the plan with the {replace}", replace=describe_objective(run.objective).replace("Least", "least")
    )
    aim = aim.replace("uncovered", msg("uncovered demand"))
    if run.status == "optimal":
        better = (
            msg("is better in one objective without being worse in another")
            if run.objective == PARETO
            else msg("is better")
        )
        verdict = msg("It is proven that, with these inputs, no plan {better}.", better=better)
    elif run.gap is not None and run.gap < 1:
        verdict = msg(
            "The plan is proven to be {describe_status}. A better one may exist within that margin.",
            describe_status=describe_status(run),
        )
    else:
        verdict = msg(
            "It is the best that the search found in {seconds} s. A better one may exist.",
            seconds=readable(round(run.seconds)),
        )
    return msg("The study looked for {aim}. {verdict}", aim=aim, verdict=verdict)


def _table(table: ResultTable, shown: Shown) -> Section:
    run = shown.run
    opening = [" ".join(failure_sentences(run, shown.plan))] if table.title == FAILURES_TITLE else []
    rows = [[column.show(row[column.key], run) for column in table.columns] for row in table.rows[:_MOST_ROWS]]
    grid = Grid([c.heading for c in table.columns], rows, [c.is_numeric for c in table.columns])
    rest = len(table.rows) - len(rows)
    return Section(
        table.title,
        [
            *opening,
            grid,
            *[
                plural(
                    "The workbook export has {count:,} more row.", "The workbook export has {count:,} more rows.", rest
                )
            ]
            * bool(rest),
        ],
    )


def _shown(value: Value) -> str:
    return value if isinstance(value, str) else brief(value)


def _assumptions(project: Project, shown: Shown) -> Iterator[str | Grid]:
    run, study = shown.run, study_named(shown.run.study)
    fields = [*study.own_settings, *(SETTINGS[name] for name in ("days", *_ROAD_SETTINGS * study.uses_roads))]
    fields = [f for f in fields if f.name in run.settings and (f.name != "days" or run.settings["days"] != 1)]
    rows = [[f.title, f"{_shown(run.settings[f.name])} {f.unit_in(run.settings)}".strip(), f.meaning] for f in fields]
    if rows:
        yield Grid([msg("Setting"), msg("Value"), msg("Meaning")], rows, [False] * 3)
    for scenario in (each for each in project.scenarios if each.name == run.scenario):
        yield msg(
            'The scenario "{scenario}" makes these changes: {map}.',
            scenario=scenario.name,
            map="; ".join(map(str, scenario.changes)),
        )
    if not study.is_stale(project, run):
        yield " ".join(f"The study {line[0].lower()}{line[1:]}" for line in study.inputs_of(project, run).describe())
    yield from (note for note in run_notes(run) if run.is_today or not note.startswith(_RESTS_ON_GUESSES))
    yield from [CAVEAT] * study.uses_roads
