from django.urls import path

from calculators import views
from calculators.catalog import CALCULATORS

urlpatterns = [
    path(f"{prefix}{slug}/", view, {"calculator": calculator})
    for prefix, view in (("", views.page), ("api/", views.json), ("embed/", views.widget))
    for slug, calculator in CALCULATORS.items()
]
