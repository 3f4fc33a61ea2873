// Source tables, drawn as printed.

const FIRST_LINE = 2;
const ROWS_NEAR = 6; // those around a highlighted cell that go on paper
const CELL_MARKS = {
  repaired: "repaired after damage by OCR",
  corrected: "corrected by an erratum",
  illegible: "illegible",
  ghost: "made up by OCR, and not used",
};

/** The first cell's table, with these cells highlighted, and its citation. */
function sourceOf(cellIds) {
  const cells = cellIds.map(cellOf).filter(Boolean);
  const [printed] = cells.length ? printedTables(tableId(cells[0])) : [];
  return (
    printed &&
    printedFigure(
      printed,
      cells.filter((c) => tableId(c) === tableId(printed)),
    )
  );
}

function printedFigure(printed, lit = []) {
  const own = cellsIn(tableId(printed));
  const cells = groupBy(own, (cell) => `${cell.line}/${cell.position}`);
  const rows = printed.rows.map((texts, index) => {
    const line = index + FIRST_LINE;
    const distance = Math.min(...lit.map((cell) => Math.abs(cell.line - line)));
    const isHeading = texts.slice(1).every((text) => !text) && !cells.has(`${line}/0`);
    const kind = [distance === 0 && "lit", lit.length && distance > ROWS_NEAR && "far"];
    const content = isHeading
      ? h("th", { colspan: texts.length, scope: "rowgroup" }, raised(texts[0]))
      : texts.map((text, i) => printedCell(text, cells.get(`${line}/${i}`) ?? [], lit));
    return h(`tr.${kind.filter(Boolean).join(".")}`, h("td.line", line), content);
  });
  const number = printed.table === "prose" ? "Text" : `Table ${printed.table}`;
  const marks = Object.keys(CELL_MARKS).filter((mark) => own.some((cell) => cell.status === mark));
  return h(
    `figure.printed.${lit.length ? "excerpt" : ""}.${printed.header.length > 8 ? "wide" : ""}`,
    h("figcaption", link(tableId(printed), number), " ", printed.title),
    lit.length > 0 && h("p.place", entryLink(lit[0].cell_id)),
    scroller(printed.title, h("table", printedHead(printed.header, own), h("tbody", rows))),
    h(
      "div.table-notes",
      Object.entries(printed.footnotes).map(([mark, text]) => h("p", h("sup", mark), " ", text)),
      marks.length > 0 &&
        h(
          "p",
          "A figure set as ",
          joined(
            marks.map((mark) => [h(`span.${mark}`, "123"), ` is ${CELL_MARKS[mark]}`]),
            "; ",
          ),
          ".",
        ),
      printed.notes.length > 0 &&
        h(
          "details",
          { open: !lit.length },
          h("summary", "Notes on the transcription"),
          printed.notes.map((text) => h("p", text)),
        ),
    ),
    citation(`ref:sources/${printed.document}`),
  );
}

/** Headings such as "Uncontrolled / Range" share their upper levels, as on the page. */
function printedHead(header, cells) {
  const figures = new Set(cells.map((cell) => cell.position));
  const paths = header.map((text) => text.split(" / "));
  const depth = Math.max(...paths.map((path) => path.length));
  const group = (path, level) => path?.length > level + 1 && path.slice(0, level + 1).join("/");
  const rows = Array.from({ length: depth }, (_, level) =>
    paths.map((path, column) => {
      if (level >= path.length) return null;
      const own = group(path, level);
      const tag = figures.has(column) ? "th.figure" : "th";
      if (!own) return h(tag, { scope: "col", rowspan: depth - level }, raised(path[level]));
      if (own === group(paths[column - 1], level)) return null;
      let colspan = 1;
      while (own === group(paths[column + colspan], level)) colspan++;
      return h("th.spanner", { scope: "colgroup", colspan }, raised(path[level]));
    }),
  );
  rows[0].unshift(h("th.line", { rowspan: depth, title: "Its line in the raw CSV file" }, "Line"));
  return h(
    "thead",
    rows.map((headings) => h("tr", headings)),
  );
}

/** Each number in the printed text is a link to its own cell. */
function printedCell(text, cells, lit) {
  const anchor = (cell, shown, isLit = lit.includes(cell)) =>
    h(
      `a.${cell.status}`,
      { href: href(cell.cell_id), tabindex: lit.length && !isLit ? -1 : null },
      isLit ? h(cell === lit[0] ? "mark.first" : "mark", shown) : shown,
      ["repaired", "corrected"].includes(cell.status) &&
        cell.reading !== cell.printed &&
        h("span.reading", ` → ${cell.reading}`),
    );
  const pieces = [];
  let done = 0;
  for (const cell of cells) {
    const start = cell.printed ? text.indexOf(cell.printed, done) : -1;
    if (start >= 0) {
      pieces.push(raised(text.slice(done, start)), anchor(cell, cell.printed));
      done = start + cell.printed.length;
    }
  }
  const isSplit = pieces.length === 2 * cells.length;
  const whole = cells.find((cell) => lit.includes(cell)) ?? cells[0];
  const content = isSplit
    ? [pieces, raised(text.slice(done))]
    : anchor(whole, raised(text || "\u2003"));
  return h(cells.length ? "td.figure" : "td", content);
}

/** Footnote marks and exponents are transcribed after a caret. */
function raised(text) {
  return text.split(/\^(-?\w+(?:,\w\b)*)/).map((piece, i) => (i % 2 ? h("sup", piece) : piece));
}

/** Scroll each table's own frame to its highlighted cell, leaving the page where it is. */
function centreHighlights(root) {
  for (const frame of root.querySelectorAll(".printed .scroller")) {
    const mark = frame.querySelector("mark.first")?.getBoundingClientRect();
    if (!mark) continue;
    const box = frame.getBoundingClientRect();
    const head = frame.querySelector("thead").offsetHeight;
    frame.scrollTop += mark.top - box.top - (box.height + head - mark.height) / 2;
    if (mark.right > box.right) frame.scrollLeft += mark.right - box.right + box.width / 5;
  }
}

function tableView(printed) {
  const twin = printed.twin && { document: printed.document, table: printed.twin };
  return [
    heading({
      trail: [["sources", "Source tables"]],
      title: tableName(printed),
      subtitle: twin && [
        "Its twin in English units is ",
        link(tableId(twin), `Table ${twin.table}`),
        ".",
      ],
    }),
    printedFigure(printed),
  ];
}

function sourcesView() {
  const tally = (printed, status) =>
    cellsIn(tableId(printed)).filter((cell) => cell.status === status).length || "–";
  return [
    heading({ title: "Source tables", subtitle: "Every table that was transcribed, as printed." }),
    listing({
      noun: "table",
      rows: db.tables,
      limit: 200,
      text: (printed) => `${tableName(printed)} ${printed.title}`,
      filters: [["document", (printed) => printed.document]],
      columns: [
        ["Table", (printed) => link(tableId(printed), tableName(printed)), "tight"],
        ["Title", (printed) => printed.title, "prose"],
        ["Cells", (printed) => number(cellsIn(tableId(printed)).length), "number"],
        ...["repaired", "corrected", "illegible"].map((status) => [
          capital(status),
          (printed) => tally(printed, status),
          "number",
        ]),
      ],
    }),
    section(
      "Documents",
      db.documents.map(({ document, notes }) => [
        citation(`ref:sources/${document}`),
        notes.map((text) => note(text)),
      ]),
    ),
  ];
}
