"""Thirty visitors change atoms and pages on one server, on loopback, for a bounded time.

    python -m benchmarks.load [--seconds 300] [--pause 6]

The visitors speak Streamlit's own protocol, so the server does all that it does for a browser.
Exits with status 1 on any error, leak between visitors, repeated curve, or 1 GB of memory.
"""

import argparse
import asyncio
import random
import sys
import time
from collections import Counter
from dataclasses import dataclass, field
from urllib.parse import parse_qsl

import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.harness import BOXES, COLD, Server, serve
from physics.atoms.elements import species_name
from screening_lab.catalogue.pages import PAGES

VISITORS = 30
MAIN_PAGES = (
    *("atom", "screening", "orbital-radii", "radial-functions", "periodic-table"),
    *("compare", "trends", "relativity"),
)

# The dashboard, reporting each whole-table calculation on its log.
_COUNTING = """
import sys
from screening_lab import cli, surveys
compute = surveys.whole_table
def counted(*arguments):
    table = compute(*arguments)
    print("whole table", *arguments[:3], flush=True)
    return table
surveys.whole_table = counted
sys.exit(cli.main())
"""


@dataclass
class Record:
    responses: list[float] = field(default_factory=list)
    arrivals: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    memory: list[float] = field(default_factory=list)


class Visitor:
    def __init__(self, socket: ClientConnection, record: Record) -> None:
        self.socket, self.record = socket, record
        self.page, self.link, self.box, self.showing = "", "", "", ""

    async def run_page(self, typed: str | None = None) -> float:
        """Ask for a run, read all that comes back, and check that it is this visitor's atom."""
        request = BackMsg()
        request.rerun_script.page_name = "" if self.page == "atom" else self.page
        request.rerun_script.query_string = self.link
        if typed:
            request.rerun_script.widget_states.widgets.add(id=self.box, string_value=typed)
        start, seen, self.box = time.perf_counter(), "", ""
        await self.socket.send(request.SerializeToString())
        while True:
            data = await asyncio.wait_for(self.socket.recv(decode=False), 120)
            message = ForwardMsg.FromString(data)
            element = message.delta.new_element
            if message.WhichOneof("type") == "script_finished":
                break
            if message.WhichOneof("type") == "page_info_changed":
                self.link = message.page_info_changed.query_string
            elif element.HasField("exception"):
                self.record.errors.append(f"{self.page}, {self.showing}: an exception")
            elif element.text_input.label == BOXES.get(self.page, "Atom or ion"):
                self.box = element.text_input.id
            elif 'class="reading"' in element.html.body:
                seen = element.html.body
        if PAGES[self.page].uses.atom and f"<b>{self.showing}</b>" not in seen:
            self.record.errors.append(f"{self.page}: asked for {self.showing}, and saw {seen}")
        if typed and self.page in BOXES and dict(parse_qsl(self.link)).get("atoms") != typed:
            self.record.errors.append(f"{self.page}: asked for {typed}, and got {self.link}")
        return time.perf_counter() - start


async def visit(number: int, server: Server, record: Record, end: float, pause: float) -> None:
    draw = random.Random(number)
    async with connect(
        f"ws://127.0.0.1:{server.port}/_stcore/stream",
        max_size=None,
        ping_interval=None,
        proxy=None,
    ) as socket:
        me = Visitor(socket, record)
        # The whole class opens the same whole-table figure at once, each with another atom.
        me.page, me.link = "screening", f"atom={number + 1}&figure=all"
        me.showing = species_name(number + 1, 0)
        record.arrivals.append(await me.run_page())
        while time.monotonic() < end:
            await asyncio.sleep(draw.uniform(0, 2 * pause))
            if draw.random() < 0.3 or not me.box:
                me.page, me.link = (
                    draw.choice(MAIN_PAGES if draw.random() < 0.7 else list(PAGES)),
                    "",
                )
                record.responses.append(await me.run_page())
            else:
                z = draw.randint(1, draw.choice([36, 118]))
                charge = min(draw.choice([0, 0, 1, 2, 3, draw.randrange(z)]), z - 1)
                typed = species_name(z, charge)
                if me.page in BOXES:
                    typed = f"Li, Na, {typed}"
                else:
                    me.showing = species_name(z, charge, pretty=True)
                record.responses.append(await me.run_page(typed))


async def lesson(server: Server, seconds: float, pause: float) -> Record:
    record, end = Record(), time.monotonic() + seconds
    visits = asyncio.gather(*(visit(n, server, record, end, pause) for n in range(VISITORS)))
    dashboard = psutil.Process(server.pid)
    while not visits.done():
        processes = (dashboard, *dashboard.children())
        record.memory.append(sum(process.memory_info().rss for process in processes) / 1e6)
        await asyncio.wait([visits], timeout=1)
    await visits
    return record


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=300, help="at most an hour")
    parser.add_argument("--pause", type=float, default=6, help="a visitor's mean time to think")
    options = parser.parse_args()
    with serve([*COLD, sys.executable, "-c", _COUNTING, "--no-browser", "--port"]) as server:
        record = asyncio.run(lesson(server, min(options.seconds, 3600), options.pause))
        log = server.log.read_text(encoding="utf-8")
    tables = Counter(line for line in log.splitlines() if line.startswith("whole table"))
    record.errors += [f"Traceback{rest[:4000]}" for rest in log.split("Traceback")[1:]]
    median, slow = np.percentile(record.responses, [50, 95])
    print(
        f"{VISITORS} arrive together on a cold whole-table figure: all served in "
        f"{max(record.arrivals):.1f} s"
    )
    print(
        f"{len(record.responses)} changes: median {median:.2f} s, 95th percentile {slow:.2f} s, "
        f"slowest {max(record.responses):.0f} s"
    )
    print(
        f"whole-table curves: {len(tables)}, each computed at most {max(tables.values())} time(s)"
    )
    tenths = [f"{part.max():.0f}" for part in np.array_split(np.array(record.memory), 10)]
    print(f"memory in MB, by tenth of the run: {' '.join(tenths)}")
    print(f"errors and leaks: {len(record.errors)}", *record.errors[:20], sep="\n  ")
    sys.exit(bool(record.errors) or max(tables.values()) > 1 or max(record.memory) > 1000)


if __name__ == "__main__":
    main()
