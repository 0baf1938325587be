"""The lists that commands take."""

import argparse
import sys
from collections.abc import Sequence

from physics import InputError
from physics.errors import quoted
from physics.reading.items import Remark
from physics.reading.lists import Reading, read_list
from screening_lab.cli import flags


def read(words: Sequence[str], options: argparse.Namespace) -> Reading:
    """Each argument is like a cell of a spreadsheet, so `Ti V` is two and `"Ti V"` is one."""
    reading = read_list("\t".join(words), options.charge, flags.filling_of_states(options))
    if not reading.takes_charge and any(a.charge != options.charge for a in reading.atoms):
        flags.refuse(options, "charge", "when every item states its own charge")
    flags.check_filling(options, reading.atoms)
    for remark in reading.remarks:
        print(f"warning: {in_words(remark)}", file=sys.stderr)
    return reading


def read_all(words: Sequence[str], options: argparse.Namespace) -> Reading:
    """For a figure, which is not drawn if an item is missing."""
    reading = read(words, options)
    if reading.faults:
        raise InputError(" ".join(map(in_words, reading.faults)))
    return reading


def in_words(remark: Remark) -> str:
    others = " or ".join(quoted(offer.replacement) for offer in remark.offers)
    return remark.message + f" You could write {others} instead." * bool(others)
