"""What an export or version from before the wire data must not undo."""

from materials.models import Material

_WITH_BANDS = "Upgrade: added strength bands and wire data"


def gained_bands() -> set[str]:
    """The slugs of the presets that had never had bands until the upgrade gave them some."""
    versions = Material.history.filter(history_change_reason=_WITH_BANDS)
    return set(versions.values_list("slug", flat=True))
