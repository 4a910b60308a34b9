"""The licences of all that a bundle holds."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distributions
from pathlib import Path

_NOTICE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
# Qt's wheels name the LGPL and do not hold its text.
_GNU_TEXTS = Path(__file__).with_name("licence_texts")
_HEAD = """netdesign is under the MIT licence, in LICENSE. NOTICE.md credits its data.
The folders here hold the licences of the libraries below. Qt is used under the LGPL 3, in LGPL-3.txt and GPL-3.txt.
Libraries under the LGPL are separate files in the bundle, which you may replace with builds of your own.
Their sources come from each library's makers, by the versions below.
"""


def _copy(file: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(file, target)


def _terms(library: Distribution) -> str:
    data = library.metadata
    named = [line.rpartition(":: ")[2] for line in data.get_all("Classifier", []) if line.startswith("License")]
    stated = [*data.get_all("License-Expression", []), *named, *data.get_all("License", []), ""]
    return stated[0].partition("\n")[0][:100]


def _copy_debians(packed: Iterable[str], folder: Path) -> None:
    if shutil.which("dpkg-query"):
        patterns = [f"*/{Path(file).name}" for file in packed if file.startswith(("/lib", "/usr/lib"))]
        owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True, check=False)
        for package in {line.partition(":")[0] for line in owners.stdout.splitlines()}:
            if (file := Path("/usr/share/doc", package, "copyright")).is_file():
                _copy(file, folder / package / "copyright")


def write_licences(packed: list[str], root: Path, folder: Path) -> None:
    """`packed` are the files that went into the bundle."""
    lines, held = [f"Python {sys.version.split()[0]}: PSF-2.0"], set(map(Path, packed))
    for library in sorted(distributions(), key=lambda each: each.name.lower()):
        files = {file: Path(str(file.locate())) for file in library.files or ()}
        if library.name != "netdesign" and not held.isdisjoint(files.values()):
            lines.append(f"{library.name} {library.version}: {_terms(library)}")
            for name, file in files.items():
                if _NOTICE.search(str(name)) and file.suffix not in (".py", ".pyc"):
                    below_top = name.parts[1:] if ".." not in name.parts else ()
                    _copy(file, folder.joinpath(library.name, *(below_top or [name.name])))
    pythons = (Path(place, "LICENSE.txt") for place in (sysconfig.get_path("stdlib"), sys.base_prefix))
    for file in filter(Path.is_file, pythons):
        _copy(file, folder / "Python" / file.name)
    _copy_debians(packed, folder)
    own = root / "LICENSE", root / "NOTICE.md", *root.glob("resources/*/*LICENSE*"), *root.glob("resources/*/OFL.txt")
    for file in (*own, *_GNU_TEXTS.iterdir()):
        _copy(file, folder / file.name)
    (folder / "README.txt").write_text("\n".join([_HEAD, *lines, ""]), encoding="utf-8")
