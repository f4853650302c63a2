"""Two admins' requests at the same instant. test_races runs this on a database of its own."""

import json
from concurrent.futures import ThreadPoolExecutor, wait

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection
from django.test import Client
from django.test.utils import setup_test_environment

from materials.models import Material
from tests.materials.test_admin import LIST, inputs
from tests.materials.test_spreadsheets import preview

WRITES = ('UPDATE "materials_material"', 'INSERT INTO "materials_material"')


def prepare(kind, client, preset, density):
    """Open a page now, and return the request that would submit it."""
    if kind == "retire":
        path, data = LIST, {"action": "retire", "_selected_action": preset.pk}
    elif kind == "import":
        previewed = preview(client, f"slug,density\n{preset.slug},{density}")
        path, data = f"{LIST}process_import/", previewed.context["confirm_form"].initial
    else:
        page = f"history/{preset.history.first().pk}" if kind == "revert" else "change"
        path = f"{LIST}{preset.pk}/{page}/"
        data = inputs(client.get(path)) | {"density": density}
    return lambda: client.post(path, data).status_code


def race(first, second):
    """Hold the first request just before it writes, and give the second time to overtake it."""
    overtaking = []

    def hold(execute, sql, *arguments):
        if sql.startswith(WRITES) and not overtaking:
            overtaking.append(pool.submit(second))
            wait(overtaking, timeout=0.7)
        return execute(sql, *arguments)

    with ThreadPoolExecutor() as pool, connection.execute_wrapper(hold):
        return first(), overtaking[0].result()


def run(pairs):
    setup_test_environment()
    call_command("migrate", verbosity=0)
    clients, outcomes = [Client(), Client()], []
    for name, client in zip("ab", clients, strict=True):
        user = User.objects.create_superuser(name)
        client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    for kinds, preset in zip(pairs, list(Material.objects.all()), strict=False):
        requests = map(prepare, kinds, clients, [preset] * 2, ["5001", "5002"])
        statuses = race(*requests)
        preset.refresh_from_db()
        outcomes.append([*statuses, preset.density, preset.retired])
    print(json.dumps(outcomes))
