format_version: 1
model: transition
tax_steps: 5.959295826806434
