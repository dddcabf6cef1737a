format_version: 1
model: transition
tax_steps:
  polynomial: [-1.0488716719483833, -0.11060832024097772, 0.0019162048431257107, -7.1216660295266e-06,
    8.144563243827502e-09]
subsidy:
  polynomial: [-0.8523783962116683, 0.02557062828892629, -0.00017115588536704312, 5.180825742525975e-07,
    -5.73426837663006e-10]
delay: 50.0
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
