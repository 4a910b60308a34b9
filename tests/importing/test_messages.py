"""What the readers and the checks say keeps its translation, whatever the user's own texts are."""

import json
import subprocess
import sys

import pytest
from helpers import project_of, site

import netdesign
from netdesign.geo.local_names import describe_local_town
from netdesign.geo.places import find_towns
from netdesign.geo.sphere import WORLD
from netdesign.language.current import Language, speaking, tr
from netdesign.language.marks import ISOLATED, has_persian, unmarked
from netdesign.project.edits import add_drawn_road
from netdesign.studies.checks import check_cells

PERSIAN = Language.of("fa")


def in_persian(text):
    """What is ours of it, and the user's texts in it."""
    with speaking(PERSIAN):
        said = tr(text)
    ours = ISOLATED.sub("", said)
    assert has_persian(ours)
    assert not any(letter.isascii() and letter.isalpha() for letter in ours)
    return unmarked(ours), ISOLATED.findall(said)


def test_a_name_with_a_full_stop_stays_the_users_own():
    project = project_of(sites=[site("a")], demand=[{"site": "St. Luis", "product": "gas", "quantity": 1.0}])
    (finding,) = [finding for finding in check_cells(project) if finding.blocks]
    assert str(finding) == 'demand, row 1: there is no site "St. Luis". Add it to sites, or correct this cell.'
    assert in_persian(finding.text)[1] == ["St. Luis"]


def test_a_country_and_a_site_go_by_their_local_names():
    sites = [site("Tehran", at=(35.7, 51.4), name_local="تهران")]
    (finding,) = check_cells(project_of({"country": "Iran"}, sites=sites))
    ours, theirs = in_persian(finding.message)
    assert "ایران" in ours
    assert theirs == ["تهران"]


def test_a_town_is_described_in_the_language_in_use():
    town = find_towns("Shiraz", WORLD)[0]
    assert describe_local_town(town) == "Shiraz, Fars, Iran"
    with speaking(PERSIAN):
        assert describe_local_town(town) == "شیراز، فارس، ایران"


def test_a_fault_keeps_its_phrase_through_the_errors_that_carry_it(tmp_path):
    (tmp_path / "project.toml").write_text('[scenarios]\nlong = ["days=0"]\n')
    with pytest.raises(netdesign.InputError) as caught:
        netdesign.load(tmp_path)
    assert in_persian(caught.value.findings[0].message)[1] == ["days=0"]


def test_a_drawn_layers_name_is_translated_after_saving_too(tmp_path):
    netdesign.save(add_drawn_road(project_of(), [(51.0, 35.0), (52.0, 35.0)]), tmp_path / "drawn.ndp")
    (layer,) = netdesign.load(tmp_path / "drawn.ndp").layers
    assert layer.name == "Drawn roads"
    assert in_persian(layer.name)[1] == []


def test_a_case_of_csv_files_is_read_without_the_libraries_for_other_files():
    script = "import json, sys, netdesign; netdesign.load('example:iran-hubs'); print(json.dumps(list(sys.modules)))"
    loaded = json.loads(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)
    assert not {"geopandas", "pyogrio", "python_calamine", "xlrd", "searoute", "jdatetime"} & set(loaded)
