title: The year in which each plant first had each kind of control device (EIA Form 860, 2015)
kind: data
meaning: {references: eia-860}
columns:
  - {key: plant, type: text, field: facility}
  - {key: code, type: text, field: facility_id}
  - {key: spray-dryer, meaning: {device: spray-dryer}}
  - {key: dry-injection, meaning: {device: dry-injection}}
  - {key: wet-scrubber, meaning: {device: wet-scrubber}}
  - {key: carbon-injection, meaning: {device: carbon-injection}}
  - {key: esp, meaning: {device: esp}}
  - {key: fabric-filter, meaning: {device: fabric-filter}}
  - {key: sncr, meaning: {device: sncr}}
  - {key: scr, meaning: {device: scr}}
notes:
  - Only devices that were operating in 2015 are listed, pooled over each plant's units.
  - >-
    EIA's codes are grouped: SD is a spray dryer; DSI and CD (a circulating dry scrubber) are dry injection;
    SP and MA are wet scrubbers; ACI is carbon injection; EC, EH and EK are ESPs; BP, BR and BS are fabric
    filters; SN is SNCR; and SR is SCR.
