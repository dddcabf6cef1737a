# Our extension of the authors' model, and none of their scenarios. See book/world.ipynb.
# The past subsidy ends in 2026, and no policy follows unless you set one.
# To keep it going, set subsidy to 0.5.

# The stored estimate `today`
corrections: all
emissions: resource
step_size: 0.06948002233220926
research_productivity: 0.8578452595090813
incumbent_fixed_cost: 0.0014386027560332646
entrant_fixed_cost: 0.03940877419650393
reserves: 8170.094650611463
extraction_cost: 0.02008416761877876
extraction_cost_decline: 0.02

# Both chosen with emissions in 2024, and projected warming under present policy, in view
extraction_cost_floor: 0.7
other_growth: 0.027

energy_share: 0.08
plant_life: 18

climate: fair
temperature_damage: 0.003467  # DICE-2023
land_use: 1.1
other_forcing: 0.4  # fitted to the published carbon budget for 2 °C

past_subsidy: 0.5
delay: 18
surprise: true
