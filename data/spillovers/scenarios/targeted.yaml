targeted_subsidy: 0.5
