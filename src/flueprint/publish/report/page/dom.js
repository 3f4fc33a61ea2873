// Elements are built, never parsed, so that every string stays text.

const SVG_TAGS = new Set(["svg", "g", "line", "rect", "circle", "text", "path", "title"]);
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** `h("td.number", {title}, ...children)`. Children that are null, false or empty are dropped. */
function h(selector, ...children) {
  const [tag, ...classes] = selector.replace("svg:", "").split(".");
  const element =
    SVG_TAGS.has(tag) || selector.startsWith("svg:")
      ? document.createElementNS("http://www.w3.org/2000/svg", tag)
      : document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== null && value !== undefined && value !== false) {
      element.setAttribute(name, value);
    }
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) element.append(child);
    else if (child || child === 0) element.append(String(child).replace(UNPRINTABLE, spelledOut));
  }
  return element;
}

function spelledOut(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function joined(items, separator) {
  return items.filter(Boolean).flatMap((item, place) => (place ? [separator, item] : [item]));
}

/** A view's URL fragment. That of a total, a cell or anything else is its identifier. */
function href(path, query = {}) {
  const search = new URLSearchParams(query).toString();
  const readable = encodeURIComponent(path).replace(/%(3A|2F|2B)/g, decodeURIComponent);
  return `#${readable}${search && `?${search}`}`;
}

function link(path, content, query) {
  return h("a", { href: href(path, query) }, content);
}

function section(title, ...content) {
  return h("section", h("h2", title), content);
}

function note(...content) {
  return h("p.note", content);
}

function bullets(items) {
  return (
    items.length > 0 &&
    h(
      "ul.facts",
      items.map((item) => h("li", item)),
    )
  );
}

/** A wide thing scrolls sideways in its own frame, which the keyboard can reach. */
function scroller(label, content) {
  return h("div.scroller", { tabindex: 0, role: "group", "aria-label": label }, content);
}

/** A column is `[heading, row => content, class]`, or false to leave it out. */
function table(label, columns, rows, foot = null) {
  const shown = columns.filter(Boolean);
  const cells = (contents) =>
    shown.map(([name, , kind = ""], i) =>
      h(`td.${kind}`, { "data-label": name.textContent ?? name }, contents[i]),
    );
  const headings = shown.map(([name, , kind = ""]) => h(`th.${kind}`, { scope: "col" }, name));
  const stacks = shown.length > 3 || shown.some(([, , kind]) => kind?.includes("prose"));
  return scroller(
    label,
    h(
      `table.data.${stacks ? "stacks" : ""}`,
      h("thead", h("tr", headings)),
      h(
        "tbody",
        rows.map((row) => h("tr", cells(shown.map(([, content]) => content(row))))),
      ),
      foot && h("tfoot", h("tr", cells(foot))),
    ),
  );
}
