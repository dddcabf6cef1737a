format_version: 1
model: transition
tax_steps:
  polynomial: [1.4503372400566024, 0.3546973912251878, -0.0050850853019340165, 2.7763661251694532e-05,
    -3.869776794170209e-08]
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
