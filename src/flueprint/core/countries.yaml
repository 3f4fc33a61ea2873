# Names and codes that statistics use besides those of ISO 3166.
countries:
  AT: [Österreich]
  BN: [Brunei]
  CD: [Democratic Republic of the Congo, DR Congo]
  CH: [Schweiz, Suisse]
  CI: [Ivory Coast]
  CZ: [Czech Rep]
  DE: [Deutschland, Germany including former GDR]
  DK: [Danmark]
  ES: [España]
  FI: [Suomi]
  GB: [UK, Great Britain, Britain, England, Scotland, Wales, Northern Ireland]
  GR: [EL]
  HK: ["Hong Kong, China", Hong Kong SAR, "Hong Kong SAR, China"]
  IT: [Italia]
  KR: [Korea, Korea Rep]
  MK: [Macedonia, Former Yugoslav Republic of Macedonia, FYROM]
  MO: [Macau, "Macao, China", "Macau, China", "Macao SAR, China"]
  NL: [Holland, Nederland]
  "NO": [Norge]
  PL: [Polska]
  PS: [Palestine]
  RU: [Russia]
  SE: [Sverige]
  SZ: [Swaziland]
  TR: [Turkey]
  TW: [Chinese Taipei]
  XK: [XK, XKX, Kosovo]

# The words of a sum of countries, in lower case: one of `names`, and any of `beside`.
groups:
  names: [
    world, wld, europe, asia, africa, oceania, americas, oecd, oecde, oecda, oecdao, oecdam, eu, ea,
    eea, efta, european, euro,
  ]
  beside: [union, area, total, america, north, pacific, countries, members, from, to, and, non]
