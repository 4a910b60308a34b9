"""The periods that typed figures are for, and their names. None stands for the project's horizon."""

from collections import Counter
from collections.abc import Iterable

from netdesign.messages import msg, plural
from netdesign.project.fields import Value
from netdesign.project.model import Project
from netdesign.project.schema import PERIOD_DAYS
from netdesign.project.table import Row

PERIOD_NAMES = {"day": msg("a day"), "week": msg("a week"), "month": msg("a month"), "year": msg("a year")}
# What each study plans in a new project: a day's rounds, a week of trips and a month of voyages.
USUAL_SPANS = {"routing.cycle_days": 1, "distribution.days": 7, "shipping.days": 30}
NEW_PROJECT: dict[str, Value] = {"days": 365, "fixed_costs_per": "year", **USUAL_SPANS}


def horizon_days(project: Project) -> int:
    """The days that totals, sites' capacities and quotas are typed for."""
    return int(project.sound_setting("days"))


def period_days(project: Project, period: object) -> float:
    """Anything that names no period stands for the horizon."""
    return PERIOD_DAYS.get(str(period)) or horizon_days(project)


def period_of(days: int) -> str | None:
    """The one that is just so long."""
    return next((name for name, length in PERIOD_DAYS.items() if length == days), None)


def describe_days(days: int) -> str:
    """To follow an amount: "a year", or "for 7 days"."""
    if (period := period_of(days)) in ("day", "year"):
        return PERIOD_NAMES[str(period)]
    return plural("for {count:,} day", "for {count:,} days", days)


def describe_period(project: Project, period: str | None) -> str:
    return PERIOD_NAMES[period] if period else describe_days(horizon_days(project))


def period_in(row: Row) -> str | None:
    return str(row["per"]) if row.get("per") in PERIOD_DAYS else None


def usual_period(project: Project, rows: Iterable[Row]) -> str | None:
    """That of most of these rows of supply or demand. Without any, a project with a horizon asks for rates."""
    if counts := Counter(period_in(row) for row in rows if "quantity" in row):
        return counts.most_common(1)[0][0]
    days = horizon_days(project)
    return None if "days" not in project.settings else period_of(days) or "day"


def quantity_per(project: Project, row: Row, period: str | None) -> float | None:
    """The row's quantity for that period, if it can be read."""
    if not isinstance(quantity := row.get("quantity"), int | float):
        return None
    wanted, own = period_days(project, period), period_days(project, row.get("per"))
    return quantity if wanted == own else quantity * wanted / own


def untouched_spans(project: Project) -> set[str]:
    """The keys of the spans that stand as a new project was given them."""
    if not USUAL_SPANS.keys() <= project.settings.keys():
        return set()
    return {key for key, days in USUAL_SPANS.items() if project.settings[key] == min(days, horizon_days(project))}
