# The computations stored in uncertainty.json. Only earlier copies of the chapters read them, so
# all are `archived`: they are remade when named, or by `make results ALL=1`.

# Each seed draws pairs of economies, and pairs of climates for each.
published: {economy: published, seeds: [0, 1, 2, 3], economies: 16, climates: 16, archived: true}
conserving: {economy: conserving, seeds: [0, 1, 2, 3], economies: 16, climates: 16, archived: true}

# Searches that try to beat the menu. `now` and `rival` start from its best plan on that side.
# `any` is transition.optimize, from its own starting points.
published_now_1: {economy: published, damage: 0.005, rate: 0.01, side: now, evaluations: 600, archived: true}
published_rival_1: {economy: published, damage: 0.005, rate: 0.01, side: rival, evaluations: 400, archived: true}
published_any_1: {economy: published, damage: 0.005, rate: 0.01, side: any, effort: 0.15, archived: true}
published_now_2: {economy: published, damage: 0.009, rate: 0.003, side: now, evaluations: 600, archived: true}
published_rival_2: {economy: published, damage: 0.009, rate: 0.003, side: rival, evaluations: 400, archived: true}
conserving_now_1: {economy: conserving, damage: 0.009, rate: 0.006, side: now, evaluations: 600, archived: true}
conserving_rival_1: {economy: conserving, damage: 0.009, rate: 0.006, side: rival, evaluations: 400, archived: true}
conserving_any_1: {economy: conserving, damage: 0.009, rate: 0.006, side: any, effort: 0.1, archived: true}
# That search exploits the published rule for the rent, so this one has it corrected.
conserving_any_corrected:
  {economy: conserving, corrections: hotelling, damage: 0.009, rate: 0.006, side: any, effort: 0.1, archived: true}
conserving_now_2: {economy: conserving, damage: 0.005, rate: 0.01, side: now, evaluations: 600, archived: true}
conserving_rival_2: {economy: conserving, damage: 0.005, rate: 0.01, side: rival, evaluations: 400, archived: true}
