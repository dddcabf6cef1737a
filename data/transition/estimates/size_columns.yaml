format_version: 1
step_size: 0.06468160899403348
research_productivity: 0.9185497332172714
incumbent_fixed_cost: 0.0012982198564557826
entrant_fixed_cost: 0.04178626113552422
reserves: 12196.419926470153
extraction_cost: 0.012866573475671161
corrections: [size_columns]
