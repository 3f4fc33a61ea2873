// Cells, computed values, assumptions, references and findings.

const VERDICTS = { agrees: "Agrees", differs: "Differs", "not-derivable": "Cannot be derived" };
const KINDS = { step: "Computed value", input: "Input", assumption: "Assumption" };
const MOST_TABLES = 3;

/** The cells under a value, the nearest first. */
function printedUnder(id) {
  const seen = new Set([id]);
  for (const key of seen) {
    if (!cellOf(key)) entryOf(key)?.below.forEach((operand) => seen.add(operand));
  }
  return [...seen].filter(cellOf);
}

function cellView(entry) {
  const cell = cellOf(entry.id);
  const check = recomputedOf(entry.id);
  const users = allEntries().filter((other) => other.below.includes(entry.id));
  const isChanged = ["repaired", "corrected"].includes(cell.status);
  const recomputed =
    check && check.recomputed_value !== null && quantity(check.recomputed_value, entry.unit);
  return [
    heading({
      trail: [["sources", "Source tables"]],
      kicker: "Cell",
      title: `${tableName(cell)}, line ${cell.line}`,
      id: entry.id,
    }),
    figures(
      [
        "Printed",
        entry.value === null
          ? cell.printed || "Nothing"
          : withUnit(cell.printed, cell.printed_unit),
        cell.status !== "ok" &&
          !isChanged &&
          capital(CELL_MARKS[cell.status] ?? words(cell.status)),
      ],
      isChanged && ["Used", withUnit(cell.reading, entry.unit), capital(CELL_MARKS[cell.status])],
      check && [
        "Recomputed",
        recomputed ? link(check.value_id ?? entry.id, recomputed) : "–",
        VERDICTS[check.verdict],
      ],
    ),
    bullets([...entry.facts, check?.cause, check?.rating_cause].filter(Boolean).map(withLinks)),
    doubts(entry.id),
    sourceOf([entry.id]),
    users.length > 0 && section("Used in", entriesList(users)),
  ];
}

function entriesList(entries, key = "value-") {
  return listing({
    noun: "value",
    key,
    rows: entries,
    limit: 15,
    text: (entry) => `${entry.title} ${entry.id}`,
    columns: [
      ["Value", (entry) => entryLink(entry.id), "prose"],
      ["Identifier", (entry) => h("code", entry.id), "prose"],
    ],
  });
}

/** A step of arithmetic, a user's input or an assumption. */
function valueView(entry) {
  const result = resultOf(entry.id);
  const cells = printedUnder(entry.id).map(cellOf);
  const tables = [...groupBy(cells, tableId)];
  const isAssumed = entry.kind === "assumption";
  const source = sourceOf(entry.below);
  const trail = result
    ? [
        ["scenarios", "Scenarios"],
        [`scenario/${result.scenario}`, result.scenario],
      ]
    : isAssumed
      ? [["assumptions", "Assumptions"]]
      : [];
  return [
    heading({ trail, kicker: KINDS[entry.kind], title: entry.title, id: entry.id }),
    factsOf(entry),
    result?.alert && h("p.notice", result.alert),
    result?.leaves_out &&
      note(`Not estimated, and so left out: ${leftOutOf([result]).join("; ")}.`),
    entry.below.length > 0 && section("Arithmetic", arithmetic(entry)),
    doubts(entry.id),
    source && section("As printed", source),
    tables.length > 1 || (tables.length === 1 && !source)
      ? section(
          "Printed cells beneath it",
          bullets(
            tables.map(([, own]) => [
              link(own[0].cell_id, tableName(own[0])),
              `: ${count(own.length, "cell")}`,
            ]),
          ),
        )
      : null,
    isAssumed ? dependents(entry.id) : footing(entry.id),
  ];
}

/** All that rests on a reference, an assumption or a finding. */
function dependents(ground) {
  const rests = (id) => groundsOf(id).includes(ground);
  const totals = db.totals.filter((total) => rests(total.total_id));
  const factors = db.factors.filter((factor) => rests(factor.factor_id));
  const results = db.results
    .filter((row) => row.component === null && rests(row.result_id))
    .map((row) => entryOf(row.result_id));
  return [
    section(
      "Totals that rest on it",
      totals.length ? totalsList(totals) : h("p", "None in this inventory."),
    ),
    factors.length > 0 && section("Factors that rest on it", factorsList(factors)),
    results.length > 0 && section("Model results that rest on it", entriesList(results, "result-")),
  ];
}

function referenceView(entry) {
  const reference = referenceOf(entry.id);
  const tests = db.tests.filter(
    (test) => test.reference_id === entry.id || test.candidates.includes(entry.id),
  );
  const isSource = reference.document === "sources";
  const isRejected = reference.decision === "rejected";
  return [
    heading({
      trail: [["references", "References"]],
      title: isSource
        ? (documentOf(reference.number)?.title ?? reference.number)
        : `Reference ${reference.number} of ${reference.document}`,
      id: entry.id,
    }),
    h("blockquote", h("cite", reference.citation)),
    h(
      "p",
      badge(reference.decision, isRejected ? "warn" : "good"),
      " ",
      reference.reason,
      reference.data_rating && ` Its data are rated ${reference.data_rating}.`,
    ),
    isSource &&
      documentOf(reference.number) &&
      h("p.onward", link("sources", "Its tables", { document: reference.number })),
    note(h("code", `flueprint impact ${entry.id}`), " shows how the results move without it."),
    dependents(entry.id),
    tests.length > 0 && section("Its tests", testsTable(tests)),
  ];
}

function findingView(id) {
  const rows = findingRows(id);
  const [{ kind, status, message }] = rows;
  const named = distinct(rows.map((row) => row.cell_id));
  const tables = [...groupBy(named.map(cellOf).filter(Boolean), tableId).values()];
  return [
    heading({
      trail: [["findings", "Findings"]],
      kicker: capital(words(kind)),
      title: `${capital(status)} finding`,
      id,
    }),
    h("blockquote", message),
    h("p", status === "open" ? "No erratum settles it." : "An erratum settles it."),
    tables.length > 0 &&
      section(
        "As printed",
        tables.slice(0, MOST_TABLES).map((cells) => sourceOf(cells.map((cell) => cell.cell_id))),
      ),
    section("What it names", entriesList(named.map(entryOf))),
    dependents(id),
  ];
}

function unknownView(path) {
  const isLine = /^(emission|activity|choice):/.test(path);
  return [
    heading({ title: "Not in this page", id: path }),
    h(
      "p",
      isLine
        ? "For a large inventory this page holds the totals and the largest sources. "
        : "Nothing here has that identifier. ",
      "With the build at hand, ",
      h("code", "flueprint trace"),
      " follows any of its identifiers.",
    ),
  ];
}
