format_version: 1
model: transition
tax_steps:
  polynomial: [0.9225502181346259, -0.03480429296023018, 0.0022664071194843593, -1.9299968079697666e-05,
    5.1221045747713785e-08]
subsidy:
  polynomial: [0.8281246790127861, 0.006276586558613668, -0.0005325228495546663, 6.240732033164424e-06,
    -5.746213267128675e-08]
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
