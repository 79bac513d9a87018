import os
import signal
import threading

import pytest

import supernodal

ENDLESS = "Endless\nV1 in 0 sin(0 1 1meg)\nR1 in out 1k\nC1 out 0 1n\n.tran 1n 10\n"


def assert_all_has_ended():
    for thread in threading.enumerate():
        if thread.name == "supernodal":
            thread.join()
    with pytest.raises(ChildProcessError):
        os.waitpid(-1, os.WNOHANG)
    assert supernodal.solve("rc.cir")


@pytest.fixture
def ctrl_c():
    """A test that was started in the background would ignore it."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    signals = [signal.SIGINT]
    yield lambda *_: signals and os.kill(os.getpid(), signals.pop())
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize(
    "operation, decks",
    [
        (supernodal.solve, ENDLESS),
        (supernodal.check, ENDLESS),
        (supernodal.check, [ENDLESS, ENDLESS]),
    ],
    ids=["solve", "check", "check of two"],
)
def test_ctrl_c_stops_the_work(operation, decks, ctrl_c):
    with pytest.raises(KeyboardInterrupt):
        operation(decks, progress=ctrl_c)
    assert_all_has_ended()


def test_an_exception_in_the_progress_callback_stops_the_work():
    def give_up(activity, fraction):
        raise LookupError(activity)

    with pytest.raises(LookupError, match="transient"):
        supernodal.solve(ENDLESS, progress=give_up)
    assert_all_has_ended()
