format_version: 1
model: transition
tax_steps:
  polynomial: [-1.8767016168185848, -0.20663998990111526, 0.0023817416574819336, -7.251071195327995e-06,
    7.0121938410959615e-09]
subsidy:
  polynomial: [-0.6113677346654128, 0.017141953670202534, -9.881578596158994e-05, 2.693388825130173e-07,
    -2.7180113138438416e-10]
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
