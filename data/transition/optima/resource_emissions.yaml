format_version: 1
model: transition
tax_steps:
  polynomial: [0.3049713717564715, -0.0046611915896212445, 0.00013195304991503427, -1.2697172819279007e-06,
    4.498122248516884e-10]
step_size: 0.066415
research_productivity: 0.90858
incumbent_fixed_cost: 0.0021212
entrant_fixed_cost: 0.039457
reserves: 12196.0
extraction_cost: 0.021346
emissions: resource
