"""Persian names for the examples' sites, whose English ones are a place, a kind and a number."""

import re

from netdesign import Project
from netdesign.geo.local_names import local_town_name
from netdesign.language.current import Language, numerals, speaking
from netdesign.project.table import Row

_NAME = re.compile(r"(.*?) ?(refinery|depot|[Ss]tation|customer|power plant|anchorage)? ?(\d*)")
_KINDS = {
    "refinery": "پالایشگاه", "depot": "انبار", "station": "جایگاه", "customer": "مشتری", "power plant": "نیروگاه",
    "anchorage": "لنگرگاه",
}  # fmt: skip
# Those that the atlas lacks, or spells otherwise.
_PLACES = {
    "": "", "North-west": "شمال غرب", "South": "جنوب", "East": "شرق", "Gulf": "خلیج فارس", "Oman": "دریای عمان",
    "Arabian": "دریای عرب", "Mahshahr": "ماهشهر", "Hamedan": "همدان", "Nain": "نائین",
}  # fmt: skip


def _local_name(site: Row) -> str:
    match = _NAME.fullmatch(str(site["name"]))
    assert match
    place, kind, number = match.groups("")
    local = _PLACES[place] if place in _PLACES else local_town_name(place, float(site["lon"]), float(site["lat"]))
    return " ".join(filter(None, [_KINDS.get(kind.lower()), numerals(number), local]))


def with_local_names(project: Project) -> Project:
    with speaking(Language.of("fa")):
        sites = [{**site, "name_local": site.get("name_local") or _local_name(site)} for site in project.rows("sites")]
    return project.with_rows("sites", sites)
