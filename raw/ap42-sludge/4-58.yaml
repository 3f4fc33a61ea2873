title: Summary of organic and metal emission data
kind: factors
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [pollutant, technology, control]
columns:
  - {key: source, type: label}
  - {key: factor, unit: g/Mg, meaning: {role: average}}
  - {key: rating, type: text}
labels:
  "1,1,1-Trichloroethane": {pollutant: "1,1,1-trichloroethane"}
  "1,3-Dichlorobenzene": {pollutant: "1,3-dichlorobenzene"}
  "1,1-Dichloroethane": {pollutant: "1,1-dichloroethane"}
  "1,2-Dichlorobenzene": {pollutant: "1,2-dichlorobenzene"}
  "1,2-Dichloroethane": {pollutant: "1,2-dichloroethane"}
  "1,4-Dichlorobenzene": {pollutant: "1,4-dichlorobenzene"}
  2-Nitrophenol: {pollutant: 2-nitrophenol}
  Acetaldehyde: {pollutant: acetaldehyde}
  Acetone: {pollutant: acetone}
  Acetonitrile: {pollutant: acetonitrile}
  Acrylonitrile: {pollutant: acrylonitrile}
  Aluminum: {pollutant: Al}
  Antimony: {pollutant: Sb}
  Arsenic: {pollutant: As}
  Barium: {pollutant: Ba}
  Benzene: {pollutant: benzene}
  Beryllium: {pollutant: Be}
  Bis(2-ethylhexyl)phthalate: {pollutant: bis(2-ethylhexyl)phthalate}
  Bromodichloromethane: {pollutant: bromodichloromethane}
  Cadmium: {pollutant: Cd}
  Calcium: {pollutant: Ca}
  Carbon tetrachloride: {pollutant: carbon tetrachloride}
  Chlorobenzene: {pollutant: chlorobenzene}
  Chloromethane: {pollutant: chloromethane}
  Chloroform: {pollutant: chloroform}
  Chromium: {pollutant: Cr}
  Cobalt: {pollutant: Co}
  Copper: {pollutant: Cu}
  Ethylbenzene: {pollutant: ethylbenzene}
  Formaldehyde: {pollutant: formaldehyde}
  Gold: {pollutant: Au}
  Iron: {pollutant: Fe}
  Manganese: {pollutant: Mn}
  Magnesium: {pollutant: Mg}
  Mercury (Hg): {pollutant: Hg}
  Methyl ethyl ketone: {pollutant: methyl ethyl ketone}
  Methyl isobutyl ketone: {pollutant: methyl isobutyl ketone}
  Methylene chloride: {pollutant: methylene chloride}
  Naphthalene: {pollutant: naphthalene}
  Nickel: {pollutant: Ni}
  Perchloroethylene: {pollutant: perchloroethylene}
  Phenol: {pollutant: phenol}
  Phosphorus: {pollutant: P}
  Potassium: {pollutant: K}
  Selenium: {pollutant: Se}
  Silicon: {pollutant: Si}
  Silver: {pollutant: Ag}
  Sodium: {pollutant: Na}
  Sulfur: {pollutant: S}
  Tetrachloroethane: {pollutant: tetrachloroethane}
  Tin: {pollutant: Sn}
  Titanium: {pollutant: Ti}
  Toluene: {pollutant: toluene}
  "Trans-1,2-dichloroethene": {pollutant: "trans-1,2-dichloroethene"}
  Trichloroethene: {pollutant: trichloroethene}
  Vanadium: {pollutant: V}
  Vinyl chloride: {pollutant: vinyl chloride}
  "Xylene, m,p": {pollutant: "m,p-xylene"}
  "Xylenes, total": {pollutant: xylenes}
  Zinc: {pollutant: Zn}
notes:
  - Fluidized-bed cadmium has two rows labelled venturi/impingement in the text.
  - >-
    The text repeats the page of arsenic and barium many times over. One garbled repeat has 0.055 for arsenic
    after a venturi and an E for venturi/impingement; the others have 0.05 and B, as here.
  - A row with no label and no rating holds only a figure that OCR made up.
