title: AP-42 Section 2.1, Refuse Combustion (an excerpt)
authors: U.S. Environmental Protection Agency
citation: >-
  U.S. Environmental Protection Agency. AP-42, Section 2.1, Refuse Combustion. An undated excerpt with
  Section 2.1.7 and Tables 2.1-10 to 2.1-12.
region: US
labels:
  "For As, Cd, Cr, Hg, Ni, Pb, and CDD/CDF:": {pollutant: metals}
  "For PM:": {pollutant: PM}
  "For HCl:": {pollutant: HCl}
  "For SO2:": {pollutant: SO2}
  "For NOx:": {pollutant: NOx}
  "For CO:": {pollutant: CO}
  "For CO2:": {pollutant: CO2}
  kg/Mg refuse: {unit: kg/Mg}
  lb/ton refuse: {unit: lb/ton}
marks: {ND: no-data, Neg: negligible}
notes:
  - The excerpt is undated, and lacks the list of the references that it cites.
