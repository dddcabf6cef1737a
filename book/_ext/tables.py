"""Offer each captioned table as a CSV file, and mark cells of prose, which need room on a phone."""

import re
from decimal import Decimal
from pathlib import Path

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri

from cleantech.basics.files import csv_text

PROSE = 80  # characters
_NUMBER = re.compile(r"([-−+]?\d{1,3}(?:,?\d{3})*(?:\.\d+)?(?:e[-+]\d+)?)(%?)")


def value_of(entry: nodes.entry) -> Decimal | str:
    """Return a number as a number, with the digits that are shown. A percentage is a fraction."""
    text = " ".join(entry.astext().split())
    number = _NUMBER.fullmatch(text)
    if number is None:
        return "" if text == "–" else text
    value = Decimal(number[1].replace("−", "-").replace(",", ""))
    return value.scaleb(-2) if number[2] else value


def offer_tables(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if app.builder.format != "html":
        return
    for count, table in enumerate(list(doctree.findall(nodes.table)), 1):
        for entry in table.findall(nodes.entry):
            if len(entry.astext()) > PROSE:
                entry["classes"].append("prose")
        caption = table.next_node(nodes.title)
        if caption is None:
            continue
        head, *body = table.findall(nodes.row)
        rows = [[entry.astext() for entry in head]]
        rows += [[value_of(entry) for entry in row] for row in body]
        label = next(iter(table["names"]), f"{Path(docname).name}-{count}")
        target = Path(app.outdir, "_tables", f"{nodes.make_id(label)}.csv")
        target.parent.mkdir(parents=True, exist_ok=True)
        # The mark tells a spreadsheet that the file is UTF-8.
        target.write_text(csv_text(rows), encoding="utf-8-sig")
        page = app.builder.get_target_uri(docname)
        address = relative_uri(page, f"_tables/{target.name}")
        link = f' <a class="csv" href="{address}" download>CSV</a>'
        caption += nodes.raw("", link, format="html")


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-resolved", offer_tables)
    return {"parallel_read_safe": True}
