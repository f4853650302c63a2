"""Ends what Granian would leave behind: itself, its workers, and their threads' connections."""

import multiprocessing
import os
import signal
import threading
import weakref
from multiprocessing.process import BaseProcess
from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.utils.module_loading import import_string
from granian.server.common import AbstractServer

from springsite import _memory

_thread = threading.local()


def run(server: AbstractServer[Any]) -> None:
    if hasattr(signal, "SIGHUP"):
        # Granian takes a closed terminal for an order to reload. `nohup` asks us to ignore it.
        ignored = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        handler = signal.SIG_IGN if ignored else server.signal_handler_interrupt
        server.on_startup(lambda: signal.signal(signal.SIGHUP, handler))
    server.serve(target_loader=_start_worker)


def _start_worker(target: str) -> Any:
    _memory.tune()
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=[parent], daemon=True).start()
    connection_created.connect(_close_with_thread)
    return import_string(target.replace(":", "."))


def _end_with(parent: BaseProcess) -> None:
    """A parent that ends in good order stops its workers first, so this one was killed."""
    parent.join()
    os._exit(1)


class _Token:
    """Dies with its thread. A connection is in a reference cycle, and would linger."""


def _close_with_thread(connection: BaseDatabaseWrapper, **kwargs: Any) -> None:
    if not hasattr(_thread, "token"):
        _thread.token = _Token()
        weakref.finalize(_thread.token, connection.close).atexit = False
