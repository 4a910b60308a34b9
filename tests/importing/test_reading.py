import shutil
import zipfile

import geopandas
import pytest
import shapely
import xlsxwriter
from helpers import CASES, with_awkward_names
from hypothesis import given
from hypothesis import strategies as st

import netdesign
from netdesign.importing.maps.layers import read_map
from netdesign.project.edits import add_drawn_road
from netdesign.project.fields import Field, as_text
from netdesign.studies.catalog import STUDIES
from netdesign.studies.checks import check_project

NUMBER = Field("quantity", "number", "")
NAMES = ["کردستان", "تهران"]


@pytest.fixture
def case(tmp_path):
    return shutil.copytree(CASES / "hubs-iran", tmp_path / "case")


def rewrite(file, change, encoding="utf-8"):
    file.write_bytes(change(file.read_text("utf-8")).encode(encoding, "replace"))


def messages(case):
    return [str(finding) for finding in check_project(netdesign.load(case), STUDIES["hubs"])]


@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: text.replace("\n", "\r\n"), "utf-8-sig"),
        (lambda text: text.replace(",", "\t"), "utf-16"),
        (lambda text: text.replace(",", ";").replace(".", ","), "utf-8"),
        (lambda text: "Sites of 2012\n\n" + text.replace("\n", "\n\n"), "utf-8"),
        (lambda text: text.replace("lon,lat", "Longitude (°), LAT ").replace("refinery", "Refinery "), "utf-8"),
        (lambda text: text.translate(str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")), "utf-8"),
        (lambda text: text.replace("ی", "ي"), "cp1256"),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(case, change, encoding):
    clean = netdesign.load(case).rows("sites")
    rewrite(case / "sites.csv", change, encoding)
    assert netdesign.load(case).rows("sites") == clean


@given(st.floats(0, 1e20))
def test_numbers_survive_being_written(value):
    assert NUMBER.read(as_text(value), ".") == value


def test_a_number_that_could_be_two_is_refused():
    assert "could mean 12500 or 12.5" in NUMBER.complaint(NUMBER.read("12,500"))
    assert NUMBER.read("1,250,000") == 1250000
    assert Field("due", "clock", "").read("07:30") == 450


def test_all_problems_are_reported_together_with_place_and_remedy(case):
    rewrite(
        case / "demand.csv", lambda t: t.replace("qom,gasoline,3354830", "qomm,gasoline,lots").replace("8033140", "-5")
    )
    rewrite(case / "sites.csv", lambda text: text.replace("ilam,Ilam,ایلام,hub", "ilam,Ilam,ایلام,hubb"))
    rewrite(case / "project.toml", lambda text: text.replace("alpha", "alfha"))
    found = "\n".join(messages(case))
    for expected in (
        'demand.csv, row 2: there is no site "qomm". Did you mean "qom"?',
        'demand.csv, row 2: quantity "lots" is not a number',
        "demand.csv, row 3: quantity is -5, but must be at least 0",
        'sites.csv, row 4: kind cannot be "hubb". Did you mean "hub"?',
        'there is no setting "alfha". Did you mean "alpha"?',
        "alpha is blank",
    ):
        assert expected in found


@pytest.mark.parametrize(
    ("file", "content", "words"),
    [
        ("project.toml", b"days = = 3", "project.toml: Invalid value (at line 1"),
        ("sites.csv", b'id,kind\n"open,hub\n', "sites.csv, row 2: a quotation mark"),
        ("sites.csv", b"PK\x03\x04\x00\x00\xff", "sites.csv: is damaged"),
        (
            "sites.csv",
            "id,name\na,آبادان\nb,".encode() + b"\xe9",
            "sites.csv, line 3: has a character that is not UTF-8",
        ),
        ("supply.csv", b"site,product,quantity\nqom,gasoil,1,500\n", "row 2: has more cells than the header"),
    ],
)
def test_unreadable_files_are_refused_by_name(case, file, content, words):
    (case / file).write_bytes(content)
    with pytest.raises(netdesign.InputError) as caught:
        netdesign.load(case)
    assert words in str(caught.value)


def test_a_workbook_is_a_project(tmp_path):
    project = netdesign.load(CASES / "hubs-8")
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        for number, row in enumerate([("setting", "value"), *project.settings.items()]):
            (book.get_worksheet_by_name("Settings") or book.add_worksheet("Settings")).write_row(number, 0, row)
        for table in (table for table in project.tables.values() if table.rows):
            sheet = book.add_worksheet(table.name.title())
            for number, row in enumerate([table.columns, *([r.get(c) for c in table.columns] for r in table.rows)]):
                sheet.write_row(number, 0, row)
    assert netdesign.load(tmp_path / "book.xlsx") == project


def test_an_excel_error_is_not_taken_for_a_blank(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        sheet = book.add_worksheet("sites")
        sheet.write_row(0, 0, ["id", "kind", "lon", "lat", "fixed_cost"])
        sheet.write_row(1, 0, ["a", "hub", 53, 33])
        sheet.write_formula(1, 4, "=1/0", None, "#DIV/0!")
    assert any('row 2: fixed_cost "#DIV/0!" is not a number' in text for text in messages(tmp_path / "book.xlsx"))


def test_a_case_folder_keeps_everything_and_runs_no_formula(example, tmp_path):
    project = add_drawn_road(with_awkward_names(example), [(50.0, 33.0), (50.5, 33.25)])
    netdesign.export(project, tmp_path / "out")
    again = netdesign.load(tmp_path / "out")
    assert (again.tables, again.settings) == (project.tables, project.settings)
    assert [(layer.name, layer.role) for layer in again.layers] == [("Drawn roads", "added_roads")]
    assert ",'=1+1" in (tmp_path / "out" / "sites.csv").read_text("utf-8")
    with pytest.raises(netdesign.InputError, match="not an empty folder"):
        netdesign.export(project, tmp_path / "out")


@pytest.fixture
def regions():
    return geopandas.GeoDataFrame(
        {"name": NAMES}, geometry=[shapely.box(46, 35, 47, 36), shapely.box(51, 35, 52, 36)], crs=4326
    )


def assert_is_regions(path):
    (layer,), _ = read_map(path)
    assert list(layer.features.columns[layer.label_column]) == NAMES
    assert shapely.total_bounds(layer.features.array) == pytest.approx([46, 35, 52, 36], abs=1e-6)


@pytest.mark.parametrize("ending", ["geojson", "shp", "gpkg", "kml"])
@pytest.mark.parametrize("projection", [4326, 32639])
def test_map_formats(regions, tmp_path, ending, projection):
    regions.to_crs(projection).to_file(
        path := tmp_path / f"regions.{ending}", driver="KML" if ending == "kml" else None
    )
    assert_is_regions(path)


def test_a_zipped_persian_shapefile_without_its_code_page(regions, tmp_path):
    regions.to_file(tmp_path / "regions.shp", encoding="cp1256")
    with zipfile.ZipFile(tmp_path / "map.zip", "w") as archive:
        for ending in ("shp", "shx", "dbf", "prj"):
            archive.write(tmp_path / f"regions.{ending}", f"folder/regions.{ending}")
    assert_is_regions(tmp_path / "map.zip")


def test_metres_without_a_projection_are_refused(regions, tmp_path):
    regions.to_crs(32639).to_file(tmp_path / "regions.shp")
    (tmp_path / "regions.prj").unlink()
    with pytest.raises(netdesign.InputError, match="its coordinates are not degrees"):
        read_map(tmp_path / "regions.shp")


@pytest.mark.parametrize("ending", ["geojson", "shp", "gpkg", "kml", "zip"])
def test_a_damaged_map_is_refused_by_name(tmp_path, ending):
    (path := tmp_path / f"bad.{ending}").write_text("{not a map", encoding="utf-8")
    with pytest.raises(netdesign.InputError, match=f"bad.{ending}"):
        read_map(path)
