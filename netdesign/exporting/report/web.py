"""A report as one web page that loads nothing."""

import base64
from html import escape
from pathlib import Path

from netdesign.exporting.report.content import Report
from netdesign.files import resource
from netdesign.language.current import is_right_to_left, language_code, tr
from netdesign.language.marks import ISOLATED, RIGHT_TO_LEFT, unmarked
from netdesign.messages import (
    msg,
)
from netdesign.presentation.report import Grid, Picture
from netdesign.views.palette import LIGHT

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_STYLE = f"""
body {{ font: 16px/1.55 Vazirmatn, sans-serif; color: {LIGHT.ink} }}
body {{ max-width: 1040px; margin: 40px auto; padding: 0 24px }}
h1 {{ margin: 0; line-height: 1.25 }} h1 + p, th {{ color: {LIGHT.soft_ink} }}
h2 {{ color: {LIGHT.accent}; font-size: 20px; margin: 34px 0 6px; break-after: avoid }}
img, table {{ width: 100% }} table {{ border-collapse: collapse; font-size: 14px; margin: 10px 0 }}
td, th {{ text-align: start; padding: 5px 10px; border-bottom: 1px solid {LIGHT.rule}; vertical-align: top }}
th {{ background: #eef2f6 }} .number {{ text-align: right }}
"""


def _html(text: str) -> str:
    """The page has a direction of its own, and <bdi> keeps the user's texts apart."""
    return ISOLATED.sub(r"<bdi>\1</bdi>", escape(text)).replace(RIGHT_TO_LEFT, "")


def _cell(text: str) -> str:
    return _html(text) if is_right_to_left() else f"<bdi>{escape(text)}</bdi>"


def _part(report: Report, part: str | Grid | Picture) -> str:
    if isinstance(part, str):
        return f"<p>{_html(part)}</p>"
    if isinstance(part, Picture):
        data = base64.b64encode(report.png(part).read()).decode()
        return f'<img alt="{escape(unmarked(tr(part.page or msg("The map"))))}" src="data:image/png;base64,{data}">'
    looks = [' class="number"' if is_numeric else "" for is_numeric in part.is_numeric]
    rows = (
        "".join(f"<{tag}{look}>{_cell(text)}</{tag}>" for text, look in zip(cells, looks, strict=True))
        for tag, cells in (("th", part.headings), *(("td", row) for row in part.rows))
    )
    return f"<table><tr>{'</tr><tr>'.join(rows)}</tr></table>"


def write(report: Report, path: Path) -> None:
    font, title = (
        base64.b64encode(resource("web", "Vazirmatn-Regular.woff2").read_bytes()).decode(),
        escape(unmarked(report.scene.title)),
    )
    language = f' lang="{language_code()}"' + (' dir="rtl"' if is_right_to_left() else "")
    lines = [
        f'<!DOCTYPE html><html{language}><meta charset="utf-8"><title>{title}</title>',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<style>@font-face {{ font-family: Vazirmatn; src: url(data:font/woff2;base64,{font}) }}{_STYLE}</style>",
        f"<h1>{_html(report.scene.title)}</h1><p>{_html(report.subtitle)}</p>",
    ]
    for section in report.sections:
        lines += [f"<h2>{_html(section.heading)}</h2>", *(_part(report, part) for part in section.parts)]
    path.write_text("\n".join([*lines, "</html>"]), "utf-8")
