"""Try a bundle, with no Python on the path: python3 installer/trial.py dist/netdesign"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

Program = Sequence[str | Path]
# Each study's example, and a run of it by another way through the compiled code.
_EXAMPLES = {
    "distribution": ("kurdistan-distribution", "--method=nsga2"),
    "shipping": ("gulf-shipping", "--method=de"),
    "routing": ("isfahan-routing", "--method=nsga2"),
    "hubs": ("iran-hubs", "--objective=pareto"),
    "dispatch": ("tehran-dispatch", "--method=ga"),
}
_WINDOW_SECONDS = 12
_EXPORTS = ("map.png", "map.svg", "map.html", "plan.xlsx", "plan.gpkg", "risk.tif")
_REPORTS = ("report.pdf", "report.docx", "report.html")


def _run(program: Program, folder: Path, environment: dict[str, str], *arguments: str) -> None:
    environment = environment | {"NETDESIGN_HOME": str(folder / "home")}
    ended = subprocess.run([*program, *arguments], cwd=folder, env=environment, capture_output=True, check=False)
    if ended.returncode:
        sys.exit(f"netdesign {' '.join(arguments)} failed:\n{ended.stderr.decode(errors='replace')}")


def solve_examples(program: Program, folder: Path, environment: dict[str, str]) -> None:
    def solve(study: str) -> None:
        (example, other_way), file = _EXAMPLES[study], f"{study}.ndp"
        _run(program, folder, environment, "import", f"example:{example}", "-o", file)
        _run(program, folder, environment, "solve", file, study, other_way, "--iterations=2")
        _run(program, folder, environment, "solve", file, study, "--iterations=3000", "--save")
        if study == "routing":
            _run(program, folder, environment, "solve", file, study, "--iterations=3000", "--objective=pareto")

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(solve, _EXAMPLES))


def _compiled(folder: Path) -> dict[str, bytes]:
    return {f"{file.parent.name}/{file.name}": file.read_bytes() for file in folder.rglob("*.nbi")}


def _open_the_window(bundle: Path, folder: Path, environment: dict[str, str]) -> None:
    environment = environment | {"NETDESIGN_HOME": str(folder / "home"), "QT_QPA_PLATFORM": "offscreen"}
    window = subprocess.Popen([bundle.resolve() / "netdesign-gui", folder / "hubs.ndp"], env=environment)
    with suppress(subprocess.TimeoutExpired):
        sys.exit(f"The window ended, with the status {window.wait(_WINDOW_SECONDS)}.")
    window.kill()
    window.wait()
    if " ERROR " in (log := (folder / "home" / "netdesign.log").read_text(encoding="utf-8")):
        sys.exit(log)


def main(bundle: Path) -> None:
    program = [bundle.resolve() / "netdesign"]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {"PATH": ""}
    with tempfile.TemporaryDirectory(prefix="طرح ", ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch)
        solve_examples(program, folder, environment)
        print("The five examples are solved.", flush=True)
        for arguments in (
            *(["export", "hubs.ndp", name] for name in _EXPORTS),
            *(["export", "hubs.ndp", name, "--report", "--language=fa"] for name in _REPORTS),
            ["export", "hubs.ndp", "tables"],
            ["import", "plan.xlsx", "-o", "again.ndp"],
            ["model", "hubs.ndp", "hubs", "hubs.mps", "--objective=cost"],
            ["compare", "dispatch.ndp", "dispatch", "--methods=auto,pso", "--runs=2", "--time-limit=1"],
        ):
            _run(program, folder, environment, *arguments)
        print("The exports, an import and parallel runs work.")
        _open_the_window(bundle, folder, environment)
        print("The window opens.")
        if _compiled(folder / "home") != _compiled(bundle):
            sys.exit("It compiled code that the bundle should have held.")
        print("Nothing was compiled.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
