"""Colours. Meanings that share a map differ in shape, width or lightness too, for colour-blind readers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Palette:
    paper: str
    ink: str
    soft_ink: str
    rule: str
    sea: str
    abroad: str
    land: str
    home: str  # The provinces that a project is about.
    border: str
    province: str
    road: str
    own_map: str
    own_outline: str
    own_road: str
    accent: str
    new: str
    truck: str
    source: str
    customer: str
    unused: str
    selection: str
    alert: str
    relief: str  # Risk that a plan avoids.
    series: tuple[str, ...]  # To tell things of one kind apart.
    heat: tuple[str, ...]  # From least to most.

    @property
    def many(self) -> tuple[str, ...]:
        """The series, and then blends of it with the paper and with the ink."""
        blends = ((self.paper, 0.0), (self.ink, 0.45), (self.paper, 0.33))
        return tuple(blend(colour, other, share) for other, share in blends for colour in self.series)


def blend(colour: str, other: str, share: float) -> str:
    parts = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(own + share * (added - own)) for own, added in parts).hex()


# fmt: off
LIGHT = Palette(
    paper="#ffffff", ink="#1c2733", soft_ink="#5f6b78", rule="#d5dae0",
    sea="#d3e4ef", abroad="#e9e9e6", land="#fbfaf6", home="#fffdf0", border="#98a0a8", province="#cbc8c0",
    road="#e3d8c2", own_map="#7f769a", own_outline="#bfb7d4", own_road="#a8834f",
    accent="#0b63a8", new="#00a07a", truck="#33302e", source="#7a3b8f", customer="#56616c", unused="#aab1b8",
    series=("#0072b2", "#009e73", "#aa3377", "#332288", "#b36b00", "#2a9fd0", "#667711", "#882255"),
    selection="#e69f00", alert="#c8102e", relief="#1f9bd1",
    heat=("#ffe79a", "#fec44f", "#fb8c3c", "#e34a33", "#a50f2d"),
)
DARK = Palette(
    paper="#20262d", ink="#e9edf1", soft_ink="#a2adb8", rule="#3b444e",
    sea="#111b26", abroad="#20252a", land="#2b3138", home="#343b42", border="#707b86", province="#4a535c",
    road="#3f454a", own_map="#9a90c0", own_outline="#585375", own_road="#c9a56d",
    accent="#56b4e9", new="#3fdcae", truck="#f1ece4", source="#d9a0e8", customer="#b4bec8", unused="#69737d",
    series=("#56b4e9", "#44d7a8", "#ee88bb", "#a99cf5", "#f0b35a", "#99ddff", "#c3d66b", "#ffaabb"),
    selection="#f0c742", alert="#ff7b7b", relief="#3aa6dd",
    heat=("#6d1f5c", "#b5365a", "#e8602d", "#fba40a", "#fbe95c"),
)
# fmt: on
