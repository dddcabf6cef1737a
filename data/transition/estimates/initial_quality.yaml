format_version: 1
step_size: 0.06120545730231117
research_productivity: 1.0075242621567952
incumbent_fixed_cost: 0.0035460843237770435
entrant_fixed_cost: 0.040027811772712835
reserves: 15135.411057586987
extraction_cost: 0.016065643055184816
corrections: [initial_quality]
