"""Format 2 kept a run's texts in English alone."""

import json
import zipfile

import pytest
from helpers import ROOT

import netdesign
from netdesign.language.current import Language, speaking, tr
from netdesign.language.marks import unmarked


def opened_with(tmp_path, notes=(), **tables):
    with zipfile.ZipFile(ROOT / "tests" / "projects" / "format-2.ndp") as old:
        members = {name: old.read(name) for name in old.namelist()}
    runs = json.loads(members["runs.json"])
    runs[0]["places"][0] |= {"name": "Qom", "name_local": "قم"}
    runs[0]["places"][1] |= {"name": "Arak", "name_local": "اراک"}
    runs[0]["notes"] = list(notes)
    runs[0]["plans"][0]["tables"] |= tables
    with zipfile.ZipFile(tmp_path / "old.ndp", "w") as new:
        for name, content in (members | {"runs.json": json.dumps(runs)}).items():
            new.writestr(name, content)
    return netdesign.load(tmp_path / "old.ndp").runs[0]


def in_persian(text):
    with speaking(Language.of("fa")):
        return unmarked(tr(text))


@pytest.mark.parametrize(
    ("english", "part"),
    [
        ("Not all of the front was explored, so it may have more plans.", "جبهه"),
        ("Keeps the pins of Qom, Arak and 4 more. A better plan may exist without them.", "قم، اراک و ۴"),
        ("Rests on starting values, not the project's own figures, for: accident rate and capacity.", " و ظرفیت"),
        ("Leaves out 1,200 rows of today, for sites or vehicles that the study does not see.", "۱٬۲۰۰"),
        ("The pipelines table does not have Qom – Arak as existing, so today's cost includes building.", "قم – اراک"),
        ("It could be served, but one more load would cost at least 1,250 USD.", "۱٬۲۵۰ دلار"),
        ("The ship ۷ cannot be used: it sails full, and no shuttle can take its whole load.", "۷"),
        (
            "The lanes from Qom are closed for arrival on days 2 to 3, and Arak cannot have a full load to send in "
            "time. Raise an initial stock, the supply or the quota.",
            "روز ۲ تا روز ۳",
        ),
    ],
)
def test_a_note_or_a_reason_keeps_its_english_and_reads_in_persian(english, part, tmp_path):
    run = opened_with(tmp_path, [english], orders=[{"reason": english}])
    for text in (run.notes[0], run.plans[0].tables["orders"][0]["reason"]):
        assert text == english
        assert part in in_persian(text)
        assert not any(letter.isascii() and letter.isalpha() for letter in in_persian(text))


def test_broken_rules_and_their_places_read_in_persian(tmp_path):
    row = {"rule": "a site is tied to one hub (left out of the score)", "count": 3}
    row["where"] = ["today, row 12", "Qom → Arak (gasoil)", "3 ≠ 2"]
    [opened] = opened_with(tmp_path, broken_rules=[row]).plans[0].tables["broken_rules"]
    assert opened == row
    assert list(map(in_persian, opened["where"])) == ["وضع موجود، ردیف ۱۲", "قم ← اراک (gasoil)", "۳ ≠ ۲"]
    assert "hub" not in in_persian(opened["rule"])


def test_an_add_ons_own_note_stays_as_it_is(tmp_path):
    [note] = opened_with(tmp_path, ["Nobody {knows} these 3 words."]).notes
    assert note == in_persian(note) == "Nobody {knows} these 3 words."
