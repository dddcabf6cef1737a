format_version: 1
model: transition
tax_steps:
  polynomial: [1.322008378470362, 0.39980918979899643, -0.006415101053839974, 4.0403250727857e-05, -7.593095303206336e-08]
corrections: [fractional_tax]
