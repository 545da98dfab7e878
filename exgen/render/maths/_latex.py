"""TeX that an LMS hands safely to MathJax."""

import re

from exgen.render.maths._parse import parse, split_command, tokens, unescaped
from exgen.render.maths._shapes import DIGIT

_SAFE = {"<": r"\lt", ">": r"\gt", r"\textrm": r"\text", r"\mbox": r"\text"}
# MathJax prints an escape inside \text as it stands, so these characters go between two texts.
_OUTSIDE_TEXT = {"<": r"{\lt}", ">": r"{\gt}", "\\": r"{\backslash}", ":": "{:}"} | {
    mark: "\\" + mark for mark in "%&#_${}"
}


def write(tex: str) -> str:
    parse(tex)
    written = ""
    for token in map(_token, tokens(tex)):
        written += (
            " " * bool(re.match(rf"[^\W_]|{DIGIT}", token) and re.search(r"\\[a-zA-Z]+$", written[-20:]))
            + token
        )
    # Moodle reads {1: as the start of a gap.
    return re.sub(rf"(\{{{DIGIT}*):", r"\1{}:", written)


def _token(token: str) -> str:
    command, words = split_command(token)
    if words is None or command in (r"\begin", r"\end"):
        return _SAFE.get(token, token)
    pieces = re.split(r"([<>\\:%&#_${}])", unescaped(words))
    written = (
        _OUTSIDE_TEXT[piece] if index % 2 else f"{_SAFE.get(command, command)}{{{piece}}}"
        for index, piece in enumerate(pieces)
        if piece
    )
    return "".join(written) or "{}"
