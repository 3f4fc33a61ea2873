describes:
  - {period: old, reason: Its tests are of the 1980s and early 1990s.}

heating_values:
  cell: cell:ap42-refuse/prose/heating-value-msw
  by_technology: {rdf: cell:ap42-refuse/prose/heating-value-rdf}

substitutions:
  - when: {technology: modular-excess-air}
    treat_as: {technology: mass-burn}
    tables: [mass-burn]
    reason: EPA gives modular excess-air units the same figures as mass burn.
