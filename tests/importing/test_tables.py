"""Tables as colleagues type them."""

import datetime
import zipfile

import jdatetime
import pytest
import xlsxwriter
from helpers import ROOT, command, in_a_row, with_awkward_names
from hypothesis import example, given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

import netdesign
from netdesign import limits
from netdesign.importing.batch import Batch, draft
from netdesign.importing.choices import Choices
from netdesign.importing.sheets import Sheet
from netdesign.project.edits import apply_mend
from netdesign.project.notation.dates import read_date
from netdesign.project.schema import TABLES
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_cells, check_project

SITES = "id,kind,lon,lat\na,refinery,53,33\nb,hub,54,33\n"
PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")


@pytest.fixture
def load(tmp_path):
    def load(toml="", sites=SITES, **tables):
        (folder := tmp_path / f"case{len(list(tmp_path.iterdir()))}").mkdir()
        for name, text in {
            "project.toml": toml,
            **{f"{n}.csv": t for n, t in (tables | {"sites": sites}).items()},
        }.items():
            (folder / name).write_text(text, "utf-8")
        return netdesign.load(folder)

    return load


@pytest.fixture
def book(tmp_path):
    def book(change=lambda book: None, **sheets):
        with xlsxwriter.Workbook(path := tmp_path / "book.xlsx", {"default_date_format": "yyyy-mm-dd hh:mm"}) as made:
            for name, rows in sheets.items():
                sheet = made.add_worksheet(name)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
            change(made)
        return path

    return book


def cells(project, table, *columns):
    found = [tuple(row.get(name) for name in columns) for row in project.rows(table)]
    return [row[0] for row in found] if len(columns) == 1 else found


def said(project):
    return "\n".join(map(str, [*project.remarks, *check_cells(project)]))


def demand(*quantities):
    return "site;product;quantity\n" + "".join(f"a;fuel;{quantity}\n" for quantity in quantities)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (["۱۲٬۵۰۰", "۳٫۵", "12 500", "۳/۵"], [12500, 3.5, 12500, 3.5]),
        (["12,500", "3,5"], [12.5, 3.5]),
        (["12,500", "3.5"], [12500, 3.5]),
        (["12.500", "1.250.000"], [12500, 1250000]),
    ],
)
def test_numbers_go_by_their_column(load, typed, meant):
    assert cells(load(demand=demand(*typed)), "demand", "quantity") == meant


def test_then_by_the_other_tables_and_else_the_user_decides(load, tmp_path):
    assert cells(load(sites=SITES.replace("53", "53.5"), demand=demand("12,500")), "demand", "quantity") == [12500]
    project = load(demand=demand("12,500", "1,250"))
    mends = check_cells(project)[0].mends
    assert [cells(apply_mend(project, "demand", m), "demand", "quantity") for m in mends] == [
        [12500, 1250],
        [12.5, 1.25],
    ]
    importing = ("import", tmp_path / "case1", "-o", tmp_path / "a.ndp")
    assert (command(*importing).returncode, command(*importing, "--decimal-mark", ",").returncode) == (2, 0)
    assert cells(netdesign.load(tmp_path / "a.ndp"), "demand", "quantity") == [12.5, 1.25]


@pytest.mark.parametrize("last", ["Total,,12", "جمع کل,,12", ",,12", "Total demand,all,12"])
def test_a_totals_row_is_dropped_and_reported(load, last):
    project = load(demand=f"Plan for 1404\n\nSite,Product,Demand (t)\na,fuel,5\n\nb,fuel,7\n{last}\n")
    assert cells(project, "demand", "quantity") == [5, 7]
    assert said(project) == "demand.csv, row 7: is a totals row, and was left out."


def test_merged_headings_and_cells(book):
    def merge(book):
        book.get_worksheet_by_name("Depots").merge_range("A2:A3", "کد")
        book.get_worksheet_by_name("Depots").merge_range("B2:C2", "Position")
        book.get_worksheet_by_name("تقاضا").merge_range("A2:A3", "a")

    depots = [["Our depots"], ["", "", "", "Fixed"], ["", "X", "Y", "cost"], ["a", 53, 33, 9]]
    project = netdesign.load(
        book(merge, Depots=depots, تقاضا=[["محل", "فرآورده", "مقدار"], ["", "x", 1], ["", "y", 2]])
    )
    assert project.rows("sites") == ({"id": "a", "lon": 53, "lat": 33, "fixed_cost": 9, "kind": "depot"},)
    assert cells(project, "demand", "site", "product") == [("a", "x"), ("a", "y")]


def test_a_headings_unit_is_converted_and_pointed_out(load):
    project = load(lanes="from,to,Distance (m)\na,b,1500\n", demand="site,product,Demand (kg),note\na,fuel,5,x\n")
    assert (cells(project, "lanes", "km"), cells(project, "demand", "quantity")) == ([1.5], [0.005])
    assert all(
        words in said(project) for words in ("converted to km", "given in kg, and was converted to t", '"note" is kept')
    )


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"racks": "site,product,arms,rate (t/h)\na,x,1,120\n"}, "t/h, and was converted to t/min"),
        ({"demand": "site,gas (kg),oil\na,5,6\n"}, "given in kg"),
        ({"demand": demand("۱۲/۵۰۰")}, "If it parts thousands"),
        ({"lanes": "Distances (مایل)\n,a,b\na,0,60\nb,60,0\n"}, "converted to km"),
        ({"lanes": "from,to,km\na,b,93000\n"}, "the sites are 93 km apart"),
        ({"sites": "name,kind,استان\nشهرکرد,hub,فارس\n"}, "None is in its province"),
    ],
)
def test_what_may_be_misread_is_pointed_out(load, tables, words):
    project = load(**tables)
    assert words in "\n".join(map(str, check_project(project)))


@pytest.mark.parametrize(
    "position",
    ["51°25'17\"E,35°41'21\"N", "E 51 25 17,N 35 41 21", "35°41′21″N,51°25′17″E", "۵۱°۲۵'۱۷\" شرقی,35°41.35'"],
)
def test_degrees_minutes_and_seconds(load, position):
    (place,) = cells(load(sites=f"id,kind,lon,lat\na,hub,{position}\n"), "sites", "lon", "lat")
    assert place == pytest.approx((51.421389, 35.689167))


@pytest.mark.parametrize(
    ("toml", "position", "title"),
    [
        ("", "35.69,51.42", "Swap"),
        ('country = "Iran"', "35.69,51.42", "Swap"),
        ("", "538000,3949600", "zone 39N"),
        ("", "0,0", "Tehran"),
    ],
)
def test_a_doubtful_position_has_a_mend(load, toml, position, title):
    project = load(toml, sites=f"id,name,kind,lon,lat\na,Tehran,hub,{position}\n")
    (finding,) = check_cells(project)
    mended = apply_mend(project, "sites", next(mend for mend in finding.mends if title in mend.title))
    assert (check_cells(mended), *cells(mended, "sites", "lon", "lat")) == ([], pytest.approx((51.42, 35.69), abs=0.01))


def test_towns_are_placed_in_either_script_and_namesakes_are_asked_about(load):
    rows = "Sanandaj,hub,\nمريوان,مشتری,\nAbadan,refinery,\nFiruzabad,hub,\nفیروزآباد,hub,فارس\nSanandj,hub,\n"
    project = load(sites=f"name,kind,province\n{rows}")
    assert [lon and round(lon) for lon in cells(project, "sites", "lon")] == [47, 46, 48, None, 53, None]
    unclear, unknown = (finding for finding in check_cells(project) if finding.blocks)
    assert [mend.title.split(", ")[1] for mend in unclear.mends] == ["Fars", "Tehran", "Hamadan"]
    assert 'Did you mean "Sanandaj"?' in unknown.message


def test_spellings_of_an_id_are_one_and_it_shows_as_typed(load):
    ids = ["کیش", "خرم‌آباد", "Qom", "007", "8", "S1-1", "S11"]
    sites = "id,kind,lon,lat\n" + "".join(f"{name},hub,53,33\n" for name in ids)
    named = zip(["كيش", "خرم آباد", "QOM ", "7", "8.0", "s1-1", "s11"], ["NA", "na"] * 4, strict=False)
    project = load(sites=sites, demand="site,product,quantity\n" + "".join(f"{a},{b},1\n" for a, b in named))
    assert cells(project, "sites", "id") == cells(project, "demand", "site") == ids
    assert (set(cells(project, "demand", "product")), said(project)) == ({"NA"}, "")
    assert 'row 2 also has id "a"' in said(load(sites=SITES + "A ,hub,53,33\n"))


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("site,gas,oil,Total\na,1,2,3\nb,3,-,3\nTotal,4,2,6\n", [None] * 3),
        ("ردیف,,gas,oil\n1,a,1,2\n2,b,3,\n", [None] * 3),
        ("site,product,45737,45738\na,gas,1,\na,oil,2,\nb,gas,,3\n", [1, 1, 2]),
        ("site,product,21 Mar 2025,۲ فروردین ۱۴۰۴\na,gas,1,\na,oil,2,\nb,gas,,3\n", [1, 1, 2]),
        ("site,Demand (gas),Demand (oil)\na,1,2\nb,3,\n", [None] * 3),
        ("site,day,gas (t),oil (t)\na,1,1,2\nb,2,3,\n", [1, 1, 2]),
        ("site,product,Day 1,روز ۲\na,gas,1,\na,oil,2,\nb,gas,,3\n", [1, 1, 2]),
        ("site,product,1404/01/01,1404/01/02\na,gas,1,\na,oil,2,\nb,gas,,3\n", [1, 1, 2]),
        ("site,gas,,oil,\n,1,2,1,2\na,1,,2,\nb,,3,,\n", [1, 1, 2]),
        (",gas,,oil,\nsite,1,2,1,2\na,1,,2,\nb,,3,,\n", [1, 1, 2]),
    ],
)
def test_wide_demand_is_unfolded(load, text, days):
    project = load("days = 2", demand=text)
    assert cells(project, "demand", "site", "product", "quantity") == [
        ("a", "gas", 1),
        ("a", "oil", 2),
        ("b", "gas", 3),
    ]
    assert cells(project, "demand", "day") == days


@pytest.mark.parametrize("corner", ["", "from", "from / to"])
def test_a_matrix_is_unfolded(load, book, corner):
    rows = [["Road distances"], [corner, "a", "B"], ["a", 0, 90], ["b", 95, "-"]]
    in_folder = load(distances="".join(",".join(map(str, row)) + "\n" for row in rows))
    in_book = netdesign.load(book(sites=[line.split(",") for line in SITES.split()], Sheet2=rows))
    assert cells(in_folder, "lanes", "from", "to", "km") == [("a", "b", 90), ("b", "a", 95)]
    assert in_book.rows("lanes") == in_folder.rows("lanes")


def test_times(load, book):
    head = ["id", "site", "product", "quantity", "due"]
    dues = ["7:30", "07:30:00", datetime.time(7, 30), 450, datetime.datetime(2025, 3, 21, 7, 30)]
    project = netdesign.load(book(orders=[head, *([n, "a", "x", 1, due] for n, due in enumerate(dues))]))
    assert cells(project, "orders", "due") == [450] * 5
    project = load(orders=f"{','.join(head)}\n1,a,x,1,0.3125\n", tariffs="from,to,hours\na,b,1:30\n")
    assert (cells(project, "orders", "due"), cells(project, "tariffs", "hours")) == ([450], [1.5])


def test_dates_are_days_from_the_start(load):
    def days(start, *dates):
        return load(
            f"days = 99\n{start}", demand="site,product,quantity,date\n" + "".join(f"a,x,1,{d}\n" for d in dates)
        )

    project = days("start_date = 2025-03-20", "2025-03-21", "۱۴۰۴/۰۱/۰۲", "1403/12/30", "23/03/2025", "01/04/2025")
    assert (cells(project, "demand", "day"), said(project)) == ([2, 3, 1, 4, 13], "")
    assert "could mean 2025-04-03 or 2025-03-04" in said(days('start_date = "1404/01/01"', "03/04/2025"))
    assert "2025-03-21, became day 1" in said(days("", "1404/01/05", "1404/01/01"))


def test_failed_cells_are_named_in_every_kind_of_workbook(book, tmp_path):
    def fail(book):
        book.worksheets()[0].write_formula("B2", "=NA()", None, "#N/A")
        book.worksheets()[0].write_formula("C2", "=1+1")

    found = said(netdesign.load(book(fail, products=[["id", "name", "quota"], ["x"]])))
    assert ['row 2: name "#N/A"' in found, "row 2: quota is a formula with no stored value" in found] == [True] * 2
    old = netdesign.load(ROOT / "tests" / "files" / "failed-cell.xls")
    assert cells(old, "sites", "id", "fixed_cost", "opens") == [("7", "#N/A", 450)]
    text = '<table:table-cell office:value-type="string"{}><text:p>{}</text:p></table:table-cell>'
    rows = [[("", "id"), ("", "quota")], [("", "x"), (' office:string-value="" c:value-type="error"', "#REF!")]]
    xml = "".join(f"<table:table-row>{''.join(text.format(*cell) for cell in row)}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "c"))
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as ods:
        ods.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        ods.writestr("META-INF/manifest.xml", "<manifest/>")
        table = f'<table:table table:name="products">{xml}</table:table>'
        ods.writestr("content.xml", f"<office:document-content {spaces}>{table}</office:document-content>")
    assert 'row 2: quota "#REF!"' in said(netdesign.load(tmp_path / "a.ods"))


def test_an_exported_workbook_imports_again_unchanged(solved_example, tmp_path):
    project = with_awkward_names(solved_example).with_settings({"circuity": 1.1 + 0.2 + 1e-15})
    netdesign.save(project, tmp_path / "a.ndp")
    assert "leaves out 1 run" in command("export", tmp_path / "a.ndp", tmp_path / "a.xlsx").stdout
    again = netdesign.load(tmp_path / "a.xlsx")
    assert (again.tables, again.settings, again.remarks) == (project.tables, project.settings, ())


@pytest.mark.parametrize("study", STUDIES)
def test_a_template_has_the_studys_tables_and_lists_and_imports(study, tmp_path):
    assert command("template", study, path := tmp_path / "a.xlsx").returncode == 0
    assert set(CalamineWorkbook.from_path(path).sheet_names) == {*STUDIES[study].tables, "settings", "About"}
    assert b"refinery,hub,depot" in zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")
    assert said(netdesign.load(path)) == ""


def test_the_command_adds_or_replaces(tmp_path):
    netdesign.save(in_a_row(), file := tmp_path / "a.ndp")
    (new := tmp_path / "demand.csv").write_text("site,product,quantity\nB,Fuel,3\n", "utf-8")
    for options, sites in (((), ["c", "b"]), (("--replace",), ["b"])):
        assert command("import", file, new, "-o", file, *options).returncode == 0
        assert cells(netdesign.load(file), "demand", "site") == sites


def test_input_past_the_limits_is_refused(load, book, tmp_path):
    with pytest.raises(netdesign.InputError, match="row 1,000,000 and column 16,000"):
        netdesign.load(book(lambda book: book.worksheets()[0].write(999_999, 15_999, 1), sites=[["id"]]))
    with pytest.raises(netdesign.InputError, match="the limits are 1,100,000 rows"):
        load(demand="a\n" * (limits.ROWS + 1))
    with pytest.raises(netdesign.InputError, match="nested over"):
        load("a = " + "[" * 5000)
    for name in ("bomb.xlsx", "bomb.ndp"):
        with zipfile.ZipFile(tmp_path / name, "w", zipfile.ZIP_DEFLATED) as bomb:
            bomb.writestr("a", bytes(60_000_000))
        with pytest.raises(netdesign.InputError, match="unpacks to over 50 MB"):
            netdesign.load(tmp_path / name)


@given(st.integers(0, 10**12), st.integers(0, 99), st.sampled_from([",.", ".,", " ,", "'.", "٬٫", "٬/"]))
def test_a_number_with_any_marks(whole, cents, marks):
    text = f"{whole:,}.{cents:02}".translate(str.maketrans(",.", marks))
    text = text.translate(PERSIAN) if "٬" in marks else text
    assert TABLES["demand"].columns["quantity"].read(text) == float(f"{whole}.{cents:02}")


@given(st.dates(datetime.date(1950, 1, 1), datetime.date(2150, 1, 1)))
def test_a_date_in_either_calendar(date):
    jalali = jdatetime.date.fromgregorian(date=date).strftime("%Y/%m/%d")
    assert {read_date(text) for text in (str(date), jalali, jalali.translate(PERSIAN))} == {date}


CELL = st.one_of(
    st.text(max_size=6),
    st.floats(),
    st.sampled_from(["", "id", "site", "to", "day", "lon", "lat", "due", "Total", "1,500", "7:30", "1404/01/01", "²"]),
)


@settings(max_examples=150)
@given(st.sampled_from(["sites", "demand", "lanes", "orders"]), st.lists(st.lists(CELL, max_size=5), max_size=5))
@example(table="lanes", rows=[["0"]])
def test_any_grid_is_read_checked_saved_and_reopened(tmp_path, table, rows):
    made = draft(netdesign.Project(), Batch([sheet := Sheet("", "x", rows)]), {}, Choices({sheet.signature: table}))
    assert all(finding.place for finding in (*made.findings, *check_cells(made.project)))
    netdesign.save(made.project, tmp_path / "a.ndp")
    assert netdesign.load(tmp_path / "a.ndp") == made.project


def test_sheets_whose_first_heading_is_the_kind_of_thing_that_they_list():
    sheets = {
        "Depots": [["Depot name", "Latitude", "Longitude"], ["North", 33.5, 53.0]],
        "مشتریان": [["Customer", "Lat", "Long"], ["Mill", 33.0, 54.0]],
        "Stations": [["Station", "Product", "Demand"], ["Mill", "fuel", 5.0]],
        "Vehicles": [["Truck type", "Role", "Capacity (litres)", "How many"], ["Big", "delivery", 36000.0, 6.0]],
    }
    made = draft(netdesign.Project(), Batch([Sheet(name, name, rows) for name, rows in sheets.items()]), {})
    assert [match.table for match in made.matches] == ["sites", "sites", "demand", "vehicles"]
    assert [(row["id"], row["kind"]) for row in made.project.rows("sites")] == [
        ("North", "depot"),
        ("Mill", "customer"),
    ]
    assert [(row["id"], row["count"]) for row in made.project.rows("vehicles")] == [("Big", 6)]
    assert "capacity is given in litres, which cannot be converted to t" in str(made.findings[0])
