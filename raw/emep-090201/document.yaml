title: EMEP/CORINAIR Emission Inventory Guidebook, SNAP 090201, Incineration of Domestic or Municipal Wastes
authors: EMEP/CORINAIR
citation: >-
  EMEP/CORINAIR Emission Inventory Guidebook. Waste Incineration: Incineration of Domestic or Municipal
  Wastes, SNAP 090201. Version 4.2, April 2001; particulate matter updated December 2006.
year: 2006  # its last update
region: EU
labels:
  # Compounds
  SO2: {pollutant: SO2}
  NOx: {pollutant: NOx}
  NMVOC: {pollutant: NMVOC}
  CO: {pollutant: CO}
  N2O: {pollutant: N2O}
  NH3: {pollutant: NH3}
  HCl: {pollutant: HCl}
  PM: {pollutant: PM}
  TSP: {pollutant: PM}
  Pb: {pollutant: Pb}
  Cd: {pollutant: Cd}
  Hg: {pollutant: Hg}
  PCDD/Fs: {pollutant: dioxins-teq}
  Sum PCBs: {pollutant: pcb}
  IUPAC No. 77: {pollutant: pcb-77}
  IUPAC No. 126: {pollutant: pcb-126}
  IUPAC No. 169: {pollutant: pcb-169}
  Fluoranthene: {pollutant: fluoranthene}
  Benz[a]anthracene: {pollutant: benz(a)anthracene}
  Benzo[bk]fluoranthene: {pollutant: "benzo(b,k)fluoranthene"}
  Benzo[a]pyrene: {pollutant: benzo(a)pyrene}
  Dibenzo[ah]anthracene: {pollutant: "dibenzo(a,h)anthracene"}
  # The words after a factor
  kg/tonne of MSW: {unit: kg/tonne}
  kg/tonne of MSW (ie assume negligible emission): {unit: kg/tonne, status: negligible}
  g/tonne of MSW: {unit: g/tonne}
  mg/tonne of MSW: {unit: mg/tonne}
  µg/tonne of MSW: {unit: ug/tonne}
  µg I-TEQ/tonne of MSW: {unit: ug/tonne}
  # Plant types of Annex 1; "Not given" is also an abatement type, so A1.5 and A1.6 define it
  Mass burn excess air combustor: {technology: mass-burn}
  Mass burn water wall combustor: {technology: mass-burn-waterwall}
  Mass burn rotary water wall combustor: {technology: mass-burn-rotary}
  Modular starved air combustor: {technology: modular-starved-air}
  Refuse-derived fuel combustor: {technology: rdf}
  Various: {technology: unknown}
  Not specified: {technology: unknown}
  Poor combustion; plant type not specified: {technology: unknown, condition: poor combustion}
  Good combustion; plant type not specified: {technology: unknown, condition: good combustion}
  # Abatement types of Annex 1; Tables 8.1 and 8.2 define their own
  Baseline emission factor (uncontrolled): {control: none}
  ESP: {control: esp}
  ESP only: {control: esp}
  Dry injection system with ESP: {control: dry-injection+esp}
  Spray dryer with ESP: {control: spray-dryer+esp}
  Dry injection system with fabric filter: {control: dry-injection+fabric-filter}
  Spray dryer with fabric filter: {control: spray-dryer+fabric-filter}
  Semi-dry scrubber with fabric filter: {control: spray-dryer+fabric-filter}
  Dry injection system (with carbon injection) with fabric filter:
    {control: dry-injection+carbon-injection+fabric-filter}
  Spray dryer (with carbon injection) with fabric filter:
    {control: spray-dryer+carbon-injection+fabric-filter}
  Particle abatement only: {control: particle-control, needs: particle, lacks: acid-gas}
  Modern plant (particle abatement plus scrubber with carbon injection):
    {control: acid-gas-control+carbon-injection+particle-control, needs: particle acid-gas carbon}
  Multi-step flue gas cleaning: {control: acid-gas-control+particle-control, needs: particle acid-gas}
  Equipped with one or two step cleaning:
    {control: acid-gas-control+particle-control, needs: particle acid-gas}
  # Countries
  USA: {region: US}
  EU: {region: EU}
  Europe: {region: EU}
  UK: {region: UK}
  Czech Republic: {region: CZ}
  # References
  US EPA 1995: {references: us-epa-1995}
  Holtmann et al. 1995: {references: holtmann-1995}
  Clayton et al. 1991: {references: clayton-1991}
  Winsey 1997: {references: winsey-1997}
  UK NAEI 1997: {references: uk-naei-1997}
  Parma et al. 1995: {references: parma-1995}
marks: {"-": no-data}
