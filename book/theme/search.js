// The search box, over mdBook's markup and index. It floats above the page, and moves neither the
// text nor the address, so that closing it leaves the reader where they were.
/* global Finder, Mark, loadScript, part, path_to_root */
"use strict";

(() => {
  const MOST_HITS = 30;

  const box = part(document, "#mdbook-search-wrapper", HTMLElement);
  const bar = part(box, "input", HTMLInputElement);
  const results = part(box, "#mdbook-searchresults-outer", HTMLElement);
  const count = part(box, "#mdbook-searchresults-header", HTMLElement);
  const list = part(box, "ul", HTMLElement);
  const toggle = part(document, "#mdbook-search-toggle", HTMLElement);
  const isOpen = () => !box.classList.contains("hidden");
  /** @typedef {{title: string, body: string, breadcrumbs: string}} Entry */
  /** @type {{hasFocus?: () => boolean, doc_urls: string[], index: {documentStore: {docs: Record<string, Entry>}}}} */
  const index = Reflect.get(window, "search");
  /** @type {Promise<Finder> | undefined} */
  let finder;
  /** @type {Element | null} */
  let opener = null;

  async function load() {
    count.textContent = "Loading the index…";
    count.classList.add("loading");
    results.classList.remove("hidden");
    const scripts = [Reflect.get(window, "path_to_searchindex_js"), `${path_to_root}references/terms.js`];
    await Promise.all(scripts.map(loadScript)).finally(() => count.classList.remove("loading"));
    const entries = Object.values(index.index.documentStore.docs);
    const sections = entries.map(({ title, body, breadcrumbs }, at) => ({
      address: index.doc_urls[at],
      title,
      // A search must not give an answer away.
      body: title.startsWith("Exercise") ? body.split(/\b(?:Hint|Solution)\b/)[0] : body,
      trail: breadcrumbs,
    }));
    return new Finder(sections, Reflect.get(window, "glossaryTerms") ?? []);
  }

  /** @param {Hit} hit */
  function item({ section, address, excerpt }) {
    const matched = new Set(excerpt.filter((_, place) => place % 2));
    const [page, anchor] = address.split("#");
    const href = `${path_to_root}${page}?highlight=${encodeURIComponent([...matched].join(" "))}#${anchor ?? ""}`;
    const teaser = Object.assign(document.createElement("span"), { className: "teaser" });
    teaser.append(...excerpt.map((text, place) => (place % 2 ? Object.assign(document.createElement("em"), { textContent: text }) : text)));
    const entry = document.createElement("li");
    entry.append(Object.assign(document.createElement("a"), { href, textContent: section.trail }), teaser);
    return entry;
  }

  async function update() {
    finder ??= load();
    const hits = await finder.then((finder) => finder.find(bar.value), () => (finder = undefined));
    results.classList.toggle("hidden", Boolean(hits) && !bar.value.trim());
    list.replaceChildren(...(hits ?? []).slice(0, MOST_HITS).map(item));
    const first = hits && hits.length > MOST_HITS ? `The first ${MOST_HITS} of ` : "";
    count.textContent = hits
      ? `${first}${hits.length || "No"} search result${hits.length === 1 ? "" : "s"} for “${bar.value.trim()}”`
      : "The index did not load. Check the connection, and type again.";
  }

  function open() {
    opener = document.activeElement;
    box.classList.remove("hidden");
    toggle.ariaExpanded = "true";
    bar.focus({ preventScroll: true });
    bar.select();
    update();
  }

  function close() {
    if (!isOpen()) return;
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    box.classList.add("hidden");
    toggle.ariaExpanded = "false";
    bar.blur();
  }

  const marker = new Mark(part(document, "main", HTMLElement));
  const parameters = new URLSearchParams(location.search);
  marker.mark(parameters.get("highlight") ?? "", { exclude: ["text", ".katex *"] });

  // mdBook asks this before it turns the page on an arrow key.
  index.hasFocus = isOpen;
  bar.ariaLabel = "Search this book";
  count.role = "status";
  bar.addEventListener("input", update);
  toggle.addEventListener("click", () => (isOpen() ? close() : open()));
  box.addEventListener("submit", async (event) => {
    event.preventDefault();
    await update();
    if (isOpen()) list.querySelector("a")?.click();
  });
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || toggle.contains(target)) return;
    if (!box.contains(target) || target.closest("a")) close();
  });
  addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const stops = [bar, ...list.querySelectorAll("a")];
    if (key === "Escape") {
      marker.unmark();
      // Then the key is left for a reference.
      if (!isOpen()) return;
      close();
    } else if (isOpen() && (key === "ArrowDown" || key === "ArrowUp")) {
      stops[stops.findIndex((stop) => stop === target) + (key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if ((key === "/" || key === "s") && target instanceof Element && !target.matches("input, textarea, select")) {
      open();
    } else {
      return;
    }
    event.preventDefault();
  });

  bar.value = parameters.get("search") ?? "";
  if (bar.value) open();
})();
