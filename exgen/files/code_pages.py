"""Telling which legacy code page a file is in, or saying that it cannot be told.

Statistics mislead on a roster, whose few accented letters are all in names. So a Latin code page is
believed when each word could be spelt in one of its languages; charset-normalizer judges other scripts.
"""

import re
from contextlib import suppress
from pathlib import Path

from exgen.errors import ExgenError

_WESTERN = ("àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúü", "áâãàçéêíóôõúü", "àèéìòóùíïç", "åæøéü", "åäöéšž")
_ALPHABETS = {
    "cp1252": _WESTERN,
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1250": ("áčďéěíňóřšťúůýžäľôö", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž", "äöüß"),
    "cp1254": ("çğıöşüâîûİé",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
}
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_SIGNS = "\xa0\xad‘’“”„–—…°±×÷µ²€§·«»½¼©®™•ºª´"
_WORD = re.compile(rf"[^\x00-@\[-`{{-\x7f{_SIGNS}]+")
_NO_PLAIN_LETTER = re.compile(r"[^\x00-\x7f]+")
_OTHER_SCRIPT = re.compile(rb"(?<![A-Za-z\x80-\xff])[\x80-\x9f\xa1-\xff]{4}")
_SAMPLE_BYTES = 500_000


def decode_legacy(data: bytes, file: Path) -> str:
    sample = data[:_SAMPLE_BYTES].rpartition(b"\n")[0] if len(data) > _SAMPLE_BYTES else data
    _refuse_mixture(sample, file)
    latin = [] if _OTHER_SCRIPT.search(sample) else [p for p in _ALPHABETS if _spells_words(sample, p)]
    likely = ["cp1252"] if "cp1252" in latin else latin or _other_scripts(sample)
    readings = _readings(data, likely)
    if len(readings) == 1:
        return next(iter(readings))
    number, line = next((n, line) for n, line in enumerate(data.splitlines(), 1) if not line.isascii())
    options = _readings(line, likely if readings else ["cp1252", "cp1250", "cp1251"])
    shown = " or ".join(f"{text[:50]!r} ({page})" for text, page in list(options.items())[:4])
    raise ExgenError(
        "The file is not in UTF-8, and its code page is unclear" + (f": {shown}?" if shown else "."),
        file,
        number,
        "Save it as UTF-8, or name the code page of a roster or answer file with --encoding.",
    )


def _readings(data: bytes, pages: list[str]) -> dict[str, str]:
    """Each distinct text, with the first code page that gives it."""
    found: dict[str, str] = {}
    for page in pages:
        with suppress(UnicodeDecodeError):
            found.setdefault(data.decode(page), page)
    return found


def _refuse_mixture(data: bytes, file: Path) -> None:
    """A UTF-8 file with a line pasted in from elsewhere has no single right reading."""
    lines = [(n, line) for n, line in enumerate(data.splitlines(), 1) if not line.isascii()]
    broken = [n for n, line in lines if not _readings(line, ["utf-8"])]
    if broken and 2 * len(broken) <= len(lines):
        fix = "Retype the line and save the file as UTF-8."
        raise ExgenError("This line is in another encoding than the rest.", file, broken[0], fix)


def _spells_words(data: bytes, page: str) -> bool:
    return any(
        all(_is_word(word, _ALPHABETS[page]) for word in set(_WORD.findall(text)) if not word.isascii())
        for text in _readings(data, [page])
    )


def _is_word(word: str, alphabets: tuple[str, ...]) -> bool:
    word = word.lstrip("¿¡").removesuffix("m³")
    if len(word) < 2:
        return True
    if _NO_PLAIN_LETTER.fullmatch(word) or (
        any(c.isupper() and not c.isascii() for c in word[1:]) and not word.isupper()
    ):
        return False
    accented = {letter for letter in word if not letter.isascii()}
    return any(accented <= set(alphabet + alphabet.upper()) for alphabet in alphabets)


def _other_scripts(data: bytes) -> list[str]:
    """The code pages that fit about as well as the best one."""
    from charset_normalizer import from_bytes

    words = b" ".join(word for word in re.split(rb"[\x00-\x2f:;]+", data) if not word.isascii())
    matches = list(from_bytes(words, cp_isolation=_OTHER_SCRIPTS, preemptive_behaviour=False))
    matches = [match for match in matches if match.encoding in _OTHER_SCRIPTS]
    if not matches:
        return []
    best = matches[0]
    return [m.encoding for m in matches if m.chaos < best.chaos + 0.05 and m.coherence > best.coherence - 0.2]
