# Pollutants that scatter alike from plant to plant. A name is a pollutant, or a group of the
# vocabulary. PM stands for each of its sizes too.
members:
  fuel: [CO2, CO2-fossil, CO2-biogenic, CO2e]  # fixed by the carbon in the waste
  combustion-gases: [NOx, CO, NH3, N2O]
  acid-gases: [SO2, SO3, H2SO4, HCl, HF]
  particles: [PM, PM-condensable, BC]
  metals: [metals]
others: organics  # the class that scatters most, so it is the safest for a user's own pollutant
