"""What only a process of its own can show."""

import json
import subprocess
import sys

from helpers import ROOT

SLOW_LIBRARIES = """babel folium geopandas markdown_it matplotlib networkx numba ortools pandas pyogrio qtawesome scipy
xlsxwriter PySide6.QtNetwork netdesign_desktop.actions.exports"""
FIRST_MAP = """
import json, sys
from netdesign_desktop.app import start
app, window = start("example:iran-hubs")
window._stand_by.stop()
while not (window.map.is_painted and window.document.is_reviewed):
    app.processEvents()
print(json.dumps(list(sys.modules)))
"""
GERMAN = """
msgid ""
msgstr "Content-Type: text/plain; charset=utf-8\\n"

msgid "&File"
msgstr "&Datei"

msgid "candidate"
msgstr "Kandidat"
"""
IN_GERMAN = """
import json, pathlib, sys
from netdesign.language import catalog
catalog.resource = lambda _, *name: pathlib.Path(sys.argv[1], *name)
from netdesign_desktop.app import start
app, first = start("example:iran-hubs")
first.menus.actions["view.language.de"].trigger()
(window,) = (each for each in app.topLevelWidgets() if each.isVisible())
sites, actions = window.inputs.grid.rows, window.menus.actions
statuses = {sites.index(row, sites.table.columns.index("status")).data() for row in range(len(sites.table.rows))}
print(json.dumps({
    "name": actions["view.language.de"].text(),
    "menu": window.menus.menus["file"].title(),
    "has choices": "Kandidat" in statuses,
    "is mirrored": window.isRightToLeft(),
    "offers digits": actions["view.digits.latin"].isEnabled(),
}))
window.close()
"""


def printed_by(script, *arguments):
    ended = subprocess.run(
        [sys.executable, "-c", script, *arguments], cwd=ROOT, timeout=120, capture_output=True, text=True
    )
    assert ended.returncode == 0, ended.stderr
    return json.loads(ended.stdout)


def test_the_first_map_is_painted_without_the_slow_libraries():
    loaded = set(printed_by(FIRST_MAP))
    assert "netdesign_desktop.map.painting" in loaded
    assert loaded & set(SLOW_LIBRARIES.split()) == set()


def test_the_solvers_process_can_import_the_command_without_qt():
    assert "PySide6" not in printed_by("import json, sys, netdesign_desktop.app; print(json.dumps(list(sys.modules)))")


def test_another_language_is_one_file(tmp_path):
    (tmp_path / "de.po").write_text(GERMAN, "utf-8")
    assert printed_by(IN_GERMAN, tmp_path) == {
        "name": "Deutsch",
        "menu": "&Datei",
        "has choices": True,
        "is mirrored": False,
        "offers digits": False,
    }
