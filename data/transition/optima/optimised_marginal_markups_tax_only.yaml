format_version: 1
model: transition
tax_steps:
  polynomial: [1.9566531545195343, 0.391225095650298, -0.005976324710268304, 3.702315933800181e-05, -7.004301683854072e-08]
corrections: [marginal_markups]
