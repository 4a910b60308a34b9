"""Reading longitudes and latitudes in degrees, minutes and seconds."""

import re

from netdesign.project.notation.numbers import latin

_WORDS = {"شمالی": "N", "جنوبی": "S", "شرقی": "E", "غربی": "W", "درجه": "°", "دقیقه": "'", "ثانیه": '"'}
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"""([NSEW])? ?(-)?{_PART}(?:(?: ?[°º˚D:] ?| )(?:{_PART}(?:(?: ?['′‘:] ?| )(?:{_PART} ?(?:["″”“]|''|′′)?)?)?)?)? ?([NSEW])?"""  # noqa: E501
)


def read_angle(text: str) -> tuple[float, str] | None:
    """The degrees, and the letter of the hemisphere if it has one. A bare number is left to other readers."""
    plain = latin(text).upper().replace("ي", "ی")
    for word, sign in _WORDS.items():
        plain = plain.replace(word, sign)
    if not (match := _ANGLE.fullmatch(plain)) or not re.search(r"[^\d.,-]", plain):
        return None
    before, minus, *texts, after = match.groups("")
    parts, side = [float(part.replace(",", ".")) for part in texts if part], before + after
    if len(side + minus) > 1 or any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        return None
    if len(texts[1].split(".")[0].split(",")[0]) == 3:
        return None  # A thousands mark, as in 535 020.
    degrees = round(sum(part / 60**place for place, part in enumerate(parts)), 9)
    return (-degrees if minus or side in ("S", "W") else degrees), side
