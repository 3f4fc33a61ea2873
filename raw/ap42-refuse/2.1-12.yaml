title: Uncontrolled emission factors for refuse combustors other than municipal waste
kind: factors
meaning: {category: other-refuse, basis: refuse, control: none, rating: D, role: average}
columns:
  - {key: combustor, type: label}
  - {key: pm, unit: kg/Mg, meaning: {pollutant: PM}}
  - {key: pm-english, unit: lb/ton, meaning: {pollutant: PM}}
  - {key: so2, unit: kg/Mg, meaning: {pollutant: SO2}}
  - {key: so2-english, unit: lb/ton, meaning: {pollutant: SO2}}
  - {key: co, unit: kg/Mg, meaning: {pollutant: CO}}
  - {key: co-english, unit: lb/ton, meaning: {pollutant: CO}}
  - {key: toc, unit: kg/Mg, meaning: {pollutant: TOC}}
  - {key: toc-english, unit: lb/ton, meaning: {pollutant: TOC}}
  - {key: nox, unit: kg/Mg, meaning: {pollutant: NOx}}
  - {key: nox-english, unit: lb/ton, meaning: {pollutant: NOx}}
labels:
  Industrial/commercial: {}
  Multiple chamber: {technology: industrial-multiple-chamber}
  Single chamber: {technology: industrial-single-chamber}
  Trench: {}
  Wood (SCC 5-01-005-10, 5-03-001-06): {technology: trench-wood, scc: 50100510 50300106}
  Rubber tires (SCC 5-01-005-11, 5-03-001-07): {technology: trench-tires, scc: 50100511 50300107}
  Municipal refuse (SCC 5-01-005-12, 5-03-001-09): {technology: trench-refuse, scc: 50100512 50300109}
  Flue-fed single chamber: {technology: flue-fed}
  Flue-fed (modified): {technology: flue-fed-modified}
  Domestic single chamber (no SCC): {}
  Without primary burner: {technology: domestic}
  With primary burner: {technology: domestic-primary-burner}
footnotes:
  "b": {text: "On a methane basis."}
notes:
  - The table cites references 116 to 123, but the excerpt lacks its reference list.
  - The two TOC figures of the industrial single chamber disagree tenfold. Both stand as in the text.
