"""What is taken elsewhere: results and chart data as CSV, and the API's description."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe

from calculators.catalog.calculator import Calculator
from calculators.presentation import _csv, _openapi, _pictures, query
from calculators.report import Link


def _refusal(lines: list[str], status: int) -> HttpResponse:
    return HttpResponse("\n".join(lines), "text/plain; charset=utf-8", status)


@csrf_exempt
@require_safe
def csv(request: HttpRequest, calculator: Calculator[Any]) -> HttpResponse:
    form = query.download_form(calculator, request.GET)
    report = calculator.run(form)
    if report is None:
        return _refusal([f"{name}: {found[0]}" for name, found in form.errors.items()], 400)
    if wanted := request.GET.get("chart"):
        charts = (draw() for draw in report.charts)
        plots = {_pictures.name(chart): chart.plots for chart in charts if chart.plots}
        if wanted not in plots:
            return _refusal(
                [f"There is no such chart. This answer has: {', '.join(plots) or 'none'}."], 404
            )
        name, rows = f"{calculator.slug}-{wanted}", _csv.chart(plots[wanted])
    else:
        permanent = Link("", calculator.slug, form.address() | form.pins()).href
        name, rows = (
            calculator.slug,
            _csv.results(form, report, request.build_absolute_uri(permanent)),
        )
    headers = {
        "Content-Disposition": f'attachment; filename="{name}.csv"',
        "Cache-Control": "no-cache",
    }
    return HttpResponse(_csv.encode(rows), "text/csv; charset=utf-8", headers=headers)


@csrf_exempt
@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    return JsonResponse(_openapi.document(), headers={"Access-Control-Allow-Origin": "*"})
