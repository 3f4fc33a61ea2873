title: EU limits for waste incineration plants, as consolidated on 4 August 2024
citation: Directive 2010/75/EU, Annex VI, as consolidated on 4 August 2024.
year: 2024
region: EU
notes:
  - The figures were read from a stored copy, not from the publisher's site.
  - Only the figures in use are transcribed, and the headings and labels are not the printed ones.
