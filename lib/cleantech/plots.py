"""One look for every figure. Colours are Okabe and Ito's, and never the only cue."""

import io
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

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


class _Figure(Figure):
    """A figure that a notebook can show, and that pyplot neither tracks nor shows twice."""

    def _repr_png_(self) -> bytes:
        picture = io.BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


def case(number: int) -> dict[str, Any]:
    """Return the style of the n-th case in a comparison, which is neither clean nor dirty."""
    color, linestyle = _CASES[number % len(_CASES)]
    return {"color": color, "linestyle": linestyle}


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


def start_at_zero(axes: Axes) -> None:
    """Show zero on the vertical axis, with a unit of room if the data are all zero."""
    top = axes.dataLim.ymax if axes.dataLim.ymax > 0 else 1.0
    axes.set_ylim(min(axes.dataLim.ymin, 0) - 0.03 * top, 1.06 * top)


def legend_below(figure: Figure, axes: Axes) -> None:
    """Put one panel's legend under the whole figure."""
    handles, labels = axes.get_legend_handles_labels()
    labels = [label.replace("$", r"\$") for label in labels]
    figure.legend(handles, labels, loc="outside lower center", ncols=3, frameon=False)
