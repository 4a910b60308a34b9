"""The steps from each format of the project file to the next."""

import re
from collections.abc import Callable, Mapping
from functools import cache, partial
from string import Formatter
from typing import Any

from netdesign.messages import Day, Joined, Message, Numeral, SiteName, as_data, lower_case, msg, word
from netdesign.text import unit_label

Documents = dict[str, Any]

# Format 2 kept a run's texts in finished English. These are all that it filled with values, so the list never grows.
FORMAT_2_SENTENCES = (
    "Keeps the pins of {pinned}. A better plan may exist without them.",
    "The plan leaves out candidate sites, and what they need: {sites}. Make them existing.",
    "Rests on starting values, not the project's own figures, for: {titles}.",
    "The front has more plans than these {plans}, which are spread along it.",
    "The solver {what}. This is the best plan that it had found.",
    "No row says who serves {sites} today, so the study chose.",
    "The pipelines table does not have {names} as existing, so today's cost includes building.",
    "{rule} (left out of the score)",
    "The demand of {sites} is more than a vehicle carries, and was cut into full loads and a remainder.",
    "The round trip from {site} is {km} km, and the range of {truck} is {max_km} km. Raise max_km.",
    "The plan leaves no stock for it at {sites}; bringing more would add cost.",
    "No site that may serve it has {product}. Add supply or a depot, or set echelons to downstream.",
    "No site that may serve it has {product}. Add supply or a depot.",
    "{obstacle} cuts it off from every site that may serve it. Give a lane to it its km, or draw a road.",
    "No truck can load {product} at a site that may serve it. Add one, or change a count, home or product.",
    "Nothing can arrive before day {earliest}, and it must arrive by day {last} of {days}. Give it an initial stock, "
    "or a later day.",
    "{cause}. Shorten a closure, or {remedy}.",
    "{cause}. Raise an initial stock, the supply or the quota.",
    "It could be served, but one more load would cost at least {money}.",
    "The supply of {product} is used up.",
    "The quota of {product} is used up.",
    "Every truck that could bring it {on_days} is on another trip. Raise a vehicle's count.",
    "The ship {ship} cannot be used: {why}.",
    "No vessel can arrive before day {day}. Give it more initial stock.",
    "Its storage is full on day {day}, so the last call could land no more.",
    "The supply left at {ports} fills no ship.",
    "Delivery costs more than the shortage: a spare ship alone costs {cost} a {unit}.",
)
_CAUSES = ("The lanes from {sites} are closed for arrival {on_days}", "{sites} cannot have a full load to send in time")
# By the name of the place that holds them.
FORMAT_2_PARTS = {
    "on_days": ("on days {first} to {last}", "on day {day}"),
    "cause": ("{cause}, and {other_cause}", *_CAUSES),
    "other_cause": _CAUSES,
    "what": ("failed with {name}: {error}",),
    **dict.fromkeys(("rule", "why", "remedy", "obstacle"), ()),
}
_UNREAD_ROWS = (
    "Leaves out {count:,} row of today, for sites or vehicles that the study does not see.",
    "Leaves out {count:,} rows of today, for sites or vehicles that the study does not see.",
)
_JOINTS = (" and ", ", ", " → ", " – ", " ≠ ")  # From the loosest.
_NUMBER = r"\d[\d,.]*"


@cache
def _pattern(template: str) -> re.Pattern[str]:
    parts = Formatter().parse(template)
    return re.compile("".join(re.escape(literal) + (f"(?P<{name}>.+?)" if name else "") for literal, name, *_ in parts))


def _sentence(sites: Mapping[str, str], text: str, templates: tuple[str, ...] = FORMAT_2_SENTENCES) -> str:
    for template in templates:
        if match := _pattern(template).fullmatch(text):
            return Message(template, {name: _value(sites, name, part) for name, part in match.groupdict().items()})
    if match := next(filter(None, (_pattern(template).fullmatch(text) for template in _UNREAD_ROWS)), None):
        return Message(_UNREAD_ROWS[0], {"count": int(match["count"].replace(",", ""))}, _UNREAD_ROWS[1])
    return word(text)


def _value(sites: Mapping[str, str], place: str, text: str) -> str:
    match place:
        case _ if place in FORMAT_2_PARTS:
            return _sentence(sites, text, FORMAT_2_PARTS[place])
        case "day" | "first" | "last" | "earliest" if text.isdecimal():
            return Day(int(text))
        case "site" | "sites" | "pinned" | "names" | "ports":
            return _listed(text, sites, partial(_place, sites))
        case "titles":
            return _listed(text, {}, lambda title: lower_case(word(title.capitalize())))
        case "km" | "max_km" | "days" | "plans" | "cost" | "money" | "unit":
            return Joined(" ", (Numeral(w) if re.fullmatch(_NUMBER, w) else unit_label(w) for w in text.split(" ")))
    return text


def _listed(text: str, known: Mapping[str, str], one: Callable[[str], str]) -> str:
    if text in known:
        return known[text]
    if more := re.fullmatch(r"(.+) and (\d{1,3}) more", text):
        return msg("{names} and {count:,} more", names=_listed(more[1], known, one), count=int(more[2]))
    joint = next((joint for joint in _JOINTS if joint in text), None)
    return Joined(joint, (_listed(part, known, one) for part in text.split(joint))) if joint else one(text)


def _place(sites: Mapping[str, str], text: str) -> str:
    site, _, product = text.removesuffix(")").rpartition(" (")
    if site in sites and text.endswith(")"):
        return msg("{site} ({product})", site=sites[site], product=product)
    return Numeral(text) if re.fullmatch(_NUMBER, text) else text


def _where(sites: Mapping[str, str], text: str) -> str:
    if row := re.fullmatch(r"(.+), row ([1-9]\d*)", text):
        return msg("{place}, row {row}", place=word(row[1]) if row[1] == "today" else row[1], row=int(row[2]))
    return _listed(text, sites, partial(_place, sites))


def _with_templates(documents: Documents) -> Documents:
    """Each text of a run as the template and values that give exactly its English."""

    def kept(phrase: str, english: str) -> Any:
        return as_data(phrase) if phrase == english else english

    for run in documents["runs"]:
        sites = {place["name"]: SiteName(place["name"], place["name_local"]) for place in run["places"]}
        run["notes"] = [kept(_sentence(sites, note), note) for note in run.get("notes", ())]
        for row in (row for plan in run["plans"] for rows in plan["tables"].values() for row in rows):
            for key in ("rule", "reason", "verdict"):
                if row.get(key):
                    row[key] = kept(_sentence(sites, row[key]), row[key])
            if "rule" in row and "where" in row:
                row["where"] = [kept(_where(sites, place), place) for place in row["where"]]
    return documents


# UPGRADES[n] turns the documents of format n into those of format n + 1.
UPGRADES: dict[int, Callable[[Documents], Documents]] = {
    1: lambda documents: documents,  # Format 2 only adds optional fields and choices.
    2: _with_templates,
}
