rd_collateral: 0.1
