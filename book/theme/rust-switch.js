// The switch that hides the Rust.
/* global element, part */
"use strict";

(() => {
  // The manual is about the code, so its pages keep it.
  if (document.querySelector("main > .in-the-manual") || !document.querySelector("main code.language-rust")) return;

  const button = element("button", { type: "button", className: "icon-button rust-switch", textContent: "Rust" });
  part(document, ".right-buttons", HTMLElement).prepend(button);

  /** @param {boolean} isHidden */
  function show(isHidden) {
    document.body.classList.toggle("hides-rust", isHidden);
    button.ariaPressed = String(!isHidden);
    button.title = isHidden ? "Show the Rust" : "Hide the Rust, and read only the mathematics";
  }

  function recall() {
    try {
      show(localStorage.getItem("rust") === "hidden");
    } catch {
      show(false);
    }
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
    const isHidden = button.ariaPressed === "true";
    show(isHidden);
    try {
      localStorage.setItem("rust", isHidden ? "hidden" : "shown");
    } catch {
      // Then the choice holds for this page only.
    }
  });
  // A page that comes back from the browser's cache has missed the choices made since.
  addEventListener("pageshow", ({ persisted }) => persisted && recall());
  addEventListener("load", markOutline);
  recall();
})();
