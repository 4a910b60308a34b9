import re

import pytest
from babel.messages.catalog import Catalog, Message
from helpers import command, in_a_row

import netdesign
from netdesign.language import catalog
from netdesign.language.current import Language, is_right_to_left, speaking, tr
from netdesign.messages import SiteName, msg, plural
from tools import update_translations as tool

UPDATE = "Run python -m tools.update_translations, as docs/persian.md tells."
RULES = ("breaks {count:,} rule", "breaks {count:,} rules")


def entries(of):
    return {(entry.context, entry.id): entry.string for entry in of if entry.id}


@pytest.fixture(scope="module")
def wanted():
    return tool.template()


@pytest.mark.parametrize("code", catalog.language_codes()[1:])
def test_a_catalogue_is_in_step_with_the_source(code, wanted):
    present = tool.read(code)
    assert entries(tool.in_step(present, wanted)) == entries(present), UPDATE
    assert [entry.id for entry in present if entry.id and not tool.is_sound(entry)] == [], UPDATE


def test_persian_has_persian_letters_and_leaves_the_digits_to_the_reader():
    texts = [str(entry.string) for entry in tool.read("fa") if entry.context != catalog.ABOUT]
    assert len(texts) > 1500
    assert [text for text in texts if re.search("[يك۰-۹]", text)] == []


@pytest.mark.parametrize(
    ("source", "translation", "is_sound"),
    [
        ("to {site}", "do {site}", True),
        ("to {site}", "", False),
        ("to {site}", "do {place}", False),
        ("{km:.1f} km", "{km} km", False),
        ("to {site}", "do {site.__class__}", False),
        (RULES, ("jedna", "{count:,} reguły"), True),
        (RULES, ("jedna", ""), False),
    ],
)
def test_a_translation_must_keep_its_places(source, translation, is_sound):
    assert tool.is_sound(Message(source, translation)) is is_sound


@pytest.fixture
def polish(wanted, tmp_path, monkeypatch):
    """A third language, with three plural forms, as one new file."""
    monkeypatch.setattr(catalog, "resource", lambda *parts: tmp_path.joinpath(*parts[1:]))
    new = tool.in_step(Catalog("pl", fuzzy=False), wanted)
    new[RULES].string = ("łamie {count:,} regułę", "łamie {count:,} reguły", "łamie {count:,} reguł")
    new["Sites"].string = "Miejsca"
    new["{metres} m"].string = "{meters} m"
    tool.write(new, "pl")
    yield Language.of("pl")
    catalog.catalog_of.cache_clear()


def test_a_third_language_is_one_file(polish):
    with speaking(polish):
        assert [tr(plural(*RULES, count)) for count in (1, 3, 5)] == [
            "łamie 1 regułę",
            "łamie 3 reguły",
            "łamie 5 reguł",
        ]
        assert (tr(SiteName("Warsaw", "Warszawa")), tr("Sites"), is_right_to_left()) == ("Warszawa", "Sites", False)


def test_a_missing_or_faulty_translation_stays_english(polish):
    with speaking(polish):
        assert [tr(msg("Towns")), tr(msg("{metres} m", metres=5))] == ["Towns", "5 m"]


def test_the_command_exports_in_a_third_language(polish, tmp_path):
    netdesign.save(in_a_row(), source := tmp_path / "a.ndp")
    assert command("export", source, page := tmp_path / "map.html", "--language", "pl").returncode == 0
    assert "Miejsca" in page.read_text("utf-8")
