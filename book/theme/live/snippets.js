// Runs each snippet in the page, on the reader's values. book/tools/preprocessor/src/snippets chooses its inputs.
/* global IS_PRINT_PAGE, Inputs, Live, afterLine, element */
"use strict";

(() => {
  /** A screen reader is told so many characters of the output. */
  const SPOKEN = 300;
  /** @type {WeakMap<Element, () => string>} The program of each snippet, by its `pre`. */
  const programs = new WeakMap();

  /**
   * @param {Texts} text The texts of a reply.
   * @returns {string} How its assertions came out.
   */
  function summary(text) {
    const [holding, failing] = ["holds", "fails"].map((verdict) => Object.keys(text).filter((key) => key.startsWith(verdict)).length);
    if (holding + failing === 1) return holding ? "The assertion holds." : "The assertion is false now.";
    if (failing) return `${failing} of ${holding + failing} assertions ${failing === 1 ? "is" : "are"} false now.`;
    return holding ? `${holding === 2 ? "Both" : `All ${holding}`} assertions hold.` : "";
  }

  /**
   * @param {HTMLElement} code
   * @param {{name: string, inputs: InputData[]}} snippet
   * @param {NamedSequence[]} sequences
   * @param {number} number Its place among the page's snippets.
   */
  function animate(code, snippet, sequences, number) {
    const pre = /** @type {HTMLElement} */ (code.parentElement);
    const lines = (code.textContent ?? "").split("\n");
    const printed = /** @type {HTMLElement} */ (code.cloneNode(true));
    const original = pre.nextElementSibling?.matches("pre.output") ? [pre.nextElementSibling] : [];
    const root = element("div", { className: "snippet" });
    pre.before(root);
    root.append(pre, ...original);

    const inputs = new Inputs(code, snippet.inputs, sequences, () => (touch(), live.changed()));
    const isChanged = () => Object.keys(inputs.values).length > 0;
    const isRefused = () => Object.keys(inputs.faults()).length > 0;
    programs.set(pre, () => inputs.program());

    const samp = element("samp", {});
    const output = element("pre", { className: "output played", hidden: true }, samp);
    const general = element("span", { className: "fault" });
    const [verdict, spoken] = [element("span", {}), element("span", { className: "spoken" })];
    const reset = element("button", { type: "button", textContent: "Reset", onclick: () => restore(undefined) });

    /** @type {Live<Texts>} */
    const live = new Live(`${snippet.name}-${number}`, root, {
      next: () => (live.isAnswered || isRefused() ? null : { task: "snippet", values: { ...inputs.values, snippet: snippet.name } }),
      show: (_, reply, isStale) => !isStale && show(reply),
      state: () => (isChanged() ? inputs.values : undefined),
      restore,
      forget() {
        reset.ariaDisabled = String(!isChanged());
        if (isRefused()) show({ html: {}, text: {}, faults: inputs.faults() });
      },
    });
    const bar = element("div", { className: "bar" }, element("span", { role: "status" }, verdict, spoken), live.progress, reset);

    /** From the first touch on, the page keeps the snippet as it was only for print. */
    function touch() {
      if (bar.isConnected) return;
      for (const part of [printed, ...original]) part.classList.add("as-printed");
      code.classList.add("played");
      code.after(printed);
      pre.after(output);
      root.append(bar);
      reset.ariaDisabled = "true";
      showOutput(original[0]?.textContent ?? "");
      live.run();
    }

    /** @param {Texts | undefined} values */
    function restore(values) {
      inputs.set(values ?? {});
      touch();
      live.replaced();
    }

    /** @param {string} text */
    function showOutput(text) {
      samp.textContent = text.trimEnd();
      output.hidden = !samp.textContent;
      // Columns must keep their lines, so they scroll.
      output.classList.toggle("wrapped", !text.includes("  "));
      if (samp.scrollWidth > samp.clientWidth || samp.scrollHeight > samp.clientHeight) samp.tabIndex = 0;
    }

    /**
     * Puts a sign in the margin of a line, and perhaps a note below the statement that starts there.
     * @param {number} line
     * @param {boolean} isGood
     * @param {string} label
     * @param {HTMLElement} [note]
     */
    function mark(line, isGood, label, note) {
      const sign = element("span", { className: `sign ${isGood ? "holds" : "fails"}`, role: "img", ariaLabel: label, title: label });
      afterLine(code, line)?.before(sign);
      const last = lines.findIndex((text, index) => index + 1 >= line && /[;{}]\s*(\/\/.*)?$/.test(text)) + 1;
      if (note) afterLine(code, last || line)?.after(note);
    }

    /** @param {Reply} reply */
    function show({ text, faults }) {
      code.querySelectorAll(".sign, .finding").forEach((old) => old.remove());
      code.append(general);
      for (const [key, message] of Object.entries(text)) {
        const [kind, line] = key.split(" ");
        if (kind === "holds") mark(Number(line), true, message);
        if (kind === "fails") mark(Number(line), false, "false", element("span", { className: "finding" }, message));
      }
      if (text.stop) mark(Number(text.stop), false, "it stopped here", general);
      const isStopped = live.refuse(faults);
      showOutput(text.output ?? "");
      verdict.textContent = isStopped ? "It stopped before the end." : summary(text);
      spoken.textContent = ` ${Object.values(faults).join(" ")} ${text.output?.slice(0, SPOKEN) ?? ""}`;
    }

    const run = element("button", { type: "button", className: "run", textContent: "Run", onclick: () => (touch(), live.changed()) });
    pre.querySelector(".buttons")?.append(run);
    code.addEventListener("focusin", ({ target }) => target !== code && touch());
    if (live.recalled()) restore(live.recalled());
  }

  /** mdBook copies the text that shows. We hand over the whole program in its place. */
  function copyWholePrograms() {
    /** @param {Event} event */
    const onClick = ({ target }) => {
      const pre = target instanceof Element ? target.closest(".clip-button")?.closest("pre") : null;
      const program = pre && (programs.get(pre)?.() ?? pre.querySelector("code.hide-boring")?.textContent);
      if (!program) return;
      /** @param {ClipboardEvent} copy */
      const replace = (copy) => {
        copy.clipboardData?.setData("text/plain", program);
        copy.preventDefault();
      };
      addEventListener("copy", replace);
      setTimeout(() => removeEventListener("copy", replace));
    };
    addEventListener("click", onClick, { capture: true });
  }

  copyWholePrograms();
  const data = IS_PRINT_PAGE ? null : document.querySelector("script.snippets")?.textContent;
  if (!data) return;
  /** @type {{snippets: {name: string, inputs: InputData[]}[], sequences: NamedSequence[]}} */
  const { snippets, sequences } = JSON.parse(data);
  snippets.forEach((snippet, number) => {
    const code = document.querySelector(`main code.${snippet.name}:not(.snippet *)`);
    if (code instanceof HTMLElement) animate(code, snippet, sequences, number);
  });
})();
