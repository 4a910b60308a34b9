"""Set up netdesign in this checkout, and then start, test or bundle it.

python3 installer/bootstrap.py          open the window on the example; with no display, solve it into out/
python3 installer/bootstrap.py test     run ruff, mypy, import-linter and pytest
python3 installer/bootstrap.py bundle   build dist/netdesign, a folder that runs without Python
python3 installer/bootstrap.py package  make this system's installers from that folder
"""

from __future__ import annotations  # So that an old Python gets as far as the message about it.

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
CONSTRAINTS = ROOT / "installer" / "constraints.txt"
OLDEST_PYTHON = (3, 11)
EXAMPLE = "example:iran-hubs"
SLOWEST_TO_COMPILE_FIRST = ("distribution", "shipping", "routing", "hubs", "dispatch")

# What Qt loads on Linux, and the Debian package of each.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}
BUNDLE_PROGRAMS = {"strip": "binutils", "xz": "xz-utils"}
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


def run(*command: str | Path) -> int:
    return subprocess.run([str(part) for part in command], cwd=ROOT, check=False).returncode


def say(text: str) -> None:
    print(text, flush=True)


def has_display() -> bool:
    return sys.platform != "linux" or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


def can_load(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(packages: list[str], purpose: str) -> bool:
    """With apt, as root. Anyone else is told the command."""
    if not packages:
        return True
    has_apt = bool(shutil.which("apt-get"))
    if has_apt and sys.platform == "linux" and os.geteuid() == 0:
        say(f"Installing system packages {purpose}: {' '.join(packages)}")
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        wait_for_other_installs = "-oDPkg::Lock::Timeout=120"
        if run("apt-get", "install", "-y", "-qq", "--no-install-recommends", wait_for_other_installs, *packages) == 0:
            return True
    say(f"System packages are missing {purpose}. Install them with:\n\n    sudo apt-get install {' '.join(packages)}\n")
    if not has_apt:
        say("Those are their names on Debian and Ubuntu. Use your own system's package manager and names.")
    return False


def install_qt_libraries() -> bool:
    missing = [
        package for library, package in QT_LIBRARIES.items() if sys.platform == "linux" and not can_load(library)
    ]
    return install_system_packages(missing, "for the window")


def make_environment() -> None:
    if PYTHON.exists() and run(PYTHON, "-c", "import pip") == 0:
        return
    if importlib.util.find_spec("ensurepip") is None:
        package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
        if not install_system_packages([package], "for a virtual environment"):
            sys.exit(1)
    say(f"Making a virtual environment in {ENVIRONMENT}")
    if run(sys.executable, "-m", "venv", "--clear", ENVIRONMENT):
        sys.exit("The virtual environment could not be made. Check that you may write to this folder.")


def install_project(extra: str) -> None:
    """Only when something has changed, so that later starts need no network."""
    sources = b"".join(file.read_bytes() for file in (ROOT / "pyproject.toml", CONSTRAINTS)) + bytes(ROOT)
    wanted, stamp = hashlib.sha256(sources).hexdigest(), ENVIRONMENT / "installed.txt"
    installed = stamp.read_text(encoding="utf-8").split() if stamp.exists() else []
    installed = installed if wanted in installed else []
    if installed and extra in ("", *installed):
        return
    say("Installing netdesign and its libraries. This needs a network and takes a few minutes, once.")
    target = f".[{extra}]" if extra else "."
    constraints = CONSTRAINTS.relative_to(ROOT)
    options = ["-q", "--disable-pip-version-check", *["--no-compile"] * bool(extra)]  # Tests import a small part.
    if run(PYTHON, "-m", "pip", "install", *options, "-c", constraints, "-e", target):
        sys.exit("The installation failed. Check the network and the messages above, and run this again.")
    stamp.write_text(" ".join([*(installed or [wanted]), extra]), encoding="utf-8")


def drop_outdated_compiled_code() -> None:
    """numba notices a change only in a function's own file, and not in those that it calls."""
    compiled = [file for ending in ("nbi", "nbc") for file in (ROOT / "netdesign").rglob(f"*.{ending}")]
    sources = (file for file in (ROOT / "netdesign").rglob("*.py") if b"solving.compiled" in file.read_bytes())
    if compiled and min(f.stat().st_mtime for f in compiled) < max(f.stat().st_mtime for f in sources):
        for file in compiled:
            file.unlink()


def start() -> int:
    if has_display():
        if not install_qt_libraries():
            return 1
        return run(PYTHON, "-m", "netdesign_desktop", EXAMPLE)
    say("There is no display, so the example is solved here. The first solve compiles for half a minute.")
    maps = [part for ending in ("html", "png") for part in ("--map", Path("out", f"iran-hubs.{ending}"))]
    return run(PYTHON, "-m", "netdesign.cli", "solve", EXAMPLE, "hubs", *maps)


def install_bundle_tools() -> bool:
    if sys.platform != "linux":
        return True
    missing = [package for program, package in BUNDLE_PROGRAMS.items() if not shutil.which(program)]
    return install_qt_libraries() and install_system_packages(missing, "for the bundle")


def install_test_tools() -> bool:
    if not install_qt_libraries():
        return False
    if sys.platform == "linux" and not any(map(shutil.which, BROWSERS)):
        install_system_packages(["chromium"], "for the tests of the web page, which are skipped without it")
    return True


def test(pytest_arguments: list[str]) -> int:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Or each process that a test starts compiles all that it imports.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads would spin on the other process's core.
    checks: list[list[str | Path]] = [
        [PYTHON, "-m", "ruff", "check", "."],
        [PYTHON, "-m", "ruff", "format", "--check", "."],
        [PYTHON, "-m", "mypy"],
        [PROGRAMS / "lint-imports"],
    ]
    # Compiled here, each solver is compiled once, and not by both of the tests' processes.
    warm_up = "import sys; from netdesign.studies.catalog import STUDIES; STUDIES[sys.argv[1]].warm_up()"
    checks += [[PYTHON, "-c", warm_up, study] for study in SLOWEST_TO_COMPILE_FIRST if not pytest_arguments]
    with ThreadPoolExecutor(2) as pool:
        statuses = list(pool.map(lambda check: run(*check), checks))
    statuses.append(run(PYTHON, "-m", "pytest", *(pytest_arguments or ["--numprocesses=2", "--dist=worksteal"])))
    return max(map(abs, statuses))


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("netdesign needs Python {}.{} or later. Run this script with that.".format(*OLDEST_PYTHON))
    if arguments not in ([], ["bundle"], ["package"]) and arguments[0] != "test":
        say(__doc__)
        return 0 if arguments[0] in ("-h", "--help") else 2
    make_environment()
    if arguments[:1] in (["bundle"], ["package"]):
        if not install_bundle_tools():
            return 1
        install_project("bundle")
        return run(PYTHON, Path("installer", "bundle.py" if arguments[0] == "bundle" else "packages.py"))
    with ThreadPoolExecutor() as pool:
        tools = pool.submit(install_test_tools) if arguments else None  # apt and pip both wait for the network.
        install_project("dev" if arguments else "")
    if tools and not tools.result():
        return 1
    drop_outdated_compiled_code()
    return test(arguments[1:]) if arguments else start()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
