import html
import re
import shutil
import subprocess

import docx
import pytest
from helpers import CASES, amounts, command, in_a_row, site
from helpers.persian import english_in, texts_of_charts, texts_of_scene, texts_of_sections

import netdesign
from netdesign.analysis.source_edits import with_plan_as_today
from netdesign.exporting.report.content import translated
from netdesign.geo.local_names import town_names
from netdesign.language.current import Language, speaking, tr
from netdesign.language.marks import unmarked
from netdesign.messages import Day, SiteName, msg, paragraph, plural
from netdesign.presentation.captions import describe_objective
from netdesign.presentation.report import report_sections
from netdesign.presentation.scene import build_scene, show
from netdesign.project import edits
from netdesign.runs.request import Request
from netdesign.runs.solve import solve_request
from netdesign.studies.checks import check_project
from netdesign.text import brief, listing, unit_label, with_unit
from netdesign.views.results import Column, Focus

PERSIAN = Language.of("fa")


def solved(project, study="hubs"):
    return project.with_run(netdesign.solve(project, study, time_limit=1.5))


@pytest.fixture(scope="module")
def named_like_our_words():
    sites = [
        site("a", "refinery", (53.0, 33.0), hub="must") | {"name": "Pipeline"},
        site("b", "hub", (54.0, 33.0), status="candidate", fixed_cost=100.0) | {"name": "12"},
        site("c", at=(54.1, 33.0), name_local="نائین") | {"name": "Nain"},
    ]
    flows = {"supply": amounts("truck", a=10), "demand": amounts("truck", c=10)}
    products = [{"id": "truck", "impact_radius_km": 1.0}]
    return solved(in_a_row({"name": "Plan 7", "hubs.count": 2}, sites=sites, products=products, **flows))


@pytest.mark.parametrize("case", ["hubs-8", "routing-8", "distribution-5", "dispatch-8", "shipping-8"])
def test_a_plan_its_failures_and_todays_network_have_no_english_left(case):
    study = case.partition("-")[0]
    project = solved(netdesign.load(CASES / case).with_settings({"name": "طرح"}), study)
    project = with_plan_as_today(project, project.runs[0], 0)
    project = project.with_rows("today", project.rows("today")[:-1])
    request = Request(study, time_limit=1.5)
    project = project.with_run(today := solve_request(project, request.for_today()))
    assert english_left(project, today) == []
    assert english_left(project, solve_request(project, request.for_failures(project.runs[0], 0))) == []


def english_left(project, run):
    texts = []
    with speaking(PERSIAN, project.first_day):
        for focus in (Focus(day=2), Focus()):
            scene = build_scene(project, shown := show(run, project=project, focus=focus))
            texts += map(tr, (*texts_of_scene(scene), *texts_of_charts(shown.presentation.charts)))
            for table in shown.presentation.tables:
                texts += [tr(table.title), *(tr(column.heading) for column in table.columns)]
                texts += [column.show(row[column.key], run) for row in table.rows for column in table.columns]
        sections = report_sections(project, shown, scene.credits)
        texts += texts_of_sections(map(translated, sections))
    assert len(texts) > 200
    return english_in(texts, project)


@pytest.mark.parametrize(
    ("phrase", "english", "persian"),
    [
        (with_unit(brief(2.615e12), unit_label("IRR")), "2.615 trillion IRR", "۲٫۶۱۵ هزار میلیارد ریال"),
        (msg("Trucks' CO2"), "Trucks' CO2", "CO2 نفتکش‌ها"),
        (describe_objective("cost,risk"), "Least cost, then least risk", "کمترین هزینه، سپس کمترین ریسک"),
        (plural("{count:,} plan", "{count:,} plans", 1800), "1,800 plans", "۱٬۸۰۰ طرح"),
        (listing(["1024", SiteName("Qom", "قم"), msg("truck")]), "1024, Qom and truck", "1024، قم و نفتکش"),
        (
            paragraph(msg("Build no pipeline."), msg("Nobody wrote these {words} words.", words=3)),
            "Build no pipeline. Nobody wrote these 3 words.",
            "خط لوله‌ای احداث نشود. Nobody wrote these 3 words.",
        ),
    ],
)
def test_a_phrase_is_translated_once(phrase, english, persian):
    with speaking(PERSIAN):
        assert unmarked(tr(phrase)) == persian
        assert tr(tr(phrase)) == tr(phrase)
    assert phrase == tr(phrase) == english


def test_days_are_jalali_dates_where_the_project_has_a_start(named_like_our_words):
    column, run = Column("back", "Back on day", "day"), named_like_our_words.runs[0]
    on_day = msg("on day {day}", day=Day(2))
    with speaking(PERSIAN, in_a_row({"start_date": "2025-03-20"}).first_day):
        assert [unmarked(column.show(day, run)) for day in (1, 2)] == ["۱۴۰۳/۱۲/۳۰", "۱۴۰۴/۰۱/۰۱"]
        assert unmarked(tr(on_day)) == "در ۱ فروردین ۱۴۰۴"
    with speaking(Language.of("fa", "latin")):
        assert [unmarked(text) for text in (column.show(2, run), tr(on_day))] == ["2", "در روز 2"]


@pytest.mark.parametrize("name", ["St. Luis", "A: b. C", "Least cost", "{site}", "Qom, and Arak"])
def test_no_name_keeps_a_message_in_english(name):
    project = edits.set_cells(in_a_row(), "demand", {0: {"site": name}})
    with speaking(PERSIAN):
        told = [unmarked(tr(finding.text)) for finding in check_project(project) if finding.blocks]
    assert [text.startswith(f"تقاضا، ردیف ۱: مکان «{name}» وجود ندارد.") for text in told] == [True]


def test_common_problems_are_told_in_persian():
    project = edits.set_cells(in_a_row(), "demand", {0: {"site": "cost", "quantity": "many"}})
    project = edits.set_cells(project, "sites", {0: {"status": "dry"}, 1: {"lat": None}, 2: {"fixed_cost": -4.0}})
    with speaking(PERSIAN, project.first_day):
        told = [tr(finding.text) for finding in check_project(project)]
    assert len(told) >= 5
    assert english_in(told, project) == []
    assert any("تقاضا، ردیف ۱: مکان «cost» وجود ندارد." in unmarked(text) for text in told)


def test_towns_have_their_persian_names():
    with speaking(PERSIAN):
        assert {"تهران", "اصفهان", "دهگلان", "خرم‌آباد"} <= set(town_names())
    assert "Tehran" in town_names()


def test_the_command_writes_a_web_report_that_leaves_the_users_text_alone(named_like_our_words, tmp_path):
    netdesign.save(named_like_our_words, source := tmp_path / "own.ndp")
    done = command("export", source, path := tmp_path / "r.html", "--report", "--language", "fa")
    assert done.returncode == 0
    page = html.unescape(re.sub('base64,[^")]*', "", path.read_text("utf-8")))
    assert '<html lang="fa" dir="rtl">' in page
    assert "<h1><bdi>Plan 7</bdi></h1>" in page
    assert re.search(r"\| [۰-۹]+ \w+ ۱۴[۰-۹]{2}</p>", page)
    assert "از <bdi>Pipeline</bdi> به <bdi>12</bdi>" in page
    assert "<td><bdi>12</bdi></td><td><bdi>نائین</bdi></td>" in page
    assert "<td>نفتکش</td>" in page
    assert "Nain" not in page


def test_a_product_named_like_a_mode_keeps_its_name(named_like_our_words):
    with speaking(PERSIAN):
        shown = show(run := named_like_our_words.runs[0])
        flows = next(table for table in shown.presentation.tables if table.title == "Flows")
        row = next(row for row in flows.rows if row["mode"] == "truck")
        cells = {column.key: unmarked(column.show(row[column.key], run)) for column in flows.columns}
    assert (cells["product"], cells["mode"], cells["quantity"]) == ("truck", "نفتکش", "۱۰")


def test_a_word_report_reads_from_the_right_in_the_chosen_digits(named_like_our_words, tmp_path):
    netdesign.export(named_like_our_words, path := tmp_path / "r.docx", language="fa", digits="latin")
    document = docx.Document(path)
    assert all(paragraph._p.xpath("w:pPr/w:bidi") for paragraph in document.paragraphs)
    assert {bool(table._tbl.xpath("w:tblPr/w:bidiVisual")) for table in document.tables} == {True}
    advice = next(paragraph for paragraph in document.paragraphs if "100 کیلومتر خط لوله" in paragraph.text)
    assert [run.text for run in advice.runs if not run.font.rtl] == ["12", "Pipeline", "12"]
    assert unmarked(advice.text) == advice.text


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_a_pdf_report_is_mirrored_but_its_map_is_not(named_like_our_words, tmp_path):
    netdesign.export(named_like_our_words, path := tmp_path / "r.pdf", report=True, language="fa")
    read = subprocess.run(["pdftotext", "-bbox", "-f", "2", "-l", "2", path, "-"], capture_output=True, check=True)
    left = {word: float(x) for x, word in re.findall(r'xMin="([\d.]+)".*>(.+)</word>', read.stdout.decode())}
    assert left["Pipeline"] < left["12"]  # West of it.
    assert left["Plan"] > 700


@pytest.mark.parametrize(
    ("name", "options", "told"),
    [
        ("map.png", {"language": "de"}, "Choose en or fa"),
        ("map.png", {"digits": "persian"}, "Choose the language fa too"),
        ("plan.xlsx", {"language": "fa"}, "only maps, charts and reports"),
    ],
)
def test_a_language_that_cannot_be_used_is_refused(name, options, told, tmp_path):
    with pytest.raises(netdesign.InputError, match=told):
        netdesign.export(in_a_row(), tmp_path / name, **options)
    assert not (tmp_path / name).exists()
