"""The atlas's towns that a site's row names."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from netdesign.geo import atlas
from netdesign.geo.places import country_of, main_country, site_points
from netdesign.project.fields import as_text
from netdesign.project.model import Project
from netdesign.project.table import Row
from netdesign.text import fold, suggestion

_TOWN_HEADINGS, _PROVINCE_HEADINGS = ("town", "city", "شهر", "شهرستان"), ("province", "state", "استان")
# A city so large, and so many times the size of any namesake, is what people mean. So is a great city.
_CITY_PEOPLE, _CITY_LEAD, _GREAT_CITY = 200_000, 50, 1_000_000
# fmt: off
_IN_PERSIAN = {
    "Alborz": "البرز", "East Azarbaijan": "آذربایجان شرقی", "West Azarbaijan": "آذربایجان غربی", "Fars": "فارس",
    "Chahar Mahall and Bakhtiari": "چهارمحال و بختیاری", "Kohgiluyeh and Buyer Ahmad": "کهگیلویه و بویراحمد",
    "Gilan": "گیلان", "Golestan": "گلستان", "Hormozgan": "هرمزگان", "Khuzestan": "خوزستان", "Kordestan": "کردستان",
    "Lorestan": "لرستان", "Markazi": "مرکزی", "Mazandaran": "مازندران", "North Khorasan": "خراسان شمالی",
    "Razavi Khorasan": "خراسان رضوی", "South Khorasan": "خراسان جنوبی", "Sistan and Baluchestan": "سیستان و بلوچستان",
}
# fmt: on


@cache
def _by_spelling() -> dict[str, list[int]]:
    index: dict[str, list[int]] = {}
    for town, names in enumerate(atlas.towns().spellings):
        for name in filter(None, names.split("|")):
            index.setdefault(name, []).append(town)
    return index


@cache
def _province(town: int) -> int:
    return int(atlas.provinces().nearest(atlas.towns().points[[town]])[0])


def _country(town: int) -> int:
    return int(atlas.province_countries()[_province(town)])


def _own_cells(row: Row, headings: Sequence[str]) -> list[str]:
    return [as_text(value) for column, value in row.items() if fold(column) in headings]


def names_in(row: Row) -> list[str]:
    """What may be the name of its town, the likeliest first."""
    own = _own_cells(row, _TOWN_HEADINGS)
    return own or [as_text(row[key]) for key in ("name", "name_local") if key in row] or [as_text(row.get("id"))]


def towns_named(row: Row) -> list[int]:
    """From the largest down."""
    names = (name for name in map(fold, names_in(row)) if len(name) > 1 and name.isalpha())
    return next(filter(None, (_by_spelling().get(name) for name in names)), [])


class TownFinder:
    """Within the project's country, or else that of most of its sites."""

    def __init__(self, project: Project, rows: Sequence[Row]) -> None:
        self._country = country_of(project)
        self._is_told = self._country is not None
        if self._country is None:
            self._country = main_country(site_points(project)[1])
        if self._country is None:
            votes = Counter(country for row in rows[:200] for country in {_country(town) for town in towns_named(row)})
            (first, most), (_, second) = [*votes.most_common(2), (0, 0), (0, 0)][:2]
            self._country = first if most > second else None

    def towns_for(self, row: Row) -> list[int]:
        towns, people = towns_named(row), atlas.towns().people
        at_home = [town for town in towns if _country(town) == self._country]
        towns = at_home if at_home or self._is_told else towns
        towns = [town for town in towns if self.fits_province(row, town)] or towns
        if len(towns) > 1 and people[towns[0]] >= max(_CITY_PEOPLE, min(_GREAT_CITY, _CITY_LEAD * people[towns[1]])):
            return towns[:1]
        return towns

    def fits_province(self, row: Row, town: int) -> bool:
        """True too if the row names none that the atlas knows."""
        names = (
            fold(name).removeprefix("استان").removesuffix("province") for name in _own_cells(row, _PROVINCE_HEADINGS)
        )
        return all(_province(town) in provinces for provinces in map(self._provinces_named, names) if provinces)

    @staticmethod
    @cache
    def _provinces_named(name: str) -> set[int]:
        """The atlas has one spelling of each, but many share their capital's name."""
        persian = {fold(written): own for own, written in _IN_PERSIAN.items()}
        name = fold(persian.get(name, name))
        named = {number for number, own in enumerate(atlas.provinces().names) if fold(own) == name}
        capitals = [town for town in _by_spelling().get(name, ())[:1] if atlas.towns().people[town] >= _CITY_PEOPLE / 2]
        return named or set(map(_province, capitals))

    def suggestion_for(self, name: str) -> str:
        return "" if self._country is None else _suggestion_in(self._country, name)


@lru_cache(maxsize=256)  # The window checks the sites again after every edit.
def _suggestion_in(country: int, name: str) -> str:
    towns, (west, south, east, north) = atlas.towns(), atlas.countries().extent(country)
    within = ((towns.points >= (west, south)) & (towns.points <= (east, north))).all(axis=1)
    return suggestion(name, [towns.names[town] for town in np.flatnonzero(within)[:3000]])
