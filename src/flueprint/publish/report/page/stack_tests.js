// Plants' own stack tests beside the reference factors and the limits.

function comparisonsList(rows) {
  const headed = (name, column) => h("span", { title: db.comparison_columns[column] }, name);
  const linked = (id, value) => value !== null && (id ? link(id, number(value)) : number(value));
  const resultId = (row) => row.factor_id ?? row.test_ids[0];
  const remark = (row) => [
    row.decision === "rejected" && [badge("rejected", "warn"), " "],
    row.compared_with,
    row.compared_with ? h("small", row.note) : row.note,
  ];
  const measured = (row) =>
    row.kind === null
      ? linked(resultId(row), row.kg_per_Mg)
      : linked(row.kind === "limit" ? row.concentration_id : resultId(row), row.measured_value);
  const isAbove = (row) => row.kind === "limit" && row.ratio > 1;
  return [
    listing({
      noun: "comparison",
      key: "comparison-",
      rows,
      text: (row) => `${row.facility} ${row.pollutant} ${row.compared_with ?? ""} ${row.note}`,
      filters: [
        ["plant", (row) => row.facility],
        ["kind", (row) => row.kind],
      ],
      columns: [
        [headed("Plant", "facility"), (row) => link(resultId(row), row.facility)],
        [headed("Year", "year"), (row) => row.year && String(row.year), "tight"],
        [headed("Pollutant", "pollutant"), (row) => h("span.name", row.pollutant)],
        [headed("Compared with", "compared_with"), remark, "prose"],
        [headed("Measured", "measured_value"), measured, "number"],
        [
          headed("Other", "compared_value"),
          (row) => linked(row.compared_id, row.compared_value),
          "number",
        ],
        [headed("Unit", "unit"), (row) => row.unit ?? (row.kg_per_Mg !== null && "kg/Mg"), "tight"],
        [
          headed("Ratio", "ratio"),
          (row) =>
            row.ratio !== null && [
              isAbove(row) && [badge("above", "warn"), " "],
              number(row.ratio, 3),
            ],
          "number",
        ],
      ],
    }),
    note("A limit, and the result beside it, are in dry gas: at 7% O2 (US) or 11% O2 (EU)."),
  ];
}

function stackTestsView() {
  return [
    heading({
      title: "Stack tests",
      subtitle: "Each plant’s measured factors beside the reference factors and the limits.",
    }),
    db.comparisons.length
      ? comparisonsList(db.comparisons)
      : note("This build has no stack tests."),
  ];
}
