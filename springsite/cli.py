"""The `springsite` command."""

import os
import sys
from importlib.metadata import version

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):  # Django would print its own
        print(version("springsite"))
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "springsite.settings")
    try:
        # Django would hide a bad setting behind "Unknown command", so load the settings first.
        settings.INSTALLED_APPS  # noqa: B018
    except ImproperlyConfigured as error:
        sys.exit(f"Springsite cannot start: {error}")
    execute_from_command_line(sys.argv)
