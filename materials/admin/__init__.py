"""The admin's pages for presets."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.forms import ModelForm
from django.http import HttpRequest

from calculators.units.measures import FATIGUE_SHARE
from materials import bulk, rules
from materials.admin.forms import BandForm, BandFormSet, MaterialForm
from materials.admin.history import HistoryAdmin
from materials.admin.transfer import TransferAdmin
from materials.columns import COLUMNS
from materials.locking import write_lock
from materials.models import Material, StrengthBand
from materials.presets import PEENED_SHARES, PLAIN_SHARES

_FATIGUE = (
    "The share of the tensile strength that the wire bears from zero for each life: "
    f"{FATIGUE_SHARE.describe('metric')}, typed like 0.36 or 36 %. Give all three or none. "
    "Without peened shares, peening gains nothing."
)


class BandInline(admin.TabularInline):  # type: ignore[type-arg]
    model = StrengthBand
    form = BandForm
    formset = BandFormSet
    extra = 0


def _with_unit(name: str) -> Any:
    """A column of the list that shows a property in its metric unit, and sorts by it."""
    column = COLUMNS[name]

    @admin.display(description=Material._meta.get_field(name).verbose_name, ordering=name)  # type: ignore[union-attr]
    def cell(material: Material) -> str:
        text = column.write(getattr(material, name))
        return f"{text} {column.unit}" if text else "No data"

    cell.__name__ = name
    return cell


@admin.register(Material)
class MaterialAdmin(TransferAdmin, HistoryAdmin):
    form = MaterialForm
    inlines = [BandInline]
    fieldsets = [
        (None, {"fields": ["name", "slug", "standard", "source", "further_sources"]}),
        ("Properties", {"fields": [*rules.PROPERTIES, "is_steel", "wire_family"]}),
        ("Fatigue shares", {"fields": [*PLAIN_SHARES, *PEENED_SHARES], "description": _FATIGUE}),
        ("Temperature", {"fields": [*rules.HEAT], "description": "Leave empty for no data."}),
        ("Menus", {"fields": ["order", "retired"]}),
    ]
    list_display = [
        "name",
        "standard",
        *map(_with_unit, rules.PROPERTIES),
        "band_spans",
        "fatigue",
        _with_unit("max_temperature"),
        "order",
        "offered",
    ]
    list_filter = [
        "retired",
        "is_steel",
        "wire_family",
        ("bands", admin.EmptyFieldListFilter),
        "allowable_share",
        "standard",
    ]
    search_fields = ["name", "slug", "standard", "source", "further_sources"]
    search_help_text = "Search names, standards and sources, or a modulus or density such as 79.3."
    actions = ["retire", "reinstate"]

    class Media:
        css = {"all": ["css/admin.css"]}

    @admin.display(description="strength data")
    def band_spans(self, material: Material) -> str:
        return ", ".join(map(rules.span, material.strength_bands)) or "None"

    @admin.display(description="fatigue shares", ordering=PLAIN_SHARES[-1])
    def fatigue(self, material: Material) -> str:
        shares = [COLUMNS[name].write(getattr(material, name)) for name in PLAIN_SHARES]
        return ", ".join(filter(None, shares)) or "No data"

    @admin.display(description="in menus", boolean=True, ordering="retired")
    def offered(self, material: Material) -> bool:
        return not material.retired

    def get_queryset(self, request: HttpRequest) -> QuerySet[Material]:
        return Material.objects.prefetch_related("bands")

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Material], search_term: str
    ) -> tuple[QuerySet[Material], bool]:
        found, duplicates = super().get_search_results(request, queryset, search_term)
        for name in rules.PROPERTIES:
            try:
                value = COLUMNS[name].read(search_term)
            except ValueError:
                continue
            found |= queryset.filter(**{f"{name}__range": (value * 0.999, value * 1.001)})
        return found, duplicates

    def has_delete_permission(self, request: HttpRequest, obj: Material | None = None) -> bool:
        return False

    def save_formset(
        self, request: HttpRequest, form: "ModelForm[Material]", formset: BandFormSet, change: bool
    ) -> None:
        """The preset has saved its bands. This only gathers the changes for the admin's log."""
        formset.save(commit=False)

    @admin.action(description="Retire: take out of the menus", permissions=["change"])
    def retire(self, request: HttpRequest, queryset: QuerySet[Material]) -> None:
        self._set_retired(request, queryset, True)

    @admin.action(description="Reinstate: put back in the menus", permissions=["change"])
    def reinstate(self, request: HttpRequest, queryset: QuerySet[Material]) -> None:
        self._set_retired(request, queryset, False)

    def _set_retired(
        self, request: HttpRequest, queryset: QuerySet[Material], retired: bool
    ) -> None:
        # Read under the lock, or writing them back could undo a save made in between.
        with write_lock():
            slugs = list(queryset.exclude(retired=retired).values_list("slug", flat=True))
            stored = bulk.read(slugs)
            changed: list[Any] = [Material(**values) for values in stored.values()]
            for material in changed:
                material.retired, material._history_user = retired, request.user
            bulk.write(changed, stored)
        self.message_user(
            request, f"Presets {'retired' if retired else 'reinstated'}: {len(changed)}."
        )
