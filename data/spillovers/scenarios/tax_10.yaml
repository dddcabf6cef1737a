subsidy: -0.1
