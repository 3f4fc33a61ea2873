# The workbook's sheets. Each column is `field: [heading, width, style]`. A field whose name ends in
# a unit is converted to the units asked for, and that unit takes the place of {} in its heading.

sheets:
  Totals:
    dataset: &dataset [Data set, 17]
    year: &year [Year, 8]
    category: &category [Category, 17]
    pollutant: &pollutant [Pollutant, 22]
    emission_kg: &emission ["Emission ({})", 17, number]
    low_kg: ["95% low ({})", 17, number]
    high_kg: ["95% high ({})", 17, number]
    reported_kg: ["Of which reported ({})", 17, number]
    status: &status [Status, 13]
    coverage: [Coverage, 12, percent]
    activity_Mg: ["Known activity ({})", 16, number]
    not_detected_kg: ["At detection limits ({})", 15, number]
    lines: [Lines, 9]
    lines_without_factor: [Lines without a factor, 15]
    lines_no_activity: [Lines without an amount, 15]
    complete: [Complete, 11]
    total_number: &total-number [Total no., 9]
    total_id: [Total ID, 60]
  Emissions:
    facility: &facility [Facility, 30]
    year: *year
    pollutant: *pollutant
    amount_Mg: ["Activity ({})", 15, number]
    kg_per_Mg: ["Factor ({})", 16, number]
    adjustment: [Adjustment, 14, number]
    emission_kg: *emission
    status: *status
    gap: [Gap, 12]
    rating: &rating [Rating, 9]
    category: *category
    technology: &technology [Technology, 22]
    control: &control [Control, 27]
    dataset: *dataset
    evidence: [Evidence, 13]
    total_number: *total-number
    factor_id: &factor-id [Factor ID, 70]
    emission_id: [Emission ID, 60]
  Activity:
    facility: *facility
    year: *year
    category: *category
    technology: *technology
    control: *control
    amount_Mg: ["Activity ({})", 15, input]
    region: [Region, 12]
    amount: [Amount as given, 14, number]
    unit: [Unit as given, 14]
    note: [Note, 20]
    period: [Part of the year, 10]
    file: [File, 30]
    sheet: [Sheet, 12]
    line: [Line, 8]
    activity_id: [Activity ID, 50]
  Factors:
    pollutant: *pollutant
    category: *category
    technology: *technology
    control: *control
    kg_per_Mg: ["Factor ({})", 16, input]
    basis: [Per mass of, 13]
    status: *status
    rating: *rating
    n_tests: [Tests, 8]
    origin: [Origin, 11]
    document: [Document, 16]
    table: [Table, 9]
    factor_id: *factor-id
    reference_ids: [Reference IDs, 60]
  References:
    reference_id: [Reference ID, 32]
    citation: [Citation, 100, wrapped]
    decision: [Decision, 11]
    reason: [Reason, 60, wrapped]
  Findings:
    kind: [Kind, 20]
    status: *status
    message: [Finding, 100, wrapped]
    cell_id: [Cell ID, 45]
    factor_ids: [Factors in use that it concerns, 50, wrapped]
    finding_id: [Finding ID, 60]
  Greenhouse gases:
    dataset: *dataset
    year: *year
    category: *category
    energy_recovery: &recovery [Energy recovery, 11]
    activity_Mg: ["Known activity ({})", 16, number]
    CO2e_kg: ["CO2e ({})", 17, number]
    CO2-fossil_kg: &fossil ["Fossil CO2 ({})", 17, number]
    CH4_kg: ["CH4 ({})", 15, number]
    N2O_kg: ["N2O ({})", 15, number]
    CO2-biogenic_kg: ["Memo: biogenic CO2 ({})", 17, number]
    CO2_kg: ["Memo: all CO2 ({})", 17, number]
    lines: [Lines, 9]
    partial: ["Incomplete gases, with the lines left out", 50, wrapped]
  Fossil carbon:
    dataset: *dataset
    year: *year
    category: *category
    energy_recovery: *recovery
    component: [Component of the waste, 26]
    CO2-fossil_kg: *fossil
    share: [Share, 10, percent]
  Uncertainty:
    dataset: *dataset
    year: *year
    category: *category
    pollutant: *pollutant
    emission_kg: *emission
    activity_percent: ["Activity (± %)", 13, number]
    factor_percent: ["Factor (± %)", 13, number]
    combined_percent: ["Combined (± %)", 13, number]
    low_percent: ["95% low (%)", 13, number]
    high_percent: ["95% high (%)", 13, number]
    activity_variance_share: [Variance from activity, 14, percent]
    factor_variance_share: [Variance from factors, 14, percent]
    variance_share: [Share of the pollutant's variance, 20, percent]
  Changes:
    dataset: *dataset
    year: *year
    category: *category
    pollutant: *pollutant
    from_year: [Since, 8]
    change_kg: ["Change ({})", 17, number]
    low_kg: ["95% low ({})", 17, number]
    high_kg: ["95% high ({})", 17, number]
    change_percent: [Change (%), 13, number]
    low_percent: ["95% low (%)", 13, number]
    high_percent: ["95% high (%)", 13, number]

remarks:
  - >-
    An emission is activity × factor × adjustment, and a total sums the emissions that bear its
    number. Change a blue number in Activity or Factors, and both follow. Those two sheets are
    locked, without a password, because sorting them would break the links.
  - >-
    A plant's reported emission has the evidence "reported". Its factor is the report over the
    amount, so leave that amount as it is. Without an amount, the emission is a fixed number.
  - The adjustment is the line's heating value over the one that the factor assumes, or 1.
  - >-
    A blank is never a zero: the status says whether it is not estimated (NE) or negligible.
    A not-detected emission is at the detection limit. Coverage is the share of the known amount
    that a total covers.
  - >-
    Sludge is dry, and RDF is as fired. Data sets may overlap, and so do pollutants such as PM
    and PM10, so the totals are not to be added up.
