# The searches stored in optima/. `make results` runs them in this order.
# `published` gives the economy and the delay, never the policy. Any scenario name may follow.
# Defaults: shape quartic, instruments both, seed 0, effort 1, no starts.

# The authors' 21 optimisations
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

# Ours
subsidy_only: {instruments: subsidy}
free: {shape: free}
