"""The routing study's objectives, its result tables, and the tables in which a plan keeps its decisions."""

from dataclasses import replace
from typing import get_args

from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run, Source
from netdesign.studies.results import (
    CO2,
    COST,
    FROM,
    KM,
    PRODUCT,
    QUANTITY,
    RISK,
    SITE,
    TO,
    FlowColumns,
    ResultSchema,
    costs_schema,
    road_risk_schema,
)
from netdesign.views.results import Column, ResultTable

OBJECTIVES = (
    replace(COST, meaning="The depots' fixed and closing costs, the routes, the trunk trips, pumping and the product."),
    Column("imbalance", msg("Imbalance"), "number", "km", meaning="The longest route's km less the shortest's."),
    replace(CO2, meaning="The CO2 of all km in both echelons, and of the product that is shipped."),
)
OBJECTIVE_NAMES = tuple(objective.key for objective in OBJECTIVES)

DEPOTS_ITEM, DELIVERY_ITEM, TRUNK_ITEM, PRODUCT_ITEM = "depots", "delivery", "trunk trips", "product"
CLOSING_ITEM, PUMPING_ITEM = "closing depots", "pumping"
EXISTING, OPENED, CLOSED, CLOSED_DOWN = "existing", "opened", "closed", "closed down"
BY_PIPELINE = "pipeline"
DEPOTS_FIRST, TOGETHER = "depots first, then routes", "depots and routes together"

_CLOCK = "in minutes after midnight. Blank for a vehicle without a speed."
_ROUTE = Column("route", msg("Route"), "number", meaning="The route's number, from 1.")
_VEHICLE = Column("vehicle", msg("Vehicle"), meaning="The id of its row in the table of vehicles.")
_DEPOT = Column("depot", msg("Depot"), "site", meaning="The depot that it leaves and returns to.")
_STOPS = Column("stops", msg("Stops"), "sites", meaning="The customers in the order of the visits, without the depot.")
_LOAD = Column("load", msg("Load"), "number", "{unit}", meaning="What it carries as it leaves.")
_SHIPMENT = (
    replace(FROM, meaning="The plant."),
    replace(TO, meaning="The depot."),
    replace(PRODUCT, meaning="What the trips carry. Decisions have it only where several products are carried."),
    _VEHICLE,
    Column("trips", msg("Trips"), "number", meaning="The number of round trips."),
    replace(QUANTITY, meaning="What they carry in all."),
)

ROUTES = ResultSchema(
    "routes",
    msg("Routes"),
    "Each delivery route.",
    (
        _ROUTE,
        _VEHICLE,
        _DEPOT,
        _STOPS,
        replace(KM, meaning="Its length, with the way back."),
        _LOAD,
        replace(COST, meaning="The vehicle's fixed cost and that of its legs."),
        replace(CO2, meaning="The CO2 of its km."),
        Column("leaves", msg("Leaves"), "clock", meaning=f"When it leaves the depot, {_CLOCK}"),
        Column("returns", msg("Returns"), "clock", meaning=f"When it is back, {_CLOCK}"),
    ),
    shown=("route", "vehicle", "depot", "km", "load", "cost", "co2", "leaves", "returns", "stops"),
    in_summary=True,
)
STOPS = ResultSchema(
    "stops",
    msg("Stops"),
    "Each delivery. A demand that is cut into loads has several.",
    (
        _ROUTE,
        Column("stop", msg("Stop"), "number", meaning="Its place in the route, from 1."),
        replace(SITE, meaning="The customer."),
        replace(QUANTITY, meaning="What is delivered."),
        Column("time", msg("Service starts"), "clock", meaning=f"When service starts, {_CLOCK}"),
    ),
)
TRUNK = ResultSchema(
    "trunk",
    msg("Trunk trips"),
    "The trips that stock the depots: a row for each plant, depot, product and vehicle.",
    (
        *_SHIPMENT,
        replace(KM, meaning="The length of all the trips, there and back."),
        replace(COST, meaning="The cost of the trips, without the product."),
        replace(CO2, meaning="The CO2 of the trips, without the product's."),
    ),
    in_summary=True,
)
_PUMPED = (
    replace(FROM, meaning="The site where the pipeline starts."),
    replace(TO, meaning="The site where it ends."),
    PRODUCT,
    replace(QUANTITY, meaning="What is pumped over the span."),
)
PUMPING = ResultSchema(
    "pumping",
    msg("Pumping"),
    "What existing pipelines carry towards the depots: a row for each pipeline and product.",
    (
        *_PUMPED,
        Column("mode", msg("Mode"), "word", meaning="Always pipeline.", words=(BY_PIPELINE,)),
        replace(COST, meaning="The cost of pumping it."),
    ),
    flow=FlowColumns(mode="mode"),
    shown=("from", "to", "product", "quantity", "cost"),
    in_summary=True,
)
DEPOTS = ResultSchema(
    "depots",
    msg("Depots"),
    "Each depot, open or not.",
    (
        replace(_DEPOT, meaning="The depot."),
        Column(
            "status",
            msg("Status"),
            "word",
            meaning="An existing depot stays open, unless it is closed down. A candidate is opened or closed.",
            words=(EXISTING, OPENED, CLOSED, CLOSED_DOWN),
        ),
        Column("routes", msg("Routes"), "number", meaning="How many routes leave it."),
        replace(_LOAD, meaning="What its routes carry."),
        Column("capacity", msg("Capacity"), "number", "{unit}", msg("no limit"), meaning="Blank without a limit."),
        Column("fixed_cost", msg("Fixed cost"), "number", "{currency}", meaning="What is paid for it: 0 if closed."),
    ),
    in_summary=True,
)
ROAD_RISK = replace(
    road_risk_schema(
        msg("Legs and risk"),
        FROM,
        TO,
        replace(KM, meaning="Its length, one way."),
        Column("source", msg("Length from"), "word", meaning="Where the length comes from.", words=get_args(Source)),
        replace(QUANTITY, meaning="What is on board, over all routes and trips that drive it."),
        replace(RISK, meaning="The road risk of that load."),
    ),
    meaning="Each leg of the routes, with the empty way back, and each loaded leg of the trunk trips.",
    flow=FlowColumns(),
)
COSTS = costs_schema(
    (DEPOTS_ITEM, CLOSING_ITEM, DELIVERY_ITEM, TRUNK_ITEM, PUMPING_ITEM, PRODUCT_ITEM),
    replace(CO2, meaning="The item's CO2."),
)
SAVING = ResultSchema(
    "saving",
    msg("Saving"),
    "The plan beside the best that the search found with the depots chosen first. "
    "It is there when cost or CO2 comes first and there are candidates.",
    (
        Column("design", msg("Design"), "word", meaning="How the depots were chosen.", words=(DEPOTS_FIRST, TOGETHER)),
        Column("depots", msg("Depots"), "sites", meaning="The open depots."),
        *OBJECTIVES,
        Column("saving", msg("Saving"), "share", meaning="In the plan's row: the share of the first objective saved."),
    ),
    in_summary=True,
)
RESULTS = (ROUTES, STOPS, TRUNK, PUMPING, DEPOTS, ROAD_RISK, COSTS)

DECIDED_ROUTES = ResultSchema(
    "routes",
    msg("Routes"),
    "Each delivery route, in the order of their numbers. A candidate depot is open if one leaves it.",
    (
        _VEHICLE,
        _DEPOT,
        _STOPS,
        Column(
            "full_loads",
            msg("Full loads"),
            "sites",
            meaning="The stops that get one of the full loads of a demand that is cut. Others get the rest, or all.",
        ),
        Column(
            "quantities",
            msg("Quantities"),
            meaning="A list of what each stop gets. Only a route has it that serves a demand which is cut otherwise "
            "than into loads of the largest vehicle that can get there.",
        ),
    ),
)
DECIDED_TRUNK = replace(TRUNK, columns=_SHIPMENT, in_summary=False)
DECIDED_PUMPING = replace(PUMPING, columns=_PUMPED, flow=None, shown=None, in_summary=False)
DECIDED_DEPOTS = ResultSchema(
    "idle_depots",
    msg("Depots"),
    "The depots that may close, and stay open though no route leaves them.",
    (replace(_DEPOT, meaning="The depot."),),
)
DECISIONS = (DECIDED_ROUTES, DECIDED_TRUNK, DECIDED_PUMPING, DECIDED_DEPOTS)


def _columns(schema: ResultSchema, rows: list[ResultRow]) -> list[Column] | None:
    """Trunk trips name their product only if they carry several."""
    if schema is TRUNK and len({row.get("product") for row in rows}) == 1:
        return [column for column in TRUNK.columns if column.key != "product"]
    return None


def shown_tables(run: Run, plan: Plan) -> list[ResultTable]:
    """Those that have rows, and without times if no vehicle has a speed."""
    has_times = any(row["leaves"] is not None for row in ROUTES.rows(plan))
    schemas = (DEPOTS, ROUTES, STOPS, TRUNK, PUMPING, ROAD_RISK, COSTS, SAVING)
    tables = [schema.table(run, rows, _columns(schema, rows)) for schema in schemas if (rows := schema.rows(plan))]
    if has_times:
        return tables
    return [replace(table, columns=[c for c in table.columns if c.kind != "clock"]) for table in tables]
