# Words that change how a table is read, in the main languages of the countries that burn waste.
# Letter case does not matter.

total: [
  total, totals, subtotal, sub-total, sub total, grand total, sum, totale, totali, totaal, totalt,
  totaux, totales, sous-total, total général, total general, summe, gesamt, insgesamt, zusammen,
  gesamtsumme, zwischensumme, gesamtergebnis, ensemble, summa, i alt, ialt,
  sammanlagt, eindtotaal, subtotaal, totale complessivo, yhteensä, kokku, razem, ogółem, celkem, spolu,
  összesen, skupaj, ukupno, toplam, iš viso, kopā, σύνολο, итого, всего, 合計, 合计, 総計, 总计, 總計,
  小計, 小计, 総数, 总量, 全国, 全國, 全体, 합계, 총계, 소계, 전국, รวม,
]
# These may name a total when they stand alone; some are towns too.
total_alone: [
  계, 전체, Σ, somme, somma, suma, soma, overall, combined, national, nationwide, statewide, countrywide,
]
# And these when they end a word, as in "Landessumme".
total_endings: [summe, gesamt, totaal, totalt, 計, 计]
# "All lines" names a total; "All Saints" does not.
all: [all, both, whole, entire, alle, alla, tous, tous les, toutes, toutes les, todos, todos los, todas,
  todas las, tutti, tutti gli, tutte, tutte le]
members: [
  plant, plants, facility, facilities, site, sites, installations, incinerators, works, lines, units,
  furnaces, boilers, combustors, streams, sources, types, technologies, categories, waste, wastes, country,
  regions, states, counties, countries, year, years, months, quarters, anlagen, linien, lignes, usines,
  fours, plantas, líneas, instalaciones, impianti, linee, installaties, lijnen, anläggningar, anlæg,
]
of_which: [
  of which, o/w, thereof, whereof, including, incl, davon, darunter, dont, di cui, waarvan, varav, heraf,
  hvorav, herav, josta, joista, de los cuales, de las cuales, del cual, dos quais, das quais, w tym, z toho,
  ebből, из них, в том числе, うち, 内数, 其中, 그 중,
]

scales:
  100: [hundred, hundreds]
  1000: [
    thousand, thousands, thous, thou, ths, tausend, tsd, millier, milliers, mille, miles de, millares,
    milhares, migliaia, mila, duizend, tusen, tusental, tusind, tusinde, tuhat, tuhatta, tys, tysięcy,
    tysiące, tis, tisíc, ezer, тыс, тысяч, тысячи, 千, 천,
  ]
  10000: [万, 萬, 만]
  100000: [lakh, lakhs]
  1000000: [
    million, millions, mio, mln, mn, millionen, millón, millones, milhão, milhões, milione, milioni,
    miljoen, miljoner, millioner, miljoonaa, milionów, млн, 百万, 百萬, 백만,
  ]
  10000000: [crore]
  100000000: [亿, 億, 억]
  1000000000: [billion, billions, bn, mrd, milliard, milliards, milliarden]

wet: [
  wet, as received, dewatered, de-watered, sludge cake, filter cake, fresh weight, ww, feucht,
  feuchtmasse, nass, nassgewicht, entwässert, entwässerter, originalsubstanz, humide, humides,
  matière brute, déshydratée, déshydratées, húmedo, húmeda, húmedos, húmedas, deshidratado,
  deshidratados, umido, tal quale, disidratati, natgewicht, ontwaterd, våtvikt, våt, våd, avvattnat,
  湿, 濕, 脱水, 탈수,
]
dry: [
  dry, ds, dm, dw, tds, trocken, trockenmasse, trockensubstanz, tm, ts, matière sèche, matières sèches,
  ms, sec, sèche, sèches, seco, seca, secos, secas, secco, secca, droge stof, torrsubstans, tørstof,
  乾, 干, 건조,
]

periods:
  year: [a, y, yr, year, annum, an, année, jahr, año, anno, ano, jaar, år, vuosi, rok, год, 年, 년]
  quarter: [quarter, qtr, quartal, trimestre]
  month: [month, mo, mth, monat, mois, mes, mese, maand, 月]
  week: [week, wk, woche, semaine]
  day: [d, day, jour, tag, día, dia, giorno, dag, 日, 天, 일]
  hour: [h, hr, hour, heure, std, stunde, hora, ora, uur, 時, 小时]
  minute: [min]

months:
  - [january, januar, janvier, enero, gennaio, januari]
  - [february, februar, février, febrero, febbraio, februari]
  - [march, märz, mrz, mars, marzo, maart, mrt]
  - [april, avril, abril, aprile]
  - [may, mai, mayo, maggio, mei, maj]
  - [june, juni, juin, junio, giugno]
  - [july, juli, juillet, julio, luglio]
  - [august, août, agosto, augustus]
  - [september, septembre, septiembre, settembre]
  - [october, oktober, octobre, octubre, ottobre]
  - [november, novembre, noviembre]
  - [december, dezember, décembre, diciembre, dicembre]

# What stands in place of a number that is missing or withheld; without spaces or punctuation.
no_number: [
  na, ne, "no", ie, nr, nd, nm, nv, ka, so, sd, c, w, d, s, x, z, nan, "null", none, unknown, notavailable,
  notapplicable, notestimated, notreported, notoccurring, nodata, confidential, conf, withheld,
  suppressed, secret, cbi, missing, tbd, tbc,
]
