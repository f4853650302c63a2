"""The forms that edit a preset and its bands, taking values as the calculators do."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Field, Model
from django.utils.text import capfirst

from calculators.units import measures
from calculators.units.fields import MeasureField
from calculators.units.measures import Measure
from materials import rules
from materials.columns import number_text, rounded
from materials.models import Material, StrengthBand
from materials.presets import Band


class _StoredValue(MeasureField):
    def to_python(self, value: Any) -> float | None:
        text = "" if value is None else str(value)
        number = super().to_python(rules.without_per_kelvin(self.measure, text))
        return None if number is None else rounded(number)

    def prepare_value(self, value: Any) -> Any:
        return number_text(self.measure, value) if isinstance(value, float) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(None if initial is None else rounded(initial), data)


def _fields(model: type[Model], ranges: Mapping[str, Measure]) -> dict[str, forms.Field]:
    fields: dict[str, forms.Field] = {}
    for name, measure in ranges.items():
        stored, unit = model._meta.get_field(name), measure.quantity.own["metric"].label
        assert isinstance(stored, Field)
        label, hint = (
            capfirst(stored.verbose_name),
            f"{stored.help_text} {measure.describe('metric')}.",
        )
        if unit:
            label, hint = f"{label} ({unit})", f"{hint} You can type another unit after the number."
        fields[name] = _StoredValue(
            measure,
            label=label,
            # The shares' heading explains all six.
            help_text="" if measure is measures.FATIGUE_SHARE else hint.strip(),
            required=not stored.blank,
        )
    return fields


def band_texts(band: Band) -> tuple[str, ...]:
    """A band as the form shows it."""
    return tuple(map(number_text, rules.BAND.values(), band))


class MaterialForm(forms.ModelForm):  # type: ignore[type-arg]
    # The admin sets these: the preset as the form opens on it, and why a save must wait.
    stamp = conflict = ""

    opened = forms.CharField(widget=forms.HiddenInput, required=False)
    shear_modulus, youngs_modulus, density, allowable_share = _fields(
        Material, rules.PROPERTIES
    ).values()

    (
        fatigue_share_1e5,
        fatigue_share_1e6,
        fatigue_share_1e7,
        peened_share_1e5,
        peened_share_1e6,
        peened_share_1e7,
        max_temperature,
        modulus_slope,
    ) = _fields(Material, rules.OPTIONAL).values()

    class Meta:
        widgets = {
            "source": forms.Textarea({"rows": 3, "class": "vLargeTextField"}),
            "further_sources": forms.Textarea({"rows": 5, "class": "vLargeTextField"}),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["opened"] = self.data.get("opened", self.stamp)

    def clean(self) -> dict[str, Any] | None:
        if self.conflict:
            self.add_error(None, self.conflict)
        return super().clean()


class BandForm(forms.ModelForm):  # type: ignore[type-arg]
    min_diameter, max_diameter, coefficient, exponent = _fields(StrengthBand, rules.BAND).values()


class BandFormSet(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        """Hand the whole set to the preset, which saves and records it with its other values."""
        super().clean()
        if any(self.errors) or not self.has_changed():
            return
        bands = [
            Band(*(form.cleaned_data[name] for name in Band._fields))
            for form in self.forms
            if form.cleaned_data and not form.cleaned_data.get("DELETE")
        ]
        if problem := rules.overlap(bands):
            raise ValidationError(problem)
        self.instance.strength_bands = bands
