format_version: 1
step_size: 0.06195767775486681
research_productivity: 0.9895967105868092
incumbent_fixed_cost: 0.003099264099809372
entrant_fixed_cost: 0.03996147815112057
reserves: 21789.38711033107
extraction_cost: 0.012479638885161452
corrections: [marginal_markups]
