"""Where static files are collected."""

from whitenoise.storage import CompressedManifestStaticFilesStorage


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashed, compressed files once they are collected, and the plain names until then."""

    def stored_name(self, name: str) -> str:
        return str(self.hashed_files.get(name, name))
