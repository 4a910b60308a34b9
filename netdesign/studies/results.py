"""The declaration of a study's objectives and result tables. Shared code finds a table by its role."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from enum import Enum, auto

from netdesign.messages import msg, upper_first, word
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.views.results import NOT_MODELLED, Column, ResultTable

Tables = Mapping[str, list[ResultRow]]


class Role(Enum):
    """What shared code may take a table for, and the columns that it then reads."""

    COSTS = auto()  # The parts of the cost: item and cost.
    ROAD_RISK = auto()  # Each loaded leg: from, to and risk.
    AVOIDED_RISK = auto()  # The legs that trucks would drive without the pipelines: from, to and risk.
    ROUTES = auto()  # Other legs that are drawn along their roads or sea routes: from and to.
    PIPELINES = auto()  # from, to, status and build_cost.


ROUTED = (Role.ROAD_RISK, Role.AVOIDED_RISK, Role.ROUTES)


@dataclass(frozen=True)
class FlowColumns:
    """Marks the table whose rows say what is carried: from, to, perhaps product, and these columns."""

    quantity: str = "quantity"
    mode: str | None = None  # Without one, all goes by truck.


@dataclass(frozen=True)
class ResultSchema:
    """One table of a plan, as the result file and the project file hold it."""

    name: str
    title: str
    meaning: str
    columns: tuple[Column, ...]  # All that a row may have.
    _: KW_ONLY
    role: Role | None = None
    flow: FlowColumns | None = None
    shown: tuple[str, ...] | None = None  # The keys of the columns that people see, in order, if not all.
    in_summary: bool = False  # Whether the command line and the report print it.
    page_key: str | None = None  # In print, each value of this column starts a page.

    def __getitem__(self, key: str) -> Column:
        return {column.key: column for column in self.columns}[key]

    def rows(self, plan: Plan) -> list[ResultRow]:
        """No rows if the plan lacks the table."""
        return plan.tables.get(self.name, [])

    def total(self, plan: Plan) -> float:
        """Of its quantities."""
        return float(sum(row["quantity"] for row in self.rows(plan)))

    def table(self, run: Run, rows: Sequence[ResultRow], columns: Iterable[Column] | None = None) -> ResultTable:
        """Those rows as they are shown, in the run's units. `columns` is for rows that were reshaped."""
        if columns is None:
            columns = self.columns if self.shown is None else [self[key] for key in self.shown]
        return ResultTable(self.title, [c.in_units_of(run) for c in columns], rows, self.in_summary, self.page_key)


# Objectives and columns that mean the same in every study.
COST = Column("cost", msg("Cost"), "number", "{currency}", meaning="The cost.")
RISK = Column("risk", msg("Risk"), "number", "{risk}", NOT_MODELLED, meaning="The road risk.")
CO2 = Column("co2", msg("CO2"), "number", "kg", NOT_MODELLED, meaning="The CO2 given off.", noun=msg("CO2"))
FROM = Column("from", msg("From"), "site", meaning="The site where it starts.")
TO = Column("to", msg("To"), "site", meaning="The site where it ends.")
SITE = Column("site", msg("Site"), "site", meaning="The site.")
PRODUCT = Column("product", msg("Product"), meaning="The product.")
QUANTITY = Column("quantity", msg("Quantity"), "number", "{unit}", meaning="The amount.")
KM = Column("km", msg("Length"), "number", "km", meaning="The length.")
DAY = Column("day", msg("Day"), "day", meaning="The day, from 1.")


def costs_schema(items: tuple[str, ...], *more: Column, in_summary: bool = False) -> ResultSchema:
    item = Column("item", msg("Item"), "word", meaning="What is paid for.", words=items)
    meaning = "The parts of the cost."
    return ResultSchema("costs", msg("Costs"), meaning, (item, COST, *more), role=Role.COSTS, in_summary=in_summary)


def road_risk_schema(title: str, *columns: Column, flow: FlowColumns | None = None) -> ResultSchema:
    """Every road study's result file has it under this name."""
    return ResultSchema(
        "road_risk", title, "Each road that loaded trucks drive.", columns, role=Role.ROAD_RISK, flow=flow
    )


def objective_named(name: str) -> Column:
    """For an add-on that gives only the name."""
    usual = {column.key: column for column in (COST, RISK, CO2)}
    return usual.get(name) or Column(name, upper_first(word(name)), "number")


def implied_schemas(routed_tables: Iterable[str] | None) -> tuple[ResultSchema, ...]:
    """For an add-on that declares none: it has the table of costs, and that of road risk unless it routes others."""
    road_risk = road_risk_schema(msg("Truck routes"), FROM, TO, RISK)
    routed = (
        road_risk if name == road_risk.name else replace(road_risk, name=name, columns=(FROM, TO), role=Role.ROUTES)
        for name in ([road_risk.name] if routed_tables is None else routed_tables)
    )
    return costs_schema(()), *routed
