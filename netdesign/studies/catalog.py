"""The list of studies."""

from netdesign.errors import InputError
from netdesign.studies import dispatch, distribution, hubs, routing, shipping
from netdesign.studies.study import Study
from netdesign.text import listing, suggestion

STUDIES = {
    study.name: study for study in (hubs.STUDY, routing.STUDY, distribution.STUDY, dispatch.STUDY, shipping.STUDY)
}
STUDY_NAMES = tuple(STUDIES)
STUDY_SETTINGS = {f"{s.name}.{name}": field for s in STUDIES.values() for name, field in s.settings.items()}


def study_named(name: str) -> Study:
    if name in STUDIES:
        return STUDIES[name]
    remedy = suggestion(name, STUDIES) or f"Choose {listing(list(STUDIES), joiner='or')}."
    raise InputError(f'There is no study "{name}". {remedy}')
