// Plants' reported emissions against the library's estimates, and each plant's factor by year.

const DECISIONS = {
  accepted: ["good", "It counts, and is carried to the plant’s other years."],
  unusual: ["warn", "It counts for its own plant and year only."],
  unchecked: ["warn", "It counts as it stands, as the plant’s amount is not known."],
  rejected: ["warn", "The next best evidence is used in its place."],
  bound: ["", "It caps the estimate."],
  "no-activity": ["", "It has no activity line, and is in no total."],
};
const MOST_SERIES = 60; // plants whose years are drawn for one pollutant

const reportOf = rowBy("reports", "report_id");
const plantKey = (report) => report.report_id.split("/").slice(0, 2).join("/");
const reportSeries = rowsBy("reports", (report) => `${plantKey(report)}/${report.pollutant}`);
const seriesOf = (report) => reportSeries(`${plantKey(report)}/${report.pollutant}`);

function decisionBadge({ decision }) {
  return badge(words(decision), DECISIONS[decision][0]);
}

function reportedText({ reported_kg: kg, decision }) {
  return kg === null ? "below threshold" : (decision === "bound" ? "≤ " : "") + mass(kg);
}

function reportedView(query) {
  const pollutant = query.get("of");
  const rows = db.reports.filter((report) => !pollutant || report.pollutant === pollutant);
  const tally = groupBy(rows, (report) => report.decision);
  return [
    heading({
      trail: pollutant ? [["reported", "Reported emissions"]] : [],
      title: pollutant ? `Reported ${pollutant}` : "Reported emissions",
      subtitle: "Each plant’s own report, beside what the library would have estimated for it.",
    }),
    figures(
      ...Object.keys(DECISIONS).map(
        (name) => tally.has(name) && [capital(words(name)), number(tally.get(name).length, 1)],
      ),
    ),
    db.reports_left_out > 0 &&
      note(
        `This page leaves out ${count(db.reports_left_out, "more report")} with no activity line. `,
        h("code", "inventory/comparison.csv"),
        " has them all.",
      ),
    comparisonSection(rows, pollutant),
    pollutant && seriesSection(rows),
    section("Each report", reportsList(rows)),
  ];
}

function comparisonSection(rows, pollutant) {
  const drawn = rows.filter((report) => report.ratio > 0);
  const undrawn = rows.length - drawn.length;
  const plots = [...groupBy(drawn, (report) => report.pollutant)].map(([name, own]) =>
    comparisonPlot(own, pollutant ? name : link("reported", name, { of: name }), pollutant),
  );
  return (
    drawn.length > 0 &&
    section(
      "Reported against estimated",
      marksLegend(drawn),
      pollutant ? plots : h("div.multiples", plots),
      note(
        "The solid line is where the two agree, and the dashed ones are ten times above and below. ",
        "A point leads to its trace",
        pollutant ? ". " : ", and a pollutant’s name to each plant’s years. ",
        undrawn > 0 &&
          `Not drawn: ${count(undrawn, "report")} that are zero or a bound, or have no estimate.`,
      ),
    )
  );
}

/** Each decision has a shape of its own, so that no meaning rests on colour. */
function reportMark(decision, x, y) {
  const shapes = {
    accepted: () => h("circle.dot", { r: 3.5 }),
    unusual: () => h("path.unusual", { d: "M0 -5.5 5 4H-5Z" }),
    rejected: () => [h("circle.target", { r: 5 }), h("path.rejected", { d: "M-4 -4 4 4M-4 4 4 -4" })],
  };
  return h("svg", { x, y }, (shapes[decision] ?? (() => h("circle.hollow", { r: 3.5 })))());
}

function marksLegend(reports) {
  const used = Object.keys(DECISIONS).filter((name) => reports.some((r) => r.decision === name));
  const item = (name) =>
    h("span", h("svg", { "aria-hidden": true }, reportMark(name, 7, 7)), capital(words(name)));
  return h("p.legend", used.map(item));
}

function reportPoint(report, x, y) {
  const label =
    `${report.facility}, ${report.year}: ${reportedText(report)} reported` +
    (report.estimated_kg ? `, ${mass(report.estimated_kg)} estimated` : "") +
    ` (${words(report.decision)})`;
  return chartLink(report.report_id, label, reportMark(report.decision, x, y));
}

function levelLines(scale, y) {
  return scale.ticks.map((tick) => [
    h("line.grid", { x1: 0, x2: "100%", y1: y(tick), y2: y(tick) }),
    h("text.level", { x: -6, y: y(tick) + 4 }, tickText(tick)),
  ]);
}

/** Both axes are logarithmic, each over its own values. */
function comparisonPlot(reports, title, isLarge) {
  const [height, foot] = [isLarge ? 340 : 170, 38];
  const estimates = reports.map((report) => report.estimated_kg).sort((a, b) => a - b);
  const [unit, size] = massUnit(estimates[estimates.length >> 1]);
  const across = logScale([estimates[0] / size, estimates.at(-1) / size]);
  const reported = reports.map((report) => report.reported_kg / size).sort((a, b) => a - b);
  const up = logScale([reported[0], reported.at(-1), estimates[0] / size, estimates.at(-1) / size]);
  const x = (value) => at(across.place(value));
  const y = (value) => height * (1 - up.place(value));
  const diagonal = (kind, times) => {
    const low = Math.max(across.ticks[0], up.ticks[0] / times);
    const high = Math.min(across.ticks.at(-1), up.ticks.at(-1) / times);
    const ends = { x1: x(low), x2: x(high), y1: y(low * times), y2: y(high * times) };
    return low < high && h(`line.${kind}`, ends);
  };
  const flaggedLast = [...reports].sort(
    (a, b) => (a.decision !== "accepted") - (b.decision !== "accepted"),
  );
  return h(
    `figure.trend.${isLarge ? "large" : ""}`,
    h("figcaption", h("strong", title), `, ${unit} reported`),
    h(
      "svg",
      { height: height + foot },
      levelLines(up, y),
      across.ticks.map((tick) => [
        h("line.grid", { x1: x(tick), x2: x(tick), y1: 0, y2: height }),
        h("text.year", { x: x(tick), y: height + 15 }, tickText(tick)),
      ]),
      h("text.year", { x: "50%", y: height + 30 }, `${unit} estimated`),
      [diagonal("agree", 1), diagonal("tenfold", 10), diagonal("tenfold", 0.1)],
      flaggedLast.map((r) => reportPoint(r, x(r.estimated_kg / size), y(r.reported_kg / size))),
    ),
  );
}

function seriesSection(rows) {
  const plants = [...groupBy(rows.filter(hasImpliedFactor), plantKey).values()];
  const flagged = (own) => own.some((report) => report.decision !== "accepted");
  const series = plants.filter((own) => own.length > 1).sort((a, b) => flagged(b) - flagged(a));
  return (
    plants.length > 0 &&
    section(
      "Each plant’s factor over the years",
      h("div.multiples", series.slice(0, MOST_SERIES).map(impliedFactorPlot)),
      series.length ? impliedFactorNote() : note("No plant reports it for more than one year."),
      series.length > MOST_SERIES &&
        note(`The other ${count(series.length - MOST_SERIES, "plant")} are drawn with their reports.`),
    )
  );
}

function hasImpliedFactor(report) {
  return report.implied_kg_per_Mg > 0;
}

function impliedFactorNote() {
  return note("The factor is the report over the amount burned. The dashes are the library’s.");
}

/** One plant's implied factors of one pollutant, on a log axis. */
function impliedFactorPlot(series) {
  const [height, foot] = [120, 22];
  const reports = [...series].sort((a, b) => a.year - b.year);
  const expected = (report) => report.estimated_kg / report.activity_Mg;
  const factors = reports.flatMap((report) => [report.implied_kg_per_Mg, expected(report)]);
  const [unit, size] = massUnit(Math.max(...factors));
  const scale = logScale(factors.filter((factor) => factor > 0).map((factor) => factor / size));
  const [first, last] = [reports[0].year - 0.5, reports.at(-1).year + 0.5];
  const x = (year) => at((year - first) / (last - first));
  const y = (value) => height * (1 - scale.place(value));
  const level = (report) => y(report.implied_kg_per_Mg / size);
  const every = [1, 2, 5, 10, 20, 50].find((step) => (last - first) / step <= MOST_TICKS) ?? 100;
  const years = Array.from({ length: last - first }, (_, i) => reports[0].year + i);
  const strokes = reports.map((report, i) => {
    const [next, library] = [reports[i + 1], y(expected(report) / size)];
    const [x1, x2] = [x(report.year - 0.5), x(report.year + 0.5)];
    return [
      expected(report) > 0 && h("line.tenfold", { x1, x2, y1: library, y2: library }),
      next?.year === report.year + 1 &&
        h("line.path", { x1: x(report.year), x2: x(next.year), y1: level(report), y2: level(next) }),
    ];
  });
  return h(
    "figure.trend",
    h("figcaption", h("strong", reports[0].facility), `, ${unit} a tonne`),
    h(
      "svg",
      { height: height + foot },
      levelLines(scale, y),
      years
        .filter((year) => year % every === 0)
        .map((year) => h("text.year", { x: x(year), y: height + foot - 4 }, year)),
      strokes,
      reports.map((report) => reportPoint(report, x(report.year), level(report))),
    ),
  );
}

function reportsList(reports) {
  const order = ["rejected", "unusual", "no-activity", "unchecked", "bound", "accepted"];
  const place = (report) => order.indexOf(report.decision);
  const why = (report) => report.decision !== "accepted" || report.decided_in;
  return listing({
    noun: "report",
    rows: [...reports].sort((a, b) => place(a) - place(b)),
    limit: 25,
    text: (report) => `${report.facility} ${report.pollutant} ${report.year} ${report.reason}`,
    filters: [
      ["pollutant", (report) => report.pollutant],
      ["decision", (report) => report.decision],
    ],
    columns: [
      ["Plant", (report) => [h("span.name", report.facility), h("small", report.year)], "prose"],
      ["Pollutant", (report) => report.pollutant],
      ["Reported", (report) => link(report.report_id, reportedText(report)), "number"],
      ["Estimated", ({ estimated_kg: kg }) => kg !== null && mass(kg), "number.soft"],
      ["Ratio", ({ ratio }) => ratio !== null && number(ratio, 2), "number"],
      ["Decision", (report) => [decisionBadge(report), " ", why(report) && report.reason], "prose"],
    ],
  });
}

function reportView(entry) {
  const report = reportOf(entry.id);
  const series = seriesOf(report).filter(hasImpliedFactor);
  const leadsTo = [report.emission_id, ...report.factor_ids].filter(entryOf);
  const source = sourceOf(printedUnder(entry.id));
  return [
    heading({
      trail: [["reported", "Reported emissions"]],
      title: `${report.pollutant} reported by ${report.facility}, ${report.year}`,
      id: entry.id,
    }),
    figures(
      ["Reported", reportedText(report), `${report.file}, line ${report.line}`],
      report.estimated_kg !== null && ["The library’s estimate", mass(report.estimated_kg)],
      report.ratio !== null && ["Ratio", number(report.ratio, 3), "Reported over estimated"],
      report.implied_kg_per_Mg !== null && [
        "Implied factor",
        quantity(report.implied_kg_per_Mg, "kg/Mg"),
        `Of ${quantity(report.activity_Mg, "Mg")} burned`,
      ],
    ),
    h("p.lede", decisionBadge(report), " ", report.reason),
    note(
      DECISIONS[report.decision][1],
      report.candidates && ` Plants with like names: ${report.candidates}.`,
    ),
    entry.below.length > 0 && section("Arithmetic", arithmetic(entry)),
    source && section("As printed", source),
    leadsTo.length > 0 && section("In the inventory", bullets(leadsTo.map(entryLink))),
    series.length > 1 &&
      section("The plant’s factor over the years", impliedFactorPlot(series), impliedFactorNote()),
    h("p.onward", link("reported", `All reports of ${report.pollutant}`, { of: report.pollutant })),
    footing(entry.id),
  ];
}
