"""The presets as they are stored, with their history. Every value is SI."""

from collections.abc import Collection, Iterable
from typing import Any, NoReturn

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import F, Q
from django.db.models.signals import pre_delete
from django.dispatch import receiver
from simple_history.models import HistoricalRecords
from simple_history.signals import pre_create_historical_record

from calculators.physics.families import FAMILIES
from calculators.physics.stability import moduli_agree
from materials import rules
from materials.locking import write_lock
from materials.presets import Band

_SLUG_IS_FIXED = "A slug cannot change, because links use it. Retire this preset and add a new one."


class BandSnapshot(models.Model):
    """Gives each version of a preset its bands too, so that one revert restores all of it."""

    band_values = models.JSONField(default=list)
    has_wire_data = models.BooleanField(default=True, db_default=False)
    """False if the version is older than `rules.WIRE_DATA`, and so says nothing about it."""

    class Meta:
        abstract = True


def _optional(label: str, help_text: str = "") -> "models.FloatField[float | None, float | None]":
    # With a default, a POST that leaves the field out keeps the stored value.
    return models.FloatField(label, null=True, blank=True, default=None, help_text=help_text)


class Material(models.Model):
    slug = models.SlugField(
        unique=True,
        validators=[rules.validate_slug],
        help_text="Its name in links, such as music-wire. It can never change.",
    )
    name = models.CharField(max_length=80, validators=[rules.validate_printable])
    standard = models.CharField(
        max_length=80,
        blank=True,
        validators=[rules.validate_printable],
        help_text="The grade, such as ASTM A228.",
    )
    shear_modulus = models.FloatField(help_text="G, which sets a coil spring’s rate.")
    youngs_modulus = models.FloatField("Young’s modulus", help_text="E, from 2 to 3 times G.")
    density = models.FloatField()
    allowable_share = models.FloatField(help_text="Allowable shear stress over tensile strength.")
    is_steel = models.BooleanField(
        "steel",
        default=False,
        help_text="Steel without fatigue shares is checked by Zimmerli’s method.",
    )
    wire_family = models.CharField(
        max_length=20,
        blank=True,
        default="",
        db_default="",
        choices=[("", "Unknown"), *((key, family.label) for key, family in FAMILIES.items())],
        help_text="Sets the limits with the set removed, in hooks and in torsion springs. "
        "An unknown family takes the lowest.",
    )
    fatigue_share_1e5 = _optional("Not peened, 10⁵ cycles")
    fatigue_share_1e6 = _optional("Not peened, 10⁶ cycles")
    fatigue_share_1e7 = _optional("Not peened, 10⁷ cycles")
    peened_share_1e5 = _optional("Peened, 10⁵ cycles")
    peened_share_1e6 = _optional("Peened, 10⁶ cycles")
    peened_share_1e7 = _optional("Peened, 10⁷ cycles")
    max_temperature = _optional("highest temperature", "In service.")
    modulus_slope = _optional(
        "modulus slope", "The share of G and E lost per kelvin above 20 °C: 0.00025 for steel."
    )
    source = models.TextField(
        validators=[rules.validate_printable],
        help_text="Where the values come from. The public materials page shows it.",
    )
    further_sources = models.TextField(
        blank=True,
        default="",
        db_default="",
        validators=[rules.validate_printable],
        help_text="Shown after “Source”, for the fatigue and temperature data, say.",
    )
    order = models.PositiveIntegerField(default=0, help_text="Menus list lower numbers first.")
    retired = models.BooleanField(
        default=False, help_text="A retired preset leaves the menus, but still answers its links."
    )

    history = HistoricalRecords(bases=[BandSnapshot])
    _new_bands: tuple[Band, ...] | None = None

    class Meta:
        ordering = ["order", "name"]
        constraints = [
            *rules.range_constraints("material", rules.PROPERTIES | rules.OPTIONAL),
            *rules.share_constraints(),
            models.CheckConstraint(
                name="material_wire_family_known", condition=Q(wire_family__in=["", *FAMILIES])
            ),
            models.CheckConstraint(
                name="material_moduli_agree",
                condition=Q(
                    youngs_modulus__gte=F("shear_modulus") * (2 / rules.MARGIN),
                    youngs_modulus__lte=F("shear_modulus") * (3 * rules.MARGIN),
                ),
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def save(self, **kwargs: Any) -> None:
        if self._slug_changed():
            raise ValidationError({"slug": _SLUG_IS_FIXED})
        with write_lock():
            super().save(**kwargs)
            if self._new_bands is not None and self._new_bands != self._stored_bands():
                # All go and all come back: moving the end that two bands share, one band at a
                # time, would pass through an overlap.
                self.bands.all().delete()
                StrengthBand.objects.bulk_create(
                    StrengthBand(material=self, **band._asdict()) for band in self._new_bands
                )
                self.refresh_from_db(fields=["bands"])
        self._new_bands = None

    @property
    def strength_bands(self) -> tuple[Band, ...]:
        """The bands as one value. Setting it takes effect with the next `save`."""
        return self._stored_bands() if self._new_bands is None else self._new_bands

    @strength_bands.setter
    def strength_bands(self, bands: Iterable[Iterable[float]]) -> None:
        self._new_bands = tuple(sorted(map(Band._make, bands)))

    def _stored_bands(self) -> tuple[Band, ...]:
        return tuple(band.values() for band in self.bands.all()) if self.pk else ()

    def _slug_changed(self) -> bool:
        return (
            bool(self.pk) and Material.objects.filter(pk=self.pk).exclude(slug=self.slug).exists()
        )

    def clean(self) -> None:
        errors = rules.range_errors(self, rules.PROPERTIES)
        E, G = self.youngs_modulus, self.shear_modulus
        if E and G and not errors and not moduli_agree(E, G):
            errors["youngs_modulus"] = (
                f"This is {E / G:.3g} times the shear modulus. In a real material it is 2 to 3 "
                "times, so one of the two is wrong."
            )
        errors |= rules.range_errors(self, rules.OPTIONAL) or rules.share_errors(self)
        if self._slug_changed():
            errors["slug"] = _SLUG_IS_FIXED
        if errors:
            raise ValidationError(errors)


class StrengthBand(models.Model):
    """Tensile strength = coefficient / (d / 1 mm)^exponent, between two wire diameters.

    Besides the constraints below, a migration makes the database refuse bands that overlap.
    """

    material = models.ForeignKey(Material, models.CASCADE, related_name="bands")
    min_diameter = models.FloatField("wire from")
    max_diameter = models.FloatField("wire to")
    coefficient = models.FloatField("A", help_text="The strength of 1 mm wire.")
    exponent = models.FloatField("m", help_text="Strength is A / (d / 1 mm)^m.")

    class Meta:
        ordering = ["min_diameter"]
        constraints = [
            *rules.range_constraints("band", rules.BAND),
            models.CheckConstraint(
                name="band_rises", condition=Q(min_diameter__lt=F("max_diameter"))
            ),
        ]

    def __str__(self) -> str:
        complete = self.min_diameter and self.max_diameter
        return rules.span(self.values()) if complete else "New band"

    def save(self, **kwargs: Any) -> None:
        with write_lock():
            super().save(**kwargs)
            self._record()

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with write_lock():
            deleted = super().delete(*args, **kwargs)
            self._record()
        return deleted

    def _record(self) -> None:
        """A change to a band is a new version of its preset."""
        Material.objects.get(pk=self.material_id).save()

    def values(self) -> Band:
        return Band(self.min_diameter, self.max_diameter, self.coefficient, self.exponent)

    def clean(self) -> None:
        errors = rules.range_errors(self, rules.BAND)
        if self.min_diameter and self.max_diameter and self.min_diameter >= self.max_diameter:
            errors["max_diameter"] = "A band must end at a thicker wire than it begins at."
        if errors:
            raise ValidationError(errors)

    def validate_constraints(self, exclude: Collection[str] | None = None) -> None:
        super().validate_constraints(exclude)
        # The admin excludes the material, and checks the edited bands against each other instead.
        if not exclude:
            others = self.material.bands.exclude(pk=self.pk)
            if problem := rules.overlap(band.values() for band in (self, *others)):
                raise ValidationError(problem)


@receiver(pre_create_historical_record, sender=Material.history.model)
def _remember_bands(instance: Material, history_instance: BandSnapshot, **kwargs: Any) -> None:
    history_instance.band_values = instance.strength_bands


@receiver(pre_delete, sender=Material)
def _refuse_deletion(instance: Material, **kwargs: Any) -> NoReturn:
    raise models.ProtectedError("Links may use this preset. Retire it instead.", {instance})
