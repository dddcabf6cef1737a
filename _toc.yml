format: jb-book
root: book/intro
parts:
  - caption: At a glance
    chapters:
      - file: book/paper
      - file: book/explorer
  - caption: Transition to Clean Technology
    chapters:
      - file: book/lock_in
      - file: book/model
      - file: book/static_tax
      - file: book/flows
      - file: book/equilibrium
      - file: book/change_model
      - file: book/optimal_policy
      - file: book/robustness
      - file: book/data
      - file: book/estimation
      - file: book/audit
      - file: book/scenario
  - caption: What should policy do now?
    chapters:
      - file: book/climate
      - file: book/since_2008
      - file: book/world
      - file: book/what_to_do
      - file: book/what_matters
  - caption: Two rival models
    chapters:
      - file: book/supply_theory
      - file: book/energy_supply
      - file: book/adoption_theory
      - file: book/adoption
      - file: book/comparison
  - caption: R&D spillovers
    chapters:
      - file: book/spillovers
      - file: book/firm_model
      - file: book/rd_subsidies
  - caption: Further reading
    chapters:
      - file: book/literature
      - file: book/teaching
  - caption: Manual
    chapters:
      - file: book/manual/running
      - file: book/manual/batch
      - file: book/manual/scenarios
      - file: book/manual/panels
      - file: book/manual/library
      - file: book/manual/notation
      - file: book/manual/exhibits
      - file: book/manual/data
      - file: book/manual/performance
      - file: book/manual/contributing
  - caption: Appendix
    chapters:
      - file: book/scoreboard
      - file: book/references
