title: AP-42 Section 2.1, Refuse Combustion, factors for municipal waste combustors
authors: U.S. Environmental Protection Agency
citation: >-
  U.S. Environmental Protection Agency. AP-42, Section 2.1, Refuse Combustion, as given in the factor sheet
  of the CAERS reporting workbook, version 2.4, October 2021.
year: 1995  # Annex 1 of emep-090201 quotes these figures from the AP-42 of that year
region: US
notes:
  - >-
    The figures are US EPA's. They are model-transcribed from a copy of the workbook in a public repository,
    which was not compared with EPA's own download. The tables' names and layout are this project's.
  - >-
    The workbook has no control column. The controls are model-labelled from the order of its rows, and
    cross-checked against the cells that Annex 1 of emep-090201 quotes with their controls.
  - The workbook gives no ratings, and no dioxins. A dash stands for a figure that it does not give.
  - >-
    The workbook codes PM as primary (filterable and condensable), but its values are those that Annex 1
    quotes as PM. They are taken as filterable PM.
marks: {"-": no-data}
