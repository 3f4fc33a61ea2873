title: Summary of sewage sludge incinerator emission data for criteria pollutants and acid gases
kind: factors
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [pollutant, technology, control]
columns:
  - {key: source, type: label}
  - {key: factor, unit: kg/Mg, meaning: {role: average}}
  - {key: rating, type: text}
labels:
  Particulate matter: {pollutant: PM}
  Methane VOC: {pollutant: CH4}
  Nonmethane VOC: {pollutant: NMVOC}
  Lead (Pb): {pollutant: Pb}
  Sulfur dioxide (SO2): {pollutant: SO2}
  Nitrogen oxides (NOx): {pollutant: NOx}
  Carbon monoxide (CO): {pollutant: CO}
  Sulfuric acid (H2SO4): {pollutant: H2SO4}
  Hydrogen chloride (HCl): {pollutant: HCl}
notes:
  - Most controlled rows of NOx and CO have no value. Section 4.2.3.3 says that inlet and outlet tests were pooled for these two.
  - A row with no label and no rating holds only a figure that OCR made up.
