"""Scenarios, differences, sweeps and GIS files."""

import json
import subprocess
import sys
import time
from contextlib import ExitStack
from dataclasses import replace

import docx
import geopandas
import pytest
import tifffile
from helpers import AWKWARD_NAMES, CASES, command, in_a_row, with_awkward_names
from matplotlib.image import imread

import netdesign
from netdesign.analysis.adopt import adopt_plan
from netdesign.presentation.comparison import Compared, compared_scenes, figure_rows
from netdesign.project.edits import set_cells
from netdesign.project.scenario import Scenario, parse_change
from netdesign.project.scenario_edits import in_scenario, with_scenario
from netdesign.studies.catalog import STUDIES, STUDY_SETTINGS
from netdesign.views.palette import LIGHT

SMALL = {name: f"{name}-{5 if name == 'distribution' else 8}" for name in STUDIES}


def with_changes(project, *texts, name="other"):
    return with_scenario(project, Scenario(name, tuple(parse_change(text, STUDY_SETTINGS) for text in texts)))


@pytest.fixture
def file(tmp_path):
    netdesign.save(in_a_row(), tmp_path / "a.ndp")
    return tmp_path / "a.ndp"


def test_a_scenario_follows_later_edits_and_survives_both_kinds_of_file(tmp_path):
    project = with_changes(in_a_row(), "sites[b].status=off", "demand[product=fuel].quantity*-20%", "hubs.alpha*2")
    project = set_cells(set_cells(project, "demand", {0: {"quantity": 5.0}}), "sites", {1: {"id": "B2"}})
    for name in ("a.ndp", "case"):
        netdesign.export(project, tmp_path / name)
        changed = in_scenario(netdesign.load(tmp_path / name), "other")
        assert (changed.rows("sites")[1]["status"], changed.rows("demand")[0]["quantity"]) == ("off", 4)
        assert changed.settings["hubs.alpha"] == 1


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("sites[z].status=off", "sites has no such row"),
        ("demand.quantiy*2", 'Did you mean "quantity"'),
        ("sites.kind*2", "cannot be scaled"),
        ("hubs.alpha=-1", "must be at least 0"),
        ("more demand", "is no change"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(change, words):
    with pytest.raises(netdesign.InputError, match=words):
        in_scenario(with_changes(in_a_row(), change), "other")


def test_the_commands_write_run_and_compare_a_scenario(file):
    assert command("scenario", file, "shut", "sites[b].status=off").returncode == 0
    assert command("scenario", file).stdout == "shut\n  sites[b].status=off\n"
    for options in ((), ("--scenario", "shut")):
        assert command("solve", file, "hubs", "--save", *options).returncode == 0
    printed = command("diff", file, "hubs-1", "shut-1", "--map", page := file.with_suffix(".pdf")).stdout
    assert (printed.splitlines()[2].split(), page.exists()) == (["Cost", "700", "1,100", "+400", "(+57.1%)"], True)
    project = netdesign.load(file)
    assert [STUDIES["hubs"].is_stale(project, run) for run in project.runs] == [False, False]
    assert STUDIES["hubs"].is_stale(with_changes(project, "days=2", name="shut"), project.runs[1])
    scenes = compared_scenes(project, *map(Compared, project.runs), LIGHT)
    assert scenes[0].colour_bar == scenes[1].colour_bar
    assert {"Closed", "Pipeline given up", "Now served from there", "Risk rises"} <= {
        key.text for key in scenes[2].keys
    }


@pytest.mark.parametrize("study", STUDIES)
def test_each_studys_plans_can_be_compared_and_read_back_from_a_geopackage(study, tmp_path):
    project = with_changes(netdesign.load(CASES / SMALL[study]), "lanes.km*0.9")
    runs = [netdesign.solve(project, study, time_limit=1, scenario=name) for name in (None, "other")]
    assert next(row for row in figure_rows(list(map(Compared, runs))) if row[0] == "Cost")[3].startswith("−")
    assert len(compared_scenes(project, *map(Compared, runs), LIGHT)) == 3
    netdesign.export(project, written := tmp_path / "new!" / "a.gpkg", run=runs[0])
    path = written.rename(tmp_path / "a.gpkg")  # GDAL takes a "!" for the end of an archive's name.
    sites, routes = (geopandas.read_file(path, layer=name) for name in ("sites", "routes"))
    assert set(sites["id"][sites["in_use"]]) == Compared(runs[0]).design.sites != set()
    assert set(routes["from"]) <= set(sites["id"]) and routes["km"].min() >= 0


@pytest.mark.parametrize("ending", ["geojson", "kml"])
def test_one_layer_files_keep_names_and_figures(solved_example, tmp_path, ending):
    project = with_awkward_names(solved_example)
    netdesign.export(project, path := tmp_path / f"a.{ending}", run=(run := netdesign.solve(project, "hubs")))
    frame = geopandas.read_file(path).rename(columns={"Name": "name"})
    assert set(AWKWARD_NAMES) <= set(frame["name"])
    assert frame["risk"].astype(float).sum() == pytest.approx(run.plans[0].objectives["risk"])


def test_the_risk_rasters_cells_add_up_to_the_plans_risk_and_lie_in_iran(solved_example, tmp_path):
    netdesign.export(solved_example, path := tmp_path / "a.tif")
    with tifffile.TiffFile(path) as tiff:
        assert tiff.asarray().sum() == pytest.approx(solved_example.runs[0].plans[0].objectives["risk"])
        assert tiff.geotiff_metadata["ProjectedCSTypeGeoKey"] == 3857
        assert tiff.geotiff_metadata["ModelTiepoint"][3:5] == pytest.approx([5.1e6, 4.2e6], rel=0.04)


def test_a_sweep_marks_changes_goes_on_after_a_failure_and_resumes(file):
    out, chart = file.with_suffix(".json"), file.with_suffix(".png")
    sweep = ("sweep", file, "hubs", "--vary", "alpha=0.5,1", "--json", out, "--vary")
    done = command(*sweep, "demand.quantity=1,+20%", "--chart", chart)
    assert (done.returncode, "fuel is short by 2 t" in done.stderr, chart.exists()) == (0, True, True)
    assert "In every plan: a.\nIn some: b (1) and a – b (1)." in done.stdout
    first = json.loads(out.read_text("utf-8"))["runs"]
    assert [(run.get("objectives", {}).get("cost"), run.get("design_changes")) for run in first] == [
        (700, False),
        (None, None),
        (1100, True),
        (None, None),
    ]
    assert "2 runs from" in command(*sweep, "demand.quantity=1,0.5").stderr
    assert json.loads(out.read_text("utf-8"))["runs"][0] == first[0]


def test_a_sweep_on_a_cluster_outlives_a_worker(file, tmp_path):
    distributed = pytest.importorskip("distributed")
    with ExitStack() as stack:
        options = {"n_workers": 0, "host": "127.0.0.1", "dashboard_address": None, "processes": True}
        address = stack.enter_context(distributed.LocalCluster(**options)).scheduler_address
        client, workers = stack.enter_context(distributed.Client(address)), {}

        def start(*arguments):
            process = stack.enter_context(subprocess.Popen([sys.executable, "-m", *map(str, arguments)]))
            stack.callback(process.kill)
            return process

        for name in "ab":
            flags = ("--no-nanny", "--no-dashboard", "--nthreads=1", "--host=127.0.0.1", f"--name={name}")
            workers[name] = start("distributed.cli.dask_worker", address, *flags, f"--local-directory={tmp_path}")
        client.wait_for_workers(2, timeout=120)
        vary, out = ("--vary", "alpha=0.1,0.2,0.3,0.4", "--method=search", "--time-limit=1"), tmp_path / "out.json"
        sweep = start("netdesign.cli", "sweep", file, "hubs", *vary, "--scheduler", address, "--json", out)
        while sweep.poll() is None and not (busy := [worker for worker, keys in client.processing().items() if keys]):
            time.sleep(0.02)
        workers[client.scheduler_info()["workers"][busy[0]]["name"]].kill()
        assert sweep.wait(300) == 0
    assert [run["objectives"]["cost"] for run in json.loads(out.read_text("utf-8"))["runs"]] == [300, 400, 500, 600]


def test_a_hubs_plan_is_adopted_and_the_next_study_starts_from_it(file):
    assert command("solve", file, "hubs", "--save").returncode == 0
    assert command("adopt", file, "--supply").returncode == 0
    project = netdesign.load(file)
    assert [project.rows("sites")[1].get(key) for key in ("status", "hub", "fixed_cost")] == ["existing", "must", None]
    assert project.rows("pipelines") == ({"from": "a", "to": "b", "status": "existing", "km": 100},)
    assert [(row["site"], row["quantity"]) for row in STUDIES["routing"].inputs(project).tables["supply"]] == [
        ("b", 10)
    ]
    assert netdesign.solve(project, "hubs").plans[0].objectives["cost"] == 600
    assert "have changed since hubs-1" in command("adopt", file).stderr


@pytest.mark.parametrize(("study", "item"), [("routing", "depots"), ("distribution", "building")])
def test_what_is_adopted_costs_nothing_more_to_build(study, item):
    project = netdesign.load(CASES / SMALL[study])
    if study == "distribution":
        project = in_scenario(with_changes(project, "pipelines[status=candidate].build_cost=1"), "other")
    run = netdesign.solve(project, study)
    again = netdesign.solve(adopt_plan(project, run, 0).project, study)
    before, after = ({row["item"]: row["cost"] for row in each.plans[0].tables["costs"]}[item] for each in (run, again))
    assert before > after == 0


@pytest.mark.parametrize("study", STUDIES)
def test_each_study_has_a_report(study, tmp_path):
    project = netdesign.load(CASES / SMALL[study]).with_settings({"name": AWKWARD_NAMES[3]})
    netdesign.export(project, path := tmp_path / "a.docx", run=(run := netdesign.solve(project, study, time_limit=1)))
    document = docx.Document(path)
    texts = [paragraph.text for paragraph in document.paragraphs]
    assert texts[0] == AWKWARD_NAMES[3] and len(document.inline_shapes) >= 2 and len(document.tables) >= 2
    assert texts[texts.index("The recommendation") + 1] == " ".join(STUDIES[study].recommend(run, run.plans[0]))
    assert ("no plan is better" in texts[texts.index("How good the plan is") + 1]) == (run.status == "optimal")


def test_the_command_writes_a_report_in_which_names_stay_text(tmp_path):
    project = with_awkward_names(in_a_row())
    netdesign.save(project.with_run(netdesign.solve(project, "hubs")), file := tmp_path / "a.ndp")
    for name in ("a.html", "a.pdf"):
        assert command("export", file, tmp_path / name, "--report").returncode == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert ("Open 1 hub, at b, for 2 in all." in page, "<b>" in page, "&lt;/script&gt;" in page) == (True, False, True)
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page ") >= 3


def test_a_report_says_beside_its_advice_what_was_guessed_or_set(tmp_path):
    project = replace(in_a_row({"hubs.count": 2}), starting_values=frozenset(["hubs.alpha"]))
    netdesign.export(project, path := tmp_path / "a.docx", run=netdesign.solve(project, "hubs"))
    texts = [paragraph.text for paragraph in docx.Document(path).paragraphs]
    advice, guesses = texts[texts.index("The recommendation") + 1 :][:2]
    assert ("set in advance" in advice, guesses.endswith("for: pipeline rate.")) == (True, True)


def test_a_maps_paper_resolution_and_greys(file):
    assert command("solve", file, "hubs", "--save").returncode == 0
    options = ("--paper=A3", "--dpi=110", "--grey", "--inset", "--hide=towns")
    path = file.with_suffix(".png")
    assert command("export", file, path, *options).returncode == 0
    pixels = imread(path)
    assert (pixels.shape[:2], (pixels[..., 0] == pixels[..., 2]).all(), pixels.min() < 0.3) == (
        (1286, 1819),
        True,
        True,
    )
    assert 'no layer "town"' in command("export", file, path, "--hide=town").stderr
