"""What a report on a plan says, with no word of how it is laid out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from netdesign.analysis.savings import saving_of
from netdesign.messages import (
    joined,
    lower_first,
    msg,
    paragraph,
    plural,
    word,
)
from netdesign.presentation.captions import STALE, describe_status, in_priority, is_starting_values_note, run_notes
from netdesign.presentation.comparison import Compared, figure_rows
from netdesign.presentation.failures import failure_sentences
from netdesign.presentation.savings import saving_sentences, saving_verdict
from netdesign.presentation.scene import Shown
from netdesign.project.fields import Field, Value
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.project.schema import SETTINGS
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import study_named
from netdesign.studies.obeying import is_unobeyed_note
from netdesign.studies.replanning import FAILURES
from netdesign.text import brief, readable, with_unit
from netdesign.views.charts import Timeline
from netdesign.views.results import ResultTable
from netdesign.views.risk_layer import CAVEAT

_MOST_ROWS = 40
_PERIOD_SETTINGS = ("days", "fixed_costs_per", "discount_rate", "life_years")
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
        [[with_unit(f.value, f.unit) for f in own.headline]],
        [False] * len(own.headline),
    )
    # A whole fleet's timeline is for dispatchers, and too fine for a page.
    pages = dict.fromkeys(c.page for c in own.charts if not (isinstance(c, Timeline) and len(c.rows) > _MOST_ROWS))
    question = [study.question]
    if study.is_stale(project, run):
        question.append(paragraph(STALE, msg("Run the study again before you rely on it.")))
    verdict = msg("Today's network") if run.is_today else msg("The recommendation")
    return [
        Section(msg("The question"), question),
        Section(verdict, [*_verdict(project, shown), figures]),
        *_against_the_base(project, shown),
        *([] if run.is_today else [Section(msg("How good the plan is"), [paragraph(_aim(shown), _proof(run))])]),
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
        own = msg("It keeps every rule of the study.")
        if broken := len(BROKEN_RULES.rows(shown.plan)):
            own = plural("It breaks {count:,} rule of the study.", "It breaks {count:,} rules of the study.", broken)
        return [paragraph(own, saving_verdict(saving) if saving else None)]
    verdict = [paragraph(*study_named(run.study).recommend(run, shown.plan))]
    if saving:
        verdict.append(paragraph(*saving_sentences(saving)))
    return [*verdict, *filter(_qualifies_advice, run.notes)]


def _qualifies_advice(note: str) -> bool:
    """Such a note stands beside the advice, for those who read no further."""
    return is_starting_values_note(note) or is_unobeyed_note(note)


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


def _aim(shown: Shown) -> str:
    run = shown.run
    if run.objective == COMPROMISE:
        return msg("The study looked for the plan that comes nearest to the best value of each objective.")
    if run.objective == PARETO:
        return msg(
            "The study looked for plans that trade the objectives off, and this is number {number} of {plans}.",
            number=shown.number + 1,
            plans=len(run.plans),
        )
    columns = study_named(run.study).objective_columns
    nouns = [columns[name].noun or word(name) for name in run.objective.split(",")]
    return msg("The study looked for the plan with the least {objective}.", objective=in_priority(nouns))


def _proof(run: Run) -> str:
    if run.status == "optimal" and run.objective == PARETO:
        return msg(
            "It is proven that, with these inputs, no plan is better in one objective without being worse in another."
        )
    if run.status == "optimal":
        return msg("It is proven that, with these inputs, no plan is better.")
    if run.gap is not None and run.gap < 1:
        return msg(
            "The plan is proven to be {near}. A better one may exist within that margin.", near=describe_status(run)
        )
    seconds = readable(round(run.seconds))
    return msg("It is the best that the search found in {seconds} s. A better one may exist.", seconds=seconds)


def _table(table: ResultTable, shown: Shown) -> Section:
    run = shown.run
    rows = [[column.show(row[column.key], run) for column in table.columns] for row in table.rows[:_MOST_ROWS]]
    parts: list[str | Grid] = [Grid([c.heading for c in table.columns], rows, [c.is_numeric for c in table.columns])]
    if table.title is FAILURES.title:
        parts.insert(0, paragraph(*failure_sentences(run, shown.plan)))
    if rest := len(table.rows) - len(rows):
        parts.append(
            plural("The workbook export has {count:,} more row.", "The workbook export has {count:,} more rows.", rest)
        )
    return Section(table.title, parts)


def _shown(field: Field, value: Value) -> str:
    if isinstance(value, str):
        return word(value) if value in field.choices else value
    return brief(value)


def _assumptions(project: Project, shown: Shown) -> Iterator[str | Grid]:
    run, study = shown.run, study_named(shown.run.study)
    # A daily study's own `days` stands in the horizon's place.
    periods = [SETTINGS[name] for name in _PERIOD_SETTINGS if name not in study.settings]
    fields = [
        *study.own_settings,
        *(field for field in periods if run.settings.get(field.name) != field.default),
        *(SETTINGS[name] for name in (_ROAD_SETTINGS if study.uses_roads else ())),
    ]
    fields = [field for field in fields if field.name in run.settings]
    rows = [[f.title, with_unit(_shown(f, run.settings[f.name]), f.unit_in(run.settings)), f.meaning] for f in fields]
    if rows:
        yield Grid([msg("Setting"), msg("Value"), msg("Meaning")], rows, [False] * 3)
    for scenario in (each for each in project.scenarios if each.name == run.scenario):
        yield msg(
            'The scenario "{scenario}" makes these changes: {changes}.',
            scenario=scenario.name,
            changes=joined("; ", map(str, scenario.changes)),
        )
    if not study.is_stale(project, run):
        yield paragraph(
            *(msg("The study {does}", does=lower_first(line)) for line in study.inputs_of(project, run).describe())
        )
    yield from (note for note in run_notes(run) if run.is_today or not _qualifies_advice(note))
    if study.uses_roads:
        yield CAVEAT
