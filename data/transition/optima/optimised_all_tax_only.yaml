format_version: 1
model: transition
tax_steps:
  polynomial: [-25.30623727696695, 0.4804233456133218, -0.0021656617961639014, 4.417915133199105e-06,
    -3.030148322490764e-09]
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
