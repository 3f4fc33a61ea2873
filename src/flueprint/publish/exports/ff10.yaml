# SMOKE's FF10_POINT layout, and US EPA's codes for the library's pollutants.

columns: [
  country_cd, region_cd, tribal_code, facility_id, unit_id, rel_point_id, process_id,
  agy_facility_id, agy_unit_id, agy_rel_point_id, agy_process_id, scc, poll, ann_value, ann_pct_red,
  facility_name, erptype, stkhgt, stkdiam, stktemp, stkflow, stkvel, naics, longitude, latitude,
  ll_datum, horiz_coll_mthd, design_capacity, design_capacity_units, reg_codes, fac_source_type,
  unit_type_code, control_ids, control_measures, current_cost, cumulative_cost, projection_factor,
  submitter_id, calc_method, data_set_id, facil_category_code, oris_facility_code, oris_boiler_id,
  ipm_yn, calc_year, date_updated, fug_height, fug_width_ydim, fug_length_xdim, fug_angle, zipcode,
  annual_avg_hours_per_year, jan_value, feb_value, mar_value, apr_value, may_value, jun_value,
  jul_value, aug_value, sep_value, oct_value, nov_value, dec_value, jan_pctred, feb_pctred,
  mar_pctred, apr_pctred, may_pctred, jun_pctred, jul_pctred, aug_pctred, sep_pctred, oct_pctred,
  nov_pctred, dec_pctred, comment,
]

countries: [US, PR, VI, GU, AS, MP]  # the states and the territories

# Codes that are active in the pollutant list of EPA's Emissions Modeling Framework. That list has
# CO2, CH4 and N2O as inactive, and its total of dioxins is only for sources that report no isomer.
pollutants:
  PM: PM-FIL
  PM10: PM10-FIL
  PM2.5: PM25-FIL
  PM-condensable: PM-CON
  PM10-primary: PM10-PRI
  PM2.5-primary: PM25-PRI
  SO2: SO2
  NOx: NOX
  CO: CO
  NH3: NH3
  NMVOC: VOC
  HCl: 7647010
  HF: 7664393
  As: 7440382
  Be: 7440417
  Cd: 7440439
  Co: 7440484
  Cr: 7440473
  Cr-VI: 18540299
  Hg: 7439976
  Mn: 7439965
  Ni: 7440020
  P: 7723140
  Pb: 7439921
  Sb: 7440360
  Se: 7782492
  dioxins-teq: 626
  "2,3,7,8-tcdd": 1746016
  "2,3,7,8-tcdf": 51207319
  total-tcdd: 41903575
  total-tcdf: 30402143
  total-pecdd: 36088229
  total-pecdf: 30402154
  total-hxcdd: 34465468
  total-hxcdf: 55684941
  total-hpcdd: 37871004
  total-hpcdf: 38998753
  ocdd: 3268879
  ocdf: 39001020
  total-cdf: 136677106
  pcb: 1336363
  pah: 130498292
  pcp: 87865
  hexachlorobenzene: 118741
  benz(a)anthracene: 56553
  benzo(a)pyrene: 50328
  benzo(b)fluoranthene: 205992
  benzo(k)fluoranthene: 207089
  "benzo(b,k)fluoranthene": 102
  "dibenzo(a,h)anthracene": 53703
  "indeno(1,2,3-cd)pyrene": 193395
  fluoranthene: 206440
  naphthalene: 91203
  "1,1,1-trichloroethane": 71556
  "1,1-dichloroethane": 75343
  "1,2-dichloroethane": 107062
  "1,4-dichlorobenzene": 106467
  acetaldehyde: 75070
  acetonitrile: 75058
  acrylonitrile: 107131
  benzene: 71432
  bis(2-ethylhexyl)phthalate: 117817
  carbon tetrachloride: 56235
  chlorobenzene: 108907
  chloroform: 67663
  chloromethane: 74873
  ethylbenzene: 100414
  formaldehyde: 50000
  methyl ethyl ketone: 78933
  methyl isobutyl ketone: 108101
  methylene chloride: 75092
  perchloroethylene: 127184
  phenol: 108952
  toluene: 108883
  trichloroethene: 79016
  vinyl chloride: 75014
  xylenes: 1330207

# Primary PM is its filterable part plus the condensable, all of which is finer than either size.
condensable: PM-condensable
primary: {PM10-primary: PM10, PM2.5-primary: PM2.5}

# Retired source classification codes, by EPA's list of 2021.
last_valid_years:
  2018: [
    50100108, 50100505, 50100506, 50100515, 50100516, 50100517, 50100518, 50100519, 50100520,
    50200101, 50200102, 50200103, 50200104, 50200105, 50200301, 50200302, 50200501, 50200502,
    50200503, 50200504, 50200505, 50200506, 50200515, 50200516, 50200517, 50200518, 50200519,
    50200520, 50300103, 50300506, 50300515, 50300516, 50300517, 50300518, 50300519, 50300520,
  ]

# What a code says beyond the category and furnace that it is given for.
scc_assumptions:
  50100119: taken to burn over 250 short tons of refuse-derived fuel a day
  50100365: &large-clinical taken to burn over 500 lb an hour
  50100366: *large-clinical
  50100367: *large-clinical
  50100368: *large-clinical

# Said when any of these pollutants is in the file.
caveats:
  - pollutants: [NMVOC]
    text: VOC holds NMVOC, which counts compounds that the US definition exempts, such as ethane.
  - pollutants: [PM, PM10, PM2.5]
    text: A -PRI row is its -FIL row plus PM-CON, or else the plant's own figure. Do not add them.
  - pollutants: [Cr-VI]
    text: Chromium (VI) is part of chromium (7440473). Do not add them.
  - pollutants: [pah]
    text: The total of PAHs overlaps the single PAHs. Do not add them.
  - pollutants: [dioxins-teq, total-tcdd, total-tcdf, total-cdf]
    text: The codes of dioxins and furans overlap (I-TEQ, totals and single isomers). Do not add them.
