format_version: 1
model: transition
step_size: 0.07004798256374595
research_productivity: 0.8350686424839677
incumbent_fixed_cost: 0.0004366638756672764
entrant_fixed_cost: 0.04132069590015352
reserves: 16482.99474125008
extraction_cost: 0.015817050540162095
corrections: [fractional_tax, marginal_markups, initial_quality, entrant_cost, time_step, hotelling, cheap_resource,
  tail_stock, gap_draws, size_columns]
