// A total: its sum, who emits it, and what it leaves out.

function totalTrail(total) {
  return [
    [inventoryId(total), inventoryName(total)],
    [total.total_id, total.pollutant],
  ];
}

function totalView(entry, query) {
  const total = totalOf(entry.id);
  if (Object.keys(SUBSETS).some((name) => query.has(name))) return subsetView(total, query);
  const interval = intervalOf(entry.id);
  const years = yearsOf(`${seriesId(total)}/${total.pollutant}`);
  const shares = ratingShares(total).map(({ rating, share }) => `${rating} ${percent(share, 0)}`);
  return [
    heading({
      trail: totalTrail(total).slice(0, 1),
      title: `${total.pollutant} from ${words(total.category)}, ${total.year}`,
      id: entry.id,
    }),
    figures(
      ["Total", [massText(total), daggers(entry.id)], `Data set “${total.dataset}”`],
      interval && [
        "95% interval",
        massEnds(interval.low_kg, interval.high_kg, total.emission_kg),
        budgetOf(entry.id) ? "From factors, amounts and reports" : "From the factors alone",
      ],
      ["Coverage", percent(total.coverage), "Of the known amount burned"],
      total.reported_kg > 0 && [
        "Reported",
        percent(total.reported_kg / total.emission_kg),
        "By the plants themselves",
      ],
      shares.length > 0 && ["Rating mix", ratingMix(total), shares.join(" · ")],
    ),
    h("p.lede", entry.facts.join(" ")),
    sumSection(total),
    doubts(entry.id),
    noticesOf(total.dataset),
    total.emission_kg > 0 && breakdowns(total),
    years.length > 1 && section("Trend", trendChart(years), trendNote()),
    interval && total.emission_kg > 0 && uncertaintySection(total, interval),
    gapsSection(total),
    h(
      "section",
      { id: "lines" },
      h("h2", "Line by line"),
      heldNote(inventoriesAt(inventoryId(total))[0]),
      emissionsList(emissionsIn(entry.id)),
    ),
    footing(entry.id),
  ];
}

/** One row for each factor, and a note on any classes that the page has no room for. */
function sumSection(total) {
  const id = total.total_id;
  const parts = db.makeup[id].parts.filter((part) => !part.gap);
  if (!parts.length) return null;
  const isReport = (part) => part.evidence === "reported" || !factorBehind(part);
  const [reports, fromFactors] = [parts.filter(isReport), parts.filter((part) => !isReport(part))];
  const rows = largestFirst(
    [...groupBy(fromFactors, factorBehind)].map(([key, own]) => ({
      own,
      factor: factorOf(key),
      status: own[0].status,
      ...Object.fromEntries(["lines", "activity_Mg", "emission_kg"].map((n) => [n, sumOf(own, n)])),
    })),
  );
  const linesLink = ({ factor: { factor_id: factor }, lines }, text) => {
    const only =
      lines === 1 && emissionsIn(id).find((emission) => factorBehind(emission) === factor);
    return only ? link(only.id, text) : link(id, text, { factor });
  };
  const lines = total.lines_estimated + total.lines_negligible;
  const restLines = lines - sumOf(parts, "lines");
  const restKg = total.emission_kg && total.emission_kg - sumOf(parts, "emission_kg");
  const isScaled = (row) => row.own.some((part) => part.adjusted);
  const [unit, size] = massUnit(total.emission_kg);
  const amount = ({ emission_kg: kg, status }) =>
    kg === null
      ? h("span.absent", NO_NUMBER[status])
      : [status === "not-detected" && "≤ ", number(kg / size)];
  return section(
    "The sum",
    reports.length > 0 &&
      h(
        "p",
        link("reported", "Plants’ own reports", total.reported_kg > 0 ? { of: total.pollutant } : {}),
        ` give ${mass(sumOf(reports, "emission_kg"))}, on ${count(sumOf(reports, "lines"), "line")}.`,
        rows.length > 0 && " The rest is estimated:",
      ),
    rows.length > 0 && table(
      "The sum, by factor",
      [
        [
          "Factor for",
          ({ factor }) => [factorClass(factor), h("small", factorSource(factor))],
          "prose",
        ],
        ["Choice", ({ own }) => whyLinks(own, id)],
        ["Rating", ({ factor }) => ratingChip(factor.rating)],
        ["Lines", (row) => linesLink(row, number(row.lines, 1)), "number"],
        ["Burned, Mg", (row) => linesLink(row, number(row.activity_Mg)), "number"],
        [
          "× Factor, kg/Mg",
          (row) => [isScaled(row) && "* ", factorLink(row.factor)],
          "number.marked",
        ],
        [`= Emission, ${unit}`, (row) => linesLink(row, amount(row)), "number"],
        ["Share", ({ emission_kg: kg }) => kg > 0 && percent(kg / total.emission_kg), "number"],
      ],
      rows,
      [reports.length ? "Total, with the reports" : "Total", "", "", number(lines, 1), "", "", amount(total), ""],
    ),
    restLines > 0 &&
      note(
        `The total also holds ${count(restLines, "line")} of smaller classes`,
        restKg > 0 && `, with ${mass(restKg)}`,
        ", which this page leaves out.",
      ),
    rows.some(isScaled) && note("* Scaled by the lines’ own heating values."),
  );
}

function whyLinks(parts, totalId) {
  const choices = distinct(parts.map((part) => part.choice_id));
  return choices.length === 1
    ? link(choices[0], "why")
    : link(totalId, `why (${choices.length})`, { factor: factorBehind(parts[0]) });
}

/** The largest plants; in a folder that ranks none, the largest lines. */
function sourcesChart(total, most) {
  const id = total.total_id;
  const plants = plantsOf(id);
  const bars = plants.length
    ? plants.map(({ facility, emission_id: key, emission_kg: kg }) => ({
        name: facility,
        kg,
        path: key ?? id,
        query: key ? {} : { facility },
      }))
    : largestFirst(emissionsIn(id)).map((emission) => ({
        name: lineOf(emission.line).facility,
        kg: emission.emission_kg,
        path: emission.id,
      }));
  const shown = bars.filter(({ kg }) => kg > 0).slice(0, most);
  return shown.length > 0 && barChart(total, shown, total.pollutant);
}

function breakdowns(total) {
  const { technologies, regions } = db.makeup[total.total_id];
  const chart = (title, subset, sums, nameOf) =>
    h(
      "div",
      h("h3", title),
      barChart(
        total,
        sums.map(([key, kg]) => ({
          name: nameOf(key),
          kg,
          path: total.total_id,
          query: { [subset]: key ?? NO_REGION },
        })),
        total.pollutant,
      ),
    );
  return section(
    "Who emits it",
    h(
      "div.panels",
      h("div", h("h3", "By plant"), sourcesChart(total, 12)),
      regions.length > 1 && chart("By region", "region", regions, (region) => region ?? NO_REGION),
      chart(
        "By technology",
        "technology",
        technologies.filter(([, kg]) => kg > 0),
        technologyName,
      ),
    ),
  );
}

function gapsSection(total) {
  const gaps = db.makeup[total.total_id].parts.filter((part) => part.gap);
  const rest = gapLines(total) - sumOf(gaps, "lines");
  const lines = (part, text) => link(total.total_id, text, { choice: part.choice_id });
  const why = (part) =>
    part.gap === "no-activity"
      ? "Its amount is not known."
      : [choiceOf(part.choice_id).reason, " ", link(part.choice_id, "Candidates")];
  return h(
    "section",
    { id: "gaps" },
    h("h2", "Not estimated"),
    gaps.length
      ? table(
          "Not estimated",
          [
            ["Class", (part) => choiceName(choiceOf(part.choice_id)), "prose"],
            ["Gap", (part) => GAPS[part.gap], "tight"],
            ["Why", why, "prose"],
            ["Lines", (part) => lines(part, number(part.lines, 1)), "number.soft"],
            [
              "Burned, Mg",
              (part) =>
                lines(part, part.activity_Mg === null ? "not known" : number(part.activity_Mg)),
              "number.soft",
            ],
          ],
          gaps,
        )
      : h("p", "Every line is estimated."),
    rest > 0 && note(`This page leaves out ${count(rest, "more line")} of smaller classes.`),
  );
}
