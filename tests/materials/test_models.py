import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError

from materials.models import Material, StrengthBand

BAND = {"min_diameter": 0.007, "max_diameter": 0.009, "coefficient": 2e9, "exponent": 0.1}


def assert_refused_twice(row, field):
    """By the model with a message, and by the database if that is skipped."""
    with pytest.raises(ValidationError) as refusal:
        row.full_clean()
    assert list(refusal.value.message_dict) == [field]
    with pytest.raises(IntegrityError), transaction.atomic():
        row.save()


def test_the_presets_that_ship_are_valid():
    assert (Material.objects.count(), StrengthBand.objects.count()) == (22, 33)
    for row in (*Material.objects.all(), *StrengthBand.objects.all()):
        row.full_clean()


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("shear_modulus", 79.3),
        ("shear_modulus", -79.3e9),
        ("density", 7.85),
        ("density", float("inf")),
        ("allowable_share", 45),
        ("youngs_modulus", 150e9),
        ("youngs_modulus", 250e9),
    ],
)
def test_an_implausible_value_is_refused(music, field, value):
    setattr(music, field, value)
    assert_refused_twice(music, field)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"max_diameter": 0.007}, "max_diameter"),
        ({"coefficient": 2211}, "coefficient"),
        ({"exponent": -0.1}, "exponent"),
        ({"min_diameter": 0.006}, "__all__"),
        ({"min_diameter": 0.001, "max_diameter": 0.002}, "__all__"),
    ],
)
def test_an_implausible_or_overlapping_band_is_refused(music, change, field):
    assert_refused_twice(StrengthBand(material=music, **BAND | change), field)


def test_a_band_cannot_be_stretched_over_another(stainless):
    band = stainless.bands.first()
    band.max_diameter = 0.003
    assert_refused_twice(band, "__all__")


def test_a_slug_cannot_change(music):
    music.slug = "piano-wire"
    with pytest.raises(ValidationError, match="cannot change"):
        music.save()


@pytest.mark.parametrize("slug", ["custom", "all", "steel", "Music-Wire"])
def test_a_slug_that_links_would_misread_is_refused(music, slug):
    music.pk, music.slug = None, slug
    with pytest.raises(ValidationError, match="slug"):
        music.full_clean()


def test_a_preset_cannot_be_deleted(music):
    for delete in (music.delete, Material.objects.all().delete):
        with pytest.raises(ProtectedError), transaction.atomic():
            delete()
    assert music.bands.count() == 1


def test_a_change_to_a_band_is_a_version_of_its_preset(music):
    music.bands.create(**BAND).delete()
    assert [len(version.band_values) for version in music.history.all()] == [1, 2, 1, 1]
