# The names that tables and activity files use. Users' spellings are mapped to these.
# Categories and their furnaces are in categories.yaml.

# What each device abates, by emep-090201 3.2 and 3.5, epa-mwc-1989 3.3 and ap42-sludge 2.3.2.
devices:
  esp: [particle]
  wet-esp: [particle]
  fabric-filter: [particle]
  cyclone: [particle]
  gravel-bed: [particle]
  wetted-baffles: [particle]
  venturi: [particle]
  impingement: [particle, acid-gas]
  wet-scrubber: [particle, acid-gas]
  spray-dryer: [acid-gas]
  dry-injection: [acid-gas]
  carbon-injection: [carbon]
  sncr: [nox]
  scr: [nox]
  afterburner: []
  # Classes of abatement, for when the devices are not known.
  particle-control: [particle]
  acid-gas-control: [acid-gas]
  nox-control: [nox]
  wid-compliant: [wid, particle, acid-gas, carbon, nox]

# Devices added for a few pollutants, or groups of them. For any other, a plant may be taken as if
# without the device. That is this project's assumption; the aims of carbon are by emep-090201 3.2.
add_ons:
  carbon-injection: [Hg, organics]
  sncr: [NOx, N2O, NH3]
  scr: [NOx, N2O, NH3, organics]
  nox-control: [NOx, N2O, NH3, organics]

# The groups that a document's assessment of a reference can apply to.
pollutant_groups:
  metals: [
    Ag, Al, As, Au, B, Ba, Be, Ca, Cd, Co, Cr, Cu, Fe, Hg, K, Mg, Mn, Na, Ni, P, Pb, S, Sb, Se, Si, Sn,
    Ti, V, Zn,
  ]
  volatiles: [CH4, NMVOC, TOC]

# The order in which tables list pollutants; the others follow by name.
leading_pollutants: [
  PM, PM10, PM2.5, SO2, NOx, CO, HCl, NMVOC, CO2, CO2-fossil, CO2-biogenic, CH4, N2O, Pb, Cd, Hg,
  dioxins-teq, dioxins-mass,
]
