format_version: 1
model: transition
tax_steps:
  polynomial: [-0.05378717480842443, 0.026785484227283086, 0.0004537291875231954, -2.343772506531709e-06,
    3.218733451333652e-09]
subsidy:
  polynomial: [-1.3172235190482917, 0.02499920507540285, -0.00010758493359988598, 1.942628183350685e-07,
    -1.332590674564646e-10]
delay: 50.0
step_size: 0.06851445587793861
research_productivity: 0.860155296761934
incumbent_fixed_cost: 0.0008436852989910664
entrant_fixed_cost: 0.04130652351592423
reserves: 17971.690362442652
extraction_cost: 0.01240111904344253
corrections: [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock,
  gap_draws, size_columns]
