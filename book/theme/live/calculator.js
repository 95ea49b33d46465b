// The calculator of calculator.md. book/tools/web computes and typesets all that it shows.
/* global Engine, IS_PRINT_PAGE, TOO_LONG, part, readLink, showFaults, valuesOf, writeLink */
"use strict";

(() => {
  /** After so many milliseconds, a computation says that it is busy and gives way to new input. */
  const PATIENCE = 250;
  /** Browsers limit how often the address may change. */
  const ADDRESS_DELAY = 150;
  /** Browsers refuse an address that is much longer. */
  const LONGEST_LINK = 1_000_000;

  const root = document.querySelector(".calculator");
  if (!(root instanceof HTMLElement) || IS_PRINT_PAGE) return;
  const calculator = root;
  const form = part(calculator, "form", HTMLFormElement);
  const result = part(calculator, ".result", HTMLElement);
  const status = part(calculator, ".progress [role=status]", HTMLElement);
  const action = part(calculator, ".progress button", HTMLButtonElement);
  const fold = part(result, "details", HTMLDetailsElement);
  const working = part(fold, "[data-html=working]", HTMLElement);
  const copied = part(result, "textarea", HTMLTextAreaElement);
  const copyNote = part(result, ".copy [role=status]", HTMLElement);
  const ratios = part(result, "[data-html=ratios]", HTMLElement);
  const onlyPeriods = part(form, "[name=periods]", HTMLInputElement);
  const periodFields = ["a", "b"].map((letter) => part(form, `[name=period_${letter}]`, HTMLInputElement));
  const guessed = part(form, "[name=guessed]", HTMLInputElement);
  const letters = part(calculator, ".letters textarea", HTMLTextAreaElement);
  const reading = part(calculator, ".letters select", HTMLSelectElement);
  const findings = part(calculator, ".letters [role=status]", HTMLElement);
  const start = new URL(form.dataset.start ?? "", location.href).hash;
  const engine = new Engine("calculator");

  /** @type {Map<string, Reply>} The replies for the present input, by task. */
  let replies = new Map();
  let [running, slow, addressTimer] = [false, false, 0];
  /** Whether the periods are still to be taken from the colourings. */
  let lacksPeriods = false;
  /** Whether the form is still to be filled in from the pasted letters. */
  let lacksRecipe = false;
  /** The fragment that reproduces what is on show. It is empty for the sequence that the page starts with. */
  let address = "";
  /** @type {HTMLElement | null} The button of a copy that waits for the working. */
  let awaitedCopy = null;

  /**
   * @param {"done" | "working" | "busy" | "cancelled" | "failed"} state
   * @param {string} [message]
   */
  function setState(state, message = "") {
    calculator.dataset.state = state;
    status.textContent = message;
    action.hidden = state === "done" || state === "working";
    action.textContent = state === "busy" ? "Cancel" : "Try again";
    if (awaitedCopy && !running) copy(awaitedCopy);
  }

  /** The next task that the page lacks an answer to. */
  function nextTask() {
    if (lacksRecipe) return "recipe";
    if (lacksPeriods) return "periods";
    if (replies.get("exponents")?.html.critical === undefined) return replies.has("exponents") ? null : "exponents";
    return ["ratios", ...(fold.open ? ["working"] : [])].find((task) => !replies.has(task)) ?? null;
  }

  /**
   * @param {string} task
   * @param {Reply} reply
   */
  function show(task, { html, faults }) {
    for (const [name, markup] of Object.entries(html)) {
      const place = part(result, `[data-html=${name}]`, HTMLElement);
      place.innerHTML = markup;
      if (task === "working") place.dispatchEvent(new Event("inserted", { bubbles: true }));
    }
    const fault = faults[""];
    if (task === "exponents") {
      result.hidden = result.inert = showFaults(form, faults);
    } else if (task === "ratios") {
      ratios.inert = false;
      if (fault) ratios.textContent = `There is no plot: ${fault}`;
    } else if (fault) {
      working.textContent = `There is no working to show: ${fault}. The exponents do not depend on it.`;
    }
  }

  /** @param {Reply} reply It has no text if the colourings are at fault. */
  function takePeriods({ text }) {
    lacksPeriods = false;
    for (const field of periodFields) field.value ||= text[field.name] ?? "";
    inputChanged();
  }

  /** @param {Reply} reply It has a slope and colourings only if the letters gave them away. */
  function takeRecipe({ text, faults }) {
    lacksRecipe = false;
    findings.textContent = faults[""] ?? text.findings;
    letters.ariaInvalid = String("" in faults);
    if (text.a === undefined) return;
    fill({ kind: "slope", slope: text.slope, a: text.a, b: text.b, period_a: "", period_b: "", guessed: text.slope && "on" });
    inputChanged();
  }

  /** @param {Texts} values Some of the form's controls. */
  function fill({ periods, ...texts }) {
    [onlyPeriods.checked, lacksPeriods, lacksRecipe, guessed.value] = [Boolean(periods), false, false, ""];
    for (const [key, value] of Object.entries(texts)) {
      /** @type {HTMLInputElement} */ (form.elements.namedItem(key)).value = value;
    }
  }

  /** Asks for whatever is lacking, until nothing is or the reader cancels. */
  async function compute() {
    if (running) return;
    running = true;
    setState("working");
    for (let task; (task = nextTask()); ) {
      const own = replies;
      const timer = setTimeout(() => {
        slow = true;
        if (task === "exponents" && own === replies) showFaults(form, {});
        setState("busy", task === "exponents" ? "Computing…" : `Computing the ${task}…`);
        if (own !== replies) engine.cancel();
      }, PATIENCE);
      const reply = await engine.ask({ task, values: task === "recipe" ? { letters: letters.value.toWellFormed(), read: reading.value } : valuesOf(form) });
      clearTimeout(timer);
      slow = false;
      if (own !== replies) continue;
      if (!reply) {
        running = false;
        return setState("cancelled", "Cancelled.");
      }
      if (task === "periods" || task === "recipe") {
        (task === "periods" ? takePeriods : takeRecipe)(reply);
        continue;
      }
      replies.set(task, reply);
      show(task, reply);
    }
    running = false;
    setState(replies.get("exponents")?.mayPass ? "failed" : "done");
  }

  /** Forgets the replies to the earlier input. */
  function forget() {
    replies = new Map();
    working.textContent = copyNote.textContent = "";
    // What is inert is hidden too, after a moment that a quick answer does not need.
    copied.hidden = result.inert = ratios.inert = true;
    awaitedCopy = null;
    const link = writeLink(valuesOf(form));
    for (const preset of calculator.querySelectorAll("a[href*='#v=']")) {
      preset.ariaCurrent = preset.getAttribute("href")?.endsWith(link) ? "true" : null;
    }
    if (slow) engine.cancel();
  }

  function inputChanged() {
    forget();
    compute();
    const link = writeLink(valuesOf(form));
    address = link.length > LONGEST_LINK ? TOO_LONG : link;
    clearTimeout(addressTimer);
    addressTimer = window.setTimeout(updateAddress, ADDRESS_DELAY);
  }

  /** The history keeps what an address cannot: an input that is too long, and the colourings behind two periods. */
  function updateAddress() {
    clearTimeout(addressTimer);
    if (!address || (address === location.hash && address !== TOO_LONG)) return;
    history.replaceState({ ...history.state, values: valuesOf(form) }, "", address);
  }

  /** @param {string} fragment */
  function open(fragment) {
    clearTimeout(addressTimer);
    address = fragment;
    /** @type {Texts} */
    let values = { kind: "slope", slope: "", a: "", b: "" };
    let fault = "";
    try {
      values = history.state?.values ?? readLink(fragment || start);
    } catch (error) {
      fault = /** @type {Error} */ (error).message;
    }
    fill(values);
    findings.textContent = "";
    forget();
    if (fault) {
      replies.set("exponents", { html: {}, text: {}, faults: {} });
      showFaults(form, { "": fault });
      result.hidden = true;
    }
    compute();
  }

  /** Whether the address only points at a heading of this page. */
  const isAnchor = () => document.getElementById(location.hash.slice(1)) !== null;

  /** @param {HTMLElement} button */
  async function copy(button) {
    const format = button.dataset.copy ?? "";
    const wantsWorking = fold.open && format !== "link";
    const withWorking = wantsWorking ? replies.get("working")?.text[format] : undefined;
    awaitedCopy = wantsWorking && running && !replies.has("working") ? button : null;
    if (awaitedCopy) {
      copied.hidden = true;
      copyNote.textContent = "The copy follows once the working is ready.";
      return;
    }
    const lacking = wantsWorking && !withWorking ? ", without the working" : "";
    const text = format === "link" ? new URL(writeLink(valuesOf(form)), location.href.split("?")[0]).href : (withWorking ?? replies.get("exponents")?.text[format]);
    if (!text) return;
    Object.assign(copied, { value: text, hidden: false });
    try {
      await navigator.clipboard.writeText(text);
      copyNote.textContent = `Copied: ${button.textContent}${lacking}.`;
    } catch {
      copied.select();
      copyNote.textContent = `The browser keeps this page from the clipboard. Copy the selected text${lacking}.`;
    }
  }

  form.addEventListener("input", ({ target }) => {
    // Periods that the reader typed stay until a colouring changes.
    if (target instanceof Element && target.closest(".coloured")) periodFields.forEach((field) => (field.value = ""));
    if (target === onlyPeriods) lacksPeriods = onlyPeriods.checked;
    if (target instanceof HTMLElement && target.matches("[name=slope], [name=kind]")) guessed.value = "";
    lacksRecipe = false;
    inputChanged();
  });
  part(calculator, ".letters", HTMLElement).addEventListener("input", () => {
    [lacksRecipe, findings.textContent, letters.ariaInvalid] = [letters.value.trim() !== "", "", null];
    forget();
    compute();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  fold.addEventListener("toggle", () => fold.open && compute());
  action.addEventListener("click", () => {
    if (running) return engine.cancel();
    if (calculator.dataset.state === "failed") forget();
    compute();
  });
  calculator.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.dataset.copy) copy(target);
  });
  // mdBook turns the page on an arrow key.
  calculator.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && event.stopPropagation());
  // A link to a heading does its scrolling, and then the address goes back to the input.
  addEventListener("hashchange", () => (isAnchor() ? updateAddress() : open(location.hash)));
  addEventListener("pagehide", updateAddress);
  form.addEventListener("focusout", updateAddress);
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("main a[href*='#v=']") : null;
    if (!link || calculator.contains(link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    part(document, "main h1", HTMLElement).scrollIntoView();
  });

  calculator.hidden = false;
  open(isAnchor() ? "" : location.hash);
})();
