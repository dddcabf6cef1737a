format_version: 1
model: transition
tax_steps:
  polynomial: [0.10817502026296122, 0.15827342751643153, -0.0009170395862733448, 2.177817162977719e-06,
    -1.4966580025477356e-09]
subsidy:
  polynomial: [-1.2384037048564767, 0.02968480820497785, -0.0001687132030621944, 4.214543661631625e-07,
    -3.926038792368777e-10]
delay: 50.0
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
