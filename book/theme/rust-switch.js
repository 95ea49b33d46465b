// The switch that hides the Rust. head.hbs applies the reader's choice before the page is drawn.
/* global element, part */
"use strict";

(() => {
  const root = document.documentElement;
  // The manual is about the code, so its pages keep it.
  if (document.querySelector("main > .in-the-manual") || !document.querySelector("main code.language-rust")) return;

  const button = element("button", { type: "button", className: "icon-button rust-switch", textContent: "Rust" });
  part(document, ".right-buttons", HTMLElement).prepend(button);

  function show() {
    const isShown = root.dataset.rust !== "hidden";
    button.ariaPressed = String(isShown);
    button.title = isShown ? "Hide the Rust, and read only the mathematics" : "Show the Rust";
  }

  /** The sidebar's outline of the page should not offer a section that is hidden. */
  function markOutline() {
    for (const heading of document.querySelectorAll("main .about-code :is(h2, h3)[id]")) {
      document.querySelector(`.on-this-page a[href="#${heading.id}"]`)?.closest("li")?.classList.add("about-code");
    }
  }

  button.addEventListener("click", () => {
    dispatchEvent(new Event("beforerustswitch"));
    document.querySelector(".asked-for")?.classList.remove("asked-for");
    root.dataset.rust = root.dataset.rust === "hidden" ? "shown" : "hidden";
    show();
    try {
      localStorage.setItem("rust", root.dataset.rust);
    } catch {
      // Then the choice holds for this page only.
    }
  });
  // A page that comes back from the browser's cache has missed the choices made since.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) root.dataset.rust = localStorage.getItem("rust") ?? "shown";
    show();
  });
  addEventListener("load", markOutline);
  show();
})();
