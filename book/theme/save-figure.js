// A button under each figure, which saves what is on show as an SVG file that needs no style sheet.
/* global IS_PRINT_PAGE, saveFile */
"use strict";

(() => {
  const SVG = "http://www.w3.org/2000/svg";
  const MARGIN = 12;
  const SHAPE = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"];
  const TYPE = ["font-family", "font-size", "font-weight", "paint-order"];

  /**
   * @param {string} name
   * @param {Record<string, string | number>} attributes
   */
  function create(name, attributes) {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    return element;
  }

  /**
   * Copies a mark, with its style as attributes in the forms that every viewer reads.
   * @param {Element} mark
   * @returns {Element}
   */
  function copy(mark) {
    const twin = /** @type {Element} */ (mark.cloneNode(mark.tagName === "text"));
    twin.removeAttribute("class");
    twin.append(...Array.from(mark.children, copy));
    const style = getComputedStyle(mark);
    /** @type {Map<string, number>} */
    const translucent = new Map();
    for (const property of mark.tagName === "text" ? [...SHAPE, ...TYPE] : SHAPE) {
      const value = style.getPropertyValue(property);
      const [, channels, opacity] = /^color\(srgb ([^/)]*)(?:\/ (.*))?\)$/.exec(value) ?? [];
      const rgb = channels?.trim().split(" ").map((part) => Math.round(255 * Number(part)));
      twin.setAttribute(property, rgb ? `rgb(${rgb})` : value.replaceAll("px", ""));
      if (opacity) translucent.set(`${property}-opacity`, Number(opacity));
    }
    translucent.forEach((opacity, name) => twin.setAttribute(name, String(opacity * Number(style.getPropertyValue(name)))));
    return twin;
  }

  /**
   * @param {Element} figure
   * @returns {string} Its panels as they stand on the page, in the light theme.
   */
  function toSvg(figure) {
    const panels = Array.from(figure.querySelectorAll("svg[viewBox]")).filter((panel) => panel.getClientRects().length);
    const boxes = panels.map((panel) => panel.getBoundingClientRect());
    const [left, top] = [Math.min(...boxes.map(({ x }) => x)) - MARGIN, Math.min(...boxes.map(({ y }) => y)) - MARGIN];
    const width = Math.ceil(Math.max(...boxes.map(({ right }) => right)) + MARGIN - left);
    const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom)) + MARGIN - top);
    const file = create("svg", { viewBox: `0 0 ${width} ${height}`, width, height });
    const title = Object.assign(create("title", {}), { textContent: panels[0].ariaLabel });
    file.append(title, create("rect", { width, height, fill: "white" }));

    document.documentElement.classList.add("on-paper");
    panels.forEach((panel, index) => {
      const { x, y, width } = boxes[index];
      const scale = width / Number(panel.getAttribute("width"));
      const group = create("g", { transform: `translate(${x - left} ${y - top}) scale(${scale})` });
      group.append(...Array.from(panel.querySelectorAll(":scope > :not(style)"), copy));
      file.append(group);
    });
    document.documentElement.classList.remove("on-paper");
    return new XMLSerializer().serializeToString(file);
  }

  if (IS_PRINT_PAGE) return;
  for (const figure of document.querySelectorAll("main [data-figure]")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "save", textContent: "Save as SVG" });
    button.addEventListener("click", () => {
      saveFile(`${figure.getAttribute("data-figure")?.replace("/", "-")}.svg`, "image/svg+xml", toSvg(figure));
    });
    figure.append(button);
  }
})();
