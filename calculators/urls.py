from django.urls import path

from calculators import downloads, views
from calculators.catalog import CALCULATORS

urlpatterns = [
    path(f"{prefix}{slug}/", view, {"calculator": calculator})
    for prefix, view in (
        ("", views.page),
        ("api/", views.json),
        ("embed/", views.widget),
        ("csv/", downloads.csv),
    )
    for slug, calculator in CALCULATORS.items()
]
urlpatterns.append(path("api/openapi.json", downloads.openapi))
