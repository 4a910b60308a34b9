"""The hubs study's objectives, its result tables, and the tables that keep its decisions."""

from dataclasses import replace
from typing import get_args

from netdesign.messages import msg
from netdesign.project.run import Source
from netdesign.studies.results import (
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
    Role,
    costs_schema,
    road_risk_schema,
)
from netdesign.views.results import Column

# The words that cells hold.
REQUIRED, OPENED = "required", "opened"
CLOSED, TRUCKED = "closed", "no hub"
EXISTING, NEW = "existing", "new"
PIPELINE, TRUCK = "pipeline", "truck"
HUB_COSTS, BUILDING, PUMPING, TRUCKING = "hubs", "new pipelines", "pumping", "trucking"

OBJECTIVES = (
    replace(COST, meaning="The hubs' fixed costs, new pipelines, pumping and trucking, over the horizon."),
    replace(RISK, meaning="The risk of the truck flows. Pipelines have none."),
)

_HUB = Column("hub", msg("Hub"), "site", meaning="The hub.")
_MODE = Column("mode", msg("Mode"), "word", meaning="How it travels.", words=(PIPELINE, TRUCK))

ALLOCATION = ResultSchema(
    "allocation",
    msg("Allocation"),
    "Each site that is tied to a hub.",
    (SITE, replace(_HUB, meaning="Its hub. A hub is tied to itself.")),
)

HUBS = ResultSchema(
    "hubs",
    msg("Hubs"),
    "Each hub.",
    (
        _HUB,
        Column(
            "status",
            msg("Status"),
            "word",
            meaning="Whether it must be a hub, or was chosen. An existing site that was chosen is shown as kept.",
            words=(REQUIRED, OPENED),
        ),
        Column("sites", msg("Sites served"), "number", meaning="How many other sites are tied to it."),
        Column(
            "throughput", msg("Throughput"), "number", "{unit}", meaning="All that arrives, and what it gives itself."
        ),
        Column("fixed_cost", msg("Fixed cost"), "number", "{currency}", meaning="The cost of having it as a hub."),
    ),
    in_summary=True,
)

DROPPED = ResultSchema(
    "dropped",
    msg("Sites dropped"),
    "Each existing site that might have been a hub and is not, if it closes, is of kind hub or has a fixed cost.",
    (
        SITE,
        Column(
            "status",
            msg("Status"),
            "word",
            meaning="A hub or depot closes, unless it has demand or supply of its own.",
            words=(CLOSED, TRUCKED),
        ),
        Column("fixed_cost", msg("Fixed cost"), "number", "{currency}", meaning="What the plan's cost leaves out."),
    ),
    in_summary=True,
)

LINKS = ResultSchema(
    "links",
    msg("Pipelines"),
    "Each pipeline of the tree, in the direction of most of its flow.",
    (
        FROM,
        TO,
        Column("status", msg("Status"), "word", meaning="Whether it exists, or is to be built.", words=(EXISTING, NEW)),
        replace(KM, meaning="Its length. Blank if no road joins its ends and its row gives none."),
        replace(QUANTITY, meaning="What it carries, both ways together."),
        Column(
            "reverse_quantity",
            msg("Quantity"),
            "number",
            "{unit}",
            meaning="The part of that which goes the other way.",
        ),
        Column(
            "capacity",
            msg("Capacity"),
            "number",
            "{unit}",
            msg("no limit"),
            meaning="The most that it can carry over the horizon. Blank for no limit.",
        ),
        Column("build_cost", msg("Building"), "number", "{currency}", meaning="The cost of building it."),
        Column("pumping_cost", msg("Pumping"), "number", "{currency}", meaning="The cost of all that it carries."),
    ),
    role=Role.PIPELINES,
    shown=("from", "to", "status", "km", "quantity", "capacity", "build_cost", "pumping_cost"),
    in_summary=True,
)

FLOWS = ResultSchema(
    "flows",
    msg("Flows"),
    "Each product on each leg.",
    (
        FROM,
        TO,
        PRODUCT,
        replace(QUANTITY, meaning="What is carried over the horizon."),
        _MODE,
        replace(COST, meaning="The cost of pumping or trucking it."),
        replace(RISK, meaning="The risk of trucking it. Blank for a pipeline."),
    ),
    flow=FlowColumns(mode="mode"),
    shown=("from", "to", "product", "mode", "quantity", "cost", "risk"),
)

ROAD_RISK = replace(
    road_risk_schema(
        msg("Truck routes"),
        FROM,
        TO,
        KM,
        Column("source", msg("Length from"), "word", meaning="Where the length comes from.", words=get_args(Source)),
        replace(QUANTITY, meaning="What trucks carry on it, of all products."),
        replace(COST, meaning="The cost of trucking that."),
        replace(RISK, meaning="The risk of trucking that."),
    ),
    in_summary=True,
)

SOURCING = ResultSchema(
    "sourcing",
    msg("Who supplies whom"),
    "Each supplier, customer and product. It assumes that a product mixes evenly wherever its streams meet.",
    (
        replace(FROM, title=msg("Supplier"), meaning="The site that gives."),
        replace(TO, title=msg("Customer"), meaning="The site that takes."),
        PRODUCT,
        replace(QUANTITY, meaning="What the customer gets from that supplier."),
    ),
)

MODES = ResultSchema(
    "modes",
    msg("Modes"),
    "Pipelines and trucks, side by side.",
    (
        _MODE,
        Column(
            "volume",
            msg("Haulage"),
            "number",
            "{unit}·km",
            meaning="Quantity times km, because one tonne may travel by both modes.",
        ),
        Column("volume_share", msg("Of haulage"), "share", meaning="Its share of both modes' `volume`."),
        replace(COST, meaning="Trucking, or for pipelines, building and pumping. Hubs belong to neither mode."),
        Column("cost_share", msg("Of cost"), "share", meaning="Its share of both modes' cost."),
    ),
    in_summary=True,
)

COSTS = costs_schema(
    (HUB_COSTS, BUILDING, PUMPING, TRUCKING), Column("share", msg("Share"), "share", meaning="Its share of the cost.")
)

RESULTS = (ALLOCATION, HUBS, LINKS, FLOWS, ROAD_RISK, SOURCING, MODES, COSTS, DROPPED)  # In their stored order.
SHOWN = (HUBS, DROPPED, LINKS, ROAD_RISK, ALLOCATION, FLOWS, SOURCING, MODES, COSTS)

# The decisions. The ties have the same table as among the results.
TREE = ResultSchema("tree", msg("Pipelines"), "Each pipeline of the tree. It works both ways.", (FROM, TO))
GIVEN = ResultSchema(
    "given",
    msg("Supply"),
    "Each site and product of which it gives anything to others.",
    (SITE, PRODUCT, replace(QUANTITY, meaning="What it gives, after serving itself.")),
)
PART_SERVED = ResultSchema(
    "part_served",
    msg("Demand"),
    "Each demand that is not met in full, as can happen in today's network. All others are.",
    (SITE, PRODUCT, replace(QUANTITY, meaning="What the site gets from others.")),
)
DECISIONS = (ALLOCATION, TREE, GIVEN, PART_SERVED)
