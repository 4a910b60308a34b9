"""Dialogs that edit a few values: the project's settings, and what a study still needs."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from netdesign.errors import Finding
from netdesign.messages import in_lines, msg
from netdesign.project import edits
from netdesign.project.fields import Field, Value
from netdesign.project.model import Project
from netdesign.project.schema import SETTINGS, TABLES
from netdesign.studies.catalog import STUDY_SETTINGS

from ..document.document import Document
from ..widgets.controls import Dialog, finish_typing, is_accepted, label
from ..widgets.forms import Form
from ..widgets.layouts import column, scrolling

_RADIUS = "impact_radius_km"
_MOST_RADII = 8
_MOST_UNSCROLLED = 16  # Rows that fit a small screen.
_MARGINS = 100  # Pixels, for the buttons or for the title bar.


class ValuesDialog(Dialog):
    """It does not close on a value that is wrong."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        project: Project,
        fields: Mapping[str, Field],
        values: Mapping[str, Value | None],
        starting: Collection[str],
        accept: str,
        intro: str = "",
    ) -> None:
        super().__init__(parent, title)
        self._fields, self.values, self.starting = fields, dict(values), set(starting)
        self.form = Form(fields, lambda: {**project.settings, **self.values})
        self.form.edited.connect(self._take)
        self.form.show_values(self.values, self.starting)
        self._complaint, heading = label(role="notice", wrap=True), label(intro, wrap=True)
        body = scrolling(self.form) if len(fields) > _MOST_UNSCROLLED else self.form
        self.setLayout(column(heading, body, self._complaint, self.buttons_row(accept), margin=16, spacing=12))
        heading.setVisible(bool(intro))
        self._complaint.hide()
        self.setMinimumWidth(470)
        if body is not self.form:
            body.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            whole, room = self.form.sizeHint(), self.screen().availableGeometry().height() - _MARGINS
            self.resize(whole.width() + _MARGINS, min(whole.height() + _MARGINS, room))

    def _take(self, key: str, value: Value | None) -> None:
        self.values[key] = value
        self.starting.discard(key)
        self.form.show_values(self.values, self.starting)

    def accept(self) -> None:
        self.form.commit()
        complaints = [text for key, field in self._fields.items() if (text := field.complaint(self.values.get(key)))]
        self._complaint.setText(in_lines(*complaints))
        self._complaint.setVisible(bool(complaints))
        if not complaints:
            super().accept()


def edit_project_settings(parent: QWidget, document: Document) -> None:
    finish_typing()
    project = document.project
    values = {key: project.settings.get(key) for key in SETTINGS}
    title = msg("Project settings")
    dialog = ValuesDialog(parent, title, project, SETTINGS, values, project.starting_values, msg("OK"))
    if is_accepted(dialog):
        settings, starting = project.with_settings(dialog.values).settings, frozenset(dialog.starting)
        now = document.project  # A run may have ended while the dialog was open.
        document.edit(msg("Change the project's settings"), replace(now, settings=settings, starting_values=starting))


def missing_values(project: Project, findings: Iterable[Finding]) -> dict[str, Field]:
    """The blanks that the findings point to and that have a starting value or are asked for, by their keys."""
    missing = {}
    for finding in findings:
        key = finding.setting or ""
        field = STUDY_SETTINGS.get(key) or SETTINGS.get(key)
        if field and (field.starting_value is not None or field.when_blank == "ask") and key not in project.settings:
            missing[key] = replace(field, when_blank="") if field.when_blank == "ask" else field  # This is the asking.
        elif finding.column == _RADIUS and finding.row is None:
            rows = [row for row in edits.with_product_rows(project).rows("products") if _RADIUS not in row]
            for row in rows if len(rows) <= _MOST_RADII else ():
                title = msg("Impact radius, {product}", product=str(row.get("id")))
                radius = replace(TABLES["products"].columns[_RADIUS], label=title)
                missing[edits.cell_key("products", row, _RADIUS)] = radius
    return missing


def ask_for_missing(parent: QWidget, project: Project, missing: Mapping[str, Field]) -> Project | None:
    intro = msg(
        "The study needs these figures. The shaded ones are starting values: rough guesses, in US dollars "
        "and tonnes for one year. Type your own over them, now or later."
    )
    offered = {key: field.starting_value for key, field in missing.items()}
    guessed = [key for key, value in offered.items() if value is not None]
    dialog = ValuesDialog(parent, msg("Before the run"), project, missing, offered, guessed, msg("Run"), intro)
    if not is_accepted(dialog):
        return None
    project = project.with_settings({key: value for key, value in dialog.values.items() if "/" not in key})
    if any("/" in key for key in missing):
        project = edits.with_product_rows(project)
        keys = (edits.cell_key("products", row, _RADIUS) for row in project.rows("products"))
        radii = {index: {_RADIUS: dialog.values[key]} for index, key in enumerate(keys) if key in missing}
        project = edits.set_cells(project, "products", radii)
    return replace(project, starting_values=project.starting_values | dialog.starting)
