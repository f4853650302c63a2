from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

from materials.views import table
from springsite import _refusals, health
from springsite.pages import plain

admin.site.site_header = admin.site.site_title = "Springsite admin"
admin.site.enable_nav_sidebar = False  # the list of presets needs the width

urlpatterns = [
    path("healthz", health.healthz),
    path("", include("calculators.urls")),
    path("", plain, {"template": "home.html"}),
    path("method/", plain, {"template": "method.html"}),
    path("materials/", table),
    path("readyz", health.readyz),
    path("sitemap.xml", plain, {"template": "sitemap.xml", "content_type": "application/xml"}),
    path("robots.txt", plain, {"template": "robots.txt", "content_type": "text/plain"}),
    path("favicon.ico", RedirectView.as_view(url="/static/favicon.svg")),
    path("admin/", admin.site.urls),
]

handler400 = _refusals.bad_request
handler404 = _refusals.not_found
handler500 = _refusals.server_error
