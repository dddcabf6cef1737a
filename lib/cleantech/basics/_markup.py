"""Put a user's text into Markdown, where it must stay text."""

import re


def literal(text: str) -> str:
    """Return text that Markdown shows as it is, on one line."""
    return re.sub(r"[\\`*_{}\[\]<>&$|#~:]", r"\\\g<0>", " ".join(text.split()))
