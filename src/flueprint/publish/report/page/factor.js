// A factor and its tests. A plant's report of a year's emission is shown as a test is.

const isReport = (test) => Boolean(test?.year);

function factorView(entry) {
  const factor = factorOf(entry.id);
  const spread = spreadOf(entry.id);
  const averaged = factorOf(factor.derived_id) ?? factor;
  const used = averaged.test_ids.map(testOf);
  const leftOut = distinct([...factor.left_out_test_ids, ...averaged.left_out_test_ids]).map(
    testOf,
  );
  const others = [factor.derived_id, factor.published_id];
  const isTabled = (id) => leftOut.includes(testOf(id)) || (testOf(id) && entry.formula.length > 0);
  const operands = entry.below.filter(
    (id) => !referenceOf(id) && !others.includes(id) && !isTabled(id),
  );
  const source = sourceOf(factor.cell_ids.length ? factor.cell_ids : operands);
  const totals = db.totals.filter((total) => factorsIn(total).includes(entry.id));
  const comparisons = db.comparisons.filter((row) => row.factor_id === entry.id);
  const isComputed = entry.formula.length > 0 || operands.length > 1 || !source;
  return [
    heading({
      trail: [["factors", "Factors"]],
      title: `${factor.pollutant}: ${factorClass(factor)}`,
      id: entry.id,
    }),
    figures(
      [
        `${capital(factor.origin)} factor`,
        [factorValue(factor, "kg/Mg"), daggers(entry.id)],
        `Per Mg of ${BASES[factor.basis] ?? factor.basis}`,
      ],
      [
        "Rating",
        factor.rating === "U" ? "Unrated" : factor.rating,
        factor.n_tests
          ? count(factor.n_tests, isReport(used[0]) ? "report" : "test")
          : factorSource(factor),
      ],
      spread &&
        !factor.facility && [
          "95% for a fleet’s mean",
          ends(spread.fleet_low_kg_per_Mg, spread.fleet_high_kg_per_Mg),
          "kg/Mg",
        ],
      spread && [
        "95% for one plant",
        ends(spread.plant_low_kg_per_Mg, spread.plant_high_kg_per_Mg),
        "kg/Mg",
      ],
    ),
    bullets([...entry.facts, ...(spread ? [`Spread: ${spread.reason}`] : [])].map(withLinks)),
    doubts(entry.id),
    isComputed &&
      (entry.formula.length > 0 || operands.length > 0) &&
      section("Arithmetic", arithmetic(entry, operands)),
    source && section("As printed", source),
    evidence(factor, used, leftOut),
    comparisons.length > 0 && section("Comparisons", comparisonsList(comparisons)),
    totals.length > 0 && section("Totals that use it", totalsList(totals)),
    footing(entry.id),
  ];
}

function evidence(factor, used, leftOut) {
  const spread = spreadOf(factor.factor_id);
  const isPrinted = ["published", "imported"].includes(factor.origin);
  const derived = isPrinted ? factorOf(factor.derived_id) : factor;
  const published = isPrinted ? factor : factorOf(factor.published_id);
  const of = (kind) => ({
    kind,
    low: spread[`${kind}_low_kg_per_Mg`],
    high: spread[`${kind}_high_kg_per_Mg`],
  });
  const intervals = [
    factor.low_kg_per_Mg !== null &&
      factor.high_kg_per_Mg !== null && {
        label: factor.interval === "range" ? "Source’s range" : "Source’s 95%",
        kind: "range",
        low: factor.low_kg_per_Mg,
        high: factor.high_kg_per_Mg,
      },
    spread && !factor.facility && { label: "95%, fleet’s mean", ...of("fleet") },
    spread && { label: "95%, one plant", ...of("plant") },
  ].filter(Boolean);
  const tests = [...used, ...leftOut];
  if (!tests.length && !intervals.length && !(derived && published)) return null;
  return section(
    tests.length ? `The ${isReport(tests[0]) ? "reports" : "tests"} behind it` : "Its spread",
    stripPlot({ used, leftOut, derived, published, intervals }),
    derived &&
      published &&
      note(
        "The document publishes ",
        factorLink(published, "kg/Mg"),
        `, rated ${published.rating}. Derived anew it is `,
        factorLink(derived, "kg/Mg"),
        `, rated ${derived.rating}.`,
      ),
    tests.length > 0 && testsTable(tests, used),
  );
}

/** A factor's tests, of which it averages `used`; or, without that, a reference's tests. */
function testsTable(tests, used = null) {
  const isUsed = (test) => (used ? used.includes(test) : test.decision === "accepted");
  const cited = (test) =>
    (test.candidates.length ? test.candidates : [test.reference_id])
      .map(referenceOf)
      .filter(Boolean)
      .map((reference) =>
        link(reference.reference_id, [
          h("strong", reference.number),
          " ",
          test.candidates.length < 2 && reference.citation,
        ]),
      );
  const value = (test) => [
    link(
      test.test_id,
      test.kg_per_Mg === null
        ? h("span.absent", "no value")
        : [test.flags.includes("not-detected") && "≤ ", number(test.kg_per_Mg)],
    ),
    daggers(test.test_id),
  ];
  return table(
    "Tests",
    [
      !used && ["Pollutant", (test) => h("span.name", test.pollutant)],
      !used && ["Class", plantClass, "prose"],
      ["kg/Mg", value, "number.marked"],
      tests.every(isReport)
        ? ["Plant", (test) => test.facility]
        : ["Data", (test) => ratingChip(test.data_rating)],
      [
        "Printed in",
        (test) => {
          const cell = cellOf(test.cell_ids[0]);
          return cell
            ? link(cell.cell_id, `Table ${cell.table}, line ${cell.line}`)
            : test.document;
        },
        "tight.soft",
      ],
      used && [
        "Reference",
        (test) => joined(cited(test), " or "),
        `cited.soft.${tests.every(isUsed) ? "" : "brief"}`,
      ],
      [
        "Decision",
        (test) => [
          isUsed(test) ? badge(used ? "averaged" : "accepted", "good") : badge("left out", "warn"),
          " ",
          test.reason_code !== "accepted" && withLinks(test.reason),
        ],
        tests.every(isUsed) ? "" : "prose",
      ],
    ],
    tests,
  );
}

function testView(entry) {
  const test = testOf(entry.id);
  const factors = db.factors.filter(
    (factor) => factor.test_ids.includes(entry.id) || factor.left_out_test_ids.includes(entry.id),
  );
  const source = sourceOf(test.cell_ids.slice(0, 1));
  const operands = entry.below.filter((id) => !referenceOf(id));
  return [
    isReport(test)
      ? heading({
          kicker: "Report",
          title: `${test.pollutant} reported by ${test.facility} for ${test.year}`,
          id: entry.id,
        })
      : heading({
          kicker: "Test",
          title: `${test.pollutant} test: ${plantClass(test)}`,
          id: entry.id,
        }),
    figures(
      ["Result", quantity(test.kg_per_Mg, "kg/Mg"), test.facility],
      ["Data rating", test.data_rating ?? "Unrated"],
      [
        "Decision",
        test.decision === "accepted" ? "Accepted" : "Left out",
        test.reason_code !== "accepted" && capital(words(test.reason_code)),
      ],
    ),
    factsOf(entry),
    (test.candidates.length ? test.candidates : [test.reference_id]).map(citation),
    doubts(entry.id),
    (entry.formula.length > 0 || !source) && section("Arithmetic", arithmetic(entry, operands)),
    source && section("As printed", source),
    factors.length > 0 && section("Factors of its class", factorsList(factors)),
  ];
}

function factorsList(factors, filters = [], limit = 25) {
  return listing({
    noun: "factor",
    key: filters.length ? "" : "factor-",
    rows: factors,
    filters,
    limit,
    text: (factor) =>
      `${factor.factor_id} ${factor.pollutant} ${factor.category} ` +
      `${factorClass(factor)} ${factorSource(factor)} ${factor.origin}`,
    columns: [
      ["Pollutant", (factor) => h("span.name", factor.pollutant)],
      ["Category", (factor) => capital(words(factor.category)), "tight"],
      ["For", factorClass, "prose"],
      ["kg/Mg", (factor) => factorLink(factor), "number.marked"],
      ["Rating", (factor) => ratingChip(factor.rating)],
      ["Tests", (factor) => factor.n_tests, "number"],
      ["Source", factorSource, "tight"],
    ],
  });
}

function totalsList(totals) {
  return listing({
    noun: "total",
    key: "total-",
    rows: totals,
    limit: 15,
    text: (total) => `${total.total_id} ${total.pollutant}`,
    columns: [
      ["Pollutant", (total) => h("span.name", total.pollutant)],
      ["Inventory", inventoryName],
      ["Data set", (total) => total.dataset],
      ["Whole total", (total) => massLink(total.total_id, total), "number.mass"],
    ],
  });
}
