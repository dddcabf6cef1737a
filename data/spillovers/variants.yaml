# The calibrations stored in calibrations/. Each changes one assumption and meets the same targets.
total: {aggregate: total}
mean_log: {aggregate: mean_log}
multiplier_3: {effect_multiplier: 2.93}
multiplier_9: {effect_multiplier: 9.5}
