# The words of factor lists, beyond those of activity files. Letter case, spaces and punctuation are ignored.

# Pollutants that must stay apart from the library's own of a like name.
pollutants:
  PM-primary: ["PM, primary", PM-PRI, primary PM]
  PM10-primary: ["PM10, primary", PM10-PRI, primary PM10]
  PM2.5-primary: ["PM2.5, primary", PM25-PRI, primary PM2.5]
  dioxins-teq: ["Dioxins/Furans as 2,3,7,8-TCDD TEQs - I/89", 626]
  dioxins-who-teq: ["Dioxins/Furans as 2,3,7,8-TCDD TEQs - WHO/98", 627]
  dioxins-mass: ["polychlorinated dibenzo-p-dioxins and furans, total"]

# Names that leave it to the unit to say whether they are a toxic equivalent.
dioxins: [PCDD/F, PCDD/Fs, PCDD/PCDF, dioxin, dioxins, dioxins/furans, dioxins and furans]

# Names that are not quite the library's pollutant, each with what is then assumed.
stand_ins:
  Sulfur oxides are counted as SO2: [
    SOx, sulfur oxides, sulphur oxides, sulfur oxides (SOx), sulphur oxides (SOx),
  ]
  Total particles are counted as PM, which is filterable: [
    TSP, total suspended particles, total suspended particulates, total particulate matter, dust,
    total dust,
  ]
  VOC is counted as NMVOC: [VOC, VOCs, volatile organic compounds, volatile organic compounds (VOC)]
  NO2 is counted as all of NOx: [NO2, nitrogen dioxide, nitrogen dioxide (NO2)]

# What is aimed at a pollutant, as in emep-090201 Table 8.1.
abated_by:
  PM: [particle]
  PM10: [particle]
  PM2.5: [particle]
  SO2: [acid-gas]
  HCl: [acid-gas]
  NOx: [nox]
  CO: []

# Classes of abatement. Those for dioxins name no devices, so their reading is ours.
abatements:
  - {control: none, lacks: [nox], spellings: [no NOx abatement]}
  - {control: none, lacks: [acid-gas], spellings: [no acid gas abatement]}
  - {control: none, lacks: [particle], spellings: [no particle abatement]}
  - control: particle-control
    needs: [particle]
    lacks: [acid-gas]
    spellings: [
      particle abatement only, particulate abatement only,
      controlled combustion; minimal APC system, controlled combustion; minimal APCS,
    ]
  - control: acid-gas-control+particle-control
    needs: [particle, acid-gas]
    spellings: [particle and acid gas abatement]
  - control: acid-gas-control+particle-control
    needs: [particle, acid-gas]
    lacks: [carbon]
    spellings: [controlled combustion; good APC system, controlled combustion; good APCS]
  - control: acid-gas-control+carbon-injection+particle-control
    needs: [particle, acid-gas, carbon]
    spellings: [
      high technology combustion; sophisticated APC system,
      high technology combustion; sophisticated APCS,
    ]
  - {control: carbon-injection, needs: [carbon], spellings: [modern plant with PCDD/F removal]}
  - control: wid-compliant
    needs: [wid]
    spellings: [
      EU Waste Incineration Directive (WID) compliant plant,
      EU Waste Incineration Directive (WID) compliant plant 1,  # with a footnote's mark
    ]

# US EPA's names for devices, without a grade such as "- High Efficiency".
devices:
  esp: [electrostatic precipitator - dry (DESP), dry electrostatic precipitator]
  wet-esp: [electrostatic precipitator - wet (WESP)]
  fabric-filter: [fabric filter / baghouse]
  cyclone: [
    cyclone / centrifugal collector, centrifugal collector, centrifugal collector (cyclone),
    cyclones (multiple), single cyclone, multiple cyclones, multiple cyclone w/o fly ash reinjection,
    multiple cyclone w/ fly ash reinjection,
  ]
  gravel-bed: [dry electrostatic granular filter (DEGF)]
  impingement: [impingement type wet scrubber]
  wet-scrubber: [packed-gas absorption column]
  spray-dryer: [spray dryer adsorber (SDA)]
  dry-injection: ["dry sorbent injection (DSI, other than ACI)", dry limestone injection]
  afterburner: [direct flame afterburner, direct flame afterburner with heat exchanger]

technologies:
  modular-starved-air: [controlled air incineration]

# Source classification codes, from US EPA's list. Null is a furnace that has no name here, whose
# factor would otherwise suit any.
scc:
  10201202: [municipal-waste, rdf]
  10301202: [municipal-waste, rdf]
  50100518: null
  50200518: null
  50300518: null
  50100519: null
  50200519: null
  50300519: null

# What a factor is per mass of: the categories that burn it, and the basis if it decides one.
# Without `categories` it suits any. A category's own name and spellings need no entry.
materials:
  - {spellings: [waste, material, feed, fuel]}
  - {categories: [municipal-waste, other-refuse], spellings: [solid waste, refuse]}
  - categories: [municipal-waste, other-refuse]
    basis: msw
    spellings: [MSW, municipal waste, municipal solid waste, municipal refuse]
  - {categories: [municipal-waste], basis: rdf, spellings: [RDF, refuse derived fuel]}
  - {categories: [sewage-sludge], spellings: [sludge, sewage sludge, biosolids]}
  - {categories: [other-refuse], spellings: [wood, wood refuse, tires, tyres]}

regions:
  US: [United States, USA, US Region]
  EU: [Europe, EU Region]
