"""The presets as they are stored. Every value is SI."""

from django.db import models


class Material(models.Model):
    slug = models.SlugField(unique=True)
    name = models.CharField(max_length=80)
    standard = models.CharField(max_length=80, blank=True)
    shear_modulus = models.FloatField()
    youngs_modulus = models.FloatField("Young's modulus")
    density = models.FloatField()
    allowable_share = models.FloatField()
    is_steel = models.BooleanField(default=False)
    source = models.TextField()
    order = models.PositiveIntegerField(default=0)
    retired = models.BooleanField(default=False)

    class Meta:
        ordering = ["order", "name"]

    def __str__(self) -> str:
        return self.name


class StrengthBand(models.Model):
    """Tensile strength = coefficient / (d / 1 mm)^exponent, between two wire diameters."""

    material = models.ForeignKey(Material, models.CASCADE, related_name="bands")
    min_diameter = models.FloatField()
    max_diameter = models.FloatField()
    coefficient = models.FloatField()
    exponent = models.FloatField()

    class Meta:
        ordering = ["min_diameter"]

    def __str__(self) -> str:
        return f"{self.min_diameter} to {self.max_diameter}"
