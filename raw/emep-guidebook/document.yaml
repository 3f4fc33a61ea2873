title: EMEP/EEA Air Pollutant Emission Inventory Guidebook, waste incineration (NFR 5.C.1)
authors: European Environment Agency
citation: >-
  European Environment Agency. EMEP/EEA Air Pollutant Emission Inventory Guidebook, chapters 5.C.1.a,
  5.C.1.b.i, 5.C.1.b.iii and 5.C.1.b.iv, from the EEA's emission factor database as exported in February 2026.
region: EU
notes:
  - >-
    The figures are the European Environment Agency's, whose copyright notice allows reuse with
    acknowledgement. They are model-transcribed from a copy of the export in a public repository, which was
    not compared with the EEA's own download. The export names no edition of the Guidebook.
  - The tables' names and layout are this project's. A dash stands for a figure that the export leaves blank.
  - >-
    The abatement efficiencies are left out. Some are rounded to 1, and those for municipal waste and sludge
    mostly restate the abated factors of emep-090201 and ap42-sludge.
  - There is no table for hazardous waste.
marks: {"-": no-data}
labels:
  # Pollutants
  NOx: {pollutant: NOx}
  CO: {pollutant: CO}
  NMVOC: {pollutant: NMVOC}
  SOx: {pollutant: SO2}
  SO2: {pollutant: SO2}
  NH3: {pollutant: NH3}
  TSP: {pollutant: PM}
  PM10: {pollutant: PM10}
  PM2.5: {pollutant: PM2.5}
  BC: {pollutant: BC}
  Pb: {pollutant: Pb}
  Cd: {pollutant: Cd}
  Hg: {pollutant: Hg}
  As: {pollutant: As}
  Cr: {pollutant: Cr}
  Cu: {pollutant: Cu}
  Ni: {pollutant: Ni}
  Se: {pollutant: Se}
  Zn: {pollutant: Zn}
  PCB: {pollutant: pcb}
  PCDD/F: {pollutant: dioxins-teq}
  Benzo(a)pyrene: {pollutant: benzo(a)pyrene}
  Benzo(b)fluoranthene: {pollutant: benzo(b)fluoranthene}
  Benzo(k)fluoranthene: {pollutant: benzo(k)fluoranthene}
  "Indeno(1,2,3-cd)pyrene": {pollutant: "indeno(1,2,3-cd)pyrene"}
  Total PAHs: {pollutant: pah}
  HCB: {pollutant: hexachlorobenzene}
  # Units
  kg/Mg: {unit: kg/Mg}
  g/Mg: {unit: g/Mg}
  mg/Mg: {unit: mg/Mg}
  µg/Mg: {unit: ug/Mg}
  ng/Mg: {unit: ng/Mg}
  mg I-TEQ/Mg: {unit: mg/Mg}
  µg I-TEQ/Mg: {unit: ug/Mg}
  "% of TSP": {unit: "%", share_of: PM}
  "% of PM2.5": {unit: "%", share_of: PM2.5}
  # References
  Aasestad 2007: {references: aasestad-2007}
  Bailey 2001: {references: bailey-2001}
  Berdowski et al. 1997: {references: berdowski-1997}
  CEPMEIP: {references: cepmeip}
  EMEP/EEA Guidebook 2006: {references: emep-eea-2006}
  European Commission 2006: {references: european-commission-2006}
  Morselli et al. 2002: {references: morselli-2002}
  Nielsen et al. 2010: {references: nielsen-2010}
  Olmez et al. 1988: {references: olmez-1988}
  Passant 1993: {references: passant-1993}
  Theloke et al. 2008: {references: theloke-2008}
  UNEP 2005: {references: unep-2005}
  UNEP 2013: {references: unep-2013}
  US EPA 1987: {references: us-epa-1987}
  US EPA 1995: {references: us-epa-1995}
  US EPA 1996: {references: us-epa-1996}
  US EPA 1998: {references: us-epa-1998}
