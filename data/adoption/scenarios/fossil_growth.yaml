model: adoption
fossil_growth: 0.004
