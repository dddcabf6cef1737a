"""A result as plain data, as text, and as files."""

import io
import json
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from cleantech import __version__
from cleantech.files import PathLike, write_files
from cleantech.scenarios import FORMAT_VERSION, scenario_text
from cleantech.transition.initial import read_patents
from cleantech.transition.result import Result
from cleantech.transition.scenario import FIRST_YEAR

#: Beyond this much warming, in °C, welfare comes with a caution.
CREDIBLE_WARMING = 10.0


def cautions(result: Result) -> list[str]:
    """Return what a reader must know before using the numbers."""
    notes = []
    if result.peak_warming > CREDIBLE_WARMING:
        notes.append(
            f"Warming reaches {result.peak_warming:.0f} °C, far outside the range in which the "
            "damage function means anything. Welfare here is an output of the equations and "
            "not an estimate of the harm."
        )
    if result.diagnostics.tie_steps > 0:
        notes.append(
            "The effective tax sits at the edge of a whole step on some dates, and firms are "
            f"held to one side of it by up to {result.diagnostics.tie_steps:.1g} steps."
        )
    return notes


def summary(result: Result) -> dict[str, Any]:
    """Return the headline numbers."""
    diagnostics = asdict(result.diagnostics)
    del diagnostics["history"]
    takeover = result.takeover_year
    return {
        "format_version": FORMAT_VERSION,
        "cleantech_version": __version__,
        "model": result.scenario.model,
        "welfare": result.welfare,
        "welfare_parts": asdict(result.welfare_parts),
        "peak_warming": result.peak_warming,
        "takeover_year": takeover,
        "takeover_calendar_year": None if takeover is None else round(FIRST_YEAR + takeover),
        "rent": result.rent,
        "diagnostics": diagnostics,
        "cautions": cautions(result),
    }


def takeover_in_words(result: Result) -> str:
    """Complete the sentence "Clean research ..."."""
    year = result.takeover_year
    if year is None:
        return "never takes over"
    if year == 0:
        return f"leads from the start ({FIRST_YEAR})"
    return f"takes over after {year:,.0f} years ({FIRST_YEAR + year:.0f})"


def as_text(result: Result) -> str:
    """Return the summary for a terminal."""
    report, scenario = result.diagnostics, result.scenario
    parts = asdict(result.welfare_parts)
    has_policy = result.paths[["tax", "subsidy"]].to_numpy().any()
    reserves = f"{report.reserves_used:.1%} used, rent {result.rent:.6g}"
    rows = {
        "Changed": ", ".join(scenario.changes()) or "nothing",
        **({} if has_policy else {"Policy": "none (laissez-faire)"}),
        "Welfare": f"{result.welfare:.5f}",
        **{f"  {name.replace('_', ' ')}": f"{part + 0.0:.5f}" for name, part in parts.items()},
        "Peak warming": f"{result.peak_warming:.2f} °C",
        "Clean research": takeover_in_words(result),
        "Reserves": reserves if scenario.resource_share else "no resource",
        "Solver": f"{report.sweeps} sweeps, residual {report.residual:.0e}",
    }
    lines = [f"{name:<17}{value}" for name, value in rows.items()]
    return "\n".join(lines + [f"Caution: {note}" for note in cautions(result)])


def save(result: Result, folder: PathLike, inputs: Iterable[PathLike] = ()) -> None:
    """Write a folder that can be moved and solved again. No file in `inputs` is replaced."""
    import pandas as pd

    scenario, picture = result.scenario, io.BytesIO()
    result.plot().savefig(picture, format="png", dpi=150)
    settings = scenario.to_dict()
    contents: dict[str, str | bytes] = {}
    if "gaps" in scenario.files():
        settings["gaps"] = "patent_counts.csv"
        contents[settings["gaps"]] = pd.DataFrame(read_patents(scenario.gaps)).to_csv(index=False)
    contents |= {
        "scenario.yaml": scenario_text(settings),
        "paths.csv": result.paths.to_csv(index=False, lineterminator="\n"),
        "figure.png": picture.getvalue(),
        "summary.json": json.dumps(summary(result), indent=2) + "\n",
    }
    write_files(
        {Path(folder, name): content for name, content in contents.items()},
        inputs=[*inputs, *scenario.files().values()],
    )
