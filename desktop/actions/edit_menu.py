"""The Edit menu."""

from PySide6.QtGui import QKeySequence

from netdesign.messages import msg

from .declaration import SEPARATOR, Action, Menu, ToolbarPlace, Window


def _undo_title(window: Window) -> str:
    step = window.document.history.undoText()
    return msg("Undo {step}", step=step) if step else msg("Undo")


def _redo_title(window: Window) -> str:
    step = window.document.history.redoText()
    return msg("Redo {step}", step=step) if step else msg("Redo")


EDIT = Menu(
    "edit",
    msg("&Edit"),
    [
        Action(
            "edit.undo",
            _undo_title,
            lambda window: window.document.history.undo(),
            keys=QKeySequence.StandardKey.Undo,
            icon="undo",
            toolbar=ToolbarPlace("document"),
            enabled_when=lambda window: window.document.history.canUndo(),
        ),
        Action(
            "edit.redo",
            _redo_title,
            lambda window: window.document.history.redo(),
            keys=QKeySequence.StandardKey.Redo,
            icon="redo",
            toolbar=ToolbarPlace("document"),
            enabled_when=lambda window: window.document.history.canRedo(),
        ),
        SEPARATOR,
        Action("edit.delete_sites", msg("&Delete the selected sites"), lambda window: window.map.delete_selection()),
        Action(
            "edit.find",
            msg("&Find a town or site"),
            lambda window: window.view.search.setFocus(),
            keys=QKeySequence.StandardKey.Find,
        ),
        Action(
            "edit.settings",
            msg("&Project settings…"),
            lambda window: window.edit_settings(),
            keys="Ctrl+,",
            icon="cog-outline",
            toolbar=ToolbarPlace("project"),
        ),
    ],
)
