format_version: 1
tax_steps:
  levels: [1.06405684817, 5.95930252251, 0.48708334152]
  switch_years: [62.7410840381, 442.5361325381]
subsidy:
  levels: [0.807319045755, 0.631321757079, 0.00646842813033]
  switch_years: [32.6932134029, 56.5803028993]
delay: 0.0
step_size: 0.063147
research_productivity: 0.9584
research_elasticity: 0.5
leapfrog_probability: 0.04
incumbent_fixed_cost: 0.0020372
entrant_fixed_cost: 0.040494
fixed_cost_spread: 0.2
scientists: 0.055
discount_rate: 0.01
subsidy_waste: 0.1
resource_share: 0.04
reserves: 13549.0
extraction_cost: 0.015982
us_share: 0.17680877814607382
damage: 0.0001
social_discount_rate: 0.01
emissions: output
emission_intensity: 3.064
preindustrial_carbon: 587.0
permanent_share: 0.2
transitory_share: 0.7411
carbon_decay: 0.0313
climate_sensitivity: 3.0
gaps: sic3
corrections: [hotelling]
max_gap: 100
dates: 2048
horizon: 3000.0
