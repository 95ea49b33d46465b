// Opens the target of a link in place. book/tools/preprocessor/src/site/references.rs cuts out the boxes.
/* global loadScript, part, path_to_root */
/* exported References */
"use strict";

const References = (() => {
  /** @typedef {{html: string, context: string}} Cutting A box, and the title of its page. */

  const main = part(document, "main", HTMLElement);
  /** @type {Map<HTMLAnchorElement, {box: HTMLElement, holder: HTMLElement}>} What stands open for each link, oldest first. */
  const opened = new Map();
  /** @type {Map<string, Promise<Cutting>>} */
  const cuttings = new Map();

  /**
   * @param {HTMLAnchorElement} link
   * @returns {string | undefined} The name of its box, such as `words/period`, if it has one.
   */
  function nameOf(link) {
    const [, page, anchor] = /^(?:([\w-]+)\.html)?#([\w-]+)$/.exec(link.getAttribute("href") ?? "") ?? [];
    /** @type {Record<string, string[]> | undefined} */
    const anchors = Reflect.get(window, "referenceAnchors");
    const own = /([\w-]*)(\.html)?$/.exec(location.pathname)?.[1] ?? "";
    const has = anchors?.[page ?? own]?.includes(anchor) && !link.matches(".header, .in-context");
    return has ? `${page ?? own}/${anchor}` : undefined;
  }

  /**
   * @param {string} name
   * @returns {Promise<Cutting>}
   */
  function load(name) {
    const cutting = cuttings.get(name) ?? loadScript(`${path_to_root}references/${name}.js`).then((script) => Reflect.get(script, "cutting"));
    cuttings.set(name, cutting);
    cutting.catch(() => cuttings.delete(name));
    return cutting;
  }

  /**
   * Puts a box under the paragraph, item or row that holds a link.
   * @param {HTMLAnchorElement} link
   * @param {HTMLElement} box
   * @returns {HTMLElement} What must be removed to close it.
   */
  function insert(link, box) {
    const block = link.closest("p, li, tr, h1, h2, h3, h4, figcaption") ?? link;
    if (block instanceof HTMLTableRowElement) {
      const row = Object.assign(document.createElement("tr"), { className: "reference-row" });
      Object.assign(row.insertCell(), { colSpan: block.cells.length }).append(box);
      block.after(row);
      return row;
    }
    // A new sibling would make the browser work out the style of the whole chapter again.
    block[block.matches("p, li") ? "append" : "after"](box);
    return box;
  }

  /**
   * @param {HTMLAnchorElement} link
   * @returns {Promise<HTMLElement>} Its box, now open.
   */
  async function open(link) {
    link.classList.add("loading");
    const { html, context } = await load(nameOf(link) ?? "").finally(() => link.classList.remove("loading"));
    const already = opened.get(link);
    if (already) return already.box;
    const box = Object.assign(document.createElement("div"), { className: "reference", tabIndex: -1, role: "group" });
    box.ariaLabel = link.textContent;
    box.innerHTML = `${html}<div class="reference-foot"><a class="in-context"></a><button type="button">Close</button></div>`;
    Object.assign(part(box, ".in-context", HTMLAnchorElement), { href: link.href, textContent: `See it in context: ${context}` });
    part(box, ".reference-foot button", HTMLElement).onclick = () => close(link);
    opened.set(link, { box, holder: insert(link, box) });
    link.ariaExpanded = "true";
    box.dispatchEvent(new Event("inserted", { bubbles: true }));
    return box;
  }

  /** @param {HTMLAnchorElement} link */
  function close(link) {
    const { holder } = opened.get(link) ?? {};
    const wasInView = holder && isInView(holder);
    holder?.remove();
    // The boxes within it have gone too.
    for (const [other, { box }] of opened) if (!box.isConnected) opened.delete(other);
    link.ariaExpanded = "false";
    link.focus({ preventScroll: !wasInView });
  }

  /** @param {Element} element */
  function isInView(element) {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }

  /** Closes the box that has the focus, or else the newest in view, or else the newest. */
  function closeNearest() {
    const newestFirst = Array.from(opened).filter(([, { box }]) => box.isConnected).reverse();
    const [link] =
      newestFirst.find(([, { box }]) => box.contains(document.activeElement)) ??
      newestFirst.find(([, { box }]) => isInView(box)) ??
      newestFirst[0] ??
      [];
    if (link) close(link);
  }

  /** @param {ParentNode} within */
  function markLinks(within) {
    for (const link of within.querySelectorAll("a")) {
      if (nameOf(link)) link.ariaExpanded ??= "false";
    }
  }

  /** @param {Event} event */
  const linkOf = ({ target }) => {
    const link = target instanceof Element ? target.closest("a[aria-expanded]") : null;
    return link instanceof HTMLAnchorElement ? link : null;
  };

  main.addEventListener("click", async (event) => {
    const link = linkOf(event);
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (opened.has(link)) return close(link);
    const box = await open(link).catch(() => location.assign(link.href));
    box?.focus({ preventScroll: true });
    // Scroll as far as it takes to show the box, but never so far that the link is lost.
    const hidden = (box?.getBoundingClientRect().bottom ?? 0) + 12 - innerHeight;
    scrollBy(0, Math.max(0, Math.min(hidden, link.getBoundingClientRect().top - 70)));
  });
  // An open search takes the key first.
  addEventListener("keydown", ({ key, defaultPrevented }) => key === "Escape" && !defaultPrevented && closeNearest());
  main.addEventListener("inserted", ({ target }) => target instanceof Element && markLinks(target));
  // The list of anchors is a deferred script.
  addEventListener("DOMContentLoaded", () => markLinks(main));

  return { open, boxOf: (/** @type {HTMLAnchorElement} */ link) => opened.get(link)?.box };
})();
