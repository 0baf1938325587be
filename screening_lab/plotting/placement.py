"""Moves labels apart. Positions are in pixels, with y upwards."""

from dataclasses import dataclass

from screening_lab.text import plain_text


@dataclass
class Box:
    """A label's centre and size."""

    x: float
    y: float
    width: float
    height: float

    def shares_columns(self, other: "Box") -> bool:
        return abs(self.x - other.x) < (self.width + other.width) / 2

    def overlaps(self, other: "Box") -> bool:
        return self.shares_columns(other) and abs(self.y - other.y) < self.height - 0.01


def text_width(text: str, font: float) -> float:
    """An estimate for a sans-serif face."""
    lines = map(plain_text, text.split("<br>"))
    return font * max(sum(0.3 if c in " .,:il'()" else 0.55 for c in line) for line in lines) + 2


def spread(boxes: list[Box], bottom: float, top: float) -> None:
    """Shift labels that share columns up or down, as little as possible and keeping their order."""
    columns: list[list[Box]] = []
    for box in sorted(boxes, key=lambda box: box.x):
        if columns and any(box.shares_columns(other) for other in columns[-1]):
            columns[-1].append(box)
        else:
            columns.append([box])
    for column in columns:
        column.sort(key=lambda box: box.y)
        pitch = column[0].height
        # Pool adjacent violators: each pool is a run of touching labels, centred on its wishes.
        pools: list[list[float]] = []
        for rank, box in enumerate(column):
            pools.append([box.y - rank * pitch])
            while len(pools) > 1 and _mean(pools[-2]) > _mean(pools[-1]):
                pools[-2:] = [pools[-2] + pools[-1]]
        bases = [_mean(pool) for pool in pools for _ in pool]
        highest = top - (len(column) - 0.5) * pitch
        for rank, (box, base) in enumerate(zip(column, bases, strict=True)):
            box.y = min(max(base, bottom + pitch / 2), highest) + rank * pitch


def stack(box: Box, placed: list[Box], direction: int) -> None:
    """Push a label up (1) or down (-1) until it is clear of those already placed."""
    while blocker := next((other for other in placed if box.overlaps(other)), None):
        box.y = blocker.y + direction * box.height


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
