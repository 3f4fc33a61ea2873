title: Locating and Estimating Air Toxics Emissions from Municipal Waste Combustors
authors: Radian Corporation
citation: >-
  Radian Corporation. Locating and Estimating Air Toxics Emissions from Municipal Waste Combustors.
  EPA-450/2-89-006. U.S. Environmental Protection Agency, Office of Air Quality Planning and Standards.
  Research Triangle Park, North Carolina. April 1989.
year: 1989
region: US
labels:
  "Acid Gases, kg/Mg": {unit: kg/Mg}
  "Metals, mg/Mg": {unit: mg/Mg}
  "Organics, ug/Mg": {unit: ug/Mg}
  "Acid Gases, lb/ton": {unit: lb/ton}
  "Metals, lb/ton x 10^6": {unit: 1e-6 lb/ton}
  "Organics, lb/ton x 10^9": {unit: 1e-9 lb/ton}
  HCl: {pollutant: HCl}
  HF: {pollutant: HF}
  SO3: {pollutant: SO3}
  Arsenic: {pollutant: As}
  Beryllium: {pollutant: Be}
  Cadmium: {pollutant: Cd}
  Chromium: {pollutant: Cr}
  Mercury: {pollutant: Hg}
  Nickel: {pollutant: Ni}
  2378-TCDD: {pollutant: "2,3,7,8-tcdd"}
  2378-TCDF: {pollutant: "2,3,7,8-tcdf"}
  Total TCDD: {pollutant: total-tcdd}
  Total TCDF: {pollutant: total-tcdf}
  CDD: {pollutant: total-cdd}  # tetra- to octa-chlorinated
  CDF: {pollutant: total-cdf}  # tetra- to octa-chlorinated
  PCB: {pollutant: pcb}
  Formaldehyde: {pollutant: formaldehyde}
  B(a)P: {pollutant: benzo(a)pyrene}
  CB: {pollutant: chlorinated benzenes}
  CP: {pollutant: chlorinated phenols}
marks: {"-": no-data}
