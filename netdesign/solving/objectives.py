"""What `--objective` can ask for."""

from collections.abc import Sequence

from netdesign.messages import msg
from netdesign.project.fields import split_list
from netdesign.text import listing, suggestion

COMPROMISE, PARETO = "compromise", "pareto"


def parse_objective(text: str, objectives: Sequence[str]) -> list[str]:
    """The objectives in order of priority, or one of the two trade-offs. Raises ValueError with a remedy."""
    names = [name.casefold() for name in split_list(text)]
    if names in ([COMPROMISE], [PARETO]):
        return names if len(objectives) > 1 else list(objectives)
    choices = [
        *objectives,
        msg('a priority list such as "{objectives}"', objectives=",".join(objectives[::-1])),
        COMPROMISE,
        PARETO,
    ]
    remedy = msg("Use {choices}.", choices=listing(choices if len(objectives) > 1 else objectives, 9, "or"))
    for name in names or [""]:
        if name not in objectives:
            near = suggestion(name, [*objectives, COMPROMISE, PARETO]) if len(names) == 1 else ""
            raise ValueError(msg('objective cannot be "{text}". {remedy}', text=text, remedy=near or remedy))
    if len(set(names)) < len(names):
        raise ValueError(msg('objective "{text}" names one objective twice. {remedy}', text=text, remedy=remedy))
    return names
