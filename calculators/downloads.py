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
    answer = query.answer(calculator, form, request.GET)
    form = answer.form
    report = answer.report
    wanted = request.GET.get("chart")
    if report is None:
        reasons = [f"{name}: {found[0]}" for name, found in answer.asked.errors.items()]
        return _refusal([f"{answer.fault.name}: {answer.fault}"] if answer.fault else reasons, 400)
    sweep = _pictures.name_of(answer.series.title) if answer.series else ""
    if answer.series and (wanted == sweep or not (wanted or answer.solved)):
        name = f"{calculator.slug}-{sweep}"
        rows = _csv.with_marks(form, _csv.sweep(answer.series, form.system))
    elif wanted:
        charts = (draw() for draw in report.charts)
        plots = {_pictures.name(chart): chart.plots for chart in charts if chart.plots}
        if wanted not in plots:
            return _refusal(
                [f"There is no such chart. This answer has: {', '.join(plots) or 'none'}."], 404
            )
        name = f"{calculator.slug}-{wanted}"
        rows = _csv.with_marks(form, _csv.chart(plots[wanted]))
    else:
        permanent = Link("", calculator.slug, form.address() | form.pins()).href
        name = calculator.slug
        rows = _csv.results(form, report, request.build_absolute_uri(permanent))
    headers = {
        "Content-Disposition": f'attachment; filename="{name}.csv"',
        "Cache-Control": "no-cache",
    }
    return HttpResponse(_csv.encode(rows), "text/csv; charset=utf-8", headers=headers)


@csrf_exempt
@require_safe
def openapi(request: HttpRequest) -> HttpResponse:
    return JsonResponse(_openapi.document(), headers={"Access-Control-Allow-Origin": "*"})
