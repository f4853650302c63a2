"""Strict readers for the settings that come from the environment."""

import os
import re
import secrets
import tempfile
from pathlib import Path
from typing import Any

import dj_database_url
import platformdirs
from django.core.exceptions import ImproperlyConfigured

_FLAGS = {"1": True, "true": True, "yes": True, "0": False, "false": False, "no": False}
_HOST = re.compile(r"\*|\.?[a-z0-9-]+(\.[a-z0-9-]+)*|\[[0-9a-f:.]+\]", re.IGNORECASE)
_SHORTEST_KEY = 50


def _text(name: str) -> str:
    return os.environ.get(name, "").strip()


def flag(name: str) -> bool:
    text = _text(name) or "0"
    if text.lower() not in _FLAGS:
        raise ImproperlyConfigured(f"{name} is {text!r}. Use one of: {', '.join(_FLAGS)}.")
    return _FLAGS[text.lower()]


def whole_number(name: str, default: int) -> int:
    text = _text(name) or str(default)
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ImproperlyConfigured(f"{name} is {text!r}. Use a whole number, 0 or more.")
    return int(text)


def hosts(name: str) -> list[str]:
    names = [part.strip() for part in _text(name).split(",") if part.strip()]
    for host in names:
        if not _HOST.fullmatch(host):
            raise ImproperlyConfigured(
                f"{name} holds {host!r}. Use host names without a scheme or port, "
                "separated by commas, such as springs.example.org."
            )
    return names


def data_folder(name: str) -> Path:
    """The folder for everything that the server writes, created and proven writable."""
    folder = Path(_text(name) or platformdirs.user_data_dir("springsite", appauthor=False))
    folder = folder.expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        (folder / "static").mkdir(exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"the data folder {folder} is not writable ({error.strerror}). "
            f"Set {name} to a folder that is."
        ) from error
    return folder


def secret_key(name: str, file: Path) -> str:
    """The key from the environment, or else one generated once and kept in `file`."""
    key, origin = _text(name), name
    if not key:
        origin = str(file)
        try:
            if not file.exists():
                # Written aside and renamed, so that a crash cannot leave half a key.
                with tempfile.NamedTemporaryFile("w", dir=file.parent, delete=False) as draft:
                    draft.write(secrets.token_urlsafe(_SHORTEST_KEY))
                os.replace(draft.name, file)
            key = file.read_text().strip()
        except OSError as error:
            raise ImproperlyConfigured(f"cannot use {file} ({error.strerror}).") from error
    if len(key) < _SHORTEST_KEY:
        raise ImproperlyConfigured(
            f"the secret key in {origin} has {len(key)} characters. "
            f"It needs at least {_SHORTEST_KEY} random ones."
        )
    return key


def database(name: str, sqlite_file: Path) -> dict[str, Any]:
    """PostgreSQL if the variable holds an address, otherwise SQLite."""
    # A new connection costs more than a calculation, so connections stay open. The health
    # check replaces one that a database restart has closed.
    lasting = {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}
    url = _text(name)
    if not url:
        return {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": sqlite_file,
            # Write-ahead logging lets calculations read while an admin saves.
            "OPTIONS": {"init_command": "PRAGMA journal_mode=WAL", "transaction_mode": "IMMEDIATE"},
            **lasting,
        }
    # The address may hold a password, so the message never repeats it.
    refusal = ImproperlyConfigured(
        f"{name} must look like postgres://user:password@host:5432/database, "
        "with special characters percent-encoded. Leave it unset for SQLite."
    )
    try:
        config: dict[str, Any] = dict(dj_database_url.parse(url))
    except ValueError:
        raise refusal from None
    if config["ENGINE"] != "django.db.backends.postgresql" or not config["NAME"]:
        raise refusal
    return {
        **config,
        "ENGINE": "springsite.postgresql",
        "OPTIONS": {"connect_timeout": 5, **config.get("OPTIONS", {})},
        # Such a cursor outlives its transaction, after which a pooler may change the connection.
        "DISABLE_SERVER_SIDE_CURSORS": True,
        **lasting,
    }
