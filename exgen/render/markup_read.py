"""Reading Markdown into a tree."""

import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from exgen.errors import ExgenError
from exgen.render.maths._shapes import DIGIT, STAND_IN

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline
    from markdown_it.tree import SyntaxTreeNode

MAX_LENGTH = 100_000
MAX_DEPTH = 30

# Control characters, marks that turn the writing direction, and what XML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# Where digits mean something to Markdown: list numbers, entities, links and the inch mark.
_DIGITS_MATTER = re.compile(
    rf'^[ \t>*+-]*{DIGIT}+[.)](\s|$)|&#|&(\w|{DIGIT})+;|\][(:]|<[^ ]+[:@][^ ]*>|""', re.M
)
# As in Pandoc, "$5 and $6" is money: a closing dollar has no space before it. Unlike there, a digit may follow.
_MATHS = re.compile(
    r"\$\$((?:\\.|[^\\$])+)\$\$|\$(?!\s)((?:\\.|[^\\$])+)(?<![^\\]\s)\$|\$ ((?:\\.|[^\\$])+) \$(?!\S*\w)",
    re.S,
)


def bounded(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise ExgenError(f"A text is longer than {MAX_LENGTH} characters.", fix="Shorten it.")
    return text


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("", text)


def read(markdown: str, inline: bool = False) -> "SyntaxTreeNode":
    """With `inline`, the tree holds one run of text for each paragraph, and "1." or "- 5" starts no list."""
    from markdown_it.tree import SyntaxTreeNode

    markdown = printable(re.sub("\r\n?", "\n", markdown))
    if STAND_IN.search(markdown) and _DIGITS_MATTER.search(markdown):
        raise ExgenError("The text holds a private-use character.", fix="Remove it.")
    if inline:
        paragraphs = re.split(r"\n[ \t\n]*\n", markdown.strip(" \t\n"))
        tokens = [token for paragraph in paragraphs for token in _parser().parseInline(paragraph)]
    else:
        tokens = _parser().parse(markdown)
    for token in tokens:
        depth = token.level
        for child in token.children or ():
            depth += child.nesting
            if depth > MAX_DEPTH:
                break
        if depth > MAX_DEPTH:
            raise ExgenError(f"A text nests deeper than {MAX_DEPTH} levels.", fix="Flatten it.")
    return SyntaxTreeNode(tokens)


def maths_in(markdown: str) -> Iterator[str]:
    return (node.content for node in read(markdown).walk() if node.type in ("maths", "display_maths"))


@cache
def _parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False, "typographer": True, "maxNesting": MAX_DEPTH + 5})
    parser.enable(["table", "smartquotes"]).disable("image")
    parser.inline.ruler.before("escape", "maths", _maths)
    parser.validateLink = lambda url: url.lower().startswith(("http://", "https://", "mailto:"))  # type: ignore[method-assign]
    return parser


def _maths(state: "StateInline", silent: bool) -> bool:
    found = _MATHS.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        token = state.push("display_maths" if found[1] else "maths", "", 0)
        token.content = found[1] or found[2] or found[3]
    state.pos = found.end()
    return True
