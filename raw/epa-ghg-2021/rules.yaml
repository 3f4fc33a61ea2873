describes:
  - {period: any, reason: "Greenhouse gases follow the waste, not the age of the plant."}

# The factors per short ton stand beside this heat content in Table 1, and scale with it.
heating_values:
  cell: cell:epa-ghg-2021/prose/heating-value-msw
