"""One look for every figure. Colours are Okabe and Ito's, and never the only cue.

Chapters may import this module.
"""

import base64
import io
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from cleantech.basics.errors import checked
from cleantech.reading.converters import Number

PHONE_SWITCH = "CLEANTECH_PHONE_FIGURES"
INK = "#333333"
CLEAN: dict[str, Any] = {"color": "#0072B2", "linestyle": "-"}
DIRTY: dict[str, Any] = {"color": "#D55E00", "linestyle": "--"}
_CASES = [
    ("#009E73", "-"),
    (INK, "--"),
    ("#CC79A7", "-."),
    ("#E69F00", ":"),
    ("#56B4E9", (0, (5, 1, 1, 1, 1, 1))),
    ("#999999", (0, (8, 2))),
]
#: The case of a label that holds one of these words. The first that it holds decides.
_POLICIES = {
    "after": 4,
    "delay": 4,
    "both": 0,
    "no ": 1,
    "status quo": 1,
    "tax": 2,
    "subsidy": 3,
    "adoption": 3,
}


class _Figure(Figure):
    """A figure that a notebook can show, and that pyplot neither tracks nor shows twice."""

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, bytes], dict[str, str]]:
        """Add a narrow picture when the book is built, which then shows it on phones."""
        wide = self._repr_png_()
        if not os.environ.get(PHONE_SWITCH) or self.get_figwidth() < 5:
            return {"image/png": wide}, {}
        self._stack()
        return {"image/png": wide}, {"phone": base64.b64encode(self._repr_png_()).decode()}

    def _stack(self) -> None:
        """Put the panels under each other."""
        places = [axes.get_subplotspec() for axes in self.axes]
        used = {p for p, axes in zip(places, self.axes, strict=True) if p and axes.get_visible()}
        order = sorted(used, key=lambda place: place.num1)
        height = min(self.get_figheight() / order[0].get_geometry()[0], 3.3)
        column = self.add_gridspec(len(order), 1)
        for axes, place in zip(self.axes, places, strict=True):
            if place is not None:
                axes.set_subplotspec(column[order.index(place) if place in used else 0])
        extra = 0.0
        for legend in list(self.legends):
            labels = [text.get_text() for text in legend.get_texts()]
            across = 1 if max(map(len, labels), default=0) > 16 else 2
            handles: Any = legend.legend_handles
            legend.remove()
            self.legend(handles, labels, loc="outside lower center", ncols=across, frameon=False)
            extra += 0.22 * len(labels) / across
        self.set_size_inches(4.2, height * len(order) + extra)


def case(number: int) -> dict[str, Any]:
    """Return the style of the n-th case in a comparison, which is neither clean nor dirty."""
    color, linestyle = _CASES[number % len(_CASES)]
    return {"color": color, "linestyle": linestyle}


def styles(labels: Iterable[str]) -> list[dict[str, Any]]:
    """Return a style for each label. Kinds of policy keep theirs throughout the book."""
    labels = list(labels)
    kinds = [next((n for word, n in _POLICIES.items() if word in s.lower()), -1) for s in labels]
    known = -1 not in kinds and len(set(kinds)) == len(kinds)
    return [case(number) for number in (kinds if known else range(len(labels)))]


def panels(rows: int = 1, columns: int = 1, *, height: float = 2.7) -> tuple[Figure, list[Axes]]:
    """Return a figure as wide as the page, and its panels. No global setting is changed."""
    import seaborn

    with seaborn.axes_style("whitegrid", {"grid.color": "#E6E6E6", "font.family": "DejaVu Sans"}):
        layout = ConstrainedLayoutEngine(hspace=0.07, wspace=0.05)
        figure = _Figure(figsize=(7.6, height * rows + 0.2), dpi=130, layout=layout)
        grid = list(figure.subplots(rows, columns, squeeze=False).flat)
    seaborn.despine(figure)
    for axes in grid:
        axes.tick_params(length=0, labelsize=9)
    return figure, grid


def canvas(width: float = 10, height: float = 6) -> tuple[Figure, Axes]:
    """Return a blank figure for a diagram, with these units across and up. It fits a phone."""
    figure = _Figure(figsize=(4.6, 4.6 * height / width), dpi=150)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    return figure, axes


def box(axes: Axes, at: tuple[float, float], text: str, color: str = INK) -> None:
    """Draw a rounded box of text on a `canvas`."""
    frame = {"boxstyle": "round,pad=0.45", "facecolor": "white", "edgecolor": color}
    axes.text(*at, text, ha="center", va="center", fontsize=9, color=INK, bbox=frame, zorder=3)


def arrow(
    axes: Axes,
    start: tuple[float, float],
    end: tuple[float, float],
    *,
    bend: float = 0.0,
    color: str = INK,
    linestyle: str = "-",
) -> None:
    """Draw an arrow. A positive `bend` curves it anticlockwise."""
    shape = {"arrowstyle": "-|>", "connectionstyle": f"arc3,rad={bend}", "linewidth": 1.3}
    axes.annotate("", end, start, arrowprops=shape | {"color": color, "linestyle": linestyle})


def start_at_zero(axes: Axes) -> None:
    """Show zero on the vertical axis, with a unit of room if the data are all zero."""
    bottom = min(axes.dataLim.ymin, 0)
    top = max(axes.dataLim.ymax, 0)
    top = top if top > bottom else 1.0
    axes.set_ylim(bottom - 0.03 * (top - bottom), top + 0.06 * (top - bottom))


def legend_below(figure: Figure, axes: Axes, columns: int | None = None) -> None:
    """Put one panel's legend under the whole figure."""
    handles, labels = axes.get_legend_handles_labels()
    labels = [label.replace("$", r"\$") for label in labels]
    figure.legend(
        handles,
        labels,
        loc="outside lower center",
        ncols=columns or (4 if len(labels) == 4 else 3),
        frameon=False,
    )


def first_years(result: Any, years: float) -> Any:
    """Return the rows of a result's `paths` up to a year."""
    return result.paths[result.paths.year <= checked("years", years, Number(above=0))]


@dataclass(frozen=True)
class Columns:
    """How to draw a model's `paths`: each column's title, its unit, and the factor to that unit."""

    time: str
    time_label: str
    labels: Mapping[str, tuple[str, str, float]]

    def draw(self, axes: Axes, paths: Any, column: str, **style: Any) -> None:
        """Draw one column against time."""
        title, unit, factor = self.labels[column]
        axes.plot(paths[self.time], factor * paths[column], **style)
        axes.set(title=title, xlabel=self.time_label, ylabel=unit)

    def compare(self, results: Mapping[str, Any], columns: list[str], years: float) -> Figure:
        """Draw a panel for each column, with a line for each labelled result."""
        figure, grid = panels(-(-len(columns) // 2), min(len(columns), 2))
        for axes, column in zip(grid, columns, strict=False):
            for (label, result), style in zip(results.items(), styles(results), strict=True):
                self.draw(axes, first_years(result, years), column, label=label, **style)
            start_at_zero(axes)
        if len(results) > 1:
            legend_below(figure, grid[0])
        return figure
