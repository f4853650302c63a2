"""However `springsite serve` is ended, none of it stays behind on the port."""

import contextlib
import os
import signal
import sys
import time

import pytest

from tests.servers import after, api_value, eventually, listening, serving

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform == "win32", reason="needs terminals and signals"),
]


@contextlib.contextmanager
def in_a_session(folder, code):
    with serving(folder, workers=2, command=after(f"import os; os.setsid(); {code}")) as server:
        try:
            yield server
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(server.process.pid, signal.SIGKILL)


@contextlib.contextmanager
def after_its_terminal_closed(folder, on_hangup):
    window, device = os.openpty()
    attach = (
        f"import fcntl, signal, termios; signal.signal(signal.SIGHUP, signal.{on_hangup}); "
        f"fcntl.ioctl(os.open({os.ttyname(device)!r}, os.O_RDWR), termios.TIOCSCTTY)"
    )
    with in_a_session(folder, attach) as server:
        os.close(device)
        os.close(window)
        yield server


def test_it_ends_cleanly_with_its_terminal(tmp_path):
    with after_its_terminal_closed(tmp_path, "SIG_DFL") as server:
        assert server.process.wait(30) == 0
        assert not listening(server.port)
    assert server.complaints() == []


def test_under_nohup_it_outlives_its_terminal(tmp_path):
    with after_its_terminal_closed(tmp_path, "SIG_IGN") as server:
        time.sleep(2)
        assert (api_value(server), server.process.poll()) == (79.3e9, None)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_end_with_a_killed_parent(tmp_path, method):
    choose = f"import multiprocessing; multiprocessing.set_start_method({method!r})"
    with in_a_session(tmp_path, choose) as server:
        server.process.kill()
        eventually(lambda: not listening(server.port))
