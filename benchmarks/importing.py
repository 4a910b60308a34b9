"""The targets for users' own tables and roads, on synthetic files."""

import os
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely

import netdesign
from netdesign.project.layer import Features, Layer
from netdesign.project.table import Row as Cells

from .harness import Bench, Row, peak_megabytes


def _command(*arguments: object) -> tuple[float, float, int]:
    """Its seconds, megabytes and exit status."""
    started, command = time.monotonic(), [sys.executable, "-m", "netdesign.cli", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        megabytes = 0.0
        while process.poll() is None:
            megabytes = max(megabytes, *peak_megabytes(process.pid).values(), 0)
            time.sleep(0.01)
    return time.monotonic() - started, megabytes, process.returncode


def _sites(count: int, span: float) -> list[Cells]:
    points = np.random.default_rng(0).uniform(0, span, (count, 2)).round(5).tolist()
    return [{"id": f"S{n}", "kind": "depot", "lon": 54 + x, "lat": 33 + y} for n, (x, y) in enumerate(points)]


def tables(bench: Bench) -> Iterator[Row]:
    for kind, ending in (("CSV files", ""), ("a workbook", ".xlsx")):
        seconds = []
        for rows in (100_000, 1_000_000 if not ending else 10_000):
            amounts = np.random.default_rng(0).uniform(1, 9000, rows).round(2).tolist()
            demand: list[Cells] = [
                {"site": f"S{n % 1000}", "product": f"P{n % 3}", "quantity": q, "day": 1 + n % 365}
                for n, q in enumerate(amounts)
            ]
            project = netdesign.Project({"days": 365}).with_rows("sites", _sites(1000, 1)).with_rows("demand", demand)
            netdesign.export(project, source := bench.scratch / f"rows-{rows}{ending}")
            taken, _, status = _command("import", source, "-o", bench.scratch / "rows.ndp")
            seconds.append(taken if status == 0 else np.inf)
        growth = max(seconds) / min(seconds)
        measured = f"{seconds[0]:.1f} s; ten times the rows take {growth:.1f} times as long"
        yield Row(f"100,000 rows in {kind}", "5 s, and about linear", measured, seconds[0] <= 5 and growth <= 13)


def _street_grid(side: int) -> Layer:
    """Every third street is one-way."""
    x, y = np.meshgrid(*[np.linspace(0, side / 1000, side)] * 2)
    points = np.stack([54 + x, 33 + y], axis=-1) + np.random.default_rng(0).uniform(0, 3e-4, (side, side, 2))
    lines = shapely.linestrings(np.r_[points, points.swapaxes(0, 1)])
    one_way = tuple(("yes", "no", "no", "-1", "no", "no")[n % 6] for n in range(len(lines)))
    return Layer("streets", Features(tuple(lines), {"oneway": one_way}), "roads")


def roads(bench: Bench) -> Iterator[Row]:
    from netdesign.geo.distances import Distances
    from netdesign.studies.catalog import STUDIES

    os.environ["NETDESIGN_HOME"], seconds = str(bench.scratch / "home"), []
    for side in (101, 317, 317):
        project = netdesign.Project().with_rows("sites", _sites(500, side / 1000)).with_layer(_street_grid(side))
        started = time.monotonic()
        is_whole = np.isfinite(Distances(STUDIES["hubs"].inputs(project), np.arange(500)).km).all()
        seconds.append(time.monotonic() - started if is_whole else np.inf)
    tenth, first, again = seconds
    measured = f"{first:.1f} s, and {again:.1f} s again; {first / tenth:.1f} times as long as on a tenth of the edges"
    is_met = first <= 20 and again < first / 10 and first <= 15 * tenth
    yield Row("500 × 500 distances on 200,000 edges", "20 s, cached, and about linear", measured, is_met)


def _past_the_limits(folder: Path) -> Iterator[Path]:
    import xlsxwriter

    for name, size in (("large.csv", 200_000_000), ("large.geojson", 600_000_000)):
        with (folder / name).open("wb") as file:
            file.truncate(size)
        yield folder / name
    sites = "id,kind,lon,lat\n" + "".join(f"S{n},hub,53,33\n" for n in range(150_000))
    for name, text in (("demand.csv", "a,b,1\n" * 5_000_000), ("sites.csv", sites), ("deep.geojson", "[" * 1_000_000)):
        (folder / name).write_text(text, "utf-8")
        yield folder / name
    with xlsxwriter.Workbook(folder / "far.xlsx") as book:
        book.add_worksheet("sites").write(1_000_000, 16_000, 1)
    yield folder / "far.xlsx"
    for name in ("bomb.xlsx", "bomb.zip", "bomb.ndp"):
        with zipfile.ZipFile(folder / name, "w", zipfile.ZIP_DEFLATED) as bomb, bomb.open("a.shp", "w") as member:
            member.writelines([bytes(10_000_000)] * 40)
        yield folder / name


def refusals(bench: Bench) -> Iterator[Row]:
    runs = [_command("import", path, "-o", bench.scratch / "no.ndp") for path in _past_the_limits(bench.scratch)]
    seconds, megabytes, _ = map(max, zip(*runs, strict=True))
    is_met = seconds <= 2 and megabytes <= 500 and all(status == 2 for *_, status in runs)
    measured = f"{seconds:.1f} s and {megabytes:.0f} MB at most"
    yield Row(f"{len(runs)} files past the limits", "refused in 2 s and 500 MB", measured, is_met)
