"""How a worker allocates and collects its memory."""

import ctypes
import gc
import platform

_M_ARENA_MAX = -8  # from glibc's malloc.h


def tune() -> None:
    # A request's objects die with it. At Python's 700, each would be searched for cycles first.
    gc.set_threshold(5000)
    gc.collect()
    if platform.libc_ver()[0] == "glibc":
        # Each thread would keep a heap as large as its largest request, though they take turns.
        libc = ctypes.CDLL(None)
        libc.mallopt(_M_ARENA_MAX, 1)
        libc.malloc_trim(0)
