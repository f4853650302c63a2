"""The site's routes, with one more page: a single input, and htmx.

It shows what a keystroke costs on this machine before Springsite does anything.
"""

from django.http import HttpResponse
from django.templatetags.static import static
from django.urls import include, path
from django.utils.html import format_html

PAGE = """<!doctype html>
<title>Bare</title>
<meta name="htmx-config" content='{{"includeIndicatorStyles": false}}'>
<script defer src="{}"></script>
<input type="text" name="number" value="5" hx-get="/bare/" hx-trigger="input" hx-target="#answer">
<div id="answer"></div>
"""


def bare(request):
    if request.htmx:
        return HttpResponse(format_html("<p>{}</p>", request.GET["number"]))
    return HttpResponse(format_html(PAGE, static("django_htmx/htmx-2.min.js")))


urlpatterns = [path("bare/", bare), path("", include("springsite.urls"))]
