import html
import json
import os
import re
import shutil
import subprocess
from itertools import combinations

import pytest
from helpers import AWKWARD_NAMES, in_a_row, with_awkward_names
from matplotlib.image import imread

import netdesign
from netdesign.exporting.plotting import plotting
from netdesign.exporting.sheet import text_width
from netdesign.geo.places import home_extent
from netdesign.presentation.scene import build_scene, show
from netdesign.views.frame import Frame
from netdesign.views.labels import place_labels
from netdesign.views.scene import Lettering

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
# Uses the page as a reader would, and leaves what it saw in the page's title.
PROBE = """<script>setTimeout(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const seen = {title: document.querySelector("h1").textContent, panel: document.querySelector("aside").innerText};
  seen.labels = all(".labels .text").map((e) => e.textContent);
  seen.boxes = all(".labels .text").map((e) => e.getBoundingClientRect()).map((b) => [b.x, b.y, b.width, b.height]);
  seen.tips = all(".leaflet-marker-icon.leaflet-interactive, path.leaflet-interactive").map((e) => {
    e.dispatchEvent(new MouseEvent("mouseover", {bubbles: true}));
    return all(".leaflet-tooltip").at(-1).innerText;
  });
  const switches = all(".leaflet-control-layers-overlays label");
  seen.layers = switches.map((e) => e.textContent.trim());
  seen.heat = [all("img.leaflet-image-layer").map((e) => e.naturalWidth > 0)];
  switches[seen.layers.indexOf("Road risk")].querySelector("input").click();
  seen.heat.push(all("img.leaflet-image-layer"));
  seen.loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
  document.title = JSON.stringify(seen);
}, 1000)</script>"""


@pytest.fixture(scope="module")
def awkward(example):
    project = with_awkward_names(example)
    return project.with_run(netdesign.solve(project, "hubs"))


def overlaps(boxes):
    return [
        (a, b)
        for a, b in combinations(boxes, 2)
        if all(a[axis] + 0.5 < b[axis] + b[axis + 2] and b[axis] + 0.5 < a[axis] + a[axis + 2] for axis in (0, 1))
    ]


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium")
def test_the_web_page_works_alone_in_a_browser(awkward, tmp_path):
    netdesign.export(awkward, page := tmp_path / "map.html")
    text = page.read_text("utf-8")
    assert not re.search(r"""<(script|link|img)[^>]*(src|href)=["']?http""", text)
    page.write_text(text + PROBE, encoding="utf-8")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", "--disable-sync", f"--user-data-dir={tmp_path / 'profile'}"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    flags += ["--window-size=1600,1000", "--virtual-time-budget=5000", "--enable-logging=stderr", "--dump-dom"]
    done = subprocess.run(
        [BROWSER, *flags, page.as_uri()], capture_output=True, encoding="utf-8", timeout=180, check=True
    )
    assert [line for line in done.stderr.splitlines() if "CONSOLE" in line] == []
    seen = json.loads(html.unescape(re.search("<title>(.*?)</title>", done.stdout, re.DOTALL)[1]))
    assert seen["loaded"] == []
    assert seen["title"] == awkward.setting("name")
    assert {"Sites", "Truck routes", "Pipelines in the plan", "Road risk"} <= set(seen["layers"])
    assert seen["heat"] == [[True], []]
    for words in ("New pipeline", "km² reached per km²", "OpenStreetMap", "no casualty forecast", "<i>t pumped"):
        assert words in seen["panel"]
    for name in AWKWARD_NAMES:
        assert name in seen["labels"]
        assert any(tip.startswith(name) for tip in seen["tips"])
    assert any("By truck" in tip for tip in seen["tips"])
    assert any("Risk: not modelled" in tip for tip in seen["tips"])
    assert overlaps(seen["boxes"]) == []


def test_a_figure_has_all_its_parts_and_names_as_typed(awkward, tmp_path):
    netdesign.export(awkward, tmp_path / "map.svg")
    # matplotlib writes each text beside its outlines, as a comment.
    texts = {html.unescape(text) for text in re.findall("<!-- (.*?) -->", (tmp_path / "map.svg").read_text("utf-8"))}
    assert {*AWKWARD_NAMES, awkward.setting("name"), "N", "200 km", "Road risk", "Truck route", "Cost"} <= texts
    assert any("OpenStreetMap" in text and "GeoNames" in text for text in texts)


def test_png_and_pdf(solved_example, tmp_path):
    for ending in ("png", "pdf"):
        netdesign.export(solved_example, tmp_path / f"map.{ending}")
    pixels = imread(tmp_path / "map.png")
    is_heat = (pixels[..., 0] > 0.8) & (pixels[..., 1] < 0.6) & (pixels[..., 2] < 0.45)
    assert pixels.shape[1] > 2400
    assert is_heat[:, :1900].sum() > 5000
    assert b"Vazirmatn" in (tmp_path / "map.pdf").read_bytes()


def test_persian_letters_join_and_dollars_are_no_formula():
    lettering = Lettering(20, "black")
    with plotting():
        assert text_width("سسسس", lettering) < 0.85 * 4 * text_width("س", lettering)
        assert text_width("$x^2$", lettering) > 0.9 * sum(text_width(letter, lettering) for letter in "$x^2$")


@pytest.mark.parametrize("size", [(950, 740), (400, 300)])
def test_labels_never_collide(solved_example, size):
    scene = build_scene(solved_example, show(solved_example.runs[0]))
    with plotting():
        placed = place_labels(scene.shown, Frame.fitting(home_extent(solved_example), *size), text_width)
    assert len(placed) > 10
    assert overlaps([label.box for label in placed]) == []
    assert size[0] < 900 or {row["name"] for row in solved_example.rows("sites")} <= {label.text for label in placed}


def test_a_stale_run_says_so_on_its_map(tmp_path):
    project = in_a_row()
    project = project.with_run(netdesign.solve(project, "hubs")).with_settings({"hubs.alpha": 0.1})
    netdesign.export(project, tmp_path / "map.svg")
    assert "The inputs have changed since this run" in (tmp_path / "map.svg").read_text("utf-8")


@pytest.mark.parametrize("ending", ["png", "html"])
def test_a_project_without_sites_or_runs_still_has_a_map(tmp_path, ending):
    netdesign.export(netdesign.Project({"country": "Iran"}), path := tmp_path / f"map.{ending}")
    assert path.stat().st_size > 100_000
