"""The real settings, with a data folder that is thrown away afterwards."""

import os
import tempfile

_scratch = tempfile.TemporaryDirectory(prefix="springsite-tests-", ignore_cleanup_errors=True)
for _name in [name for name in os.environ if name.startswith("SPRINGSITE_")]:
    if not _name.startswith(("SPRINGSITE_CHROMIUM", "SPRINGSITE_REQUIRE_", "SPRINGSITE_VISIT_")):
        del os.environ[_name]
os.environ["SPRINGSITE_DATA_DIR"] = _scratch.name

from springsite.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
