title: LCI (excluding energy) per ton lime manufactured
kind: data
meaning: {quantity: lime-inventory}
columns:
  - {key: medium, type: label}
  - {key: pollutant, type: label}
  - {key: process, unit: lb/ton, meaning: {stage: process}}
  - {key: fuel, unit: lb/ton, meaning: {stage: fuel}}
labels:
  'Lime air emissions: Nonmetals': {medium: air}
  'Lime air emissions: metal': {medium: air}
  Lime water emissions: {medium: water}
  Lime solid waste: {medium: solid, pollutant: solid-waste}
  Biomass CO2: {pollutant: CO2-biogenic}
  Fossil CO2: {pollutant: CO2-fossil}
  SO2: {pollutant: SO2}
  HCl: {pollutant: HCl}
  NOx (as NO): {pollutant: NOx, expressed_as: 'NO'}
  Dioxins / Furans: {pollutant: dioxins-mass}
  CO: {pollutant: CO}
  Total PM: {pollutant: PM}
  PM 10: {pollutant: PM10}
  Methane: {pollutant: CH4}
  Ammonia: {pollutant: NH3}
  Hydrocarbons: {pollutant: hydrocarbons}
  As: {pollutant: As}
  B: {pollutant: B}
  Cd: {pollutant: Cd}
  Cr: {pollutant: Cr}
  Cu: {pollutant: Cu}
  Hg: {pollutant: Hg}
  Ni: {pollutant: Ni}
  Pb: {pollutant: Pb}
  Sb: {pollutant: Sb}
  Se: {pollutant: Se}
  Zn: {pollutant: Zn}
  Dissolved Solids: {pollutant: dissolved-solids}
  Suspended solids: {pollutant: suspended-solids}
  BOD: {pollutant: BOD}
  COD: {pollutant: COD}
  Oil: {pollutant: oil}
  Sulfuric acid: {pollutant: H2SO4}
  Iron: {pollutant: Fe}
  Copper: {pollutant: Cu}
  Cadmium: {pollutant: Cd}
  Arsenic: {pollutant: As}
  Mercury: {pollutant: Hg}
  Phosphate: {pollutant: phosphate}
  Selenium: {pollutant: Se}
  Chromium: {pollutant: Cr}
  Lead: {pollutant: Pb}
  Zinc: {pollutant: Zn}
notes:
  - >-
    From Franklin Associates (memo to RTI of 02/03/98).
  - >-
    A zero may mean that the source gave no figure (section 10.3).
  - >-
    Each group label spans its rows in the text, and is repeated here.
  - >-
    The metals emitted to air do not include barium.
