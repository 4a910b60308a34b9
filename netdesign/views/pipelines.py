"""How pipelines look on every map: blue if they exist, green if they are new, and dashed while they are not built."""

from typing import NamedTuple

from netdesign.messages import msg
from netdesign.views.palette import Palette, blend
from netdesign.views.scene import Pen, Symbol

_IDLE_FADE = 0.4  # Towards the paper.


class PipelineLook(NamedTuple):
    title: str
    pen: Pen


class PipelineLooks(NamedTuple):
    existing: PipelineLook  # In a plan, like the next.
    new: PipelineLook
    idle: PipelineLook  # It exists, and no plan on the map uses it.
    not_built: PipelineLook


def pipeline_looks(palette: Palette) -> PipelineLooks:
    """A new pipeline has a dark edge, which tells it from an existing one without colour."""
    return PipelineLooks(
        PipelineLook(msg("Existing pipeline"), Pen(palette.accent, 3.5, casing=palette.paper)),
        PipelineLook(msg("New pipeline"), Pen(palette.new, 3.5, casing=palette.ink)),
        PipelineLook(msg("Existing pipeline"), Pen(blend(palette.accent, palette.paper, _IDLE_FADE), 2)),
        PipelineLook(msg("Pipeline, not built"), Pen(palette.new, 1.6, dashed=True)),
    )


def flow_arrow(pen: Pen, palette: Palette) -> Symbol:
    """For the middle of a pipeline that carries anything."""
    return Symbol("arrow", 12, palette.paper, Pen(pen.colour, 1.3))
