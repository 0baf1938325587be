import gc
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from driver import press, visit

import physics
from screening_lab.compute.cache import SharedCache
from screening_lab.figures.layers import Layer


def test_thirty_at_once_compute_once():
    cache, calls = SharedCache(4), []
    waiting, all_waiting = set(), threading.Event()

    def compute():
        calls.append(1)
        assert all_waiting.wait(60)
        return object()

    def wait():
        waiting.add(threading.get_ident())
        if len(waiting) == 29:
            all_waiting.set()

    with ThreadPoolExecutor(30) as pool:
        results = set(pool.map(lambda _: cache.get("curve", compute, wait), range(30)))
    assert len(calls) == len(results) == 1


def test_the_least_recently_used_goes():
    cache = SharedCache(2)
    for key in "abac":
        cache.get(key, lambda: "first")
    assert len(cache) == 2
    assert [cache.get(key, lambda: "again") for key in "ab"] == ["first", "again"]


def test_a_refusal_is_remembered_but_an_interruption_is_not():
    cache = SharedCache(2)

    def interrupted():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cache.get("key", interrupted)
    for compute in (lambda: physics.atom("Xx"), lambda: 1):
        with pytest.raises(physics.InputError, match="Xx"):
            cache.get("key", compute)


def test_a_visit_keeps_nothing_of_the_periodic_tables_that_it_has_left():
    def layers():
        gc.collect()
        return sum(type(item) is Layer for item in gc.get_objects())

    app = press(visit("periodic-table?atom=H"), "Next element")
    before = layers()
    for _ in range(4):
        press(app, "Next element")
    assert layers() <= before
