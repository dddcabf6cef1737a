format_version: 1
model: transition
tax_steps:
  polynomial: [-24.93025376397236, 0.4788564989854214, -0.0021453308297087704, 4.332624794303851e-06,
    -2.9309095412981266e-09]
corrections: [initial_quality]
