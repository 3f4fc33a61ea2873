title: References not used, with the reasons for rejection
kind: rejections
columns:
  - {key: reference, type: text}
  - {key: reason, type: label}
labels:
  Averages cannot be converted into selected reporting units: {reason: units-not-convertible}
  Back-half collection included in results: {reason: back-half-included}
  Control device not specified: {reason: control-not-specified}
  Duplicate of test in Reference 30: {reason: duplicate}
  Duplicate of test in Reference 4: {reason: duplicate}
  Duplicate of test in Reference 42: {reason: duplicate}
  Duplicate of test in References 34 n and s: {reason: duplicate}
  Duplicate of tests in Reference 5: {reason: duplicate}
  Insufficient lab, process, analytical data: {reason: insufficient-data}
  Insufficient process data: {reason: insufficient-data}
  Insufficient process, control data: {reason: insufficient-data}
  Not primary data: {reason: not-primary}
  Scale-reading problems during test: {reason: measurement-problem}
  Summary of tests in References 104, 106, 107: {reason: not-primary}
  Test results based on only one run: {reason: one-run}
  Test results on only one run: {reason: one-run}
notes:
  - The table stands in section 4.1 and has no number or title.
  - Reference 50 here is the Newport report, not part "o" of reference 5.
