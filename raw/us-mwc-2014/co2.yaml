title: Carbon dioxide that the plants reported for 2014 (Greenhouse Gas Reporting Program)
kind: reports
meaning: {references: ghgrp-2014}
columns:
  - {key: plant, type: text, field: facility}
  - {key: code, type: text, field: facility_id}
  - {key: subparts, type: label}
  - {key: fossil, unit: tonne, meaning: {pollutant: CO2-fossil}}
  - {key: biogenic, unit: tonne, meaning: {pollutant: CO2-biogenic}}
labels:
  C: {}
  C and D:
    rejected: The site reports under subpart D too, so its figure holds more than the waste combustors.
  C and HH:
    rejected: The site has a landfill too (subpart HH), so its figure may hold more than the waste combustors.
notes:
  - The sites were matched to the plants by their coordinates.
  - Fossil CO2 is what the program calls non-biogenic. It includes auxiliary fuel.
