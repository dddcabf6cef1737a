targeted_subsidy: 0.5
target_threshold: 0.33
