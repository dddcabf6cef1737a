"""A table as HTML, which Jupyter shows, and as MyST, which the book numbers and can print."""

import html
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd
from IPython.display import HTML

from cleantech.basics._markup import literal

Format = str | Callable[[Any], str]

#: The format of a column whose text is a formula, written without dollar signs.
FORMULA = "formula"


@dataclass(frozen=True)
class Table:
    """A frame with the format of each column. Its text never becomes markup."""

    frame: pd.DataFrame
    formats: Mapping[str, Format]
    folded: str | None = None
    caption: str | None = None
    label: str | None = None

    def html(self) -> str:
        """Return the table for a browser."""
        sides, head, *body = self._rows(
            lambda text: (
                f'<span class="mathjax_ignore tex2jax_ignore">{html.escape(text)}</span>'
                if "$" in text or "\\" in text
                else html.escape(text)
            ),
            lambda formula: f"${html.escape(formula)}$",
        )

        def row(tag: str, texts: list[str]) -> str:
            cells = (
                f'<{tag} style="text-align: {side}">{text}</{tag}>'
                for text, side in zip(texts, sides, strict=True)
            )
            return f"<tr>{''.join(cells)}</tr>"

        caption = f"<caption>{html.escape(self.caption)}</caption>" if self.caption else ""
        plain = "" if FORMULA in self.formats.values() else " tex2jax_ignore mathjax_ignore"
        markup = (
            f'<div class="results{plain}" style="overflow-x: auto"><table class="table">{caption}'
            f"<thead>{row('th', head)}</thead>"
            f"<tbody>{''.join(row('td', texts) for texts in body)}</tbody></table></div>"
        )
        if self.folded is None:
            return markup
        return f"<details><summary>{html.escape(self.folded)}</summary>{markup}</details>"

    def myst(self) -> str:
        """Return the table for the book."""
        sides, head, *body = self._rows(literal, lambda formula: f"${formula}$")
        rule = ["--:" if side == "right" else ":--" for side in sides]
        rows = "\n".join(f"| {' | '.join(texts)} |" for texts in (head, rule, *body))
        name = f":name: {self.label}\n" if self.label else ""
        caption = literal(self.caption or "")
        markup = f":::{{table}} {caption}\n:class: results\n{name}\n{rows}\n:::"
        if self.folded is None:
            return markup
        return f"::::{{dropdown}} {literal(self.folded)}\n\n{markup}\n::::"

    def for_glue(self) -> HTML:
        """Return the table for another page, to which only HTML and plain text can be carried."""
        _, head, *body = self._rows(str, str)
        shown = _Printable(self.html())  # type: ignore[no-untyped-call]
        shown.text = pd.DataFrame(body, columns=head).to_string(index=False)
        return shown

    def _rows(self, plain: Callable[[str], str], formula: Callable[[str], str]) -> list[list[str]]:
        """Return the side on which each column is aligned, the headings, and the rows."""

        def cell(value: Any, column: str) -> str:
            style = self.formats.get(column, "")
            if pd.isna(value):
                return "–"
            if style == FORMULA:
                return formula(value) if value else ""
            text = style(value) if callable(style) else format(value, style)
            return plain(re.sub(r"^-(?=\d)", "−", text))

        frame = self.frame.reset_index(drop=self.frame.index.name is None)
        return [
            ["right" if _holds_numbers(frame[column]) else "left" for column in frame],
            [plain(str(column)) for column in frame],
            *(
                [cell(value, column) for value, column in zip(values, frame, strict=True)]
                for values in frame.itertuples(index=False)
            ),
        ]


class _Printable(HTML):
    text = ""

    def __repr__(self) -> str:
        return self.text


def _holds_numbers(column: pd.Series) -> bool:
    """Say whether a column is numeric, or is mostly numbers that were already formatted."""
    texts = column.dropna().astype(str)
    words = ~texts.str.fullmatch(r"[-−–\d.,()*% ]*")
    mostly_numbers = 4 * words.sum() <= len(texts) and not (texts.str.len() > 40).any()
    return pd.api.types.is_numeric_dtype(column) or mostly_numbers
