format_version: 1
model: transition
tax_steps: 1.9592958268064333
subsidy: 0.6265414767795139
