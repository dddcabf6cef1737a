"""What every paper's result has in common: a summary, a text and a saved folder."""

import io
import json
from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cleantech import __version__
from cleantech.basics.files import PathLike, write_files
from cleantech.core.base_scenario import FORMAT_VERSION, scenario_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

#: No damage function is evidence beyond this much warming, in °C.
EVIDENCE_ENDS = 6.0


def warming_cautions(peak: float) -> list[str]:
    """Return the caution that every model gives if its peak warming is beyond the evidence."""
    if peak <= EVIDENCE_ENDS:
        return []
    return [
        f"Warming reaches {peak:.1f} °C, and the evidence on damage ends at {EVIDENCE_ENDS:g} °C. "
        "Welfare here is an output of the equations and not an estimate of the harm."
    ]


def stamp() -> dict[str, Any]:
    """Return what a saved summary says of its own origin."""
    return {"format_version": FORMAT_VERSION, "cleantech_version": __version__}


class BaseResult(ABC):
    """A solved scenario. Subclasses also have `scenario`, `paths` and `welfare`."""

    scenario: Any
    paths: Any

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Take the fields from a pickle of any release, and leave tables to be built again."""
        names = [field.name for field in fields(self)]  # type: ignore[arg-type]
        vars(self).update({name: state.get(name, state.get(f"_{name}")) for name in names})

    @abstractmethod
    def plot(self) -> "Figure":
        """Draw the main paths."""

    @abstractmethod
    def _headline(self) -> dict[str, Any]:
        """Return the headline numbers, as plain data."""

    @abstractmethod
    def _lines(self) -> dict[str, str]:
        """Return the headline numbers, as labelled text."""

    def _portable(self) -> tuple[dict[str, Any], dict[str, str]]:
        """Return the settings to save, and any files that they need beside them."""
        return self.scenario.to_dict(), {}

    def _limits(self) -> list[str]:
        """Return the cautions that come from the solution, and not from the settings."""
        return []

    def cautions(self) -> list[str]:
        """Return what a reader must know before using the numbers."""
        return [*self._limits(), *self.scenario.cautions()]

    def summary(self) -> dict[str, Any]:
        """Return the headline numbers as plain data, fit for JSON."""
        return stamp() | {
            "model": self.scenario.model,
            **self._headline(),
            "cautions": self.cautions(),
        }

    def as_text(self, changed: Iterable[str] | None = None) -> str:
        """Return the summary for a terminal. `changed` defaults to every name off its default."""
        changed = self.scenario.changes() if changed is None else changed
        rows = {"Changed": ", ".join(changed) or "nothing", **self._lines()}
        lines = [f"{name:<17}{value}" for name, value in rows.items()]
        lines += [f"{'Read':<17}{line}" for line in self.scenario.files_read()]
        return "\n".join(lines + [f"Caution: {note}" for note in self.cautions()])

    def save(self, folder: PathLike, inputs: Iterable[PathLike] = ()) -> None:
        """Write the paths, a figure, the summary and the full scenario into a folder.

        The folder can be moved and solved again. No file in `inputs` is ever replaced.
        """
        picture = io.BytesIO()
        (settings, extra) = self._portable()
        self.plot().savefig(picture, format="png", dpi=150)
        contents: dict[str, str | bytes] = {
            **extra,
            "scenario.yaml": scenario_text(self.scenario.model, settings),
            "paths.csv": self.paths.to_csv(index=False, lineterminator="\n"),
            "figure.png": picture.getvalue(),
            "summary.json": json.dumps(self.summary(), indent=2) + "\n",
        }
        write_files(
            {Path(folder, name): content for name, content in contents.items()},
            inputs=[*inputs, *self.scenario.files().values()],
        )
