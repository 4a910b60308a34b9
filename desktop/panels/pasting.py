"""Pasted cells, read as those of a file are."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from netdesign.errors import Finding, InputError, raise_if_blocked
from netdesign.importing.batch import Batch, draft
from netdesign.importing.choices import Choices
from netdesign.importing.column_values import column_values, doubt_about_points
from netdesign.importing.headings import has_header
from netdesign.importing.sheets import Sheet, is_blank
from netdesign.importing.tidying import tidied
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.model import Project
from netdesign.project.notation.numbers import proven_marks
from netdesign.studies.checks import check_cells

from ..dialogs.message_boxes import ask, tell
from ..document.document import Document

Block = list[list[object]]
_Remarks = list[Finding | str]
_MOST_QUESTIONS = 10


def _with_new_rows(project: Project, table: str, sheet: Sheet) -> tuple[Project, Sequence[int], _Remarks]:
    made = draft(project, Batch([sheet]), {}, Choices({sheet.signature: table}))
    raise_if_blocked(made.findings)
    return made.project.detached(), range(len(project.rows(table)), len(made.project.rows(table))), [*made.findings]


def _with_cells(
    project: Project, table: str, rows: Sequence[int], names: Sequence[str], block: Block
) -> tuple[Project, Sequence[int], _Remarks]:
    width = max((n + 1 for cells in block for n, cell in enumerate(cells) if not is_blank(cell)), default=0)
    if width > len(names):
        too_wide = msg(
            "It has {columns} columns, and {room} fit here. Paste further left, or copy the headings too.",
            columns=width,
            room=len(names),
        )
        raise InputError(too_wide)
    fields = [project.tables[table].schema.column(name) for name in names[: max(map(len, block))]]
    remarks: _Remarks = []
    columns = [[cells[n] if n < len(cells) else None for cells in block] for n in range(len(fields))]
    marks = [proven_marks(cells) if field.is_numeric else set() for field, cells in zip(fields, columns, strict=True)]
    changes: dict[int, dict] = {row: {} for row in rows}
    for field, cells, own in zip(fields, columns, marks, strict=True):
        proven = own or set().union(*marks)
        values = column_values(field, cells, next(iter(proven)) if len(proven) == 1 else None, "", remarks.append)
        if len(proven) != 1 and not own and (doubt := doubt_about_points(field, cells, is_likely=False)):
            remarks.append(doubt)
        for row, value in zip(rows, values, strict=True):
            changes[row][field.name] = value
    project, found = tidied(edits.set_cells(project, table, changes), {table: rows})
    return project, rows, [*remarks, *found]


def paste(
    parent: QWidget, document: Document, table: str, block: Block, rows: Sequence[int], names: Sequence[str]
) -> int | None:
    """A block with headings gives new rows, and any other goes to those rows and columns. Returns the last row."""
    sheet = Sheet("", msg("the pasted cells"), block)
    try:
        if has_header(table, sheet):
            project, fresh, remarks = _with_new_rows(document.project, table, sheet)
        else:
            project, fresh, remarks = _with_cells(document.project, table, rows, names, block)
    except InputError as error:
        tell(parent, msg("Nothing was pasted."), error.findings)
        return None
    pasted = set(fresh)
    found = [f for f in check_cells(project, [table]) if f.table == table and f.row in pasted and len(f.mends) > 1]
    for mends, finding in list({f.mends: f for f in reversed(found)}.items())[::-1][:_MOST_QUESTIONS]:
        answers = {f"mend-{number}": mend for number, mend in enumerate(mends)}
        titles = {key: mend.title for key, mend in answers.items()}
        if (answer := ask(parent, finding.text, titles, cancel=msg("Decide later"))) is None:
            break
        project = edits.apply_mend(project, table, answers[answer])
    document.edit(msg("Paste"), project)
    if remarks:
        tell(parent, msg("Pasted, with these remarks."), remarks, is_bad=False)
    return max(fresh, default=0)
