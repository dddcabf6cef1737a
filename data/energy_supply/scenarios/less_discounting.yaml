model: energy_supply
# The table's note says 0.01% a year. Its numbers, and Stern's rate, are for 0.1%.
discount_rate: 0.001
