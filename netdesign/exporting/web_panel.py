"""The web page's title, headline figures and legend."""

import re

from netdesign.language.current import is_right_to_left, language_code, numerals, tr
from netdesign.views.scene import ColourBar, Key, Pen, Scene, Symbol
from netdesign.views.symbols import outline

_SAMPLE_SIZE = 22


def as_html(text: str) -> str:
    """Stays text in HTML, in a script's string and in a template alike."""
    return re.sub(r"[^\w .,:()/%+·\u200c-]", lambda match: f"&#{ord(match[0])};", text)


def said(text: str) -> str:
    return as_html(tr(text))


def reading_direction() -> str:
    """The attributes of an element that holds our text."""
    return f' lang="{language_code()}" dir="rtl"' if is_right_to_left() else ""


def _stroke(pen: Pen | None) -> str:
    if pen is None:
        return ""
    dashes = " ".join(f"{pen.width * part:.1f}" for part in pen.dashes) if pen.dashed else "none"
    return f'stroke="{pen.colour}" stroke-width="{pen.width}" stroke-dasharray="{dashes}" stroke-linejoin="round"'


def symbol_svg(symbol: Symbol, size: float, heading: float = 0) -> str:
    corners = " ".join(f"{x:.2f},{y:.2f}" for x, y in outline(symbol, heading) + size / 2)
    shape = f'<polygon points="{corners}" fill="{symbol.fill or "none"}" {_stroke(symbol.edge)}/>'
    return f'<svg width="{size}" height="{size}">{shape}</svg>'


def _key(key: Key) -> str:
    if isinstance(key.sample, Pen):
        sample = f'<svg width="28" height="12"><path d="M0 6H28" {_stroke(key.sample)}/></svg>'
    else:
        sample = symbol_svg(key.sample.at_most(_SAMPLE_SIZE - 5), _SAMPLE_SIZE)
    return f"<li><span>{sample}</span>{said(key.text)}</li>"


def _colour_bar(bar: ColourBar) -> str:
    colours = ",".join(f"rgba({r},{g},{b},{a / 255:.2f})" for r, g, b, a in bar.colours)
    ticks = "".join(f"<span>{as_html(numerals(tick))}</span>" for tick in bar.ticks)
    return (
        f'<h2>{said(bar.title)}</h2><div class="ramp" style="background:linear-gradient(90deg,{colours})"></div>'
        f'<div class="ticks" dir="ltr">{ticks}</div><p>{said(bar.unit)}</p>'
    )


def panel(scene: Scene) -> str:
    figures = "".join(f"<dt>{said(f.label)}</dt><dd><b>{said(f.value)}</b> {said(f.unit)}</dd>" for f in scene.headline)
    keys = "".join(_key(key) for layer in reversed(scene.layers) for key in layer.keys)
    bars = "".join(_colour_bar(layer.colour_bar) for layer in scene.layers if layer.colour_bar)
    notes = "".join(f"<p>{said(note)}</p>" for note in (*scene.notes, scene.credits))
    return (
        f'<aside{reading_direction()}><h1 dir="auto">{as_html(scene.title)}</h1><p>{said(scene.subtitle)}</p>'
        f'<dl>{figures}</dl><ul class="legend">{keys}</ul>{bars}<footer>{notes}</footer></aside>'
    )
