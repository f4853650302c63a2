"""Ends what Granian would leave behind: itself and its workers."""

import multiprocessing
import os
import signal
import threading
from multiprocessing.process import BaseProcess
from typing import Any

from django.utils.module_loading import import_string
from granian.server.common import AbstractServer

from springsite import _connections


def run(server: AbstractServer[Any]) -> None:
    if hasattr(signal, "SIGHUP"):
        # Granian takes a closed terminal for an order to reload. `nohup` asks us to ignore it.
        ignored = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        handler = signal.SIG_IGN if ignored else server.signal_handler_interrupt
        server.on_startup(lambda: signal.signal(signal.SIGHUP, handler))
    server.serve(target_loader=_start_worker)


def _start_worker(target: str) -> Any:
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=[parent], daemon=True).start()
    return _connections.lent_to(import_string(target.replace(":", ".")))


def _end_with(parent: BaseProcess) -> None:
    """A parent that ends in good order stops its workers first, so this one was killed."""
    parent.join()
    os._exit(1)
