"""Text that stays text in a spreadsheet."""

import re

# An apostrophe in front keeps a spreadsheet from running text as a formula. Text that already
# looks guarded gets one more, so that taking one off at import always restores it.
_RISKY = r"'*[=+\-@\t\r＝＋－＠]"


def guarded(text: str) -> str:
    return f"'{text}" if re.match(_RISKY, text) else text


def unguarded(text: str) -> str:
    return text[1:] if re.match(f"'{_RISKY}", text) else text
