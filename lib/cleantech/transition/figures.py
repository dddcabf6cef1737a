"""Standard pictures of a result.

Chapters may import this module.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure

from cleantech.core import plots
from cleantech.transition.scenario import FIRST_YEAR
from cleantech.transition.solver.solution import Solution

TIME = f"Years from {FIRST_YEAR}"
GAP = "Dirty lead (steps)"
COLUMNS = plots.Columns(
    "year",
    TIME,
    {
        "tax": ("Carbon tax", "% of price", 100),
        "tax_per_tonne": ("Carbon tax", "2008 dollars a tonne of CO₂", 1),
        "subsidy": ("Clean research subsidy", "% of cost", 100),
        "clean_innovation": ("Clean innovation", "Per line, a year", 1),
        "dirty_innovation": ("Dirty innovation", "Per line, a year", 1),
        "dirty_share": ("Lines producing dirty", "% of lines", 100),
        "emissions": ("World emissions", "GtC a year", 1),
        "warming": ("Warming", "°C above pre-industrial", 1),
    },
)
draw = COLUMNS.draw
compare = COLUMNS.compare
_SHORT_LABELS = {"tax": "Tax (%)", "subsidy": "Subsidy (%)"}


def draw_innovation(axes: Axes, paths: pd.DataFrame) -> None:
    """Draw the two innovation rates."""
    draw(axes, paths, "clean_innovation", label="Clean", **plots.CLEAN)
    draw(axes, paths, "dirty_innovation", label="Dirty", **plots.DIRTY)
    axes.set_title("Innovation")
    axes.legend()


def overview(result: Solution, years: float) -> Figure:
    """Draw policy, innovation, production, emissions and warming."""
    paths = plots.first_years(result, years)
    figure, panels = plots.panels(3, 2)
    tax = "tax" if result.scenario.tax_per_tonne is None else "tax_per_tonne"
    columns = (tax, "subsidy", None, "dirty_share", "emissions", "warming")
    for axes, column in zip(panels, columns, strict=True):
        if column is None:
            draw_innovation(axes, paths)
        else:
            draw(axes, paths, column, color=plots.INK)
            plots.start_at_zero(axes)
    return figure


def small_multiples(
    series: Mapping[str, Mapping[str, Solution]], column: str, years: float, top: float
) -> Figure:
    """Draw a panel for each result of the first series, with the others' of the same name.

    Each panel has its own labels, so that it can be read when a phone stacks them.
    """
    titles = list(next(iter(series.values())))
    across = min(len(titles), 3)
    figure, panels = plots.panels(-(-len(titles) // across), across, height=1.75)
    quantity = _SHORT_LABELS.get(column, COLUMNS.labels[column][1])
    for axes, title in zip(panels, titles, strict=False):
        for i, (label, results) in enumerate(series.items()):
            if title in results:
                paths = plots.first_years(results[title], years)
                draw(axes, paths, column, label=label, **plots.case(i))
        axes.set_ylim(-0.04 * top, 1.04 * top)
        axes.set_xlabel(TIME, fontsize=9)
        axes.set_ylabel(quantity, fontsize=9)
        axes.set_title(title, fontsize=10, parse_math=False, y=1)
        axes.locator_params(nbins=4)
    for axes in panels[len(titles) :]:
        axes.set_visible(False)
    plots.legend_below(figure, max(panels, key=lambda axes: len(axes.lines)))
    return figure


def gaps_over_time(results: Mapping[str, Solution], years: float) -> Figure:
    """Draw the gap distribution as a heat map, with the gap at which production turns dirty."""
    figure, panels = plots.panels(1, len(results), height=3.4)
    for axes, (label, result) in zip(panels, results.items(), strict=True):
        paths = plots.first_years(result, years)
        shares = 100 * result.gap_distribution.iloc[: len(paths)]
        mesh = axes.pcolormesh(
            shares.index,
            shares.columns,
            shares.to_numpy().T,
            cmap="Purples",
            norm=PowerNorm(0.5, vmin=0, vmax=12),
            rasterized=True,
        )
        edge = np.floor(paths.effective_tax_steps) + 0.5
        axes.plot(paths.year, edge, color=plots.INK, lw=1.2, label="Lines above this are dirty")
        axes.set(title=label, xlabel=TIME, ylabel=GAP)
        axes.grid(False)
    figure.colorbar(mesh, ax=panels, label="% of lines at each gap", extend="max")
    plots.legend_below(figure, panels[0])
    return figure
