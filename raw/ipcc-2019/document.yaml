title: 2019 Refinement to the 2006 IPCC Guidelines, volume 5 (Waste)
authors: IPCC
citation: >-
  IPCC, 2019 Refinement to the 2006 IPCC Guidelines for National Greenhouse Gas Inventories, volume 5,
  chapters 2 and 5, as held in the IPCC Emission Factor Database (export of February 2026).
year: 2019
notes:
  - The figures were read from a copy of the database's export in a public repository. They were not compared
    with the IPCC's own download or with the printed Refinement.
  - Only the figures in use are transcribed, each with its EF ID in the database. The layout and labels are ours.
