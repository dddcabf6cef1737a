# The searches stored in optima.json. `make results` runs them in this order.
# `published` gives the economy and the delay, never the policy. Any scenario name may follow.
# Defaults: shape quartic, instruments both, seed 0, effort 1, no starts.
# `archived` marks a search that only earlier copies of the chapters read. It is remade when named,
# or by `make results ALL=1`. A search that is not archived must not start from one that is.

# The authors' 23 optimisations
baseline: {published: baseline}
constant: {published: constant, shape: constant}
constant_delay: {published: constant_delay, shape: constant}
constant_tax_only: {published: constant_tax_only, shape: constant, instruments: tax}
three_step: {published: three_step, shape: steps}
tax_only: {published: tax_only, instruments: tax}
delay: {published: delay}
damage_2x: {published: damage_2x}
damage_5x: {published: damage_5x}
discount_05: {published: discount_05}
discount_01: {published: discount_01}
waste_0: {published: waste_0}
waste_20: {published: waste_20}
leapfrog_03: {published: leapfrog_03}
leapfrog_05: {published: leapfrog_05}
elasticity_35: {published: elasticity_35}
elasticity_65: {published: elasticity_65}
resource_emissions: {published: resource_emissions}
resource_emissions_discount_01: {published: resource_emissions_discount_01}
no_resource: {published: no_resource}
sic4: {published: sic4}
falling_cost: {published: falling_cost}
falling_cost_discount_01: {published: falling_cost_discount_01}

# Ours
subsidy_only: {instruments: subsidy}
free: {shape: free}
free_corrected: {shape: free, corrections: all}

# The case of the manuscript's footnote 25, for which the package has no policy
damage_5x_delay: {published: damage_5x, delay: 50, effort: 0.3}

# Each correction, optimised again. `rest` is all but initial_quality.
optimised_all_delay: {corrections: all, effort: 0.3, delay: 50}
optimised_rest: {corrections: &rest [fractional_tax, marginal_markups, entrant_cost, time_step, hotelling, cheap_resource, tail_stock, gap_draws, size_columns], effort: 0.3}
optimised_rest_delay: {corrections: *rest, effort: 0.3, delay: 50}
optimised_rest_tax_only: {corrections: *rest, effort: 0.3, instruments: tax}
optimised_fractional_tax: {corrections: fractional_tax, effort: 0.3}
optimised_fractional_tax_delay: {corrections: fractional_tax, effort: 0.3, delay: 50}
optimised_fractional_tax_tax_only: {corrections: fractional_tax, effort: 0.3, instruments: tax}
optimised_marginal_markups: {corrections: marginal_markups, effort: 0.3}
optimised_marginal_markups_delay: {corrections: marginal_markups, effort: 0.3, delay: 50}
optimised_marginal_markups_tax_only: {corrections: marginal_markups, effort: 0.3, instruments: tax}
optimised_initial_quality_delay: {corrections: initial_quality, effort: 0.3, delay: 50}
optimised_initial_quality_tax_only: {corrections: initial_quality, effort: 0.3, instruments: tax}
optimised_entrant_cost: {corrections: entrant_cost, effort: 0.3}
optimised_entrant_cost_delay: {corrections: entrant_cost, effort: 0.3, delay: 50}
optimised_entrant_cost_tax_only: {corrections: entrant_cost, effort: 0.3, instruments: tax}
optimised_time_step: {corrections: time_step, effort: 0.3}
optimised_time_step_delay: {corrections: time_step, effort: 0.3, delay: 50}
optimised_time_step_tax_only: {corrections: time_step, effort: 0.3, instruments: tax}
optimised_hotelling: {corrections: hotelling, effort: 0.3}
optimised_hotelling_delay: {corrections: hotelling, effort: 0.3, delay: 50}
optimised_hotelling_tax_only: {corrections: hotelling, effort: 0.3, instruments: tax}
optimised_cheap_resource: {corrections: cheap_resource, effort: 0.3}
optimised_cheap_resource_delay: {corrections: cheap_resource, effort: 0.3, delay: 50}
optimised_cheap_resource_tax_only: {corrections: cheap_resource, effort: 0.3, instruments: tax}
optimised_tail_stock: {corrections: tail_stock, effort: 0.3}
optimised_tail_stock_delay: {corrections: tail_stock, effort: 0.3, delay: 50}
optimised_tail_stock_tax_only: {corrections: tail_stock, effort: 0.3, instruments: tax}

# The same, at our estimates
estimated_none: {corrections: none, estimate: none, effort: 0.3}
estimated_none_delay: {corrections: none, estimate: none, effort: 0.3, delay: 50}
estimated_none_tax_only: {corrections: none, estimate: none, effort: 0.3, instruments: tax}
estimated_all: {corrections: all, estimate: all, effort: 0.3}
estimated_all_delay: {corrections: all, estimate: all, effort: 0.3, delay: 50}
estimated_all_tax_only: {corrections: all, estimate: all, effort: 0.3, instruments: tax}
estimated_rest_delay: {corrections: *rest, estimate: rest, effort: 0.3, delay: 50}
estimated_rest_tax_only: {corrections: *rest, estimate: rest, effort: 0.3, instruments: tax}
estimated_fractional_tax: {corrections: fractional_tax, estimate: fractional_tax, effort: 0.3}
estimated_fractional_tax_delay: {corrections: fractional_tax, estimate: fractional_tax, effort: 0.3, delay: 50}
estimated_fractional_tax_tax_only: {corrections: fractional_tax, estimate: fractional_tax, effort: 0.3, instruments: tax}
estimated_marginal_markups: {corrections: marginal_markups, estimate: marginal_markups, effort: 0.3}
estimated_marginal_markups_delay: {corrections: marginal_markups, estimate: marginal_markups, effort: 0.3, delay: 50}
estimated_marginal_markups_tax_only: {corrections: marginal_markups, estimate: marginal_markups, effort: 0.3, instruments: tax}
estimated_initial_quality_delay: {corrections: initial_quality, estimate: initial_quality, effort: 0.3, delay: 50}
estimated_entrant_cost: {corrections: entrant_cost, estimate: none, effort: 0.3}
estimated_entrant_cost_delay: {corrections: entrant_cost, estimate: none, effort: 0.3, delay: 50}
estimated_entrant_cost_tax_only: {corrections: entrant_cost, estimate: none, effort: 0.3, instruments: tax}
estimated_time_step: {corrections: time_step, estimate: none, effort: 0.3}
estimated_time_step_delay: {corrections: time_step, estimate: none, effort: 0.3, delay: 50}
estimated_time_step_tax_only: {corrections: time_step, estimate: none, effort: 0.3, instruments: tax}
estimated_hotelling: {corrections: hotelling, estimate: none, effort: 0.3}
estimated_hotelling_delay: {corrections: hotelling, estimate: none, effort: 0.3, delay: 50}
estimated_hotelling_tax_only: {corrections: hotelling, estimate: none, effort: 0.3, instruments: tax}
estimated_cheap_resource: {corrections: cheap_resource, estimate: none, effort: 0.3}
estimated_cheap_resource_delay: {corrections: cheap_resource, estimate: none, effort: 0.3, delay: 50}
estimated_cheap_resource_tax_only: {corrections: cheap_resource, estimate: none, effort: 0.3, instruments: tax}
estimated_tail_stock: {corrections: tail_stock, estimate: none, effort: 0.3}
estimated_tail_stock_delay: {corrections: tail_stock, estimate: none, effort: 0.3, delay: 50}
estimated_tail_stock_tax_only: {corrections: tail_stock, estimate: none, effort: 0.3, instruments: tax}
estimated_gap_draws: {corrections: gap_draws, estimate: gap_draws, effort: 0.3}
estimated_gap_draws_delay: {corrections: gap_draws, estimate: gap_draws, effort: 0.3, delay: 50}
estimated_size_columns: {corrections: size_columns, estimate: size_columns, effort: 0.3}
estimated_size_columns_delay: {corrections: size_columns, estimate: size_columns, effort: 0.3, delay: 50}

# With half the time step
fine_none: {corrections: none, dates: 4096, effort: 0.3}
fine_none_delay: {corrections: none, dates: 4096, effort: 0.3, delay: 50}
fine_none_tax_only: {corrections: none, dates: 4096, effort: 0.3, instruments: tax}
fine_all: {corrections: all, estimate: all, dates: 4096, effort: 0.3}
fine_all_delay: {corrections: all, estimate: all, dates: 4096, effort: 0.3, delay: 50}
fine_all_tax_only: {corrections: all, estimate: all, dates: 4096, effort: 0.3, instruments: tax}

# A tax alone can also turn research late. From scratch, these searches miss that peak or may.
optimised_all_tax_only: {corrections: all, effort: 0.3, instruments: tax, starts: [optimised_initial_quality_tax_only]}
estimated_initial_quality_tax_only: {corrections: initial_quality, estimate: initial_quality, effort: 0.3, instruments: tax, starts: [optimised_initial_quality_tax_only]}
estimated_size_columns_tax_only: {corrections: size_columns, estimate: size_columns, effort: 0.3, instruments: tax, starts: [optimised_initial_quality_tax_only]}
estimated_gap_draws_tax_only: {corrections: gap_draws, estimate: gap_draws, effort: 0.3, instruments: tax, starts: [optimised_initial_quality_tax_only]}

# Here the best policy waits anyway, so the search also starts from the delayed answer.
optimised_all: {corrections: all, effort: 0.3, starts: [optimised_all_delay]}
optimised_initial_quality: {corrections: initial_quality, effort: 0.3, starts: [optimised_initial_quality_delay]}
estimated_initial_quality: {corrections: initial_quality, estimate: initial_quality, effort: 0.3, starts: [estimated_initial_quality_delay]}
estimated_rest: {corrections: *rest, estimate: rest, effort: 0.3, starts: [estimated_rest_delay]}

# Under a limit on warming, with FaIR and DICE-2023's damage. No policy holds 1.5 °C from 2040.
# A search also starts from answers that had fewer options.

limit_published_2_2008_tax: {<<: &published {climate: fair, temperature_damage: 0.003467, effort: 0.6, max_warming: 2, instruments: tax}, archived: true}
limit_published_2_2026_tax: {<<: *published, max_warming: 2, instruments: tax, delay: 18, archived: true}
limit_published_2_2026_surprise_tax: {<<: *published, max_warming: 2, instruments: tax, delay: 18, surprise: true}
limit_published_2_2040_surprise_tax: {<<: *published, max_warming: 2, instruments: tax, delay: 32, surprise: true}
limit_published_15_2026: {<<: *published, max_warming: 1.5, instruments: both, delay: 18, archived: true}
limit_published_15_2026_surprise: {<<: *published, max_warming: 1.5, instruments: both, delay: 18, surprise: true}
limit_published_15_2008: {<<: *published, max_warming: 1.5, instruments: both, delay: 0, starts: [limit_published_15_2026], archived: true}
limit_published_2_2040: {<<: *published, max_warming: 2, instruments: both, delay: 32, archived: true}
limit_published_2_2040_surprise: {<<: *published, max_warming: 2, instruments: both, delay: 32, surprise: true, starts: [limit_published_2_2040_surprise_tax]}
limit_published_2_2026: {<<: *published, max_warming: 2, instruments: both, delay: 18, starts: [limit_published_2_2040, limit_published_15_2026, limit_published_2_2026_tax], archived: true}
limit_published_2_2026_surprise: {<<: *published, max_warming: 2, instruments: both, delay: 18, surprise: true, starts: [limit_published_2_2040_surprise, limit_published_15_2026_surprise, limit_published_2_2026_surprise_tax]}
limit_published_2_2008: {<<: *published, max_warming: 2, instruments: both, delay: 0, starts: [limit_published_2_2026, limit_published_15_2008, limit_published_2_2008_tax], archived: true}
limit_published_3_2040: {<<: *published, max_warming: 3, instruments: both, delay: 32, starts: [limit_published_2_2040], archived: true}
limit_published_3_2040_surprise: {<<: *published, max_warming: 3, instruments: both, delay: 32, surprise: true, starts: [limit_published_2_2040_surprise], archived: true}
limit_published_3_2026: {<<: *published, max_warming: 3, instruments: both, delay: 18, starts: [limit_published_3_2040, limit_published_2_2026], archived: true}
limit_published_3_2026_surprise: {<<: *published, max_warming: 3, instruments: both, delay: 18, surprise: true, starts: [limit_published_3_2040_surprise, limit_published_2_2026_surprise], archived: true}
limit_published_3_2008: {<<: *published, max_warming: 3, instruments: both, delay: 0, starts: [limit_published_3_2026, limit_published_2_2008], archived: true}

limit_corrected_2_2008_tax: {<<: &corrected {climate: fair, temperature_damage: 0.003467, effort: 0.6, corrections: all, estimate: all, max_warming: 2, instruments: tax}, archived: true}
limit_corrected_2_2026_tax: {<<: *corrected, max_warming: 2, instruments: tax, delay: 18, archived: true}
limit_corrected_2_2026_surprise_tax: {<<: *corrected, max_warming: 2, instruments: tax, delay: 18, surprise: true, archived: true}
limit_corrected_2_2040_surprise_tax: {<<: *corrected, max_warming: 2, instruments: tax, delay: 32, surprise: true, archived: true}
limit_corrected_15_2026: {<<: *corrected, max_warming: 1.5, instruments: both, delay: 18, archived: true}
limit_corrected_15_2026_surprise: {<<: *corrected, max_warming: 1.5, instruments: both, delay: 18, surprise: true, archived: true}
limit_corrected_15_2008: {<<: *corrected, max_warming: 1.5, instruments: both, delay: 0, starts: [limit_corrected_15_2026], archived: true}
limit_corrected_2_2040: {<<: *corrected, max_warming: 2, instruments: both, delay: 32, archived: true}
limit_corrected_2_2040_surprise: {<<: *corrected, max_warming: 2, instruments: both, delay: 32, surprise: true, starts: [limit_corrected_2_2040_surprise_tax], archived: true}
limit_corrected_2_2026: {<<: *corrected, max_warming: 2, instruments: both, delay: 18, starts: [limit_corrected_2_2040, limit_corrected_15_2026, limit_corrected_2_2026_tax], archived: true}
limit_corrected_2_2026_surprise: {<<: *corrected, max_warming: 2, instruments: both, delay: 18, surprise: true, starts: [limit_corrected_2_2040_surprise, limit_corrected_15_2026_surprise, limit_corrected_2_2026_surprise_tax], archived: true}
limit_corrected_2_2008: {<<: *corrected, max_warming: 2, instruments: both, delay: 0, starts: [limit_corrected_2_2026, limit_corrected_15_2008, limit_corrected_2_2008_tax], archived: true}
limit_corrected_3_2040: {<<: *corrected, max_warming: 3, instruments: both, delay: 32, starts: [limit_corrected_2_2040], archived: true}
limit_corrected_3_2040_surprise: {<<: *corrected, max_warming: 3, instruments: both, delay: 32, surprise: true, starts: [limit_corrected_2_2040_surprise], archived: true}
limit_corrected_3_2026: {<<: *corrected, max_warming: 3, instruments: both, delay: 18, starts: [limit_corrected_3_2040, limit_corrected_2_2026], archived: true}
limit_corrected_3_2026_surprise: {<<: *corrected, max_warming: 3, instruments: both, delay: 18, surprise: true, starts: [limit_corrected_3_2040_surprise, limit_corrected_2_2026_surprise], archived: true}
limit_corrected_3_2008: {<<: *corrected, max_warming: 3, instruments: both, delay: 0, starts: [limit_corrected_3_2026, limit_corrected_2_2008], archived: true}

limit_conserving_2_2008_tax: {<<: &conserving {climate: fair, temperature_damage: 0.003467, effort: 0.6, published: falling_cost_laissez_faire, estimate: falling_cost, max_warming: 2, instruments: tax}, archived: true}
limit_conserving_2_2026_tax: {<<: *conserving, max_warming: 2, instruments: tax, delay: 18, archived: true}
limit_conserving_2_2026_surprise_tax: {<<: *conserving, max_warming: 2, instruments: tax, delay: 18, surprise: true, archived: true}
limit_conserving_2_2040_surprise_tax: {<<: *conserving, max_warming: 2, instruments: tax, delay: 32, surprise: true, archived: true}
limit_conserving_15_2026: {<<: *conserving, max_warming: 1.5, instruments: both, delay: 18, archived: true}
limit_conserving_15_2026_surprise: {<<: *conserving, max_warming: 1.5, instruments: both, delay: 18, surprise: true, archived: true}
limit_conserving_15_2008: {<<: *conserving, max_warming: 1.5, instruments: both, delay: 0, starts: [limit_conserving_15_2026], archived: true}
limit_conserving_2_2040: {<<: *conserving, max_warming: 2, instruments: both, delay: 32, archived: true}
limit_conserving_2_2040_surprise: {<<: *conserving, max_warming: 2, instruments: both, delay: 32, surprise: true, starts: [limit_conserving_2_2040_surprise_tax], archived: true}
limit_conserving_2_2026: {<<: *conserving, max_warming: 2, instruments: both, delay: 18, starts: [limit_conserving_2_2040, limit_conserving_15_2026, limit_conserving_2_2026_tax], archived: true}
limit_conserving_2_2026_surprise: {<<: *conserving, max_warming: 2, instruments: both, delay: 18, surprise: true, starts: [limit_conserving_2_2040_surprise, limit_conserving_15_2026_surprise, limit_conserving_2_2026_surprise_tax], archived: true}
limit_conserving_2_2008: {<<: *conserving, max_warming: 2, instruments: both, delay: 0, starts: [limit_conserving_2_2026, limit_conserving_15_2008, limit_conserving_2_2008_tax], archived: true}
limit_conserving_3_2040: {<<: *conserving, max_warming: 3, instruments: both, delay: 32, starts: [limit_conserving_2_2040], archived: true}
limit_conserving_3_2040_surprise: {<<: *conserving, max_warming: 3, instruments: both, delay: 32, surprise: true, starts: [limit_conserving_2_2040_surprise], archived: true}
limit_conserving_3_2026: {<<: *conserving, max_warming: 3, instruments: both, delay: 18, starts: [limit_conserving_3_2040, limit_conserving_2_2026], archived: true}
limit_conserving_3_2026_surprise: {<<: *conserving, max_warming: 3, instruments: both, delay: 18, surprise: true, starts: [limit_conserving_3_2040_surprise, limit_conserving_2_2026_surprise], archived: true}
limit_conserving_3_2008: {<<: *conserving, max_warming: 3, instruments: both, delay: 0, starts: [limit_conserving_3_2026, limit_conserving_2_2008], archived: true}

# Attempts to overturn the cost of waiting under 2 °C
limit_howard_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, temperature_damage: 0.00744, starts: [limit_published_2_2026_surprise], archived: true}
limit_howard_2_2008: {<<: *published, instruments: both, delay: 0, temperature_damage: 0.00744, starts: [limit_published_2_2008], archived: true}
limit_cool_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, climate_sensitivity: 2.5, starts: [limit_published_2_2026_surprise], archived: true}
limit_cool_2_2008: {<<: *published, instruments: both, delay: 0, climate_sensitivity: 2.5, starts: [limit_published_2_2008], archived: true}
# Seeds 0 and 2 end on a peak that is lower by about 0.17% of consumption.
limit_hot_2_2026_surprise: {<<: *published, seed: 1, instruments: both, delay: 18, surprise: true, climate_sensitivity: 4, starts: [limit_published_2_2026_surprise], archived: true}
limit_hot_2_2008: {<<: *published, instruments: both, delay: 0, climate_sensitivity: 4, starts: [limit_published_2_2008], archived: true}
limit_impatient_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, social_discount_rate: 0.02, starts: [limit_published_2_2026_surprise], archived: true}
limit_impatient_2_2008: {<<: *published, instruments: both, delay: 0, social_discount_rate: 0.02, starts: [limit_published_2_2008], archived: true}
limit_patient_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, social_discount_rate: 0.005, starts: [limit_published_2_2026_surprise], archived: true}
limit_patient_2_2008: {<<: *published, instruments: both, delay: 0, social_discount_rate: 0.005, starts: [limit_published_2_2008], archived: true}
limit_wasteful_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, subsidy_waste: 0.2, starts: [limit_published_2_2026_surprise], archived: true}
limit_wasteful_2_2008: {<<: *published, instruments: both, delay: 0, subsidy_waste: 0.2, starts: [limit_published_2_2008], archived: true}
limit_frugal_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, subsidy_waste: 0, starts: [limit_published_2_2026_surprise], archived: true}
limit_frugal_2_2008: {<<: *published, instruments: both, delay: 0, subsidy_waste: 0, starts: [limit_published_2_2008], archived: true}
limit_elastic_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, published: elasticity_65, starts: [limit_published_2_2026_surprise], archived: true}
limit_elastic_2_2008: {<<: *published, instruments: both, delay: 0, published: elasticity_65, starts: [limit_published_2_2008], archived: true}
limit_inelastic_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, published: elasticity_35, starts: [limit_published_2_2026_surprise], archived: true}
limit_inelastic_2_2008: {<<: *published, instruments: both, delay: 0, published: elasticity_35, starts: [limit_published_2_2008], archived: true}
limit_seed_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, seed: 1, archived: true}
limit_seed_2_2008: {<<: *published, instruments: both, delay: 0, seed: 1, archived: true}
limit_free_2_2026_surprise: {<<: *published, instruments: both, delay: 18, surprise: true, shape: free, effort: 0.3, starts: [limit_published_2_2026_surprise], archived: true}
limit_cool_2_2040_surprise: {<<: *published, instruments: both, delay: 32, surprise: true, climate_sensitivity: 2.5, starts: [limit_published_2_2040_surprise], archived: true}
limit_impatient_2_2040_surprise: {<<: *published, instruments: both, delay: 32, surprise: true, social_discount_rate: 0.02, starts: [limit_published_2_2040_surprise], archived: true}
limit_patient_2_2040_surprise: {<<: *published, instruments: both, delay: 32, surprise: true, social_discount_rate: 0.005, starts: [limit_published_2_2040_surprise], archived: true}

# The scenario today, to check the local searches of plans.json
today_2: {published: today, max_warming: 2}
today_capped: {published: today, max_tax: 0.2, effort: 0.3}
