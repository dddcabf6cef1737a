"""The table of a batch or a sweep, written a few rows at a time."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cleantech.basics.errors import InputError
from cleantech.basics.files import check_writable, csv_text, write_files

if TYPE_CHECKING:
    import pandas as pd

TABLE = "results.csv"
SPARE_TABLE = "results.new.csv"  # while another program locks the table


@dataclass(frozen=True)
class Outcome:
    """How one variant went. `status` is ``ok``, ``failed`` or ``pending``."""

    variant: str
    parameters: dict[str, Any]
    status: str = "pending"
    error: str = ""
    results: dict[str, Any] = field(default_factory=dict)
    notebook: str = ""  # the executed notebook, relative to the batch's folder
    reused: bool = False  # whether an earlier run had done it already
    variant_name: str = ""  # in a sweep with draws, `variant` without the draw
    draw: int | None = None  # from 1

    def messages(self) -> list[tuple[str, str]]:
        """Return each ``Caution`` among its results, and why it ``Failed`` if it did."""
        texts = self.results.get("cautions")
        cautions = [("Caution", str(text)) for text in texts] if isinstance(texts, list) else []
        return cautions if self.status == "ok" else [*cautions, ("Failed", self.error)]

    @property
    def cautions(self) -> str:
        """The cautions among its results, as one text."""
        return " ".join(text for kind, text in self.messages() if kind == "Caution")


#: Outcomes are gone through twice, once for the columns, and need not all be in memory.
Outcomes = Callable[[], Iterable[Outcome]]


def table(outcomes: Sequence[Outcome]) -> "pd.DataFrame":
    """Return the table of ``results.csv``: a row per variant, with its parameters and results."""
    return frame(lambda: outcomes, "notebook")


def frame(outcomes: Outcomes, last: str) -> "pd.DataFrame":
    """Return a table whose results are followed by the attribute `last` and the error."""
    import pandas as pd

    columns, rows = _rows(outcomes, last, float("nan"))
    found = pd.DataFrame(list(rows), columns=columns)
    # A year in which no row has a value would otherwise be a column of objects.
    empty = [name for name in columns if name.startswith("paths.") and found[name].isna().all()]
    return found.astype(dict.fromkeys(empty, float))


def write_table(folder: Path, outcomes: Outcomes, inputs: set[Path], last: str) -> str:
    """Write the table, or a spare beside it if it is locked, and then say so."""
    spare = folder / SPARE_TABLE
    try:
        _write(folder / TABLE, outcomes, last, inputs)
    except InputError as error:
        if not (folder / TABLE).exists():
            raise
        problem = f"{error} It is out of date. If it is open, close it and run the command again."
        with suppress(InputError):
            _write(spare, outcomes, last, inputs)
            problem += f" Until then, the table is in {spare}"
        return problem
    with suppress(InputError, OSError):
        check_writable([spare], inputs)
        spare.unlink()
    return ""


def _write(target: Path, outcomes: Outcomes, last: str, inputs: set[Path]) -> None:
    columns, rows = _rows(outcomes, last, None)
    write_files({target: _csv_pieces(chain([columns], rows))}, inputs)


def _csv_pieces(rows: Iterator[list[Any]]) -> Iterator[bytes]:
    while text := csv_text(islice(rows, 500)):
        yield text.encode(errors="replace")


def _rows(outcomes: Outcomes, last: str, blank: object) -> tuple[list[str], Iterator[list[Any]]]:
    given: dict[str, Any] = {}
    recorded: dict[str, Any] = {}
    drawn: tuple[str, ...] = ()  # last, so that the other columns keep their places
    for outcome in outcomes():
        if outcome.draw is not None:
            drawn = ("variant_name", "draw")
        given |= outcome.parameters
        recorded |= _single_values(outcome)
    fixed = ["variant", "status", last, "error"]
    taken = {*fixed, *recorded}
    parameter_columns = [f"parameter.{name}" if name in taken else name for name in given]
    result_columns = [f"result.{name}" if name in fixed else name for name in recorded]
    columns = ["variant", "status", *parameter_columns, *result_columns, last, "error", *drawn]

    def cells(outcome: Outcome) -> list[Any]:
        values = _single_values(outcome)
        parameters = [as_cell(outcome.parameters.get(name, blank)) for name in given]
        results = [values.get(name, blank) for name in recorded]
        ending = [getattr(outcome, name) for name in (last, "error", *drawn)]
        return [outcome.variant, outcome.status, *parameters, *results, *ending]

    return columns, map(cells, outcomes())


def _single_values(outcome: Outcome) -> dict[str, Any]:
    return {name: v for name, v in outcome.results.items() if not isinstance(v, (dict, list))}


def as_cell(value: object) -> object:
    """Return a list or a mapping as JSON, and anything else as it is."""
    return json.dumps(value) if isinstance(value, (dict, list)) else value
