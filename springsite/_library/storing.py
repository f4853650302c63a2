"""An answer as a pickle holds it: numbers, text, lists and dicts, and none of our own classes.

Every later release must open it. So add keys, and give each new one a default when reading.
"""

import json
from typing import Any

from calculators._presets import Preset
from calculators.catalog import CALCULATORS
from calculators.presentation import _verdicts
from calculators.report import Cell, Check, Link, Table
from calculators.units import quantities
from calculators.variables import Known, Variable
from springsite._library.call import Call
from springsite._library.findings import Findings

_State = dict[str, Any]


def as_state(call: Call, findings: Findings) -> _State:
    state = {
        "calculator": call.slug,
        "inputs": call.texts,
        "presets": [preset._asdict() for preset in call.presets],
        "units": findings.system,
        "results": [_value_state(value) for value in findings.results],
        "solutions": [_value_state(value) for value in findings.solutions],
        "headline": findings.headline,
        "status": findings.status,
        "verdict": findings.verdict,
        "checks": [check._asdict() for check in findings.checks],
        "notes": findings.notes,
        "tables": [_table_state(table) for table in findings.tables],
        "data": findings.data,
        "as_typed": sorted(findings.as_typed),
    }
    # JSON has no place for a subclass of float, str or tuple.
    plain: _State = json.loads(json.dumps(state))
    return plain


def from_state(state: _State) -> tuple[Call, Findings]:
    if "_call" in state:
        return _from_attributes(state)
    presets = tuple(map(Preset.from_json, state["presets"]))
    findings = Findings(
        system=state["units"],
        results=[_value(each) for each in state["results"]],
        solutions=[_value(each) for each in state["solutions"]],
        headline=state["headline"] and tuple(state["headline"]),
        status=state["status"],
        verdict=state["verdict"],
        checks=[Check(**each) for each in state["checks"]],
        notes=state["notes"],
        tables=[_table(each) for each in state["tables"]],
        data=state["data"],
        as_typed=frozenset(state["as_typed"]),
    )
    return Call(state["calculator"], state["inputs"], presets), findings


def _from_attributes(state: _State) -> tuple[Call, Findings]:
    """Version 0.1.0 pickled the answer's attributes as they were."""
    call = state["_call"]
    checks = list(state["checks"].values())
    judged = _verdicts.headline(checks, state["_unanswered"], CALCULATORS[call.slug].meanings)
    status, verdict = judged or _verdicts.NO_VERDICT
    findings = Findings(
        system=state["_system"],
        results=list(state["_results"].values()),
        solutions=state["_solutions"],
        headline=state["_headline"],
        status=status,
        verdict=verdict,
        checks=checks,
        notes=state["notes"],
        tables=state["_tables"],
        data=state["data"],
        as_typed=state["_as_typed"],
    )
    return call, findings


def _value_state(value: Known) -> _State:
    variable = value.variable
    return {
        "name": variable.name,
        "label": variable.label,
        "symbol": variable.symbol,
        "quantity": variable.quantity.constant,
        "si": value,
    }


def _value(state: _State) -> Known:
    quantity = getattr(quantities, state["quantity"])
    variable = Variable(state["name"], state["label"], state["symbol"], quantity)
    return variable(state["si"])


def _table_state(table: Table) -> _State:
    rows = [[_cell_state(cell) for cell in row] for row in table.rows]
    return {"title": table.title, "columns": table.columns, "rows": rows}


def _table(state: _State) -> Table:
    rows = [[_cell(cell) for cell in row] for row in state["rows"]]
    return Table(state["title"], tuple(state["columns"]), rows)


def _cell_state(cell: Cell) -> _State | str:
    if isinstance(cell, Known):
        return _value_state(cell)
    if isinstance(cell, Link):
        return cell._asdict()
    return str(cell)


def _cell(state: _State | str) -> Cell:
    if isinstance(state, str):
        return state
    if "si" in state:
        return _value(state)
    return Link(**state)
