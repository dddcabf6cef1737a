format_version: 1
tax_steps: 5.959295826806434
