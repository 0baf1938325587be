from concurrent.futures import ThreadPoolExecutor

import pytest

import physics
from screening_lab.compute.worker import Worker


@pytest.fixture
def worker():
    running = Worker()
    yield running
    running.stop()


def test_each_visitor_gets_their_own_answer_from_the_other_process(worker, monkeypatch):
    atoms = [physics.atom(z) for z in range(1, 13)]
    expected = [physics.solve(atom, "hartree-fock") for atom in atoms]
    monkeypatch.delattr(physics, "solve")
    with ThreadPoolExecutor(6) as visitors:
        answers = visitors.map(lambda atom: worker.solve(atom, "hartree-fock"), atoms)
    for answer, local in zip(answers, expected, strict=True):
        assert answer.atom == local.atom
        assert (answer.energy, answer.radius) == pytest.approx((local.energy, local.radius))
    with pytest.raises(physics.ConvergenceError, match="not bound"):
        worker.solve(physics.atom("O2-"), "hartree-fock")
    with pytest.raises(physics.InputError, match="4p"):
        worker.solve(physics.atom("Rb"), "clementi")


def test_the_process_ends_with_its_input_and_is_replaced(worker):
    helium = physics.atom("He")
    requests, _ = worker.start()
    first = worker._process
    requests.close()
    assert first.wait(60) == 0
    worker.stop()
    worker.start()
    worker._process.kill()
    for _ in range(2):
        assert worker.solve(helium, "minimal").energy == pytest.approx(-((27 / 16) ** 2))
    assert worker._process.poll() is None


def test_it_is_busy_only_while_it_solves(worker, monkeypatch):
    seen, start = [], worker.start
    monkeypatch.setattr(worker, "start", lambda: seen.append(worker.busy) or start())
    spinors = worker.solve(physics.atom("Ne"), "dirac-fock").spinors
    assert list(spinors) == ["1s1/2", "2s1/2", "2p1/2", "2p3/2"]
    assert (seen, worker.busy) == ([True], False)
