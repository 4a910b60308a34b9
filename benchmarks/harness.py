"""Running the real command on a case, and having its result judged."""

import json
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .referee import judge
from .referee.case import Case, Violation

_ROOT = Path(__file__).resolve().parents[1]
CASES = {
    case.parent.name: case.parent
    for folder in ("tests", "benchmarks")
    for case in sorted((_ROOT / folder / "cases").glob("*/expected.json"))
}


class MissingSet(Exception):
    """A public set is not at hand. Its argument is the set's place in the data folder."""


@dataclass(frozen=True)
class Row:
    case: str
    target: str
    measured: str
    is_met: bool


@dataclass(frozen=True)
class Solved:
    result: dict[str, Any]
    wall_seconds: float
    megabytes: float  # Of the command and its solver together; 0 where there is no /proc to tell.

    @property
    def objectives(self) -> dict[str, float]:
        return self.result["plans"][0]["objectives"]

    @property
    def is_proven(self) -> bool:
        return self.result["status"] == "optimal"


def peak_megabytes(pid: int) -> dict[int, float]:
    peaks = {}
    with suppress(OSError, IndexError):
        peaks[pid] = int(Path(f"/proc/{pid}/status").read_text("utf-8").split("VmHWM:")[1].split()[0]) / 1000
        for child in Path(f"/proc/{pid}/task/{pid}/children").read_text("utf-8").split():
            peaks |= peak_megabytes(int(child))
    return peaks


@dataclass(frozen=True)
class Bench:
    data: Path | None  # The folder of the public sets.
    scratch: Path

    def public(self, name: str) -> Path:
        """A set's folder or file. Ask for it before measuring anything that needs it."""
        if self.data is None or not (self.data / name).exists():
            raise MissingSet(name)
        return self.data / name

    def solve(self, case: Path, *options: str, study: str = "hubs") -> Solved:
        result, started = self.scratch / "result.json", time.monotonic()
        command = [sys.executable, "-m", "netdesign.cli", "solve", str(case), study, "--json", str(result), *options]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            peaks: dict[int, float] = {}
            while process.poll() is None:
                peaks |= peak_megabytes(process.pid)
                time.sleep(0.1)
        if process.returncode:
            raise SystemExit(f"{' '.join(command)} ended with status {process.returncode}")
        return Solved(json.loads(result.read_text("utf-8")), time.monotonic() - started, sum(peaks.values()))

    def is_accepted_on_its_lanes(self, case: Path) -> bool:
        """For a case on the atlas's roads, which the referee cannot measure: it gets the lengths that the run used."""
        result = json.loads((self.scratch / "result.json").read_text("utf-8"))
        legs = {(r["from"], r["to"]): r["km"] for plan in result["plans"] for r in plan["tables"]["road_risk"]}
        rows = "".join(f"{start},{end},{km!r}\n" for (start, end), km in legs.items())
        (case / "lanes.csv").write_text(f"from,to,km\n{rows}", "utf-8")
        return self.is_accepted(case)

    def is_accepted(self, case: Path, *settings: str) -> bool:
        """Whether the referee accepts the last result."""
        result, judged = json.loads((self.scratch / "result.json").read_text("utf-8")), Case(case)
        judged.override(result["study"], list(settings))
        try:
            judge(judged, result)
        except Violation as violation:
            print(f"The referee refuses the plan for {case.name}: {violation}", file=sys.stderr)
            return False
        return True
