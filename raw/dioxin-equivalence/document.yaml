title: Dioxin mass and toxic equivalents
citation: >-
  US EPA. How do EPA's Hazardous Waste Combustion Emission Standards stack up against those for municipal
  waste combustors and against those used in Europe? Frequent Questions, article 212351077. The
  equivalence factors are those of Directive 2010/75/EU, Annex VI, as consolidated on 4 August 2024.
notes:
  - The figures were read from stored copies, not from the publishers' sites.
  - >-
    EPA tabulates the limits for large existing municipal combustors, 30 or 60 ng/dscm of all congeners,
    as 0.5 to 1.0 ng/dscm TEQ. Their ratio is a typical one, and a single plant's can differ from it.
