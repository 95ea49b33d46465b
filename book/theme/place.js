// Keeps the reader's place in each entry of the history: the line, and what was open around it.
//
// A browser restores a number of pixels, on a page whose folds have closed and whose fonts are
// still to come. This remembers a block of text instead, and holds it still until the reader moves.
/* global References, part */
"use strict";

(() => {
  /** @typedef {{link: number, within: Opened[]}} Opened A link whose box is open, and those within that box. */
  /** @typedef {{block: number, top: number, folds: number[], references: Opened[]}} Place */

  const BLOCKS = "h1, h2, h3, h4, p, li, tr, pre, summary, form, figure, .calculator .panels";
  const main = part(document, "main", HTMLElement);
  /** @type {Place | null} The place that is being held. */
  let held = null;
  /** @type {Place | null} Where the reader last came to rest. */
  let last = null;
  let [entry, height, width, timer] = ["", 0, innerWidth, 0];

  /** @param {string} selector Elements of the page itself, and not of a box that was opened in it. */
  const own = (selector) => Array.from(main.querySelectorAll(`:is(${selector}):not(.reference *, .reference-row, .played)`));

  /** @param {Element} scope The page's text, or a box. This gives its links, without those of boxes within it. */
  const linksOf = (scope) => Array.from(scope.querySelectorAll("a")).filter((link) => link.closest(".reference, main") === scope);

  /**
   * @param {Element} scope
   * @returns {Opened[]}
   */
  function openedIn(scope) {
    return linksOf(scope).flatMap((anchor, link) => {
      const box = References.boxOf(anchor);
      return box ? [{ link, within: openedIn(box) }] : [];
    });
  }

  /**
   * @param {Element} scope
   * @param {Opened[]} references
   */
  function reopen(scope, references) {
    const links = linksOf(scope);
    for (const { link, within } of references.filter(({ link }) => links[link]?.ariaExpanded)) {
      References.open(links[link]).then((box) => reopen(box, within), () => {});
    }
  }

  /**
   * @param {string} passedOver Blocks that cannot mark the place.
   * @returns {Place}
   */
  function here(passedOver = "[hidden]") {
    const blocks = own(BLOCKS);
    /** @param {Element} block */
    const shows = (block) => block.getBoundingClientRect().bottom > 0 && !block.closest(`details:not([open]) > :not(summary), ${passedOver}`);
    const block = scrollY > 0 ? blocks.findIndex(shows) : -1;
    return {
      block,
      top: blocks[block]?.getBoundingClientRect().top ?? -scrollY,
      folds: own("details").flatMap((fold, index) => (fold.matches("[open]") ? [index] : [])),
      references: openedIn(main),
    };
  }

  /** @returns {Storage | undefined} A browser may refuse it, and then restores what it can itself. */
  function storage() {
    try {
      sessionStorage.setItem("places", "kept");
      return sessionStorage;
    } catch {
      return undefined;
    }
  }

  function save() {
    clearTimeout(timer);
    if (held || !entry) return;
    last = here();
    storage()?.setItem(entry, JSON.stringify(last));
  }

  /** How far the held block is from where it was. It is 0 while the page has no such block yet. */
  function drift() {
    if (!held) return 0;
    const top = held.block < 0 ? -scrollY : own(BLOCKS)[held.block]?.getBoundingClientRect().top;
    return (top ?? held.top) - held.top;
  }

  function hold() {
    height = main.offsetHeight;
    if (Math.abs(drift()) >= 1) scrollBy(0, drift());
  }

  /** Gives the present entry of the history a name, and returns to its place if it has one. */
  function arrive() {
    entry = history.state?.entry ?? `place-${Math.random()}`;
    history.replaceState({ ...history.state, entry }, "");
    held = JSON.parse(storage()?.getItem(entry) ?? "null");
    last = held;
    if (!held) return;
    const { folds, references } = held;
    own("details").forEach((fold, index) => fold.toggleAttribute("open", folds.includes(index)));
    reopen(main, references);
    hold();
  }

  // mdBook sets this to keep its pages out of the browser's cache, which keeps a place best of all.
  window.onunload = null;
  if (!storage()) return;
  history.scrollRestoration = "manual";

  addEventListener("DOMContentLoaded", arrive);
  addEventListener("load", hold);
  addEventListener("popstate", ({ state }) => {
    // A link to an anchor makes a new entry, and its click has saved the old one.
    if (state) save();
    arrive();
    // The browser may yet scroll to the address's anchor.
    addEventListener("hashchange", hold, { once: true });
  });
  addEventListener("pagehide", save);
  addEventListener("click", () => ((held = null), save()), { capture: true });
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "input"]) {
    addEventListener(type, () => (held = null), { capture: true, passive: true });
  }
  addEventListener("scroll", () => {
    // If the page has kept its height, then the reader has moved it, by whatever means.
    if (document.readyState === "complete" && main.offsetHeight === height && Math.abs(drift()) > 2) held = null;
    clearTimeout(timer);
    timer = window.setTimeout(save, 150);
  });
  // A phone that is turned sets every line anew.
  addEventListener("resize", () => {
    if (innerWidth !== width) held ??= last;
    width = innerWidth;
    hold();
  });
  addEventListener("beforerustswitch", () => (held = here("[hidden], .about-code, .snippet")));
  new ResizeObserver(hold).observe(main);
})();
