"""The search for the best tax and subsidy.

Welfare is hard to maximise for two reasons. It jumps wherever the tax passes a whole quality
step, since product lines then switch technology. And it has a separate peak for each date at
which research could be turned clean. So no search trusts a derivative or a single start.

Read in this order:

=================== ===========================================================================
``optimization``    `optimize` checks its arguments, and calls ``local`` or ``_global``
``trials``          solves candidate policies, penalises excess warming, and keeps the best
``families``        turns an optimiser's vector of numbers into a tax and a subsidy
``local``           the quick search, by slopes
``_search``         what the global searches share: their options, budget and pruning
``_grid``           the global search for a constant policy
``_race``           the global search for a stepped or a quartic one
``_global``         runs those, then the free shape, the nested searches and the warming limit
``explanation``     a plan in dollars and calendar years
``stored_policies`` the answers of slow searches
=================== ===========================================================================

A tax is in quality steps, and a subsidy is a share of the cost of clean research. A difference in
welfare times the discount rate is in *log consumption*: 0.01 is about 1% of consumption for ever.
A *cold* solve starts from no earlier result, as a user's does. A *warm* one is quicker, but may
reach another equilibrium. A *date* is a position on the model's grid of time.

Two tables are called ``INSTRUMENTS``. That of ``transition.instruments`` describes each one. That
of ``families`` maps a user's word, such as ``both``, to the settings that a search moves.
"""
