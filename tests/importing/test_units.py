"""Units, periods and months that sheets state."""

import pytest

import netdesign
from netdesign.importing.batch import Batch, draft
from netdesign.importing.choices import Choices
from netdesign.importing.maps.rows import demand_sheets
from netdesign.importing.sheets import Sheet
from netdesign.importing.units.conversion import declared_unit, has_unit
from netdesign.project.schema import TABLES

PRODUCTS = "id,density\ngasoil,0.8\npetrol,0.75"
GREGORIAN = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec"
JALALI = "فروردین,اردیبهشت,خرداد,تیر,مرداد,شهریور,مهر,آبان,آذر,دی,بهمن,اسفند"
TWELVE = ",".join(map(str, range(1, 13)))


def read(sheets, project=None, **settings):
    """Each sheet is text with commas, or with semicolons if it has any."""
    batch = Batch()
    for name, text in sheets.items():
        delimiter = ";" if ";" in text else ","
        batch.sheets.append(Sheet(name, name, [line.split(delimiter) for line in text.split("\n")], (), delimiter))
    return draft(project or netdesign.Project(settings), batch, {}, Choices())


def cells(made, table, *columns):
    assert [str(finding) for finding in made.findings if finding.blocks] == []
    return [tuple(row.get(name) for name in columns) for row in made.project.rows(table)]


def said(made):
    return "\n".join(map(str, made.findings))


def refusal(made):
    (finding,) = (finding for finding in made.findings if finding.blocks)
    return str(finding)


# fmt: off
HEADINGS = [
    ("quantity (kg)", 0.01, None), ("Quantity [kt]", 1e4, None), ("quantity (1000 t)", 1e4, None),
    ("quantity (1,000 tonnes)", 1e4, None), ("quantity ('000 t)", 1e4, None), ("quantity (000s)", 1e4, None),
    ("quantity (10³ t)", 1e4, None), ("quantity (x1000)", 1e4, None), ("quantity (million tonnes)", 1e7, None),
    ("quantity (Mt)", 1e7, None), ("quantity (litres)", 0.008, None), ("quantity (m³)", 8, None),
    ("quantity (cubic metres)", 8, None), ("quantity (barrels)", 1.271898, None), ("Litres", 0.008, None),
    ("quantity (US gallons)", 0.0302833, None), ("quantity_kg", 0.01, None), ("Demand in thousand litres", 8, None),
    ("Demand (gasoil) (kg)", 0.01, None), ("Demand (kg, 2025)", 0.01, None), ("Demand (1404)", 10, None),
    ("demand (m3/day)", 8, "day"), ("demand (t per year)", 10, "year"), ("demand (t a week)", 10, "week"),
    ("demand (t/a)", 10, "year"), ("Annual demand (kt)", 1e4, "year"), ("Daily demand", 10, "day"),
    ("demand (kb/d)", 1271.898, "day"), ("demand (t/h)", 240, "day"), ("demand (t/10 days)", 1, "day"),
    ("demand (monthly)", 10, "month"), ("demand t/day", 10, "day"), ("مقدار (هزار تن)", 1e4, None),
    ("مقدار (۱۰۰۰ لیتر)", 8, None), ("تقاضا (متر مکعب در روز)", 8, "day"), ("تقاضا (بشكه)", 1.271898, None),
    ("تقاضای سالانه (میلیون لیتر)", 8000, "year"), ("مقدار به کیلوگرم", 0.01, None), ("مقدار (تن/ماه)", 10, "month"),
]
# fmt: on


@pytest.mark.parametrize(("heading", "tonnes", "per"), HEADINGS)
def test_a_heading_is_converted(heading, tonnes, per):
    made = read({"demand": f"site;product;{heading}\na;gasoil;10", "products": PRODUCTS})
    assert cells(made, "demand", "quantity", "per") == [(pytest.approx(tonnes, rel=1e-6), per)]
    assert ("quantity is given in" in said(made)) == ((tonnes, per) != (10, None))


@pytest.mark.parametrize(
    ("name", "title", "heading", "meant"),
    [
        ("Demand (litres)", "", "quantity", (0.008, None)),
        ("daily_demand_m3", "", "quantity", (8, "day")),
        ("تقاضا (هزار تن)", "", "quantity", (1e4, None)),
        ("Demand (litres a day)", "", "quantity (t)", (10, "day")),
        ("demand", "All figures in thousand tonnes", "quantity", (1e4, None)),
        ("demand", "واحد: مترمکعب", "quantity", (8, None)),
        ("demand", "(in thousands)", "quantity (kg)", (10, None)),
        ("demand (2)", "Annual report", "quantity", (10, None)),
        ("demand", "Customers over 1000 t", "quantity", (10, None)),
    ],
)
def test_a_name_or_a_title_adds_what_the_heading_leaves_unsaid(name, title, heading, meant):
    made = read({name: f"{title}\nsite,product,{heading}\na,gasoil,10", "products": PRODUCTS})
    assert cells(made, "demand", "quantity", "per") == [meant]


@pytest.mark.parametrize(
    "text",
    [
        "site,gasoil (m3),petrol (kg)\na,10,7500",
        "site,gasoil,petrol (kg)\n,m3,kg\na,10,7500",
        "site,gasoil_m3,petrol t\na,10,7.5",
        "site,Demand (m3),\n,gasoil,petrol\na,10,10",
        "site,product,quantity,unit\na,gasoil,10,m3\na,petrol,7.5,t",
    ],
)
def test_each_product_has_its_own_unit_and_density(text):
    made = read({"demand": text, "products": "id,density (kg/m3)\ngasoil,800\npetrol,750"})
    assert cells(made, "demand", "product", "quantity", "unit") == [("gasoil", 8, None), ("petrol", 7.5, None)]


@pytest.mark.parametrize(
    ("table", "heading", "settings", "value"),
    [
        ("sites", "capacity (t/year)", {"days": 73}, 2),
        ("sites", "ظرفیت (هزار لیتر در روز)", {"days": 7}, 56),
        ("sites", "fixed_cost (USD/month)", {"days": 365}, 120),
        ("sites", "fixed_cost ($m/month)", {"fixed_costs_per": "year"}, 1.2e8),
        ("sites", "fixed_cost (میلیون تومان)", {"currency": "IRR"}, 1e8),
        ("sites", "fixed_cost (rials)", {"currency": "تومان"}, 1),
        ("sites", "fixed_cost (thousand zloty)", {"currency": "zloty"}, 1e4),
        ("sites", "service_minutes (hours)", {}, 600),
        ("sites", "opens (h)", {}, 600),
        ("pipelines", "capacity (kt/year)", {}, 1e4 / 365),
        ("supply", "unit_cost (USD/m3)", {}, 12.5),
        ("supply", "unit_co2 (g CO2/l)", {}, 12.5),
        ("supply", "quantity (t)", {"unit": "L"}, 12500),
        ("supply", "quantity (t)", {"unit": "1000 t"}, 0.01),
        ("supply", "quantity (thousand pallets)", {"unit": "pallets"}, 1e4),
        ("storage", "holding_cost (USD/t/week)", {}, 10 / 7),
        ("vehicles", "capacity (litres)", {}, 0.008),
        ("vehicles", "cost_per_km (USD/mile)", {}, 10 / 1.609344),
        ("vehicles", "speed (knots)", {}, 18.52),
        ("vehicles", "fixed_cost (USD per trip)", {}, 10),
        ("racks", "rate (m3/h)", {}, 8 / 60),
        ("lanes", "accident_rate (per million t·km)", {}, 1e-5),
        ("lanes", "Distance in miles", {}, 16.09344),
    ],
)
def test_every_kind_of_column_is_converted(table, heading, settings, value):
    first, second = (*TABLES[table].columns,)[:2]
    rows = f"{first},{second},{heading}\na,gasoil,10"
    made = read({table: rows, "products": "id,density\ngasoil,0.8"}, **settings)
    name = made.readers[table].meanings[2]
    assert cells(made, table, name) == [(pytest.approx(value),)]


def test_the_unit_of_every_declared_column_is_understood():
    columns = [column for table in TABLES.values() for column in table.columns.values() if has_unit(column)]
    assert len(columns) > 30
    assert [column.name for column in columns if declared_unit(column).says_nothing] == []


@pytest.mark.parametrize(
    ("table", "text", "remedy"),
    [
        ("demand", "site,product,quantity (l)\na,jet,1\nb,jet,2", "Give jet a density"),
        ("demand", "site,product,quantity (drums)\na,gasoil,1", "no known unit"),
        ("demand", "site,product,quantity (MT)\na,gasoil,1", "no known unit"),
        ("demand", "site,product,quantity (km)\na,gasoil,1", "Give it in t"),
        ("demand", "site,product,quantity (t/year),day\na,gasoil,1,3", "days of their own"),
        ("demand", "site,product,quantity (t/year),per\na,gasoil,1,day", "own per says otherwise"),
        ("demand", "site;product;quantity (kg)\na;gasoil;1,500\nb;gasoil;2,500", "--decimal-mark"),
        ("sites", "id,fixed_cost (EUR)\na,1", "Currencies are never converted"),
        ("sites", "id,capacity (m3)\na,1", "densities differ"),
        ("storage", "site,product,capacity (t/year)\na,gasoil,1", "not counted by period"),
        ("lanes", "from,to,distance (minutes)\na,b,1", "Give it in km"),
    ],
)
def test_what_cannot_be_converted_is_refused_with_the_remedy(table, text, remedy):
    products = [{"id": "gasoil", "density": 0.8}, {"id": "petrol", "density": 0.75}]
    assert remedy in refusal(
        read({table: text}, netdesign.Project({"currency": "USD"}).with_rows("products", products))
    )


def test_a_project_without_a_currency_takes_the_first_and_holds_to_it():
    sites = "id,fixed_cost (rial),closing_cost ({})\na,5,5"
    made = read({"sites": sites.format("toman")})
    assert (cells(made, "sites", "fixed_cost", "closing_cost"), made.project.setting("currency")) == ([(5, 50)], "IRR")
    assert "never converted" in refusal(read({"sites": sites.format("USD")}))


def test_a_price_without_a_unit_beside_converted_quantities_is_pointed_out():
    made = read({"supply": "site,product,quantity (m3),unit_cost\na,gasoil,1,5", "products": PRODUCTS})
    assert "unit_cost states no unit, and was read as money/t" in said(made)


def test_settings_do_not_give_kept_rows_another_unit():
    project = netdesign.Project({"unit": "t"}).with_rows("demand", [{"site": "a", "product": "x", "quantity": 1}])
    assert "the project's table demand is in t" in refusal(read({"settings": "unit,L"}, project))
    assert cells(read({"settings": "unit,tonnes"}, project), "demand", "quantity") == [(1,)]


def test_a_matrix_of_times_is_no_lanes():
    matrix = ",a,b\na,0,95\nb,90,0"
    made = read({"Travel time minutes": matrix, "Distances (miles)": matrix})
    assert cells(made, "lanes", "km") == [(pytest.approx(152.88768),), (pytest.approx(144.84096),)]
    assert 'is a matrix of "minutes"' in said(made)
    assert "lanes are distances" in refusal(read({"lanes": f"Freight cost\n{matrix}"}))


def test_a_layers_columns_and_pythons_are_not_read_as_they_stand():
    project = netdesign.Project().with_rows("products", [{"id": "gasoil", "density": 0.8}])
    sheets = demand_sheets(project, Sheet("sites", "layer", [["id", "gasoil_m3"], ["a", 10.0]]))
    assert cells(draft(project, Batch(sheets), {}), "demand", "quantity") == [(8,)]
    with pytest.raises(netdesign.InputError, match='name it "km"'):
        project.with_rows("lanes", [{"from": "a", "to": "b", "km (miles)": 3}])


@pytest.mark.parametrize(
    ("months", "settings", "first_two"),
    [
        (GREGORIAN, {}, [(1, 31), (32, 59)]),
        (JALALI, {}, [(1, 31), (32, 62)]),
        (JALALI.replace(",", " ماه,"), {"start_date": "1404/01/01"}, [(1, 31), (32, 62)]),
        (GREGORIAN, {"start_date": "2025-02-01"}, [(335, 365), (1, 28)]),
        (",".join(reversed(JALALI.split(","))), {}, [(337, 365), (307, 336)]),
        (",".join(f"{name}-25" for name in GREGORIAN.split(",")), {}, [(1, 31), (32, 59)]),
        (",".join(f"۱۴۰۴/{n:02}" for n in range(1, 13)), {}, [(1, 31), (32, 62)]),
        (",".join(f"Month {n}" for n in range(1, 13)), {}, [(1, 31), (32, 59)]),
    ],
)
def test_twelve_months_are_one_products_rows(months, settings, first_two):
    made = read({"demand": f"site,{months},Total\na,{TWELVE},78"}, **settings)
    assert cells(made, "demand", "product", "quantity") == [("fuel", n) for n in range(1, 13)]
    assert (cells(made, "demand", "first_day", "day")[:2], made.project.setting("days")) == (first_two, 365)


@pytest.mark.parametrize(
    "text",
    [
        "site,product,Jan (m3/day),Feb (m3/day)\na,gasoil,10,10",
        "site,gasoil (m3/day),\n,Jan,Feb\na,10,10",
        "site,gasoil Jan (t),gasoil Feb (t)\na,248,224",
        "Annual demand (t)\nsite,product,January,February,Yearly demand\na,gasoil,248,224,472",
    ],
)
def test_months_with_products_and_units(text):
    made = read({"demand": text, "products": PRODUCTS})
    assert cells(made, "demand", "product", "quantity", "per") == [("gasoil", 248, None), ("gasoil", 224, None)]


def test_an_unnamed_sheet_of_months_is_asked_about():
    assert "name it supply or demand" in said(read({"Sheet1": "site,product,Jan,Feb\na,x,1,2"}))


def test_the_months_of_supply_add_up_to_one_rate():
    year = cells(read({"supply": f"site,{GREGORIAN}\na,{TWELVE}"}), "supply", "quantity", "per")
    assert year == [(n, "year") for n in range(1, 13)]
    assert cells(read({"supply": "site,Jan,Feb\na,10,30"}), "supply", "quantity", "per") == [
        (5, "month"),
        (15, "month"),
    ]


@pytest.mark.parametrize(
    ("text", "value", "is_doubted"),
    [
        ("site;product;quantity\na;x;11.700", 11.7, True),
        ("site;product;quantity\na;x;11.725", 11.725, True),
        ("site;product;quantity;shortage_cost\na;x;11.700;2.5", 11.7, False),
        ("site;product;quantity;shortage_cost\na;x;11.700;2,5", 11700, False),
        ("site,product,quantity\na,x,11.700", 11.7, False),
    ],
)
def test_a_point_that_may_part_thousands_is_pointed_out(text, value, is_doubted):
    made = read({"demand": text, "sites": "id,lon,lat\na,51.6,32.6"})
    assert (cells(made, "demand", "quantity"), "parts thousands" in said(made)) == ([(value,)], is_doubted)


@pytest.mark.parametrize("name", ["case", "book.xlsx"])
@pytest.mark.parametrize(
    ("unit", "currency"), [("kt", "toman"), ("1000 m3", "million IRR"), ("bbl/d", None), ("drums (200 l)", "zł")]
)
def test_every_exported_column_imports_again_unchanged(tmp_path, name, unit, currency):
    project = netdesign.Project({"name": "x", "unit": unit, "days": 7}).with_settings({"currency": currency})
    for table in TABLES.values():
        row = {column.name: 1.125 for column in table.columns.values() if has_unit(column)}
        row |= {column.name: "a" for column in table.columns.values() if column.required and column.kind == "text"}
        own = {"unit": "litres", "per": "year"} if table.name == "demand" else {}
        position = {"lon": 51.0, "lat": 33.0} if table.name == "sites" else {}
        project = project.with_rows(table.name, [row | own | position])
    netdesign.export(project, tmp_path / name)
    again = netdesign.load(tmp_path / name)
    assert (again.tables, again.settings, again.remarks) == (project.tables, project.settings, ())
