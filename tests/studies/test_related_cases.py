"""What must hold between the proven optima of a random tiny case and of its variants, in every study."""

import random

import pytest
from helpers import amounts, in_a_row
from helpers.tiny_cases import TINY
from helpers.variants import EFFORT, is_worse, optimum, proven, solved_exactly, with_cells, with_more, with_twin

import netdesign
from netdesign.project.fields import Field
from netdesign.project.schema import PERIOD_DAYS, SETTINGS, TABLES
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS

SEEDS = range(3 * EFFORT)
TIGHTENINGS = 4  # Of each case.
FIELDS = {f"{name}.{field.name}": field for name, table in TABLES.items() for field in table.columns.values()}


def pick(draw, rows):
    return dict(draw.choice(rows))


# Options. Each gives None where the case has nothing of the kind to add to.


def another_vehicle(project, study, draw):
    """Larger or smaller, and dearer or cheaper, than one that it has."""
    if not project.rows("vehicles"):
        return None
    row = pick(draw, project.rows("vehicles"))
    capacity = max(1, round(row["capacity"] * draw.choice([0.5, 1, 1.5, 4])))
    cells = {"id": "spare", "count": 1, "capacity": capacity, "fixed_cost": draw.choice([0, 20, 5000])}
    return with_more(project, "vehicles", row | cells)


def another_candidate(project, study, draw):
    inputs = STUDIES[study].inputs(project)
    needing = {row["site"] for table in ("demand", "orders") for row in project.rows(table)}
    sites = [row for row in project.rows("sites") if row["id"] not in needing or "hub" in row]
    original = pick(draw, sites or project.rows("sites"))
    cells = {"status": "candidate", "fixed_cost": draw.choice([0, 30, 5000]), "closing_cost": None}
    twinned = with_twin(project, original["id"], draw.choice([0.5, 1.5]), **cells, hub="may")
    # A study that opens no sites leaves a candidate out.
    return twinned if "hub" in inputs.tables["sites"][0] or original["kind"] != "customer" else None


def another_pipeline(project, study, draw):
    """In hubs, every pair without a row is a candidate already, so there it is one that was off."""
    rows = project.rows("pipelines")
    if off := [number for number, row in enumerate(rows) if row.get("status") == "off"]:
        return with_cells(project, "pipelines", draw.choice(off), status="candidate")
    if study != "distribution":
        return None
    listed = {(row["from"], row["to"]) for row in rows}
    lane = pick(draw, [row for row in project.rows("lanes") if (row["from"], row["to"]) not in listed])
    cells = {"status": "candidate", "unit_cost": draw.choice([0, 3]), "build_cost": draw.choice([0, 40, 5000])}
    return with_more(project, "pipelines", {"from": lane["from"], "to": lane["to"], **cells})


def more_supply(project, study, draw):
    """At a site that has some, since one with no row may have no limit."""
    if not project.rows("supply"):
        return None
    cells = {"quantity": draw.choice([1, 10, 500]), "unit_cost": draw.choice([0, 1, 90])}
    if study == "distribution":  # At another price, it has the fault that the last test of this file holds.
        del cells["unit_cost"]
    return with_more(project, "supply", pick(draw, project.rows("supply")) | cells)


OPTIONS = (another_vehicle, another_candidate, another_pipeline, more_supply)


# Limits. Each of these gives a cell's tighter value, from its own, which may be None.


def lower(*when_blank):
    return lambda value, draw: draw.choice(when_blank) if value is None else int(value * draw.choice([0.5, 0.8]))


def higher(*steps):
    return lambda value, draw: (value or 0) + draw.choice(steps)


TIGHTER = {
    "sites.capacity": lower(5, 12, 25),
    "sites.berths": lower(0, 1),
    "sites.opens": higher(10, 40),
    "sites.closes": lower(60, 120, 200),
    "products.min_batch": higher(2, 6),
    "products.quota": lower(8, 15, 30),
    "supply.quantity": lower(),
    "demand.first_day": higher(2),
    "storage.capacity": lower(5, 12),
    "storage.final": higher(1, 4),
    "vehicles.count": lower(1, 2),
    "vehicles.max_km": lower(40, 90),
    "pipelines.capacity": lower(2, 8),
    "racks.arms": lower(),
}
# Limits that are tightened by adding a row or a name.
BY_NAME = {"closures.to", "pins.from", "vehicles.home", "vehicles.product"}
# These change what is to be done, or how long it takes, and a plan may gain by that: a full load that is smaller
# leaves less in stock, a tanker waits until its order is due, and a slower vessel arrives on the day of need.
NOT_ONLY_LIMITS = {
    *("demand.quantity", "demand.day", "orders.due", "vehicles.capacity"),
    *("sites.service_minutes", "tariffs.hours", "racks.rate"),
}


def test_every_limit_is_tightened_or_has_a_reason_not_to_be():
    assert {*TIGHTER, *BY_NAME, *NOT_ONLY_LIMITS} == {key for key, field in FIELDS.items() if field.states == "limit"}


def tightened(project, study, key, draw):
    """None where the case has no such cell to tighten. A cost is raised, unless a blank stands for another figure."""
    table, column = key.split(".")
    if table in ("closures", "pins"):
        lane = pick(draw, project.rows("lanes"))
        if table == "closures":
            return with_more(project, table, {"from": lane["from"], "to": lane["to"]})
        # A second pin of one site would allow more.
        return None if project.rows(table) else with_more(project, table, {"site": lane["to"], "from": lane["from"]})
    if not (rows := project.rows(table)):
        return None
    number, field = draw.randrange(len(rows)), FIELDS[key]
    value = rows[number].get(column)
    if key in BY_NAME:
        names = [row["id"] for row in project.rows(field.refers_to)]
        cell = draw.choice(names) if names and value is None else None
    elif field.states == "cost":
        # A pipeline's capital cost takes the place of a blank build_cost.
        replaces = key == "pipelines.capital_cost" and "build_cost" not in rows[number]
        is_other_figure = value is None and (field.default is None or replaces)
        cell = None if is_other_figure else higher(1, 30)(value, draw)
    else:
        cell = TIGHTER[key](value, draw)
    return None if cell is None else with_cells(project, table, number, **{column: cell})


def tightenings(project, study, draw):
    """Of the limits and costs that the study obeys, with their best plans' values. Any that is too low is a fault,
    whether it is proven or not."""
    obeyed, found = STUDIES[study].obeyed, 0
    keys = [key for key, field in FIELDS.items() if field.states and key not in NOT_ONLY_LIMITS]
    for key in draw.sample(keys, len(keys)):
        table, column = key.split(".")
        is_obeyed = table in obeyed and (column in obeyed[table] or FIELDS[key].required)
        if is_obeyed and (tight := tightened(project, study, key, draw)):
            try:
                yield key, optimum(solved_exactly(tight, study))
            except netdesign.InputError:  # Such as a closing time before the opening time.
                continue
            if (found := found + 1) == TIGHTENINGS:
                return


# Restatements. Each gives the project, and the factor by which its cost changes.


def scaled(project, factor_of):
    """With each figure of the tables and settings multiplied by what the function gives for its key, field and row."""
    for name, table in TABLES.items():
        rows = [dict(row) for row in project.rows(name)]
        for row in rows:
            for column in (column for column in row if table.column(column).kind == "number"):
                row[column] *= factor_of(f"{name}.{column}", table.columns[column], row)
        project = project.with_rows(name, rows)
    changes = {}
    for key, field in (SETTINGS | STUDY_SETTINGS).items():
        if field.kind == "number" and (value := project.settings.get(key, field.default)):
            changes[key] = value * factor_of(key, field, {})
    return project.with_settings(changes)


def in_other_units(project, study, draw):
    quantity, money = draw.choice([1e-3, 7.33, 1e3, 1e6]), draw.choice([1e-3, 0.37, 42_000, 1e6])

    def factor_of(key, field, row):
        factor = money if "{currency}" in field.unit else 1
        if "{unit}" not in field.unit:
            return factor
        return factor * quantity if field.unit.startswith("{unit}") else factor / quantity

    return scaled(project, factor_of), money


def in_other_periods(project, study, draw):
    """Totals become rates, except a demand that then would fall due day by day."""
    days, period = project.setting("days"), draw.choice(list(PERIOD_DAYS))
    tables = ["supply"] if "day" in STUDIES[study].obeyed.get("demand", ()) else ["supply", "demand"]
    for table in tables:
        rates = []
        for row in project.rows(table):
            per = draw.choice(list(PERIOD_DAYS))
            rates.append({**row, "per": per, "quantity": row["quantity"] * PERIOD_DAYS[per] / span_of(project, row)})
        project = project.with_rows(table, rates)
    fixed_days = PERIOD_DAYS.get(project.setting("fixed_costs_per"), days)
    project = scaled(project, lambda key, field, row: PERIOD_DAYS[period] / fixed_days if field.is_capital else 1)
    return project.with_settings({"fixed_costs_per": period}), 1


def span_of(project, row):
    return PERIOD_DAYS.get(row.get("per"), project.setting("days"))


def over_a_longer_horizon(project, study, draw):
    """The study still plans the same days, or else, if it has no span of its own, costs as much more."""
    times, span, inputs = draw.choice([2, 7, 52]), STUDIES[study].span, STUDIES[study].inputs(project)

    def factor_of(key, field, row):
        is_total = key in ("supply.quantity", "demand.quantity") and not {"per", "day"} & row.keys()
        is_fixed = field.is_capital and project.setting("fixed_costs_per") == "horizon"
        return times if is_total or is_fixed or key in ("sites.capacity", "products.quota") else 1

    settings = {"days": project.setting("days") * times}
    if isinstance(span, Field):
        settings[f"{study}.{span.name}"] = inputs.span
    return scaled(project, factor_of).with_settings(settings), times if span is None else 1


RESTATEMENTS = (in_other_units, in_other_periods, over_a_longer_horizon)


def solvable_case(study, seed):
    """Each seed has cases of its own."""
    for number in range(50 * seed, 50 * seed + 50):
        if run := proven(project := TINY[study](number), study):
            return project, optimum(run)
    raise AssertionError(f"no case of {study} has a plan")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("study", STUDIES)
def test_options_never_hurt_limits_never_help_and_units_change_nothing(study, seed):
    (project, best), faults = solvable_case(study, seed), {}
    for option in OPTIONS:
        wider = option(project, study, random.Random(seed))
        if wider and is_worse(found := optimum(proven(wider, study)), best):
            faults[option.__name__] = found
    tighter = dict(tightenings(project, study, random.Random(seed)))
    faults |= {key: found for key, found in tighter.items() if is_worse(best, found)}
    for restatement in RESTATEMENTS:
        restated, factor = restatement(project, study, random.Random(seed))
        *others, cost = optimum(proven(restated, study))
        if is_worse(found := (*others, cost / factor), best) or is_worse(best, found):
            faults[restatement.__name__] = found
    assert (len(tighter), faults) == (TIGHTENINGS, {}), f"the case itself has {best}"


@pytest.fixture(scope="module")
def without_and_with_dear_supply():
    project = in_a_row({"days": 3}, vehicles=[{"id": "truck", "role": "delivery", "capacity": 10, "cost_per_km": 1}])
    dearer = with_more(project, "supply", amounts(a=10)[0] | {"unit_cost": 90})
    return proven(project, "distribution"), proven(dearer, "distribution")


def test_distribution_says_where_it_charges_a_mean_price(without_and_with_dear_supply):
    said = [any("several prices at a." in note for note in run.notes) for run in without_and_with_dear_supply]
    assert said == [False, True]


@pytest.mark.xfail(strict=True, raises=AssertionError, reason="Distribution charges a site's rows their mean price.")
def test_dear_supply_that_is_not_needed_costs_nothing_in_distribution(without_and_with_dear_supply):
    without, with_it = without_and_with_dear_supply
    assert optimum(with_it) == optimum(without)
