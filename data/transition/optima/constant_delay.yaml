format_version: 1
model: transition
tax_steps: 2.9592957234157335
subsidy: 0.6326578427183551
delay: 50.0
