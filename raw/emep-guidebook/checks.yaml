quotations:
  # The unabated factors for municipal waste go back to the defaults of 2006.
  - document: emep-090201
    ours: {category: municipal-waste, references: emep-eea-2006}
    theirs: {tier: default}
    match: [control, pollutant]
  # Those for sludge go back to AP-42's uncontrolled multiple hearths.
  - document: ap42-sludge
    ours: {category: sewage-sludge, references: us-epa-1995}
    theirs: {technology: multiple-hearth}
    match: [control, pollutant]
