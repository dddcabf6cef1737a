"""Keep a page's title as text. The theme writes it into the printed heading unescaped."""

import html
from typing import Any

from sphinx.application import Sphinx


def escape_title(
    app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any
) -> None:
    if "pagetitle" in context:
        context["pagetitle"] = html.escape(context["pagetitle"])


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("html-page-context", escape_title, priority=900)
    return {"parallel_read_safe": True}
