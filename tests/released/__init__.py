"""What each release promised, in a folder named after its commit. Never regenerate one.

- `database.sql`: its SQLite database after an admin's edits.
- `answers.json`: links, ordinary and permanent, with what it answered on that database.
- `signatures.json`: its public names with their arguments. `=` marks an optional one.
- `answer.pickle`: a pickled answer of the spring check.
- `objects.pickle`: answers of every calculator with what each said, a chart and a step.
"""

import json
from pathlib import Path

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/database.sql"))


def recorded(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))
