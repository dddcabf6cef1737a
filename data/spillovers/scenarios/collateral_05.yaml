rd_collateral: 0.05
