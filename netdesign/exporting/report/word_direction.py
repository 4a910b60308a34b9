"""Making a finished Word document read from right to left."""

from copy import deepcopy
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Pt

from netdesign.language.marks import ISOLATED, RIGHT_TO_LEFT, has_persian

# Word does not take the font from the file, and this one has Persian on Windows and macOS.
_FONT = "Tahoma"
# Word refuses a file whose properties are out of order. These are the ones that follow each of ours.
_FOLLOWING = {
    "w:bidi": ("w:spacing", "w:ind", "w:contextualSpacing", "w:jc", "w:rPr", "w:docGrid"),
    "w:bidiVisual": ("w:tblW", "w:jc", "w:tblLayout", "w:tblLook"),
    "w:szCs": ("w:rtl", "w:lang"),
    "w:lang": (),
}


def _add(properties: Any, tag: str, **values: str) -> None:
    element = OxmlElement(tag, {qn(f"w:{name}"): value for name, value in values.items()})
    properties.insert_element_before(element, *_FOLLOWING[tag])


def _turn_paragraph(paragraph: Any) -> None:
    """Word shows Unicode's isolating marks as boxes, so each of the user's texts becomes a run of its own."""
    _add(paragraph._p.get_or_add_pPr(), "w:bidi")
    if paragraph.alignment is not None:
        paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT  # Which in such a paragraph means its start.
    for whole in (run for run in paragraph.runs if run.text):
        for number, text in enumerate(ISOLATED.split(whole.text.removeprefix(RIGHT_TO_LEFT))):
            if text:
                run = paragraph.add_run(text)
                if whole._r.rPr is not None:
                    run._r.insert(0, deepcopy(whole._r.rPr))
                _turn_run(run, is_persian=not number % 2 or has_persian(text))
        paragraph._p.remove(whole._r)


def _turn_run(run: Any, *, is_persian: bool) -> None:
    """Right-to-left text has a font, a weight and a size of its own."""
    font = run.font
    font.name, font.rtl, font.cs_bold = _FONT, is_persian, font.bold
    run._r.rPr.rFonts.set(qn("w:cs"), _FONT)
    if font.size:
        _add(run._r.rPr, "w:szCs", val=str(round(2 * font.size / Pt(1))))
    _add(run._r.rPr, "w:lang", bidi="fa-IR")


def turn_right_to_left(document: Any) -> None:
    document.core_properties.language = "fa-IR"
    # Slanted or spaced out, Persian letters lose their joins.
    for name in ("Title", "Subtitle"):
        style = document.styles[name]
        style.font.italic = style.font.cs_italic = False
        for spacing in style.element.rPr.findall(qn("w:spacing")):
            style.element.rPr.remove(spacing)
    _add(document.sections[0]._sectPr, "w:bidi")
    for paragraph in document.paragraphs:
        _turn_paragraph(paragraph)
    for table in document.tables:
        _add(table._tbl.tblPr, "w:bidiVisual")
        for paragraph in (each for row in table.rows for cell in row.cells for each in cell.paragraphs):
            _turn_paragraph(paragraph)
