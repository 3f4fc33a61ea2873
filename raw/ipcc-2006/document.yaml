title: 2006 IPCC Guidelines, volume 5 (Waste)
authors: IPCC
citation: >-
  IPCC, 2006 IPCC Guidelines for National Greenhouse Gas Inventories, volume 5, chapters 2 and 5, as held in
  the IPCC Emission Factor Database (export of February 2026).
year: 2006
notes:
  - The figures were read from a copy of the database's export in a public repository. They were not compared
    with the IPCC's own download or with the printed Guidelines.
  - Only the figures in use are transcribed, each with its EF ID in the database. The layout and labels are ours.
  - The furnaces of the CH4 and N2O factors are named as in 2006. The database's rows for 2019 repeat the values,
    but call some fluidised beds stokers.
