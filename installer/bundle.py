"""Build dist/netdesign, a folder that runs without Python: python3 installer/bootstrap.py bundle"""

import os
import shutil
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

import compiled_code
from licences import write_licences
from trial import solve_examples

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
STAGE, BUNDLE = ROOT / "build" / "stage", ROOT / "dist" / "netdesign"
# PyInstaller cannot follow the renaming of folders that an editable install makes.
_PACKAGES = {
    "netdesign": "netdesign",
    "desktop": "netdesign_desktop",
    "resources": "netdesign_resources",
    "docs": "netdesign_manual",
}
# Only these: strip breaks libraries that a wheel's builder has patched.
_WITH_SYMBOLS = (
    "libllvmlite.so",
    "libpython*",
    "lib-dynload/*.so",
    "pymoo/**/*.so",
    "kiwisolver/*.so",
    "fontTools/**/*.so",
)


def stage_sources() -> None:
    shutil.rmtree(STAGE, ignore_errors=True)
    for folder, package in _PACKAGES.items():
        shutil.copytree(ROOT / folder, STAGE / package, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("launch.py", "compiled_code.py"):
        shutil.copy(HERE / name, STAGE)


def draw_icons() -> None:
    from PIL import Image
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ROOT / "resources" / "icons" / "netdesign.svg"))
    reader.setScaledSize(QSize(512, 512))
    reader.read().save(str(STAGE / "netdesign.png"))
    for ending in ("ico", "icns"):
        Image.open(STAGE / "netdesign.png").save(STAGE / f"netdesign.{ending}")


def compile_searches() -> None:
    """By using them, which meets every type that they are called with."""
    with tempfile.TemporaryDirectory() as scratch:
        solve_examples([sys.executable, STAGE / "launch.py"], Path(scratch), dict(os.environ))
    (STAGE / compiled_code.SHIPPED.name / compiled_code.BUILD_NAME).write_text(uuid.uuid4().hex[:12], encoding="ascii")


def freeze() -> None:
    places = [f"--distpath={BUNDLE.parent}", f"--workpath={STAGE.parent / 'pyinstaller'}"]
    options = ["--noconfirm", "--clean", "--log-level=WARN"]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, *places, HERE / "netdesign.spec"], check=True)
    if sys.platform == "linux":
        (BUNDLE / "netdesign-gui").symlink_to("netdesign")
        files = [file for pattern in _WITH_SYMBOLS for file in BUNDLE.rglob(pattern) if not file.is_symlink()]
        subprocess.run(["strip", "--strip-unneeded", *files], check=True)


def megabytes(folder: Path) -> int:
    return round(sum(file.lstat().st_size for file in folder.rglob("*") if not file.is_dir()) / 1e6)


def main() -> None:
    stage_sources()
    draw_icons()
    print("Compiling the searches. This takes a few minutes.", flush=True)
    compile_searches()
    print("Freezing the program.", flush=True)
    freeze()
    write_licences((STAGE / "packed.txt").read_text(encoding="utf-8").splitlines(), ROOT, BUNDLE / "licences")
    print(f"Wrote {BUNDLE}, of {megabytes(BUNDLE):,} MB")


if __name__ == "__main__":
    main()
