"""AAHK's figures and tables, numbered as in their manuscript of 3 December 2014."""

import io
import re
from dataclasses import dataclass
from functools import cached_property
from string import Template
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from cleantech.basics.errors import InputError, unknown
from cleantech.basics.files import PathLike, shipped
from cleantech.climate import reservoirs
from cleantech.core import plots, published
from cleantech.transition import figures
from cleantech.transition.fitting import observed_data, stored_estimates
from cleantech.transition.fitting.simulated_moments import moments
from cleantech.transition.result import solve
from cleantech.transition.scenario import FIRST_YEAR, Scenario

_YEARS = 200
_FIGURES = {
    "1": "World emissions",
    "2": "Carbon in the air",
    "3": "Technology gaps in 2008",
    "4": "Innovation, no policy",
    "5": "Warming, no policy",
    "6": "The optimal policy",
    "7": "Innovation, optimal policy",
    "8": "Warming, optimal policy",
    "9A": "A tax alone",
    "9B": "A delay of 50 years",
    "10": "Three steps",
    "11A": "Discounting at 0.5%",
    "11B": "Discounting at 0.1%",
    "12": "Emissions follow fuel",
    "13": "No exhaustible resource",
    "14A": "Twice the damage",
    "14B": "Five times the damage",
    "15A": "No subsidy is wasted",
    "15B": "A waste of 20%",
    "16A": "Research elasticity 0.35",
    "16B": "Research elasticity 0.65",
    "17A": "Leapfrogging at 3%",
    "17B": "Leapfrogging at 5%",
    "18": "Four-digit industries",
}
_TABLES = {
    "2": "The estimates",
    "3": "The targeted moments",
    "4A": "The size of entrants over that of incumbents",
    "4B": "Shares of firms, by the change in employment over five years",
    "4C": "Growth of employment over five years, by size",
    "A2": "Patents in three-digit industries",
    "A3": "Patents in four-digit industries",
}
_PATENT_ROWS = {
    "mean": "Mean",
    "sd": "Standard deviation",
    "share_0_20": "With 0 to 20 (%)",
    "share_21_100": "With 21 to 100 (%)",
    "share_101_500": "With 101 to 500 (%)",
    "share_over_500": "With over 500 (%)",
}
_BLACK: dict[str, Any] = {"color": plots.INK}
#: For each column: its name in a legend, its unit, the factor to that unit, and its style.
_CURVES: dict[str, tuple[str, str, float, dict[str, Any]]] = {
    "emissions": ("Data", "GtC a year", 1, _BLACK),
    "carbon": ("Model", "GtC", 1, _BLACK),
    "share_of_lines": ("Ours", "% of lines", 100, _BLACK),
    "warming": ("Ours", "°C above pre-industrial", 1, _BLACK),
    "clean_innovation": ("Clean", "Per line, a year", 1, plots.CLEAN),
    "dirty_innovation": ("Dirty", "Per line, a year", 1, plots.DIRTY),
    "subsidy": ("Subsidy", "Rate (%)", 100, plots.CLEAN),
    "tax": ("Tax", "Rate (%)", 100, plots.DIRTY),
}
_X_LABELS = {"1": "Year", "2": "Year", "3": figures.GAP}

# Figure 2 has the text's carbon cycle, and not the program's.
_FIRST_RECORD = 1903
_FIRST_CARBON = 625.1
_PERMANENT_SHARE = 0.2
_TRANSITORY_SHARE = 0.7661
_DECAY = 0.0313

_LATEX = Template(r"""% Compile this file by itself, or \input it in a document.
\expandafter\ifx\csname @nodocument\endcsname\relax\else
  \documentclass{article}\def\endexhibit{\end{document}}\begin{document}
\fi
\begin{center}
${title}\par\smallskip
\begin{tabular}{l${columns}}
\hline
${head}
\hline
${body}
\hline
\end{tabular}
\end{center}
\csname endexhibit\endcsname
""")


@dataclass
class Exhibits:
    """Each exhibit as data and as a drawing. `data_dir` holds the authors' files, if any."""

    data_dir: PathLike | None = None

    def points(self, number: str) -> pd.DataFrame:
        """Return the points that were read from one of the paper's figures."""
        if number not in _FIGURES:
            raise unknown("figure", number, _FIGURES)
        points = pd.read_csv(shipped("transition", "paper_figures.csv"), dtype={"figure": str})
        return points[points.figure == number]

    def curves(self, number: str) -> pd.DataFrame:
        """Return our curves for a figure, indexed by `x`."""
        points = self.points(number)
        if number in ("1", "2"):
            return self._history()[["emissions" if number == "1" else "carbon"]]
        scenario = Scenario.published(points.scenario.iloc[0])
        result = solve(observed_data.with_patent_files(scenario, self.data_dir))
        if number == "3":
            shares = result.gap_distribution.iloc[0].loc[-10:60]
            return shares.rename_axis("x").to_frame("share_of_lines")
        paths = result.paths.set_index("year").rename_axis("x")
        last = paths.index.searchsorted(_YEARS)
        return paths.iloc[: last + 1][points.column.unique()]

    def distance(self, number: str) -> float:
        """Return our largest distance from the paper's points, as a share of its vertical axis."""
        curves = self.curves(number)
        points = self.points(number)
        ours = [np.interp(p.x, curves.index, curves[p.column]) for p in points.itertuples()]
        return float(((points.value - ours).abs() / points.axis_span).max())

    def draw(self, *numbers: str) -> Figure:
        """Draw some figures side by side: our curves as lines, the paper's points as circles."""
        figure, panels = plots.panels(1, len(numbers), height=2.1)
        for axes, number in zip(panels, numbers, strict=True):
            self._draw(axes, number)
        return figure

    def table(self, number: str) -> tuple[pd.DataFrame, dict[str, str]]:
        """Return a table with the paper's numbers beside ours, and the format of each column."""
        if number not in _TABLES:
            raise unknown("table", number, _TABLES)
        if number in ("A2", "A3"):
            return self._patents(number)
        rows = pd.read_csv(shipped("transition", "paper_tables.csv"), dtype={"table": str})
        rows = rows[rows.table == number].set_index("description")
        if number == "2":
            frame = rows.model.to_frame("Paper")
            estimate = stored_estimates.record("none")["parameters"]
            for column, values in {"Program": Scenario().to_dict(), "Ours": estimate}.items():
                frame[column] = rows.name.map(values | {"quality_step": 1 + values["step_size"]})
            return frame.rename_axis("Parameter"), dict.fromkeys(frame, ",.5g")
        ours = rows.name.map(self._moments)
        frame = pd.DataFrame({"Data": rows.data, "Paper": rows.model, "Ours": ours})
        digits = 3 if number == "3" else 2
        formats = dict.fromkeys(frame, f".{digits}f") | {"Ours": f".{digits + 1}f"}
        return frame.rename_axis("Moment"), formats

    def files(self) -> dict[str, str | bytes]:
        """Return the contents of every exhibit's files, by name."""
        files: dict[str, str | bytes] = {}
        for number in _FIGURES:
            figure = self.draw(number)
            figure.set_size_inches(4.8, 3.2)
            for kind in ("pdf", "png"):
                picture = io.BytesIO()
                figure.savefig(picture, format=kind, dpi=200)
                files[f"figure_{number}.{kind}"] = picture.getvalue()
            files[f"figure_{number}.csv"] = self.curves(number).to_csv(lineterminator="\n")
        for number, title in _TABLES.items():
            frame, formats = self.table(number)
            files[f"table_{number}.csv"] = frame.to_csv(lineterminator="\n")
            files[f"table_{number}.tex"] = _latex(f"Table {number}. {title}", frame, formats)
        return files

    @cached_property
    def _moments(self) -> dict[str, float]:
        found = moments(Scenario(), data_dir=self.data_dir)
        return found.targeted | found.untargeted

    def _history(self) -> pd.DataFrame:
        years = pd.RangeIndex(_FIRST_RECORD, FIRST_YEAR + 1, name="x")
        emitted = observed_data.emissions(self.data_dir).world.reindex(years)
        if emitted.isna().any():
            raise InputError(
                f"world_emissions.csv: needs each year from {years[0]} to {years[-1]}."
            )
        inflow = np.append(emitted.to_numpy()[1:], 0.0)  # the first stock holds its own year's
        permanent = reservoirs.accumulate(_FIRST_CARBON, _PERMANENT_SHARE * inflow, 1.0)
        transitory = reservoirs.accumulate(0.0, _TRANSITORY_SHARE * inflow, float(np.exp(-_DECAY)))
        return pd.DataFrame({"emissions": emitted, "carbon": permanent + transitory})

    def _patents(self, number: str) -> tuple[pd.DataFrame, dict[str, str]]:
        printed = published.values("aahk")
        level = "sic3" if number == "A2" else "sic4"
        ours = observed_data.patent_statistics(self.data_dir).set_index(["level", "technology"])
        frame = pd.DataFrame(index=pd.Index(_PATENT_ROWS.values(), name="Patents"))
        for kind in ("clean", "dirty"):
            keys = [f"{number.lower()}.{kind}.{name}" for name in _PATENT_ROWS]
            frame[f"Paper, {kind}"] = [printed[key] for key in keys]
            frame[f"Ours, {kind}"] = [ours[name][level, kind] for name in _PATENT_ROWS]
        return frame, {name: ".1f" if name.startswith("Ours") else ".0f" for name in frame}

    def _draw(self, axes: Axes, number: str) -> None:
        curves = self.curves(number)
        points = self.points(number)
        circles: dict[str, Any] = {"linestyle": "", "marker": "o", "ms": 4.5, "fillstyle": "none"}
        for column in curves:
            label, unit, factor, style = _CURVES[column]
            theirs = points[points.column == column]
            axes.plot(factor * curves[column], label=label, linewidth=1.3, **style)
            axes.plot(theirs.x, factor * theirs.value, color=style["color"], **circles)
            axes.set_ylabel(unit, fontsize=9)
        if number == "2":
            observed = observed_data.concentrations(self.data_dir).loc[_FIRST_RECORD:FIRST_YEAR]
            axes.plot(reservoirs.GTC_PER_PPM * observed, label="Data", **plots.case(3))
        if len(points):
            axes.plot([], [], label="Paper", **_BLACK, **circles)
        if "tax" in curves:
            axes.set(xlim=(-5, _YEARS + 5), ylim=(-8, 200))
        axes.set_xlabel(_X_LABELS.get(number, figures.TIME), fontsize=9)
        axes.set_title(f"Figure {number}. {_FIGURES[number]}", fontsize=10, pad=18)
        axes.legend(
            loc="lower center",
            bbox_to_anchor=(0.5, 1),
            ncols=3,
            borderaxespad=0,
            frameon=False,
            fontsize=8,
        )


def _latex(title: str, frame: pd.DataFrame, formats: dict[str, str]) -> str:
    def line(cells: list[str]) -> str:
        return " & ".join(re.sub("([%&])", r"\\\1", cell) for cell in cells) + r" \\"

    def number(value: float, column: str) -> str:
        return f"${value:{formats[column]}}$".replace(",", "{,}")

    body = [line([name, *map(number, row, frame)]) for name, row in frame.iterrows()]
    return _LATEX.substitute(
        title=title,
        columns="r" * len(frame.columns),
        head=line([frame.index.name, *frame]),
        body="\n".join(body),
    )
