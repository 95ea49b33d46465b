// The calculator of calculator.md. book/tools/web computes and typesets all that it shows.
/* global IS_PRINT_PAGE, Live, TOO_LONG, fillIn, part, readLink, saveFile, valuesOf, writeLink */
"use strict";

(() => {
  /** Browsers refuse an address that is much longer. */
  const LONGEST_LINK = 1_000_000;

  const root = document.querySelector(".calculator");
  if (!(root instanceof HTMLElement) || IS_PRINT_PAGE) return;
  const calculator = root;
  const form = part(calculator, "form", HTMLFormElement);
  const result = part(calculator, ".result", HTMLElement);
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

  /** @type {Map<string, Reply>} The replies for the present input, by task. */
  let replies = new Map();
  /** Whether the form holds more than its link gave it. */
  let isEdited = false;
  /** Whether the periods are still to be taken from the rotas. */
  let lacksPeriods = false;
  /** Whether the form is still to be filled in from the pasted letters. */
  let lacksRecipe = false;
  /** Whether the reader waits for the file for Walnut. */
  let lacksWalnut = false;
  /** The fragment that reproduces what is on show. It is empty for the sequence that the page starts with. */
  let address = "";
  /** @type {HTMLElement | null} The button of a copy that waits for the working. */
  let awaitedCopy = null;

  /** @type {Live<Texts>} The history keeps what an address cannot: an input that is too long, the rotas behind two periods, and the mark of a guess. */
  const live = new Live("calculator", calculator, {
    next() {
      const task = nextTask();
      if (!task) return null;
      return { task, values: task === "recipe" ? { letters: letters.value.toWellFormed(), read: reading.value } : valuesOf(form) };
    },
    show({ task }, reply, isStale) {
      if (isStale) return;
      if (task === "periods") return takePeriods(reply);
      if (task === "recipe") return takeRecipe(reply);
      if (task === "walnut") return takeWalnut(reply);
      replies.set(task, reply);
      show(task, reply);
    },
    state: () => (isEdited ? valuesOf(form) : undefined),
    restore: () => open(isAnchor() ? "" : location.hash),
    address: () => address,
    forget,
    pause() {
      if (!replies.has("exponents")) live.refuse({});
      if (awaitedCopy && !live.isRunning) copy(awaitedCopy);
    },
  });

  /** The next task that the page lacks an answer to. */
  function nextTask() {
    if (lacksRecipe) return "recipe";
    if (lacksPeriods) return "periods";
    if (lacksWalnut) return "walnut";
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
      result.hidden = result.inert = live.refuse(faults);
    } else if (task === "ratios") {
      ratios.inert = false;
      if (fault) ratios.textContent = `There is no plot: ${fault}`;
    } else if (fault) {
      working.textContent = `There is no working to show: ${fault}. The exponents do not depend on it.`;
    }
  }

  /** @param {Reply} reply It has no text if the rotas are at fault. */
  function takePeriods({ text, faults }) {
    lacksPeriods = false;
    for (const field of periodFields) {
      if (!field.value) fillIn(field, text[field.name] ?? "");
    }
    const letter = ["a", "b"].find((key) => key in faults);
    if (!letter || periodFields.every((field) => field.value)) return inputChanged();
    stop(`The rota for ${letter} gives no period, so type both periods or untick the box: ${faults[letter]}`);
  }

  /** @param {string} fault Why nothing is computed. */
  function stop(fault) {
    replies.set("exponents", { html: {}, text: {}, faults: {} });
    live.refuse({ "": fault });
    result.hidden = true;
  }

  /** @param {Reply} reply It has a slope and rotas only if the letters gave them away. */
  function takeRecipe({ text, faults }) {
    lacksRecipe = false;
    findings.textContent = faults[""] ?? text.findings;
    letters.ariaInvalid = String("" in faults);
    if (text.a === undefined) return;
    fill({ kind: "slope", slope: text.slope, a: text.a, b: text.b, period_a: "", period_b: "", guessed: text.slope && "on" });
    inputChanged();
  }

  /** @param {Reply} reply */
  function takeWalnut({ text, faults }) {
    lacksWalnut = false;
    Object.assign(copied, { value: text.commands ?? "", hidden: "" in faults });
    copyNote.textContent = "" in faults ? `There is no file: ${faults[""]}` : `Saved as ${text.file}. These commands load it.`;
    if (text.file) saveFile(text.file, "text/plain", text.automaton);
  }

  /** @param {Texts} values Some of the form's controls. */
  function fill({ periods, ...texts }) {
    [onlyPeriods.checked, lacksPeriods, lacksRecipe, guessed.value] = [Boolean(periods), false, false, ""];
    for (const [key, value] of Object.entries(texts)) {
      fillIn(/** @type {HTMLInputElement | HTMLSelectElement} */ (form.elements.namedItem(key)), value);
    }
  }

  /** Forgets the replies to the earlier input. */
  function forget() {
    replies = new Map();
    working.textContent = copyNote.textContent = "";
    // What is inert is hidden too, after a moment that a quick answer does not need.
    copied.hidden = result.inert = ratios.inert = true;
    [awaitedCopy, lacksWalnut] = [null, false];
    const link = writeLink(valuesOf(form));
    for (const preset of calculator.querySelectorAll("a[href*='#v=']")) {
      preset.ariaCurrent = preset.getAttribute("href")?.endsWith(link) ? "true" : null;
    }
  }

  function inputChanged() {
    const link = writeLink(valuesOf(form));
    [isEdited, address] = [true, link.length > LONGEST_LINK ? TOO_LONG : link];
    live.changed();
  }

  /** @param {string} fragment */
  function open(fragment) {
    /** @type {Texts} */
    let values = { kind: "slope", slope: "", a: "", b: "" };
    let fault = "";
    try {
      values = live.recalled() ?? readLink(fragment || start);
    } catch (error) {
      fault = /** @type {Error} */ (error).message;
    }
    [isEdited, address, findings.textContent] = [live.recalled() !== undefined, fragment, ""];
    fill(values);
    live.replaced();
    if (!fault) return;
    live.rest();
    stop(fault);
  }

  /** Whether the address only points at a heading of this page. */
  const isAnchor = () => document.getElementById(location.hash.slice(1)) !== null;

  /** @param {HTMLElement} button */
  async function copy(button) {
    const format = button.dataset.copy ?? "";
    const wantsWorking = fold.open && format !== "link";
    const withWorking = wantsWorking ? replies.get("working")?.text[format] : undefined;
    awaitedCopy = wantsWorking && live.isRunning && !replies.has("working") ? button : null;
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
    // Periods that the reader typed stay until a rota changes.
    if (target instanceof Element && target.closest(".coloured")) periodFields.forEach((field) => (field.value = ""));
    if (target === onlyPeriods) lacksPeriods = onlyPeriods.checked;
    // What the letters showed holds for the form that they filled in. A slope from their interval is still in order.
    if (target !== onlyPeriods) guessed.value = "";
    if (target instanceof Element && target.closest(".coloured")) findings.textContent = "";
    lacksRecipe = false;
    inputChanged();
  });
  part(calculator, ".letters", HTMLElement).addEventListener("input", () => {
    [lacksRecipe, findings.textContent, letters.ariaInvalid, guessed.value] = [letters.value.trim() !== "", "", null, ""];
    live.changed();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  fold.addEventListener("toggle", () => fold.open && live.run());
  calculator.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.dataset.copy) copy(target);
  });
  part(result, "[data-save=walnut]", HTMLElement).addEventListener("click", () => {
    lacksWalnut = true;
    live.run();
  });
  // A link to a heading does its scrolling, and then the address goes back to the input.
  addEventListener("hashchange", () => (isAnchor() ? Live.remember() : open(location.hash)));
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("main a[href*='#v=']") : null;
    if (!link || calculator.contains(link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    part(document, "main h1", HTMLElement).scrollIntoView();
  });

  form.after(live.progress);
  calculator.hidden = false;
  open(isAnchor() ? "" : location.hash);
})();
