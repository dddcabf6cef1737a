format_version: 1
model: transition
tax_steps:
  polynomial: [38.95906636538022, -0.7465226657044276, 0.008983789626256384, -3.7065940504921744e-05,
    5.114772502336434e-08]
delay: 200.0
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
