"""Standard pictures of a result.

Chapters may import this module.
"""

from matplotlib.figure import Figure

from cleantech.core import plots
from cleantech.core.base_result import BaseResult
from cleantech.energy_supply.scenario import SECTORS

STYLES = (plots.DIRTY, plots.case(3), plots.CLEAN)
COLUMNS = plots.Columns(
    "calendar_year",
    "Year",
    {
        "tax": ("Emission tax", "Dollars per tonne of CO₂", 1),
        "renewable_scientists": ("Research on renewables", "% of scientists", 100),
        "renewable_share": ("Use of renewables", "% of resources", 100),
        "warming": ("Warming", "°C above 1900", 1),
    },
)


def feedback(*, policy: bool = False) -> Figure:
    """Draw the loop that makes lock-in and the brake on it, and if asked where `policy` acts."""
    figure, axes = plots.canvas(10, 10 if policy else 6.6)
    up = 1.7 if policy else 0.0
    loop = plots.case(0)["color"]
    brake = plots.case(2)["color"]
    fuel = "a fossil fuel" if policy else "a resource"
    for (x, y), text in {
        (5, 5.8): f"Scientists work\non {fuel}",
        (8.6, 3.3): "Its machines\nimprove",
        (5, 0.8): "More of it\nis used",
        (1.4, 3.3): "Its patents\nearn more",
    }.items():
        plots.box(axes, (x, y + up), text)
    for (x0, y0), (x1, y1) in (
        ((6.4, 5.8), (8.6, 4.0)),
        ((8.6, 2.6), (6.1, 0.8)),
        ((3.9, 0.8), (1.4, 2.6)),
        ((1.4, 4.0), (3.6, 5.8)),
    ):
        plots.arrow(axes, (x0, y0 + up), (x1, y1 + up), bend=-0.3, color=loop)
    plots.arrow(axes, (7.35, 3.3 + up), (2.55, 3.3 + up), color=brake, linestyle="--")
    for (x, y), text in {
        (5, 3.85): "Price effect (−):\nmachine services get cheaper",
        (4.0, 1.95): "Market size effect (+)",
    }.items():
        axes.text(x, y + up, text, ha="center", va="center", fontsize=9, color=plots.INK)
    if policy:
        for at, text, start, end in (
            ((5, 9.45), "A subsidy lures them to renewables", (5, 9.05), (5, 8.15)),
            ((2.3, 0.7), "A tax\nraises its price", (3.5, 1.2), (4.4, 1.85)),
            ((7.7, 0.7), "Depletion\nraises its cost", (6.5, 1.2), (5.6, 1.85)),
        ):
            plots.box(axes, at, text, plots.CLEAN["color"])
            plots.arrow(axes, start, end, color=plots.CLEAN["color"], linestyle=":")
    return figure


def overview(result: BaseResult, years: float) -> Figure:
    """Draw research and resource use by sector, the tax and warming."""
    paths = plots.first_years(result, years)
    figure, panels = plots.panels(2, 2)
    for axes, measure in zip(panels, ("scientists", "use"), strict=False):
        parts = paths[[f"{sector}_{measure}" for sector in SECTORS]]
        for sector, column, style in zip(SECTORS, parts, STYLES, strict=True):
            share = 100 * parts[column] / parts.sum(axis=1)
            axes.plot(paths.calendar_year, share, label=sector.capitalize(), **style)
    panels[0].set(title="Research", xlabel="Year", ylabel="% of scientists")
    panels[1].set(title="Resource use", xlabel="Year", ylabel="% of resources")
    for axes, column in zip(panels[2:], ("tax", "warming"), strict=True):
        COLUMNS.draw(axes, paths, column, color=plots.INK)
        plots.start_at_zero(axes)
    plots.legend_below(figure, panels[0])
    return figure
