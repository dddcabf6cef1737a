format_version: 1
model: transition
tax_steps:
  polynomial: [1.7822216159417095, 0.07061258529277405, -0.001447500985735941, 1.152137018481199e-05,
    -3.0938401839571395e-08]
subsidy:
  polynomial: [0.8951780550879558, -0.007063479244196404, -9.469976108819623e-05, 1.0256388474851154e-06,
    -2.4992261029026314e-08]
step_size: 0.066415
research_productivity: 0.90858
incumbent_fixed_cost: 0.0021212
entrant_fixed_cost: 0.039457
reserves: 12196.0
extraction_cost: 0.021346
social_discount_rate: 0.001
emissions: resource
