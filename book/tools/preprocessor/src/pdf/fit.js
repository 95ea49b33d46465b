// Fits the text to the paper, across and down. This also colours the code.
"use strict";

(() => {
  /** The height of a page's text in pixels, as paper.css sets it. */
  const PAGE = (248 * 96) / 25.4;
  /** Less than this share of a page is no gap worth filling, and no text worth a page. */
  const LITTLE = 0.14;
  const OTHER_LINE_HEIGHTS = ["1.39", "1.45", "1.36", "1.48", "1.33"];

  /** @type {{highlightBlock(block: Element): void}} */
  const highlighter = Reflect.get(window, "hljs");
  for (const code of document.querySelectorAll(".language-rust, .language-python")) highlighter.highlightBlock(code);

  /** Paper cannot scroll, so whatever is wider than the page is set smaller. */
  function shrinkWideBoxes() {
    /** @type {HTMLElement[]} */
    const boxes = Array.from(document.querySelectorAll("pre > *, .table-wrapper, .katex-display"));
    // Padding does not shrink with the type, so it takes a few tries.
    for (let round = 0; round < 4; round++) {
      const sizes = boxes.map((box) => [box.clientWidth / box.scrollWidth, parseFloat(getComputedStyle(box).fontSize)]);
      sizes.forEach(([ratio, size], index) => ratio < 1 && (boxes[index].style.fontSize = `${0.99 * ratio * size}px`));
    }
  }

  /** What is short stays on one page. What is long may break, or it would leave a page half empty. */
  function letTallBlocksBreak() {
    /** @type {(selector: string, share: number) => Element[]} */
    const taller = (selector, share) =>
      Array.from(document.querySelectorAll(selector)).filter(({ clientHeight }) => clientHeight > share * PAGE);
    const blocks = [...taller("blockquote, pre, figure.listing", 0.18), ...taller(".table-wrapper, figure.table", 0.38)];
    for (const block of blocks) block.classList.add("tall");
  }

  /**
   * Where a block starts and ends, in pages from the start of a chapter that stands in columns.
   * @param {Element} block
   * @param {Element} chapter
   */
  function extent(block, chapter) {
    const [frame, pieces] = [chapter.getBoundingClientRect(), Array.from(block.getClientRects())];
    /** @type {(piece: DOMRect, edge: "top" | "bottom") => number} */
    const place = (piece, edge) =>
      Math.floor((piece.left - frame.left + 1) / frame.width) + Math.min((piece[edge] - frame.top) / PAGE, 0.999);
    return { start: place(pieces[0] ?? frame, "top"), end: place(pieces.at(-1) ?? frame, "bottom") };
  }

  /**
   * The block after a figure with all that must follow it directly. There is none if that would
   * be a heading, a figure, or text that points to something above.
   * @param {Element} figure
   */
  function nextPassage(figure) {
    const passage = [];
    for (let block = figure.nextElementSibling; block; block = block.nextElementSibling) {
      const isBound = getComputedStyle(block).breakBefore === "avoid" || passage.at(-1)?.textContent?.trim().endsWith(":");
      if (passage.length && !isBound) break;
      if (block.matches("h2, h3, h4, figure") || /\babove\b/.test(block.textContent ?? "")) return [];
      passage.push(block);
    }
    return passage;
  }

  /**
   * Where a figure has had to move to the next page, the text after it fills the gap.
   * @param {Element} chapter
   */
  function floatFigures(chapter) {
    for (const figure of chapter.querySelectorAll(":scope > :not(h1, h2, h3, h4) + figure:not(.listing, .tall)")) {
      const pageOfFigure = () => Math.floor(extent(figure, chapter).start);
      const page = pageOfFigure();
      const gap = () => page - extent(figure.previousElementSibling ?? figure, chapter).end;
      for (let passage; gap() > LITTLE && (passage = nextPassage(figure)).length; ) {
        figure.before(...passage);
        if (pageOfFigure() > page) {
          figure.after(...passage);
          break;
        }
      }
    }
  }

  /**
   * A script cannot see pages, but columns of their size break at the same places.
   * @param {HTMLElement} chapter
   */
  function fillPages(chapter) {
    const blocks = Array.from(chapter.children);
    /** @param {string} lineHeight */
    const lengthWith = (lineHeight) => {
      if (blocks.some((block, index) => block !== chapter.children[index])) chapter.replaceChildren(...blocks);
      chapter.style.lineHeight = lineHeight;
      floatFigures(chapter);
      return Math.max(...Array.from(chapter.children, (block) => extent(block, chapter).end));
    };
    chapter.style.columns = "1";
    chapter.style.columnGap = "0";
    chapter.style.columnFill = "auto";
    chapter.style.height = `${PAGE}px`;
    // A few lines should not have the last page to themselves.
    const endsWell = (/** @type {number} */ length) => length < 1 || length % 1 > LITTLE;
    if (!["", ...OTHER_LINE_HEIGHTS].some((lineHeight) => endsWell(lengthWith(lineHeight)))) lengthWith("");
    chapter.style.columns = chapter.style.height = "";
  }

  // Laying the page out is what makes it ask for its fonts.
  document.body.getBoundingClientRect();
  document.fonts.ready.then(() => {
    shrinkWideBoxes();
    letTallBlocksBreak();
    /** @type {NodeListOf<HTMLElement>} */
    const chapters = document.querySelectorAll("main > section:not(.title-page)");
    chapters.forEach(fillPages);
  });
})();
