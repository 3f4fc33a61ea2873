# Reported emissions: an extract of the US National Emissions Inventory with a row for each site and a
# column for each pollutant, as in "NOx (short tons)". Such an extract does not name its year.
columns:
  facility: site_name
  facility_id: plant_id
constants:
  year: 2014
