"""Fits a table to the page of LaTeX's article class, at 10, 11 or 12 pt.

In this order, until it fits: the headers wrap, the type shrinks, and the columns are split into
blocks. What is too long for a page becomes a longtable. Widths are in ems of the type in use.
"""

from dataclasses import dataclass, replace
from itertools import combinations

from screening_lab.export.tex_text import LONGEST_WORD, SPACE, Word, joined

PAGE_WIDTH = 32.8
PAGE_LINES = 34
"""Which leave room for a caption."""
PARAGRAPH = LONGEST_WORD
"""Longer text may wrap, to no less than this."""


@dataclass(frozen=True)
class Type:
    command: str
    scale: float
    gap: float
    """Between columns."""

    @property
    def room(self) -> float:
        return PAGE_WIDTH / self.scale


NORMAL = Type("", 1.0, 1.2)
SMALL = Type(r"\small\setlength{\tabcolsep}{0.45em}", 0.935, 0.9)
SMALLEST = Type(r"\footnotesize\setlength{\tabcolsep}{0.35em}", 0.855, 0.7)


@dataclass(frozen=True)
class Column:
    header: list[Word]
    cells: list[list[Word]]
    left: bool
    width: float = 0.0

    @property
    def natural(self) -> float:
        return max(joined(text, " ").width for text in (self.header, *self.cells))

    @property
    def least(self) -> float:
        """With the header wrapped, into four lines, and sentences too."""
        cells = max((joined(cell, " ").width for cell in self.cells), default=0)
        longest = max(
            (word.width for text in (self.header, *self.cells) for word in text), default=0
        )
        header = _width_for(self.header, 4)
        return max(min(max(cells, header), PARAGRAPH), longest)


def tabulars(columns: list[Column], keys: int) -> str:
    """Each block repeats the first `keys` columns."""
    natural = [replace(column, width=column.natural) for column in columns]
    least = [replace(column, width=column.least) for column in columns]
    if _width(natural, NORMAL) <= NORMAL.room:
        size, blocks = NORMAL, [natural]
    else:
        size = next((s for s in (NORMAL, SMALL, SMALLEST) if _width(least, s) <= s.room), SMALL)
        blocks = [_widened(block, size) for block in _split(least, keys, size)]
    parts = [_tabular(block, size) for block in blocks]
    packages = "booktabs,longtable" if any("{longtable}" in part for part in parts) else "booktabs"
    body = "\n\n\\medskip\n".join(parts)
    if size is not NORMAL:
        body = f"\\begingroup{size.command}\n{body}\n\\par\\endgroup"
    if sum(map(_height, blocks)) > PAGE_LINES:
        body = f"% It may run over pages, so keep it out of a table float.\n{body}"
    return f"% Needs \\usepackage{{{packages}}}\n{body}\n"


def _width(columns: list[Column], size: Type) -> float:
    return sum(column.width + size.gap for column in columns) - size.gap * (size is not NORMAL)


def _split(columns: list[Column], keys: int, size: Type) -> list[list[Column]]:
    """Into as few blocks as will do, and as evenly."""
    while keys > 1 and _width(columns[:keys], size) > size.room - PARAGRAPH - size.gap:
        keys -= 1

    def filled(room: float) -> list[list[Column]]:
        blocks = [columns[:keys]]
        for column in columns[keys:]:
            if len(blocks[-1]) > keys and _width([*blocks[-1], column], size) > room:
                blocks.append(columns[:keys])
            blocks[-1].append(column)
        return blocks

    return min((filled(size.room * share / 20) for share in range(10, 21)), key=len)


def _widened(columns: list[Column], size: Type) -> list[Column]:
    """Spare room goes to the columns of sentences, or else to taking lines off the header."""
    if sentences := [c for c in columns if c.width == PARAGRAPH]:
        wider = PARAGRAPH + (size.room - _width(columns, size)) / len(sentences)
        return [replace(c, width=wider) if c in sentences else c for c in columns]
    for lines in (1, 2, 3):
        roomy = [replace(c, width=max(c.width, _width_for(c.header, lines))) for c in columns]
        if _width(roomy, size) <= size.room:
            return roomy
    return columns


def _width_for(text: list[Word], lines: int) -> float:
    """The least in which the text takes no more lines than these."""
    runs = (joined(text[i:j], " ").width for i, j in combinations(range(len(text) + 1), 2))
    longest = max((word.width for word in text), default=0)
    return min((w for w in runs if w >= longest and len(_lines(text, w)) <= lines), default=0)


def _lines(text: list[Word], width: float) -> list[Word]:
    lines: list[Word] = []
    for word in text:
        if lines and lines[-1].width + SPACE + word.width <= width + 1e-9:
            lines[-1] = joined([lines[-1], word], " ")
        else:
            lines.append(word)
    return lines


def _height(columns: list[Column]) -> int:
    """In lines, with the rules."""
    counts = [[len(_lines(text, c.width)) for text in (c.header, *c.cells)] for c in columns]
    return 1 + sum(max(1, *row) for row in zip(*counts, strict=True))


def _cell(text: list[Word], column: Column, anchor: str) -> str:
    lines = [line.source for line in _lines(text, column.width)]
    if len(lines) < 2:
        return "".join(lines)
    stack = r"\\".join(lines)
    return rf"\begin{{tabular}}[{anchor}]{{@{{}}{'rl'[column.left]}@{{}}}}{stack}\end{{tabular}}"


def _tabular(columns: list[Column], size: Type) -> str:
    edge = "" if size is NORMAL else "@{}"
    align = edge + "".join("rl"[column.left] for column in columns) + edge
    texts = [[_cell(c.header, c, "b"), *(_cell(cell, c, "t") for cell in c.cells)] for c in columns]
    head, *body = (" & ".join(row) + r" \\" for row in zip(*texts, strict=True))
    top = [r"\toprule", head, r"\midrule"]
    if _height(columns) <= PAGE_LINES:
        lines = [rf"\noindent\begin{{tabular}}{{{align}}}", *top, *body, r"\bottomrule"]
        return "\n".join([*lines, r"\end{tabular}"])
    lines = [rf"\begin{{longtable}}{{{align}}}", *top, r"\endhead", r"\bottomrule", r"\endfoot"]
    return "\n".join([*lines, *body, r"\end{longtable}"])
