title: Summary of dioxin/furan emission data
kind: factors
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [pollutant, technology, control]
columns:
  - {key: source, type: label}
  - {key: factor, unit: ug/Mg, meaning: {role: average}}
  - {key: rating, type: text}
labels:
  "2,3,7,8 Tetrachlorodibenzo-p-dioxin": {pollutant: "2,3,7,8-tcdd"}
  Total tetrachlorodibenzo-p-dioxin: {pollutant: total-tcdd}
  Total pentachlorodibenzo-p-dioxin: {pollutant: total-pecdd}
  Total hexachlorodibenzo-p-dioxin: {pollutant: total-hxcdd}
  Total heptachlorodibenzo-p-dioxin: {pollutant: total-hpcdd}
  Total octachlorodibenzo-p-dioxin: {pollutant: ocdd}
  Total tetra- through octachlorodibenzo-p-dioxin: {pollutant: total-cdd}
  "2,3,7,8-Tetrachlorodibenzofuran": {pollutant: "2,3,7,8-tcdf"}
  Total tetrachlorodibenzofuran: {pollutant: total-tcdf}
  Total pentachlorodibenzofuran: {pollutant: total-pecdf}
  Total hexachlorodibenzofuran: {pollutant: total-hxcdf}
  Total heptachlorodibenzofuran: {pollutant: total-hpcdf}
  Total octachlorodibenzofuran: {pollutant: ocdf}
  Total tetra- through octachlorodibenzofuran: {pollutant: total-cdf}
notes:
  - >-
    Under multiple-hearth total TCDD the text has the label venturi/impingement twice, which makes four labels
    for three values. The second is dropped as an OCR echo.
  - A row with no label and no rating holds only a figure that OCR made up.
