format_version: 1
step_size: 0.06211768755045468
research_productivity: 0.9816692200262606
incumbent_fixed_cost: 0.0027597683845863147
entrant_fixed_cost: 0.04039676576631569
reserves: 8237.51406346847
extraction_cost: 0.01288423604694937
corrections: [fractional_tax]
