"""The tools that work on the map."""

from dataclasses import dataclass
from typing import Literal

from netdesign.messages import lower_case, msg
from netdesign.project.schema import SITE_KINDS
from netdesign.views.symbols import kind_title

SELECT, BOX, PIPELINE, ROAD, BARRIER, ZONE = "select", "box", "pipeline", "road", "barrier", "zone"


@dataclass(frozen=True)
class Tool:
    title: str
    purpose: Literal["select", "place", "draw"]
    hint: str
    icon: str = ""  # A tool that places sites has their symbol instead.


def _placing(kind: str) -> Tool:
    title = kind_title(kind)
    return Tool(title, "place", msg("Click the map to place a {kind}. Esc ends.", kind=lower_case(title)))


# The id of a tool that places sites is their kind.
TOOLS = {
    SELECT: Tool(
        msg("Select"),
        "select",
        msg("Click a site to select it, and drag it to move it. Drag the map to pan; with Shift, to select a box."),
        "cursor-default-outline",
    ),
    BOX: Tool(msg("Select a box"), "select", msg("Drag a box round the sites to select."), "selection-drag"),
    **{kind: _placing(kind) for kind in SITE_KINDS},
    PIPELINE: Tool(
        msg("Pipeline"),
        "draw",
        msg("Click one site and then another to join them by an existing pipeline. Esc ends."),
        "pipe",
    ),
    ROAD: Tool(
        msg("Road"),
        "draw",
        msg("Click along the road, and double-click its last point. Backspace takes a point back, and Esc cancels."),
        "road-variant",
    ),
    BARRIER: Tool(
        msg("Close a road"),
        "draw",
        msg("Click on one side of a road and then on the other. No truck crosses that line. Esc ends."),
        "boom-gate-outline",
    ),
    ZONE: Tool(
        msg("Restricted zone"),
        "draw",
        msg("Click round the area that trucks must keep out of, and double-click its last corner. Esc cancels."),
        "vector-polygon",
    ),
}
