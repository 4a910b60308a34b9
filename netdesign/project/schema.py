"""Every table, column and project setting, declared once."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from netdesign.messages import msg
from netdesign.project.fields import Field

SITE_KINDS = ("refinery", "hub", "depot", "station", "power_plant", "customer", "port", "anchorage")
LAND_KINDS = SITE_KINDS[:-2]
STATUSES = ("existing", "candidate", "off")
PERIOD_DAYS = {"day": 1.0, "week": 7.0, "month": 365 / 12, "year": 365.0}
SHARED_RATES = ("truck_rate", "pipeline_rate", "build_per_km")  # Settings of the project, unless a study has its own.


@dataclass(frozen=True)
class TableSchema:
    name: str
    meaning: str
    key: tuple[str, ...]  # No study may see two rows that agree on these columns.
    own_columns: tuple[Field, ...]
    noun: str = "row"

    @cached_property
    def columns(self) -> dict[str, Field]:
        columns = (*self.own_columns, _STUDIES)
        return {c.name: replace(c, aliases=(*c.aliases, *_HEADINGS.get(c.name, ()))) for c in columns}

    @cached_property
    def references(self) -> dict[str, str]:
        return {name: column.refers_to for name, column in self.columns.items() if column.refers_to}

    def column(self, name: str) -> Field:
        """A declared column, or a plain text one for a column of the user's own."""
        return self.columns.get(name) or Field(name, "text", "A column of your own. No study reads it.")


def _cost(name: str, meaning: str, per: str = "", **more: Any) -> Field:
    unit = f"{{currency}}/{per}" if per else "{currency}"
    return Field(name, "number", meaning, unit=unit, default=None if "when_blank" in more else 0.0, **more)


def _limit(name: str, meaning: str, unit: str = "{unit}") -> Field:
    return Field(name, "number", meaning, unit=unit, when_blank="no limit", states="limit")


def _day(name: str, meaning: str, **more: Any) -> Field:
    return Field(name, "integer", meaning, minimum=1, is_day=True, **more)


# fmt: off
_KIND_WORDS = (("پالایشگاه", "refinery"), ("هاب", "hub"), ("terminal", "hub"), ("پایانه", "hub"), ("انبار", "depot"),
               ("انبار نفت", "depot"), ("جایگاه", "station"), ("نیروگاه", "power_plant"), ("مشتری", "customer"),
               ("بندر", "port"), ("لنگرگاه", "anchorage"))
_STATUS_WORDS = (("موجود", "existing"), ("فعال", "existing"), ("پیشنهادی", "candidate"), ("نامزد", "candidate"),
                 ("کاندید", "candidate"), ("غیرفعال", "off"))
_PERIOD_WORDS = (("daily", "day"), ("d", "day"), ("روز", "day"), ("روزانه", "day"),
                 ("weekly", "week"), ("wk", "week"), ("هفته", "week"), ("هفتگی", "week"),
                 ("monthly", "month"), ("ماه", "month"), ("ماهانه", "month"), ("ماهیانه", "month"),
                 ("yearly", "year"), ("annual", "year"), ("annum", "year"), ("yr", "year"), ("سال", "year"),
                 ("سالانه", "year"), ("سالیانه", "year"))
# Other headings for a column of that name, in any table.
_HEADINGS = {
    "status": ("وضعیت",), "capacity": ("ظرفیت",), "fixed_cost": ("هزینه ثابت",), "day": ("date", "روز", "تاریخ"),
    "first_day": ("from date", "از روز", "از تاریخ"), "last_day": ("to date", "تا روز", "تا تاریخ"),
    "unit_cost": ("هزینه واحد",), "holding_cost": ("هزینه نگهداری",), "shortage_cost": ("هزینه کمبود",),
    "initial": ("initial stock", "موجودی اولیه"), "final": ("final stock", "موجودی پایانی"), "role": ("نقش",),
    "count": ("how many", "تعداد"), "speed_kmh": ("speed", "سرعت"), "cost_per_km": ("هزینه هر کیلومتر",),
    "build_cost": ("هزینه احداث",), "accident_rate": ("نرخ حادثه",), "impact_radius_km": ("شعاع اثر",),
    "quota": ("سهمیه",), "arms": ("بازو", "تعداد بازو"), "rate": ("نرخ بارگیری",), "price": ("قیمت",),
    "due": ("due time", "موعد", "زمان تحویل"), "penalty": ("جریمه",), "berths": ("اسکله",), "vehicle": ("خودرو",),
    "name_local": ("نام فارسی", "persian name"), "service_minutes": ("زمان خدمت",),
    "density": ("چگالی",), "capital_cost": ("capex", "هزینه سرمایه‌ای"), "closing_cost": ("هزینه تعطیلی",),
}
_STUDIES = Field("studies", "list", "The studies that see this row, separated by commas.", when_blank="all",
                 is_label=True)
_ID = Field("id", "text", "A short, unique name by which other tables refer to this row.", required=True,
            aliases=("code", "شناسه", "کد"))
_NAME = Field("name", "text", "The name shown on maps and in results.", when_blank="same as id", aliases=("نام",),
              is_label=True)
_SITE = Field("site", "text", "The site's id.", required=True, refers_to="sites",
              aliases=("site id", "محل", "location", "customer", "station", "مشتری", "جایگاه", "city", "town", "شهر"))
_PRODUCT = Field("product", "text", "The product's id.", required=True, refers_to="products",
                 aliases=("product id", "فرآورده", "محصول", "کالا"))
_ANY_PRODUCT = replace(_PRODUCT, meaning="The one product that this row is for.", required=False,
                       when_blank="any")
_ANY_VEHICLE = Field("vehicle", "text", "The one vehicle that this row is for.", refers_to="vehicles",
                     when_blank="any")
_FROM = replace(_SITE, name="from", meaning="The id of the site at one end.", aliases=("origin", "مبدا"))
_TO = replace(_SITE, name="to", meaning="The id of the site at the other end.",
              aliases=("destination", "مقصد"))
_QUANTITY = Field("quantity", "number", "The amount.", unit="{unit}", required=True,
                  aliases=("qty", "amount", "مقدار"))
_PER = Field("per", "choice", "The period that the quantity is for, which makes it a rate.", choices=tuple(PERIOD_DAYS),
             synonyms=_PERIOD_WORDS, when_blank="the whole horizon")
_CAPITAL_COST = _cost("capital_cost", "What building a candidate costs, once. It is charged as an annuity.")
_KM = Field("km", "number", "The length.", unit="km", when_blank="the road distance",
            aliases=("distance", "length", "فاصله"))
_ACCIDENT_RATE = Field("accident_rate", "number", "Releases for each unit carried one km by truck.",
                       unit="per {unit}·km")

# A new column goes last in its table: cells that are pasted without headings go by their place.
_TABLES = (
    TableSchema("sites", "Places on the map.", ("id",), noun="site", own_columns=(
        _ID,
        replace(_NAME, aliases=(*_NAME.aliases, "site name", "depot name", "station name", "customer name", "نام انبار",
                                "نام جایگاه", "نام مشتری", "depot", "station", "customer", "انبار", "جایگاه", "مشتری")),
        Field("name_local", "text", "The name in the local script.", label="Local name", is_label=True),
        Field("kind", "choice", "What the site is. A hub is a bulk terminal, and a depot a local one.",
              required=True, choices=SITE_KINDS, synonyms=_KIND_WORDS, aliases=("type", "نوع")),
        Field("lon", "number", "Degrees east, WGS 84.", label="Longitude", unit="°", required=True,
              minimum=-180, maximum=180, hemispheres="EW",
              aliases=("longitude", "long", "lng", "طول جغرافیایی", "x", "easting", "طول")),
        Field("lat", "number", "Degrees north, WGS 84.", label="Latitude", unit="°", required=True,
              minimum=-90, maximum=90, hemispheres="NS", aliases=("latitude", "عرض جغرافیایی", "y", "northing", "عرض")),
        Field("status", "choice", "A site that is off is ignored, with every row that names it.",
              choices=STATUSES, default="existing", synonyms=_STATUS_WORDS),
        _cost("fixed_cost", "The cost of having the site open, for the period of fixed costs.", is_capital=True),
        _limit("capacity", "The most that the site sends out over the horizon."),
        Field("hub", "choice", "Whether the hubs study must, may or may not make this site a hub.",
              label="Be a hub", choices=("must", "may", "no"),
              when_blank="must for an existing hub; may for a candidate hub, a refinery or a depot; else no"),
        Field("berths", "integer", "How many shuttles may call on one day.", when_blank="no limit", states="limit"),
        Field("opens", "clock", "The earliest start of service.", when_blank="always open", states="limit"),
        Field("closes", "clock", "The latest start of service. If it is before opens, the hours span midnight.",
              when_blank="always open", states="limit"),
        Field("service_minutes", "number", "How long a call takes.", label="Service time", unit="min",
              default=0.0, states="limit"),
        _CAPITAL_COST,
        _cost("closing_cost", "What closing an existing site costs, once.", when_blank="it stays open"),
    )),
    TableSchema("products", "What is carried.", ("id",), noun="product", own_columns=(
        _ID,
        _NAME,
        Field("impact_radius_km", "number", "How far the harm of a release reaches.", label="Impact radius",
              unit="km", default=0.0, starting_value=0.1),
        Field("min_batch", "number", "The smallest batch that a pipeline takes.", unit="{unit}", default=0.0,
              states="limit"),
        _limit("quota", "The most that all refineries together may ship over the horizon."),
        Field("density", "number", "By which import converts between volume and mass.", unit="kg/l", positive=True,
              maximum=25, is_label=True),
    )),
    TableSchema("supply", "What each site can give.", (), own_columns=(
        _SITE,
        _PRODUCT,
        replace(_QUANTITY, meaning="The most that the site can give.", states="limit",
                aliases=(*_QUANTITY.aliases, "supply", "عرضه")),
        _cost("unit_cost", "The cost of each unit taken.", "{unit}"),
        Field("unit_co2", "number", "The CO2 of each unit taken.", unit="kg/{unit}", default=0.0),
        _PER,
    )),
    TableSchema("demand", "What each site needs.", (), own_columns=(
        _SITE,
        _PRODUCT,
        replace(_QUANTITY, meaning="The amount needed.", states="limit",
                aliases=(*_QUANTITY.aliases, "demand", "تقاضا")),
        _day("day", "The day by which it is needed.", when_blank="the last day", states="limit"),
        _day("first_day", "The first day on which it may arrive.", default=1, states="limit"),
        _cost("shortage_cost", "The cost of each unit that does not arrive.", "{unit}", when_blank="none"),
        _cost("holding_cost", "The cost of keeping a unit for a day.", "{unit}", when_blank="the storage row's"),
        _PER,
    )),
    TableSchema("storage", "Tanks, by site and product.", ("site", "product"), own_columns=(
        _SITE,
        _PRODUCT,
        _limit("capacity", "The most in stock at the end of a day."),
        Field("initial", "number", "The stock before the first day.", unit="{unit}", default=0.0),
        Field("final", "number", "The least stock after the last day.", unit="{unit}", default=0.0, states="limit"),
        _cost("holding_cost", "The cost of keeping a unit for a day.", "{unit}"),
    )),
    TableSchema("vehicles", "Kinds of truck and vessel.", ("id",), noun="vehicle", own_columns=(
        replace(_ID, aliases=(*_ID.aliases, "vehicle", "vehicle type", "truck", "truck type", "خودرو", "نوع خودرو")),
        Field("role", "choice", "A trunk vehicle runs from plant to depot, and a delivery one to customers.",
              required=True, choices=("trunk", "delivery", "ship", "shuttle")),
        replace(_SITE, name="home", meaning="The one site that it works from.", required=False,
                when_blank="any", aliases=(), states="limit"),
        replace(_ANY_PRODUCT, states="limit"),
        Field("count", "integer", "How many there are.", when_blank="no limit", states="limit"),
        Field("capacity", "number", "A full load.", unit="{unit}", required=True, positive=True, states="limit"),
        _cost("fixed_cost", "The cost of each trip or route."),
        _cost("cost_per_km", "The cost of each km.", "km"),
        Field("speed_kmh", "number", "The mean speed.", unit="km/h", positive=True),
        _limit("max_km", "The longest trip or route.", "km"),
        Field("co2_per_km", "number", "The CO2 of each km.", unit="kg/km", default=0.0),
        _cost("cleaning_cost", "The cost of changing from one product to another."),
    )),
    TableSchema("pipelines", "Pipelines that exist, are candidates, or are switched off.", ("from", "to"), own_columns=(
        _FROM,
        _TO,
        Field("status", "choice", "Off forbids a pipeline between the two sites.", choices=STATUSES,
              default="existing", synonyms=_STATUS_WORDS),
        _KM,
        _cost("build_cost", "The cost of having it, for the period of fixed costs.", is_capital=True,
              when_blank="0 if it exists or has a capital cost, else by its length"),
        _cost("unit_cost", "The cost of pumping a unit from end to end.", "{unit}",
              when_blank="from the study's settings"),
        _limit("capacity", "The most that it carries in one day.", "{unit}/day"),
        _CAPITAL_COST,
    )),
    TableSchema("lanes", "Known distances. A row holds both ways unless the reverse is listed too.",
                ("from", "to"), own_columns=(
        _FROM,
        _TO,
        _KM,
        replace(_ACCIDENT_RATE, when_blank="a region layer's, else the project's"),
    )),
    TableSchema("tariffs", "Agreed prices and times on a lane. The most specific row wins.",
                ("from", "to", "vehicle", "product"), own_columns=(
        _FROM,
        _TO,
        _ANY_VEHICLE,
        _ANY_PRODUCT,
        _cost("trip_cost", "Replaces the cost of a round trip.", when_blank="no change"),
        _cost("leg_cost", "Replaces the per-km cost of one leg of a route or tour.", when_blank="no change"),
        _cost("unit_cost", "Replaces a pipeline's cost for each unit.", "{unit}", when_blank="no change"),
        Field("hours", "number", "Replaces the one-way time.", unit="h", when_blank="no change", states="limit"),
    )),
    TableSchema("closures", "Lanes that are closed on some days.", (), own_columns=(
        _FROM,
        replace(_TO, states="limit"),  # The row itself is the limit.
        _ANY_VEHICLE,
        _day("first_day", "The first closed day.", default=1),
        _day("last_day", "The last closed day.", when_blank="the last day"),
    )),
    TableSchema("racks", "A depot's loading arms.", ("site", "product"), own_columns=(
        _SITE,
        _PRODUCT,
        Field("arms", "integer", "How many identical arms load this product.", required=True, states="limit"),
        Field("rate", "number", "What one arm loads in a minute.", unit="{unit}/min", required=True,
              positive=True, states="limit"),
        _cost("price", "The price of each unit loaded here.", "{unit}"),
    )),
    TableSchema("orders", "A day's deliveries.", ("id",), noun="order", own_columns=(
        _ID,
        _SITE,
        _PRODUCT,
        _QUANTITY,
        Field("due", "clock", "When it should arrive.", required=True, states="limit"),
        _cost("penalty", "The cost of each unit for each minute that it is late.", "{unit}·min"),
        _cost("cost_per_km", "The cost of each km for this order.", "km", when_blank="the vehicle's"),
    )),
    TableSchema("pins", "Sites that must be served from certain others. Several rows for a site allow any of them.",
                ("site", "from"), noun="pin", own_columns=(
        _SITE,
        replace(_FROM, meaning="The id of the site that serves it.", aliases=(*_FROM.aliases, "served from"),
                states="limit"),
    )),
    TableSchema("today", "The present plan. With only from and to, a study plans the rest within those links.", (),
                own_columns=(
        replace(_FROM, meaning="The id of the site that serves."),
        replace(_TO, meaning="The id of the site that is served."),
        Field("mode", "choice", "How it is carried on land.", choices=("truck", "pipeline"), default="truck",
              synonyms=(("نفتکش", "truck"), ("کامیون", "truck"), ("خط لوله", "pipeline"))),
        Field("route", "text", "The name of the round, tanker or shuttle tour. Its rows are in their order.",
              aliases=("tour", "مسیر")),
        replace(_ANY_VEHICLE, meaning="The vehicle's id.", when_blank="the first that fits"),
        replace(_ANY_PRODUCT, meaning="The product's id.", when_blank="the only one"),
        _day("day", "The day of loading, or of a shuttle's call."),
        replace(_QUANTITY, meaning="The amount carried.", required=False, when_blank="a full load"),
        Field("order", "text", "The order's id, or for a customer's demand its row, from 1.", aliases=("سفارش",)),
    )),
)

_SETTINGS = (
    Field("name", "text", "The project's title, on maps and in the window.", default=msg("Untitled project")),
    Field("unit", "text", "The unit of all quantities. Import converts to it; changing it converts nothing.",
          label="Unit of quantity", default="t"),
    Field("currency", "text", "The label of all money. Nothing is converted."),
    Field("days", "integer", "The length of the horizon.", label="Horizon", unit="days", default=1, minimum=1,
          maximum=100_000, decides_plans=True),
    Field("start_date", "date", "The date of day 1, Gregorian or Jalali, by which dates in tables become days.",
          when_blank="the first date read"),
    Field("fixed_costs_per", "choice", "The period that sites' fixed costs and pipelines' build costs are for.",
          choices=(*PERIOD_DAYS, "horizon"), synonyms=(*_PERIOD_WORDS, ("افق", "horizon")), default="horizon",
          decides_plans=True),
    Field("discount_rate", "number", "The yearly interest on capital costs, as a share: 0.08 is 8%.", default=0.0,
          maximum=1, decides_plans=True),
    Field("life_years", "number", "The years over which a capital cost is repaid.", label="Life of investments",
          unit="years", default=25.0, positive=True, maximum=1000, decides_plans=True),
    Field("truck_rate", "number", "The cost of trucking one unit one km. A study's own setting wins.",
          unit="{currency}/{unit}·km", when_blank="from the fleet"),
    Field("pipeline_rate", "number", "The cost of pumping one unit one km. A study's own setting wins.",
          unit="{currency}/{unit}·km"),
    Field("build_per_km", "number", "The cost of each km of new pipeline, for the period of fixed costs. A study's "
          "own setting wins.", label="Build cost per km", unit="{currency}/km", is_capital=True),
    Field("circuity", "number", "Road km for each straight km, where a distance has to be estimated.",
          label="Road km per straight km", default=1.3, minimum=1, maximum=10, decides_plans=True),
    Field("access_km", "number", "The longest straight leg from a site to the nearest road.",
          label="Road access", unit="km", default=25.0, maximum=1000, decides_plans=True),
    Field("route_by", "choice", "Whether trucks take the shortest roads or those with the least risk.",
          choices=("distance", "risk"), default="distance", decides_plans=True),
    Field("truck_tonnes", "number", "A road of your own whose maxweight is lower is barred.", label="Truck weight",
          unit="t", default=40.0, positive=True, decides_plans=True),
    replace(_ACCIDENT_RATE, default=0.0, starting_value=1e-6, decides_plans=True),
    Field("exposure", "choice", "Whether risk counts the area or the people within reach of a release.",
          choices=("area", "population"), default="area", decides_plans=True),
    Field("risk_smoothing_km", "number", "The distance over which the risk layer spreads each road's risk.",
          label="Risk smoothing", unit="km", minimum=0.05, maximum=500, when_blank="by the sites' spread"),
    Field("risk_scale_top", "number", "The risk per km² that takes the strongest colour. Set it to give "
          "several runs one scale.", label="Top of risk scale", positive=True, when_blank="the run's highest"),
    Field("site_names", "choice", "Which of a site's names maps show.", choices=("name", "local", "both"),
          default="name"),
    Field("country", "text", "The atlas's country that the project is in."),
    Field("provinces", "list", "The atlas's provinces that the project is about, separated by commas."),
)
# fmt: on

TABLES = {table.name: table for table in _TABLES}
SETTINGS = {setting.name: setting for setting in _SETTINGS}
