"""A plan of `transition`, as ``cleantech optimize`` prints it."""

import numpy as np
import pandas as pd

from cleantech.transition.instruments import INSTRUMENTS
from cleantech.transition.policy.explanation import explain, shadow_price
from cleantech.transition.result import Result
from cleantech.transition.scenario import FIRST_YEAR


def as_text(plan: Result, max_warming: float | None, limit_until: float | None) -> str:
    """Return the plan in its first year and a few round ones, for a terminal."""
    calendar = FIRST_YEAR + plan.equilibrium.path["year"]
    begun = calendar[calendar >= FIRST_YEAR + plan.scenario.delay - 1e-9]
    if len(begun) < 2:
        return "The plan would begin after the last date."
    first = begun[0]
    next_half_century = 50 * (first // 50 + 1)
    round_years = {2030, 2050, 2075, 2100, next_half_century, next_half_century + 50}
    years = [first, *sorted(year for year in round_years if first + 1 < year <= begun[-2])]
    table = explain(plan, years, max_warming, limit_until)
    forms = {
        **{each.name: (each.name.capitalize(), "{:,.0%}") for each in INSTRUMENTS.values()},
        "tax_per_tonne": ("Tax/t", "${:,.0f}"),
        "social_cost": ("Social cost", "${:,.0f}"),
        "limit_price": ("Limit's price", "${:,.0f}"),
        "output_lost": ("Output lost", "{:z.1%}"),
        "warming": ("Warming", "{:.2f} °C"),
    }
    if max_warming is None:
        del forms["limit_price"]
    shown = {"Year": [f"{year:.0f}" for year in years]}
    for name, (heading, form) in forms.items():
        shown[heading] = ["-" if np.isnan(value) else form.format(value) for value in table[name]]
    lines = [
        pd.DataFrame(shown).to_string(index=False, col_space=7),
        "Dollars are those of 2008, a tonne of CO2. Later ones grow with output, and mean less.",
        "Output lost is before damage, against the past policy or none.",
    ]
    if max_warming is not None:
        rate = plan.scenario.social_discount_rate
        gain = np.expm1(0.1 * rate * shadow_price(plan, max_warming, limit_until))
        if gain > 0:
            lines.append(f"The limit's shadow price is {gain:.2%} of consumption for 0.1 °C.")
        elif gain == 0:
            lines.append("The limit does not bind, so its shadow price is 0.")
        else:
            lines.append("The limit has no shadow price, since no stronger policy lowers the peak.")
    return "\n".join(lines)
