"""The File menu."""

from pathlib import Path

from PySide6.QtGui import QKeySequence

from netdesign.messages import msg
from netdesign.studies.catalog import STUDIES
from netdesign.studies.study import Study

from ..preferences import recent_projects
from .declaration import SEPARATOR, Action, Menu, ToolbarPlace, always


def _open_recent(path: Path) -> Action:
    return Action(f"file.recent.{path}", str(path).replace("&", "&&"), lambda window: window.files.open(str(path)))


def _write_template(study: Study) -> Action:
    return Action(
        f"file.template.{study.name}",
        msg("{study}…", study=study.title),
        lambda window: window.exports.export_template(study),
        enabled_when=always,
    )


_PROJECT = (
    Action(
        "file.new",
        msg("&New project…"),
        lambda window: window.files.new(),
        keys=QKeySequence.StandardKey.New,
        icon="file-plus-outline",
        toolbar=ToolbarPlace("document"),
        enabled_when=always,
    ),
    Action(
        "file.open",
        msg("&Open…"),
        lambda window: window.files.open(),
        keys=QKeySequence.StandardKey.Open,
        icon="folder-open-outline",
        toolbar=ToolbarPlace("document"),
        enabled_when=always,
    ),
    Menu("file.recent", msg("Open a recent pro&ject"), lists=lambda: map(_open_recent, recent_projects())),
    Action(
        "file.save",
        msg("&Save"),
        lambda window: window.files.save(),
        keys=QKeySequence.StandardKey.Save,
        icon="content-save-outline",
        toolbar=ToolbarPlace("document"),
    ),
    Action("file.save_as", msg("Save &as…"), lambda window: window.files.save(ask_where=True), keys="Ctrl+Shift+S"),
)
_IMPORTS = (
    Action(
        "file.import_tables",
        msg("&Import tables…"),
        lambda window: window.files.import_tables(),
        keys="Ctrl+I",
        icon="table-arrow-left",
        toolbar=ToolbarPlace("project", order=1),
    ),
    Menu("file.template", msg("Write a temp&late workbook"), [_write_template(study) for study in STUDIES.values()]),
    Action(
        "file.add_map", msg("Add a &map…"), lambda window: window.files.import_maps(), keys="Ctrl+M", icon="map-plus"
    ),
)
_EXPORTS = (
    Action(
        "file.export_map",
        msg("&Export map…"),
        lambda window: window.exports.export_map(),
        keys="Ctrl+E",
        icon="export-variant",
        toolbar=ToolbarPlace("project", order=2, with_text=True),
    ),
    Action(
        "file.export_view",
        msg("Export the map as in &view…"),
        lambda window: window.exports.export_map(as_in_view=True),
    ),
    Action(
        "file.lay_out_map",
        msg("Lay out the map, with a &preview…"),
        lambda window: window.exports.lay_out_map(window.map.scene),
    ),
    Action("file.export_report", msg("Write a report…"), lambda window: window.exports.export_report(), keys="Ctrl+R"),
    Action(
        "file.export_workbook",
        msg("Export the results and inputs as a &workbook…"),
        lambda window: window.exports.export_workbook(),
    ),
    Action("file.export_gis", msg("Export for a &GIS…"), lambda window: window.exports.export_for_gis()),
    Action("file.export_result", msg("Export the &result…"), lambda window: window.exports.export_result()),
    Action("file.export_model", msg("Export the exact model…"), lambda window: window.exports.export_model()),
    Action(
        "file.export_case_folder",
        msg("Export the &tables as a case folder…"),
        lambda window: window.exports.export_case_folder(),
    ),
)
_LEAVING = (
    Action("file.close", msg("&Close project"), lambda window: window.close_project(), keys="Ctrl+W"),
    Action("file.quit", msg("&Quit"), lambda window: window.close(), keys="Ctrl+Q", enabled_when=always),
)
FILE = Menu("file", msg("&File"), [*_PROJECT, SEPARATOR, *_IMPORTS, SEPARATOR, *_EXPORTS, SEPARATOR, *_LEAVING])
