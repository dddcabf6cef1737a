format: jb-book
root: book/intro
parts:
  - caption: Transition to Clean Technology
    chapters:
      - file: book/model
      - file: book/static_tax
      - file: book/flows
      - file: book/equilibrium
      - file: book/optimal_policy
      - file: book/robustness
      - file: book/scenario
  - caption: Manual
    chapters:
      - file: book/manual/running
      - file: book/manual/scenarios
      - file: book/manual/batch
      - file: book/manual/library
      - file: book/manual/data
      - file: book/manual/performance
      - file: book/manual/contributing
      - file: book/references
