// Charts. Widths are in percent, so they fit any window. No meaning rests on hue alone.

const MOST_TICKS = 5;
const at = (share) => `${(100 * share).toFixed(2)}%`;

function linearScale(largest) {
  const rough = (largest || 1) / (MOST_TICKS - 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * (1 - 1e-9));
  const steps = Math.ceil((largest || 1) / step - 1e-9);
  const ticks = Array.from({ length: steps + 1 }, (_, i) => i * step);
  const top = steps * step;
  return { ticks, top, place: (value) => value / top };
}

function logScale(values) {
  const low = Math.floor(Math.log10(Math.min(...values)) - 0.02);
  const decades = Math.ceil(Math.log10(Math.max(...values)) + 0.02) - low;
  const step = Math.ceil(decades / MOST_TICKS);
  const steps = Math.ceil(decades / step);
  const ticks = Array.from({ length: steps + 1 }, (_, i) => Number(`1e${low + i * step}`));
  return { ticks, place: (value) => (Math.log10(value) - low) / (steps * step) };
}

/** `top` decides whether it is in millions, so that the ticks of a linear axis are all alike. */
function tickText(value, top = value) {
  return value && top >= 1e6 ? `${number(value / 1e6)}M` : number(value);
}

/** Rows of `{label, marks, value, tall}` over one horizontal axis. */
function rowChart(scale, axisTitle, rows) {
  const grid = () => scale.ticks.map((tick) => upright("grid", at(scale.place(tick))));
  const ticks = scale.ticks.map((tick) =>
    h("text", { x: at(scale.place(tick)), y: 14 }, tickText(tick, scale.top)),
  );
  return h(
    "div.chart",
    rows.map(({ label, marks, value, tall }) => [
      h("div.label", label),
      h(`div.lane.${tall ? "tall" : ""}`, h("svg", grid(), marks)),
      h("div.amount", value),
    ]),
    h("div.axis", h("svg", { "aria-hidden": true }, ticks), h("p", axisTitle)),
  );
}

function upright(kind, x) {
  return h(`line.${kind}`, { x1: x, x2: x, y1: 0, y2: "100%" });
}

function span(kind, scale, low, high) {
  const [x1, x2] = [low, high].map((end) => at(scale.place(end)));
  return h(`line.${kind}`, { x1, x2, y1: "50%", y2: "50%" });
}

function chartLink(path, label, mark) {
  return h("svg:a", { href: href(path), "aria-label": label }, h("title", label), mark);
}

/** Bars of `{name, kg, path, query}` from zero, with what they leave of the total as a last row. */
function barChart(total, bars, axisTitle) {
  const [unit, size] = massUnit(bars[0].kg);
  const scale = linearScale(bars[0].kg / size);
  const share = (kg) => h("span.share", percent(kg / total.emission_kg, 0));
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(bars[0].kg / size)));
  const amount = (kg) => aligned(kg / size, decimals);
  const rows = bars.map(({ name, kg, path, query }) => ({
    label: name,
    marks: span("amounts", scale, 0, kg / size),
    value: [link(path, amount(kg), query), share(kg)],
  }));
  const rest = total.emission_kg - sumOf(bars, "kg");
  if (rest > total.emission_kg * 1e-9) {
    const label = h("span.absent", "All others");
    rows.push({ label, value: [link(total.total_id, amount(rest), { at: "lines" }), share(rest)] });
  }
  return rowChart(scale, `${axisTitle}, ${unit}`, rows);
}

function meter(share) {
  return h(
    "svg.meter",
    { "aria-hidden": true },
    h("rect.track", { width: "100%", height: "100%" }),
    h("rect.bar", { width: at(share), height: "100%" }),
  );
}

/** The shares of a total by its factors' ratings, best first. */
function ratingShares(total) {
  const { ratings } = db.makeup[total.total_id];
  return db.ratings
    .filter((rating) => ratings[rating] > 0)
    .map((rating) => ({ rating, share: ratings[rating] / total.emission_kg }));
}

function ratingMix(total) {
  const shares = ratingShares(total);
  const label = shares.map(({ rating, share }) => `${rating} ${percent(share, 0)}`).join(", ");
  const segments = shares.map(({ rating, share }, i) => {
    const start = sumOf(shares.slice(0, i), "share") ?? 0;
    return h(
      `g.rated-${rating}`,
      h("rect", { x: at(start), width: at(share), height: "100%" }),
      share >= 0.1 && h("text", { x: at(start + share / 2), y: "50%" }, rating),
    );
  });
  return label && h("svg.mix", { role: "img", "aria-label": label }, h("title", label), segments);
}

/** One pollutant over the years of one data set and category. A year with no number is a break. */
function trendChart(totals, withIntervals = true) {
  const [height, foot] = [150, 22];
  const years = totals.map((total) => total.year);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const known = totals.filter((total) => total.emission_kg !== null);
  const spanOf = (total) => withIntervals && intervalOf(total.total_id);
  const top = Math.max(0, ...known.map((t) => Math.max(t.emission_kg, spanOf(t)?.high_kg ?? 0)));
  const [unit, size] = massUnit(top);
  const scale = linearScale(top / size);
  const x = (year) => at(0.03 + (0.94 * (year - first)) / (last - first));
  const y = (kg) => height * (1 - scale.place(kg / size));
  const every = [1, 2, 5, 10, 20, 50, 100].find((step) => (last - first) / step <= MOST_TICKS);
  const yearTicks = Array.from({ length: last - first + 1 }, (_, i) => first + i)
    .filter((year) => year % every === 0)
    .map((year) => h("text.year", { x: x(year), y: height + foot - 4 }, year));
  const levels = scale.ticks.map((tick) => [
    h("line.grid", { x1: 0, x2: "100%", y1: y(tick * size), y2: y(tick * size) }),
    h("text.level", { x: -6, y: y(tick * size) + 4 }, tickText(tick, scale.top)),
  ]);
  const strokes = known.map((total, i) => {
    const [interval, next, x1] = [spanOf(total), known[i + 1], x(total.year)];
    return [
      interval &&
        h("line.whisker", { x1, x2: x1, y1: y(interval.low_kg), y2: y(interval.high_kg) }),
      next?.year === total.year + 1 &&
        h("line.path", { x1, x2: x(next.year), y1: y(total.emission_kg), y2: y(next.emission_kg) }),
    ];
  });
  const points = known.map((total) =>
    chartLink(
      total.total_id,
      `${total.year}: ${mass(total.emission_kg)}, covering ${percent(total.coverage)}`,
      h(`circle.${gapLines(total) ? "hollow" : "dot"}`, {
        cx: x(total.year),
        cy: y(total.emission_kg),
        r: 3.5,
      }),
    ),
  );
  return h(
    "figure.trend",
    h("figcaption", h("strong", totals[0].pollutant), `, ${unit} a year`),
    h("svg", { height: height + foot }, levels, yearTicks, strokes, points),
  );
}

function trendNote(withIntervals = true) {
  return note(
    withIntervals && "Bars are 95% intervals. ",
    "An open point leaves some lines not " +
      "estimated, so a change may be one of coverage. A year with no number is a break in the line.",
  );
}

/** A factor's tests on a log axis, under the derived and published values and the intervals. */
function stripPlot({ used, leftOut, derived, published, intervals }) {
  const isDrawn = (row) => row?.kg_per_Mg > 0;
  const spans = intervals.filter(({ low }) => low > 0);
  const values = [...used, ...leftOut, derived, published].filter(isDrawn).map((r) => r.kg_per_Mg);
  if (!values.length) return null;
  const scale = logScale([...values, ...spans.flatMap(({ low, high }) => [low, high])]);
  const x = (row) => at(scale.place(row.kg_per_Mg));
  const means = [
    ["published", published],
    ["derived", derived],
  ].filter(([, row]) => isDrawn(row));
  const rules = () => means.map(([kind, factor]) => upright(kind, x(factor)));
  const dots = (tests, kind) =>
    largestFirst(tests.filter(isDrawn), "kg_per_Mg").map((test, i) =>
      chartLink(
        test.test_id,
        entryOf(test.test_id).title,
        h(`circle.${kind}`, { cx: x(test), cy: at([0.5, 0.24, 0.76][i % 3]), r: 4.5 }),
      ),
    );
  const noun = isReport(used[0]) ? "report" : "test";
  const lane = (label, tests, kind) =>
    tests.length > 0 && {
      label,
      marks: [rules(), dots(tests, kind)],
      value: count(tests.length, noun),
      tall: true,
    };
  const shapes = { published: "M0 -7 7 0 0 7 -7 0Z", derived: "M-5 -5H5V5H-5Z" };
  const rows = [
    ...means.map(([kind, factor]) => ({
      label: capital(factor.origin),
      marks: h("svg", { x: x(factor), y: "50%" }, h(`path.${kind}`, { d: shapes[kind] })),
      value: link(factor.factor_id, number(factor.kg_per_Mg)),
    })),
    lane(`${capital(noun)}s averaged`, used, "dot"),
    lane(`${capital(noun)}s left out`, leftOut, "hollow"),
    ...spans.map(({ label, low, high, kind }) => ({
      label,
      marks: [rules(), span(kind, scale, low, high)],
      value: ends(low, high),
    })),
  ];
  const undrawn = [...used, ...leftOut].filter((test) => !isDrawn(test)).length;
  return [
    rowChart(scale, "kg/Mg, log scale", rows.filter(Boolean)),
    undrawn > 0 && note(`Not drawn: ${count(undrawn, noun)} with no value above zero.`),
  ];
}
