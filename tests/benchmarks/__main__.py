"""Run the benchmarks named on the command line, or all of them. Fails if a target is missed."""

import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import django

from tests.benchmarks import scoring

NAMES = (
    "latency",
    "slowest",
    "keystroke",
    "endurance",
    "helix",
    "full_check",
    "library",
    "shaped",
    "response",
)


def main():
    chosen = sys.argv[1:] or NAMES
    if not set(chosen) <= set(NAMES):
        sys.exit(f"Choose from: {', '.join(NAMES)}")
    os.environ.pop("DATABASE_URL", None)
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    for name in chosen:
        module = import_module(f"tests.benchmarks.{name}")
        print(f"\n{module.__doc__.splitlines()[0]}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            module.run(Path(folder))
    print(f"\n{len(scoring.missed)} targets missed, {len(scoring.unmeasured)} not measured.")
    sys.exit(bool(scoring.missed))


main()
