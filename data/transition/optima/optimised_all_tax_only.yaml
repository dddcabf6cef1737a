format_version: 1
tax_steps:
  polynomial: [1.4301526276673595, 0.37047731214526064, -0.006435402100592633, 4.506365901917847e-05,
    -9.987928404636242e-08]
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
