// A long table with a search box and filters. Their state is kept in the URL fragment.

/**
 * `text` gives what a row is searched by. A filter is `[name, row => value]`. `key` sets this
 * list's parameters apart from those of others in the view.
 */
function listing({ noun, plural, rows, columns, text, filters = [], limit = 100, key = "" }) {
  const { path, query } = currentRoute();
  const stored = (name) => query.get(key + name) ?? "";
  const label = plural ?? `${noun}s`;
  const status = h("p.count", { role: "status" });
  const body = h("div");
  const search = h("input", { type: "search", name: "q", value: stored("q"), input: update });
  const menus = filters.map(([name, valueOf]) =>
    h(
      "select",
      { name, input: update },
      h("option", { value: "" }, "All"),
      distinct(rows.map(valueOf))
        .sort()
        .map((value) => h("option", { value, selected: value === stored(name) }, value)),
    ),
  );

  function remember(name, value) {
    const now = currentRoute().query;
    if (value) now.set(key + name, value);
    else now.delete(key + name);
    history.replaceState(history.state, "", href(path, now));
  }

  function update({ target }) {
    remember(target.name, target.value);
    draw();
  }

  function showAll() {
    remember("all", "1");
    draw();
    body.querySelectorAll("tbody tr")[limit]?.querySelector("a")?.focus();
  }

  function draw() {
    const wanted = searchable(search.value).split(" ").filter(Boolean);
    const found = rows
      .filter((row) => menus.every((menu, i) => !menu.value || filters[i][1](row) === menu.value))
      .filter((row) => !wanted.length || matches(searchable(text(row)), wanted));
    const shown = currentRoute().query.has(`${key}all`) ? found : found.slice(0, limit);
    const matching = found.length < rows.length ? `${number(found.length, 1)} of ` : "";
    const cut = shown.length < found.length;
    fill(
      status,
      matching,
      count(rows.length, noun, label),
      cut && `; the first ${limit} are shown`,
    );
    fill(
      body,
      found.length ? table(label, columns, shown) : note("Nothing matches."),
      cut && h("button.more", { type: "button", click: showAll }, `Show all ${found.length}`),
    );
  }

  draw();
  const controls = h(
    "div.controls",
    h("label.search", `Search ${label}`, search),
    menus.map((menu) => h("label", capital(menu.name), menu)),
    status,
  );
  return h("div.listing", (rows.length > 10 || search.value) && controls, body);
}

function searchable(text) {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[\s\-+/:,]+/g, " ");
}

/** A word of one or two letters must stand alone, so that `CO` does not find "control". */
function matches(text, wanted) {
  const own = text.split(" ");
  return wanted.every((word) => (word.length > 2 ? text : own).includes(word));
}
