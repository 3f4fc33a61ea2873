# Eurostat, Municipal waste by waste management operations (env_wasmun), as the TSV is downloaded.
# A country is many plants, so list the data set under `uncertainty.fleets` in the config.
constants:
  category: municipal-waste
keep:
  wst_oper: DSP_I_RCV_E  # incineration, with energy recovery or without
  unit: THS_T            # the other rows are per inhabitant
drop:
  geo: [EU27_2020, EU28, EU27_2007]  # sums of countries
