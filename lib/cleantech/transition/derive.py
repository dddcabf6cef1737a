"""Remake the shipped summaries from the authors' data files.

Run ``python -m cleantech.transition.derive AUTHORS_DATA data/transition``.
"""

import argparse
from pathlib import Path

import pandas as pd

from cleantech import climate, tables
from cleantech.convert import Number
from cleantech.errors import InputError
from cleantech.files import write_files
from cleantech.transition.initial import group_by_gap, read_industries
from cleantech.transition.scenario import FIRST_YEAR, PATENTS_PER_STEP

PULSES = 12


def summaries(folder: Path) -> dict[str, pd.DataFrame]:
    """Return each shipped summary, by file name."""
    made = {}
    for name, per_step in PATENTS_PER_STEP.items():
        groups = group_by_gap(read_industries(folder / f"gap_sample_{name}.csv", per_step))
        made[f"gaps_{name}.csv"] = pd.DataFrame(groups._asdict()).astype({"gap": int})

    columns = {"Year": Number(whole=True), "Emissions (MtC)": Number(least=0)}
    year, emitted = tables.read_columns(folder / "world_emissions.csv", columns).values()
    kept = (year >= 1909) & (year <= FIRST_YEAR)
    age, size = climate.equivalent_pulses(FIRST_YEAR - year[kept], emitted[kept] / 1000, PULSES)
    made["emission_pulses.csv"] = pd.DataFrame({"age_in_2008": age, "gtc": size})
    return made


def main() -> None:
    """Write the summaries."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("authors_data", type=Path)
    parser.add_argument("out", type=Path)
    arguments = parser.parse_args()
    try:
        made = summaries(arguments.authors_data)
        write_files(
            {
                arguments.out / name: table.to_csv(index=False, float_format="%.15g")
                for name, table in made.items()
            }
        )
    except InputError as error:
        parser.exit(2, f"{error}\n")


if __name__ == "__main__":
    main()
