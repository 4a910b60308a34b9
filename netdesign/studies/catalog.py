"""The list of studies."""

import warnings
from collections.abc import Iterator
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.studies import dispatch, distribution, hubs, routing, shipping
from netdesign.studies.study import Study
from netdesign.text import listing, suggestion

_OWN: tuple[Study, ...] = hubs.STUDY, routing.STUDY, distribution.STUDY, dispatch.STUDY, shipping.STUDY
_ADD_ONS = "netdesign_studies"  # A namespace package, which anyone can add a module to.


def _added_studies() -> Iterator[Study]:
    package = find_spec(_ADD_ONS)
    for module in iter_modules(package.submodule_search_locations or []) if package else ():
        try:
            study = import_module(f"{_ADD_ONS}.{module.name}").STUDY
            if not isinstance(study, Study) or study.name in (own.name for own in _OWN):
                raise ValueError("STUDY must be a Study with a name of its own")
            yield study
        except Exception as error:  # A faulty add-on must not keep the rest from starting.
            warnings.warn(f"The study in {_ADD_ONS}.{module.name} is left out: {error!r}", stacklevel=1)


STUDIES = {study.name: study for study in (*_OWN, *_added_studies())}
STUDY_NAMES = tuple(STUDIES)
STUDY_SETTINGS = {f"{s.name}.{name}": field for s in STUDIES.values() for name, field in s.settings.items()}


def study_named(name: str) -> Study:
    if name in STUDIES:
        return STUDIES[name]
    remedy = suggestion(name, STUDIES) or msg("Choose {studies}.", studies=listing(list(STUDIES), joiner="or"))
    raise InputError(msg('There is no study "{name}". {remedy}', name=name, remedy=remedy))
