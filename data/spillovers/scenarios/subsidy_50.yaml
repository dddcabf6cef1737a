subsidy: 0.5
