# This project's judgements on how the IPCC's figures are used. A `cell` is a number of raw/.

# The components that a composition may have, each with other spellings. All but the last are the
# rows of ipcc-2006 Table 2.4.
components:
  food: [food waste, kitchen waste, food and kitchen waste]
  garden: [garden waste, garden and park, garden and park waste, garden (yard) and park waste, yard waste, yard trimmings, green waste]
  paper: [paper and cardboard, paper/cardboard, cardboard, paperboard, paper and paperboard, paper and card]
  wood: [wood waste, timber]
  textiles: [textile]
  nappies: [diapers, disposable diapers, nappies (disposable diapers)]
  rubber-leather: [rubber and leather, rubber, leather]
  plastics: [plastic]
  metal: [metals]
  glass: [glass (and pottery and china)]
  other: [other waste, "other, inert waste", inert, inert waste, inerts]
  fossil-liquid: [fossil liquid waste, waste oil, solvents]

# Which of the IPCC's compositions may be used.
screening:
  required_component: plastics  # where most fossil carbon is; a zero means that it was not reported
  reported_source: us-mwc-2014
  most_times_reported: 2  # fossil CO2 over this many times the reported mean, or as far below it

# A user's shares may miss 100% by this many points, for rounding.
sum_tolerance_points: 1

# Wastes that have one default for their carbon. A `water` is left out where the amount is dry.
carbon:
  sewage-sludge:
    carbon: cell:ipcc-2019/prose/sludge-carbon
    fossil: cell:ipcc-2019/prose/sludge-fossil
  clinical-waste:
    water: cell:ipcc-2006/prose/clinical-water
    carbon: cell:ipcc-2019/prose/clinical-carbon
    fossil: cell:ipcc-2019/prose/clinical-fossil
    note: >-
      The fossil share is that of the chapter on incineration. Table 2.6 of 2006 (EF 614667) has 25% of the
      wet mass as fossil carbon, which would give 60% more fossil CO2.

# The IPCC's CH4 factor for sludge is per wet tonne, and amounts of sludge are dry.
sludge_solids:
  percent: 22.5
  reason: The middle of the 15 to 30% of solids that ap42-sludge gives for dewatered sludge.

# CH4 and N2O by waste and furnace. `borrowed` says why another waste's factor stands in.
gases:
  - {category: municipal-waste, pollutant: CH4, cell: cell:ipcc-2006/prose/ch4-stoker}
  - {category: municipal-waste, pollutant: N2O, cell: cell:ipcc-2006/prose/n2o-continuous}
  - {category: municipal-waste, technology: fluidized-bed, pollutant: CH4, cell: cell:ipcc-2019/prose/ch4-fluidized-bed}
  - {category: municipal-waste, technology: fluidized-bed, pollutant: N2O, cell: cell:ipcc-2006/prose/n2o-fluidized-bed}
  - {category: sewage-sludge, pollutant: CH4, cell: cell:ipcc-2006/prose/ch4-sludge, per_wet_sludge: true}
  - {category: sewage-sludge, pollutant: N2O, cell: cell:ipcc-2006/prose/n2o-sludge}
  - {category: industrial-waste, pollutant: N2O, cell: cell:ipcc-2006/prose/n2o-industrial}
  - category: industrial-waste
    pollutant: CH4
    cell: cell:ipcc-2006/prose/ch4-stoker
    borrowed: The IPCC has no CH4 factor for industrial waste, so that of a continuous municipal furnace is taken.
  - category: hazardous-waste
    pollutant: CH4
    cell: cell:ipcc-2006/prose/ch4-stoker
    borrowed: The IPCC has no CH4 factor for hazardous waste, so that of a continuous municipal furnace is taken.
  - category: hazardous-waste
    pollutant: N2O
    cell: cell:ipcc-2006/prose/n2o-industrial
    borrowed: The IPCC has no N2O factor for hazardous waste, so that of industrial waste is taken.
  - category: clinical-waste
    pollutant: CH4
    cell: cell:ipcc-2006/prose/ch4-batch-stoker
    borrowed: The IPCC has no CH4 factor for clinical waste, so that of a municipal batch furnace is taken.
  - category: clinical-waste
    pollutant: N2O
    cell: cell:ipcc-2006/prose/n2o-batch
    borrowed: The IPCC has no N2O factor for clinical waste, so that of a municipal batch furnace is taken.
  - category: other-refuse
    pollutant: CH4
    cell: cell:ipcc-2006/prose/ch4-batch-stoker
    borrowed: The IPCC has no CH4 factor for small refuse burners, so that of a municipal batch furnace is taken.
  - category: other-refuse
    pollutant: N2O
    cell: cell:ipcc-2006/prose/n2o-batch
    borrowed: The IPCC has no N2O factor for small refuse burners, so that of a municipal batch furnace is taken.

# No greenhouse-gas source tells refuse-derived fuel from raw waste.
rdf:
  heating_value: cell:ap42-refuse/prose/heating-value-rdf
  raw_heating_value: cell:epa-ghg-2021/prose/heating-value-msw
  reason: A tonne of RDF is taken to emit more than a tonne of raw waste, as its heating value is higher.
