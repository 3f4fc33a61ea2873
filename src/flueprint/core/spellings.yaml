# Other spellings of the names in core/vocabulary.yaml. Letter case, spaces and punctuation are
# ignored, so "MB/WW" also stands for "mb-ww" and "MBWW".

unknown: [unknown, unk, NA, NE, nan, "null", not known, not available, not reported, unspecified, not specified]
no_control: [none, uncontrolled, no control, no controls, unabated, no abatement, no apcd]

devices:
  esp: [electrostatic precipitator, electrostatic precipitators, precipitator, dry ESP, ESPs, electrofilter]
  wet-esp: [WESP, wet electrostatic precipitator]
  fabric-filter: [FF, baghouse, bag filter, bag filters, fabric filters, baghouse filter]
  cyclone: [cyclones, CYC, multicyclone, multiclone]
  gravel-bed: [EGB, electrified gravel bed, gravel bed filter]
  wetted-baffles: [wetted baffle]
  venturi: [VS, VWS, venturi scrubber, venturi wet scrubber]
  impingement: [IMP, impingement scrubber, impingement tray, impingement tray scrubber, impingement plate scrubber]
  wet-scrubber: [WS, wet scrubbers, wet scrubbing, packed bed scrubber, packed tower]
  spray-dryer: [SD, SDA, spray drier, spray drying, spray dryer absorber, semi-dry scrubber]
  dry-injection: [DSI, DI, dry sorbent injection, duct sorbent injection, sorbent injection, dry lime injection]
  carbon-injection: [CI, ACI, PAC, activated carbon, activated carbon injection]
  sncr: [selective non-catalytic reduction]
  scr: [selective catalytic reduction]
  afterburner: [afterburners]
  particle-control: [particle abatement, particle abatement only, particulate control, PM control]
  acid-gas-control: [acid gas abatement]
  nox-control: [NOx abatement, de-NOx]
  wid-compliant: [WID, WID compliant plant]
