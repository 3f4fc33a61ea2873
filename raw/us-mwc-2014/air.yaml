title: Air pollutants that the plants reported for 2014 (National Emissions Inventory)
kind: reports
meaning: {references: nei-2014}
columns:
  - {key: plant, type: text, field: facility}
  - {key: code, type: text, field: facility_id}
  - {key: nox, unit: ton, meaning: {pollutant: NOx}}
  - {key: so2, unit: ton, meaning: {pollutant: SO2}}
  - {key: co, unit: ton, meaning: {pollutant: CO}}
  - {key: nh3, unit: ton, meaning: {pollutant: NH3}}
  - {key: nmvoc, unit: ton, meaning: {pollutant: NMVOC}}
  - {key: pm10, unit: ton, meaning: {pollutant: PM10}}
  - {key: pm2.5, unit: ton, meaning: {pollutant: PM2.5}}
  - {key: pm-condensable, unit: ton, meaning: {pollutant: PM-condensable}}
  - {key: hcl, unit: lb, meaning: {pollutant: HCl}}
  - {key: hf, unit: lb, meaning: {pollutant: HF}}
  - {key: pb, unit: ton, meaning: {pollutant: Pb}}
  - {key: cd, unit: lb, meaning: {pollutant: Cd}}
  - {key: hg, unit: lb, meaning: {pollutant: Hg}}
  - {key: as, unit: lb, meaning: {pollutant: As}}
  - {key: ni, unit: lb, meaning: {pollutant: Ni}}
  - {key: be, unit: lb, meaning: {pollutant: Be}}
  - {key: cr-vi, unit: lb, meaning: {pollutant: Cr-VI}}
notes:
  - Each figure is for the whole site. None carries a method code, and some rest on emission factors.
  - >-
    The copy is a research extract that names no year and labels every column kg. Its criteria pollutants,
    NH3 and Pb were short tons times 1,000, and are given here in EPA's units again.
  - VOC is counted as NMVOC.
  - >-
    Co, Mn, Se, formaldehyde, benzene and naphthalene are left out. About half of the plants or fewer
    report each, and per tonne the highest figure is over 50,000 times the lowest.
