"""A practice set as a page to print, and its answer key. Neither needs a network."""

import html
from collections.abc import Sequence

from screening_lab.paths import asset
from screening_lab.teaching.exercises import Exercise
from screening_lab.teaching.practice import Kind, recipe


def worksheet(kind: Kind, exercises: Sequence[Exercise], seed: str, *, answers: bool) -> str:
    def item(each: Exercise) -> str:
        given = "".join(f"<p>{part}</p>" for part in (each.picture, each.data) if part)
        end = f"<p>{each.solution}</p>" if answers else f'<div class="room">{each.blank}</div>'
        return f'<li class="problem">{each.question}{given}{end}</li>'

    return asset("worksheet.html").format(
        title=f"{kind.title}: " + ("answer key" if answers else "worksheet"),
        seed=html.escape(seed),
        name="" if answers else "Name: ______________________________",
        recipe=recipe(*kind.recipes),
        problems="\n".join(map(item, exercises)),
        source=kind.source,
    )
