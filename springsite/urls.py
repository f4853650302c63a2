from django.contrib import admin
from django.urls import include, path

from springsite import health

urlpatterns = [
    path("healthz", health.healthz),
    path("readyz", health.readyz),
    path("admin/", admin.site.urls),
    path("materials/", include("materials.urls")),
]
