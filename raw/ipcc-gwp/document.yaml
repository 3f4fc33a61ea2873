title: Global warming potentials over 100 years
authors: IPCC
citation: >-
  IPCC, Fourth (AR4), Fifth (AR5) and Sixth (AR6, Table 7.SM.7) Assessment Reports, global warming potentials
  over 100 years.
notes:
  - The figures were read from stored copies, not from the publisher's site.
  - The AR6 figure for methane does not tell fossil methane from other.
