format_version: 1
model: transition
tax_steps:
  polynomial: [1.8681882564461882, 0.4052191085891487, -0.006450582965977177, 4.2391270375834915e-05,
    -8.845311497391891e-08]
corrections: [hotelling]
