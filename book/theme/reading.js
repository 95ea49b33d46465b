// Small aids to reading. The book is complete without them.
/* global IS_PRINT_PAGE */
"use strict";

(() => {
  const SCROLLERS = ".katex-display, .too-wide, .table-wrapper, .panels, pre > code, pre > samp";
  const SMALLEST_TYPE = 0.8;

  /**
   * @param {string} selector
   * @param {ParentNode} within
   * @returns {HTMLElement[]} The matching elements of the page's text.
   */
  const all = (selector, within = document) => Array.from(within.querySelectorAll(`main :is(${selector})`));

  /**
   * Gives screen readers a formula's MathML, except where its plain text serves as a name.
   * @param {ParentNode} [within]
   */
  function attachMathML(within) {
    for (const holder of all("[data-mathml]", within)) {
      if (holder.closest("a, th, summary")) continue;
      const plain = document.createElement("span");
      plain.ariaHidden = "true";
      plain.append(...holder.childNodes);
      holder.innerHTML = holder.dataset.mathml ?? "";
      holder.append(plain);
      delete holder.dataset.mathml;
    }
  }

  /**
   * Opens the folds around an element.
   * @param {Element} element
   * @returns {boolean} Whether any was closed.
   */
  function unfold(element) {
    let opened = false;
    for (let fold; (fold = element.closest("details:not([open])")); opened = true) {
      fold.setAttribute("open", "");
    }
    return opened;
  }

  /** Shows the address's target, and the hits of a search in the section that it heads. */
  function revealTarget() {
    const target = document.getElementById(location.hash.slice(1));
    if (!target) return;
    let inside = false;
    for (const element of all("h1, h2, h3, h4, mark")) {
      if (element.tagName !== "MARK") inside = element === target;
      else if (inside && !element.closest(".answer")) unfold(element);
    }
    if (unfold(target)) target.scrollIntoView();
  }

  /** Opens the folds while the page is being printed, but gives no answer away. The print page has all open. */
  function unfoldForPrint() {
    const open = (/** @type {string} */ folds) => all(`${folds}:not([open])`).filter((fold) => fold.toggleAttribute("open"));
    if (IS_PRINT_PAGE) open("details");
    addEventListener("beforeprint", () => {
      const opened = open("details:not(.answer)");
      const restore = () => opened.forEach((fold) => fold.removeAttribute("open"));
      addEventListener("afterprint", restore, { once: true });
    });
  }

  /**
   * @param {HTMLElement} formula A formula within a line of text.
   * @returns {boolean} Whether a piece that cannot break is wider than the line.
   */
  function isTooWide(formula) {
    const room = formula.closest("p, li, dd, summary, h1, h2, h3, h4")?.clientWidth || Infinity;
    const pieces = Array.from(formula.querySelectorAll(".katex-base"));
    return pieces.some((piece) => piece.getBoundingClientRect().width > room);
  }

  /**
   * Sets a formula or a table in smaller type, so that it fits or scrolls less.
   * @param {ParentNode} [within]
   */
  function shrinkToFit(within) {
    const boxes = all(".katex-display, .table-wrapper", within);
    boxes.forEach((box) => box.style.removeProperty("font-size"));
    const ratios = boxes.map((box) => box.clientWidth / box.scrollWidth);
    boxes.forEach((box, index) => {
      const ratio = ratios[index] ?? 1;
      if (ratio < 1) box.style.fontSize = `${Math.max(0.99 * ratio, SMALLEST_TYPE)}em`;
    });
  }

  /**
   * Lets whatever is too wide scroll, by keyboard too. Measuring in batches saves layouts.
   * @param {ParentNode} [within]
   */
  function fitWidth(within) {
    shrinkToFit(within);
    const formulas = all(":not(.katex-display) > .katex", within);
    const tooWide = formulas.map(isTooWide);
    formulas.forEach((formula, index) => formula.classList.toggle("too-wide", tooWide[index]));

    const boxes = all(`${SCROLLERS}, .katex[tabindex]`, within);
    const scrolls = boxes.map((box) => box.scrollWidth > box.clientWidth);
    boxes.forEach((box, index) => {
      if (scrolls[index]) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    });
  }

  if (!IS_PRINT_PAGE) attachMathML();
  unfoldForPrint();
  const showHiddenTarget = () => document.getElementById(location.hash.slice(1))?.closest(".about-code")?.classList.add("asked-for");
  showHiddenTarget();
  addEventListener("popstate", showHiddenTarget);
  // On the way back to a page, place.js knows better what was open.
  const isNewVisit = () => history.state?.entry === undefined;
  if (isNewVisit()) revealTarget();
  addEventListener("popstate", () => isNewVisit() && revealTarget());

  fitWidth();
  let frame = 0;
  const fitSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => fitWidth());
  };
  document.fonts.addEventListener("loadingdone", fitSoon);
  for (const main of document.getElementsByTagName("main")) {
    // A live figure changes the height at each redraw, and measuring every formula would slow it.
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== width) fitSoon();
      width = contentRect.width;
    }).observe(main);
    main.addEventListener("inserted", ({ target }) => target instanceof Element && (attachMathML(target), fitWidth(target)));
    addEventListener("beforerustswitch", fitSoon);
    main.addEventListener("toggle", fitSoon, { capture: true });
    // mdBook turns the page on an arrow key, which in a scrolling box should scroll.
    main.addEventListener("keydown", (event) => {
      const inBox = event.target instanceof Element && event.target.matches(SCROLLERS);
      if (inBox && event.key.startsWith("Arrow")) event.stopPropagation();
    });
  }
})();
