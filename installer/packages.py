"""This system's installers, from dist/netdesign: python3 installer/bootstrap.py package"""

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from bootstrap import QT_LIBRARIES
from bundle import BUNDLE, HERE, STAGE, megabytes

from netdesign import __version__

_DIST = BUNDLE.parent
_NAME = f"netdesign-{__version__}-{platform.system().lower()}-{platform.machine().lower()}"
_CONTROL = """Package: netdesign
Version: {version}
Architecture: {architecture}
Maintainer: The netdesign developers
Installed-Size: {kilobytes}
Depends: libc6 (>= {libc}), libstdc++6, zlib1g, {libraries}
Section: science
Priority: optional
Description: Plan fuel distribution networks on a map, offline
 Hubs and pipelines, depots and routes, pipeline or truck, loading and
 dispatch, and LNG shipping, with maps of road risk and reports.
"""


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def lay_out_debian(bundle: Path, root: Path, architecture: str) -> None:
    shutil.copytree(bundle, root / "opt" / "netdesign", symlinks=True)
    for source, target in {
        HERE / "linux" / "netdesign.desktop": "applications/netdesign.desktop",
        HERE / "linux" / "netdesign.xml": "mime/packages/netdesign.xml",
        HERE.parent / "resources" / "icons" / "netdesign.svg": "icons/hicolor/scalable/apps/netdesign.svg",
        HERE.parent / "LICENSE": "doc/netdesign/copyright",
    }.items():
        (file := root / "usr" / "share" / target).parent.mkdir(parents=True)
        shutil.copyfile(source, file)
    (root / "usr" / "bin").mkdir()
    for name in ("netdesign", "netdesign-gui"):
        (root / "usr" / "bin" / name).symlink_to(f"/opt/netdesign/{name}")
    carried = {file.name for file in bundle.rglob("lib*")}
    control = _CONTROL.format(
        version=__version__,
        architecture=architecture,
        kilobytes=megabytes(bundle) * 10**6 // 1024,
        libc=platform.libc_ver()[1],
        libraries=", ".join(package for library, package in QT_LIBRARIES.items() if library not in carried),
    )
    (root / "DEBIAN").mkdir()
    (root / "DEBIAN" / "control").write_text(control, encoding="utf-8")


def for_linux() -> list[Path]:
    made = [_DIST / f"{_NAME}.tar.xz"]
    _run("tar", "--owner=0", "--group=0", "-I", "xz -T0", "-cf", made[0], "-C", _DIST, BUNDLE.name)
    if shutil.which("dpkg-deb"):
        architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
        made.append(_DIST / f"netdesign_{__version__}_{architecture}.deb")
        os.umask(0o022)
        with tempfile.TemporaryDirectory(dir=STAGE.parent) as scratch:
            lay_out_debian(BUNDLE, root := Path(scratch, "root"), architecture)
            _run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, made[-1])
    return made


def for_windows() -> list[Path]:
    made = [Path(shutil.make_archive(str(_DIST / _NAME), "zip", _DIST, BUNDLE.name))]
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    if not (compiler := shutil.which("iscc") or shutil.which("iscc", path=usual)):
        sys.exit(f"Wrote {made[0]}. For the installer too, install Inno Setup 6 and run this again.")
    _run(compiler, f"/DVersion={__version__}", f"/O{_DIST}", f"/F{_NAME}-setup", HERE / "windows.iss")
    return [*made, _DIST / f"{_NAME}-setup.exe"]


def for_macos() -> list[Path]:
    image = _DIST / f"{_NAME}.dmg"
    with tempfile.TemporaryDirectory() as scratch:
        _run("ditto", _DIST / "netdesign.app", Path(scratch, "netdesign.app"))  # It keeps the signature whole.
        shutil.copytree(BUNDLE / "licences", Path(scratch, "licences"))
        Path(scratch, "Applications").symlink_to("/Applications")
        _run("hdiutil", "create", "-volname", "netdesign", "-srcfolder", scratch, "-format", "ULMO", "-ov", image)
    return [image]


if __name__ == "__main__":
    if not BUNDLE.is_dir():
        sys.exit("There is no bundle yet. Run: python3 installer/bootstrap.py bundle")
    for package in {"win32": for_windows, "darwin": for_macos}.get(sys.platform, for_linux)():
        print(f"Wrote {package}, of {package.stat().st_size / 1e6:,.0f} MB")
