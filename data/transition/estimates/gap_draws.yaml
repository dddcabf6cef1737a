format_version: 1
step_size: 0.0654299069221344
research_productivity: 0.9341352808887233
incumbent_fixed_cost: 0.00288285712317088
entrant_fixed_cost: 0.03879874658679068
reserves: 15850.150394824517
extraction_cost: 0.012861000016544485
corrections: [gap_draws]
