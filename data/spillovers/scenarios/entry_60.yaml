entry_subsidy: 0.6
