title: Limits for new large municipal waste combustors, as amended 10 May 2006
citation: 40 CFR 60.52b, as amended 10 May 2006.
year: 2006
region: US
notes:
  - The figures were read from a stored copy, not from the publisher's site.
  - Only the figures in use are transcribed, and the headings and labels are not the printed ones.
  - Revisions were proposed in 2024, so name these limits by their date, never as the current ones.
