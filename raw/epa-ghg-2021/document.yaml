title: GHG Emission Factors Hub
authors: EPA
citation: EPA, GHG Emission Factors Hub, 2021.
year: 2021
region: US
notes:
  - The figures were read from a stored copy, not from the publisher's site.
  - Only the figures in use are transcribed, and the headings and labels are not the printed ones.
