subsidy: -0.05
