describes:
  - {period: old, reason: Its factors for other refuse are of uncontrolled burners tested before 1990.}
