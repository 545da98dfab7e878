"""Writing units down. A problem file spells them `h`, `years`, `/h`, `/year`, `km` and so on."""

import re
from functools import lru_cache

_SPELLED_OUT = {"h": "hour", "min": "minute", "s": "second"}
_SINGULAR = re.compile(r"[a-z]{3,}s")
_TEX_SPECIAL = re.compile(r"[%&#_${}]")


def unit_text(unit: str | None, number: str = "") -> str:
    """A unit as it reads after `number` or beside an answer box: "h", "per hour", "1 year"."""
    if not unit:
        return ""
    if unit.startswith("/"):
        return f"per {_SPELLED_OUT.get(unit[1:], unit[1:])}"
    return unit[:-1] if number == "1" and _SINGULAR.fullmatch(unit) else unit


def unit_tex(unit: str | None, number: str = "") -> str:
    """TeX to append to a number, with its leading space."""
    if not unit:
        return ""
    return r"\%" if unit == "%" else _as_tex(unit_text(unit, number))


@lru_cache
def _as_tex(words: str) -> str:
    text = _TEX_SPECIAL.sub(r"\\\g<0>", words.replace("\\", ""))
    return rf"\ \text{{{text}}}"
