quotations:
  - document: emep-090201
    theirs: {references: us-epa-1995}
    match: [technology, control, pollutant]
