"""A run in a few words: its name, its aim, how good it is, and what its reader should know."""

import re

from netdesign.analysis.figures import objective_columns
from netdesign.messages import Day, Message, Numeral, joined, msg, plural, word
from netdesign.project.periods import describe_days
from netdesign.project.run import TODAY, Run
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.studies.baseline import BROKEN_RULES
from netdesign.studies.catalog import study_named
from netdesign.studies.design import between
from netdesign.studies.results import objective_named
from netdesign.text import brief, listing, readable, with_unit
from netdesign.views.results import Column, Focus

STALE = msg("The inputs have changed since this run.")
_MOST_PAIRS = 3


def run_title(run: Run) -> str:
    """A run is named after its study, or as today's, until the user renames it."""
    if (usual := re.fullmatch(r"(.*)-([0-9]+)", run.name)) and usual[1] in (run.study, TODAY):
        return msg("{study}-{number}", study=word(usual[1]), number=Numeral(usual[2]))
    return run.name


def in_priority(nouns: list[str]) -> str:
    """The objectives after a first "least"."""
    return joined(", ", [nouns[0], *(msg("then least {objective}", objective=noun) for noun in nouns[1:])])


def describe_objective(objective: str) -> str:
    if trade_off := {COMPROMISE: msg("Compromise"), PARETO: msg("Pareto front")}.get(objective):
        return trade_off
    nouns = [objective_named(name).noun or word(name) for name in objective.split(",")]
    return msg("Least {objective}", objective=in_priority(nouns))


def describe_aim(run: Run) -> str:
    return msg("Today's network") if run.is_today else describe_objective(run.objective)


def describe_span(run: Run) -> str:
    """The period that its costs and quantities are for: "a year", or "for 7 days"."""
    return describe_days(study_named(run.study).span_of(run))


def describe_status(run: Run) -> str:
    if run.is_today:
        broken = len(BROKEN_RULES.rows(run.plans[0]))
        return plural("breaks {count:,} rule", "breaks {count:,} rules", broken) if broken else msg("keeps every rule")
    if run.status == "optimal":
        return msg("each proven Pareto-optimal") if run.objective == PARETO else msg("proven optimal")
    if run.gap is None or run.gap >= 1:
        return msg("best found, not proven")
    # As a share of the bound, and rounded up, so that the claim stays true.
    per_cent = -(-run.gap / (1 - run.gap) // 1e-4) / 100
    return msg("within {share} of the best possible", share=Numeral(f"{per_cent:.2f}%"))


def run_captions(run: Run, number: int = 0) -> list[str]:
    """The study, any scenario, the aim, and how good that plan is."""
    status = describe_status(run)
    if run.objective == PARETO:
        status = joined(", ", [msg("plan {number} of {plans}", number=number + 1, plans=len(run.plans)), status])
    return list(filter(None, [study_named(run.study).title, run.scenario, describe_aim(run), status]))


def describe_run(run: Run, number: int = 0, focus: Focus | None = None) -> str:
    day = msg("day {day}", day=Day(focus.day)) if focus and focus.day else None
    return joined(" · ", [*run_captions(run, number), focus.product if focus else None, day])


def brief_value(objective: Column, value: float) -> str:
    return Numeral(f"{float(f'{100 * value:.3g}'):g}%") if objective.kind == "share" else brief(value)


def describe_values(run: Run) -> str:
    """The objectives of its first plan."""
    values = run.plans[0].objectives
    known = (column for column in objective_columns(run) if values[column.key] or not column.is_not_entered(run))
    return joined(", ", [with_unit(word(c.key), brief_value(c, values[c.key])) for c in known])


def describe_progress(stage: str, run: Run | None) -> str:
    if run is None:
        return stage
    if run.objective == PARETO:
        return joined(" · ", [stage, plural("{count:,} plan", "{count:,} plans", len(run.plans))])
    return joined(" · ", [stage, describe_values(run), describe_status(run)])


def starting_values_note(titles: list[str]) -> str:
    return msg("Rests on starting values, not the project's own figures, for: {titles}.", titles=listing(titles))


def is_starting_values_note(note: str) -> bool:
    sample = starting_values_note([])
    return isinstance(note, Message) and isinstance(sample, Message) and note.template == sample.template


def run_notes(run: Run) -> list[str]:
    """What a reader of the result should know."""
    notes = list(run.notes)
    if run.stopped:
        seconds = readable(round(run.seconds, 1))
        notes.append(msg("Stopped after {seconds} s, with the best plan found by then.", seconds=seconds))
    if estimated := _doubtful_pairs(run, "estimated"):
        notes.append(
            plural(
                "Relies on {count:,} distance estimated for want of a road: {pairs}",
                "Relies on {count:,} distances estimated for want of a road: {pairs}",
                len(estimated),
                pairs=_first_few(estimated),
            )
        )
    if detours := _doubtful_pairs(run, "detour"):
        notes.append(
            plural(
                "Relies on {count:,} distance over 2.5 times the straight line: {pairs}",
                "Relies on {count:,} distances over 2.5 times the straight line: {pairs}",
                len(detours),
                pairs=_first_few(detours),
            )
        )
    passed_over = (d for d in run.doubtful_distances if d.doubt == "detour" and not d.used)
    if avoided := sum("candidate" in (run.place[d.start].status, run.place[d.end].status) for d in passed_over):
        notes.append(
            plural(
                "Avoids {count:,} long detour at candidate sites, where the map may lack a road.",
                "Avoids {count:,} long detours at candidate sites, where the map may lack a road.",
                avoided,
            )
        )
    return notes


def _doubtful_pairs(run: Run, doubt: str) -> list[str]:
    return [between(run, (d.start, d.end)) for d in run.doubtful_distances if d.used and d.doubt == doubt]


def _first_few(pairs: list[str]) -> str:
    """With the sentence's end."""
    if len(pairs) > _MOST_PAIRS:
        return joined("; ", [*pairs[:_MOST_PAIRS], "…"])
    return msg("{sentence}.", sentence=joined("; ", pairs))
