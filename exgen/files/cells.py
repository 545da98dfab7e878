"""The cells and rows of a table that a user hands in."""

from dataclasses import dataclass

MAX_BYTES = 100_000_000
MAX_ROWS = 2_000_000
MAX_COLUMNS = 2_000


@dataclass(frozen=True, slots=True)
class Cell:
    """`text` is trimmed. A workbook's real number also has `number`: 28% is ("28%", 0.28, True)."""

    text: str = ""
    number: float | None = None
    percent: bool = False


EMPTY = Cell()


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as the user's editor or spreadsheet shows it
    cells: tuple[Cell, ...]

    def cell(self, column: int | None) -> Cell:
        """The cell, which is empty if the row is short or there is no such column."""
        return EMPTY if column is None or column >= len(self.cells) else self.cells[column]

    def text(self, column: int | None) -> str:
        return self.cell(column).text


def trim(text: str) -> str:
    return text.strip().strip("\u200b\u200e\u200f\u2060").strip()
