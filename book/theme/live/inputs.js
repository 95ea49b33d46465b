// The places in a snippet's code that a reader can change. What they show is always the Rust that runs.
/* global element */
/* exported Inputs, afterLine */
"use strict";

/** @typedef {{kind: "Text" | "Number" | "Sturmian" | "Sequence", label: string, places: [number, number][]}} InputData */
/** @typedef {{name: string, call: string, texts: string[]}} NamedSequence Its texts are the slope and the colourings. */

/**
 * @param {Node} code
 * @returns {Text[]}
 */
function textNodes(code) {
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(/** @type {Text} */ (walker.currentNode));
  return nodes;
}

/**
 * @param {HTMLElement} code
 * @param {number} line It is counted from 1.
 * @returns {Text | undefined} A node that is just the end of that line. What goes after it stands below the line.
 */
function afterLine(code, line) {
  for (const node of textNodes(code)) {
    for (const { index } of node.data.matchAll(/\n/g)) {
      if (--line > 0) continue;
      const end = index ? node.splitText(index) : node;
      if (end.length > 1) end.splitText(1);
      return end;
    }
  }
}

/** The inputs of one snippet. The key of a value is the input's number, and for a sequence also that of its part. */
class Inputs {
  /** A greater number would not fit the types that sizes have here. */
  static #NUMBER = /^\s*(\d_*){1,9}\s*$/;
  /** What Rust does not allow in a string, or a line of code could not show. */
  static #UNWRITABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
  static #PARTS = ["Slope", "Rota for a", "Rota for b"];
  static #count = 0;

  /** @type {Texts} Those that differ from the page's. */
  values = {};
  /** @type {(() => void)[]} Each brings one place up to date with the values. */
  #painters = [];
  /** @type {{place: [number, number], rust: () => string}[]} */
  #places = [];
  /** @type {Set<string>} The keys of the numbers. */
  #numbers = new Set();
  /** @type {Map<string, HTMLElement>} */
  #faults = new Map();
  #source;
  #onChange;

  /**
   * @param {HTMLElement} code
   * @param {InputData[]} inputs
   * @param {NamedSequence[]} sequences
   * @param {() => void} onChange
   */
  constructor(code, inputs, sequences, onChange) {
    this.#source = code.textContent ?? "";
    this.#onChange = onChange;
    const places = inputs.flatMap((input, number) => input.places.map((place) => ({ input, key: String(number), place })));
    // From the end, so that each new piece leaves the places before it where they were.
    for (const { input, key, place } of places.sort((one, other) => other.place[0] - one.place[0])) {
      const written = this.#source.slice(...place);
      const isFirst = place === input.places[0];
      const { shown, rust } =
        input.kind === "Text" || input.kind === "Number"
          ? this.#literal(key, input.label, written, isFirst)
          : this.#sequence(key, input.kind, written, sequences, isFirst);
      this.#places.push({ place, rust });
      Inputs.#replace(code, place, shown);
      const line = this.#source.slice(0, place[0]).split("\n").length;
      const faults = Array.from(this.#faults).filter(([own]) => own.split(".")[0] === key);
      if (isFirst) afterLine(code, line)?.after(...faults.map(([, fault]) => fault));
    }
    this.#paint();
  }

  /** @param {Texts} values */
  set(values) {
    this.values = { ...values };
    this.#paint();
  }

  /** @returns {Texts} What is wrong before anything runs. */
  faults() {
    const wrong = Object.keys(this.values).filter((key) => this.#numbers.has(key) && !Inputs.#NUMBER.test(this.values[key]));
    return Object.fromEntries(wrong.map((key) => [key, "enter a whole number of at most nine digits"]));
  }

  /** @returns {string} The changed program. A number that is refused stays the page's. */
  program() {
    let program = this.#source;
    for (const { place, rust } of this.#places) program = program.slice(0, place[0]) + rust() + program.slice(place[1]);
    for (const type of ["BalancedSequence", "Sturmian"]) {
      const isLacking = program.includes(`${type}::`) && !new RegExp(`^use [^;]*\\b${type}\\b`, "m").test(program);
      if (isLacking && !this.#source.includes(`${type}::`)) program = `use balanced_sequences::${type};\n${program}`;
    }
    return program;
  }

  #paint() {
    this.#painters.forEach((paint) => paint());
  }

  /**
   * @param {HTMLElement} code
   * @param {[number, number]} place
   * @param {HTMLElement} shown
   */
  static #replace(code, [start, end], shown) {
    const range = new Range();
    let at = 0;
    for (const node of textNodes(code)) {
      if (at <= start && start < at + node.length) range.setStart(node, start - at);
      if (at < end && end <= at + node.length) range.setEnd(node, end - at);
      at += node.length;
    }
    range.deleteContents();
    range.insertNode(shown);
  }

  /**
   * @param {string} text
   * @returns {[string, string]} The quotes that make it a string of Rust, with no escapes.
   */
  static #quotes(text) {
    const hashes = "#".repeat(Math.max(0, ...Array.from(text.matchAll(/"#*/g), ([run]) => run.length)));
    return /["\\]/.test(text) ? [`r${hashes}"`, `"${hashes}`] : ['"', '"'];
  }

  /**
   * A string or a number.
   * @param {string} key
   * @param {string} label
   * @param {string} written
   * @param {boolean} isFirst Whether it is the first place of its input. The keyboard skips the others.
   */
  #literal(key, label, written, isFirst) {
    const isText = written.startsWith('"');
    const usual = isText ? written.slice(1, -1) : written;
    if (!isText) this.#numbers.add(key);
    const field = this.#field(key, label, isFirst, (text) => {
      if (text === usual && !key.includes(".")) delete this.values[key];
      else this.values[key] = text;
    });
    field.inputMode = isText ? "text" : "numeric";
    const [opening, closing] = [new Text(), new Text()];
    const value = () => this.values[key] ?? usual;
    this.#painters.push(() => {
      if (field.textContent !== value() || field.firstElementChild) field.textContent = value();
      if (isText) [opening.data, closing.data] = Inputs.#quotes(value());
    });
    const shown = element("span", { className: isText ? "hljs-string" : "hljs-number" }, opening, field, closing);
    const rust = () => (key in this.faults() ? usual : opening.data + value() + closing.data);
    return { shown, rust };
  }

  /**
   * @param {string} key
   * @param {string} label
   * @param {boolean} isFirst
   * @param {(text: string) => void} take
   */
  #field(key, label, isFirst, take) {
    const fault = this.#faults.get(key) ?? element("span", { className: "fault", id: `input-fault-${++Inputs.#count}` });
    this.#faults.set(key, fault);
    const field = element("span", { className: "given", contentEditable: "plaintext-only", role: "textbox", ariaLabel: label });
    Object.assign(field, { spellcheck: false, autocapitalize: "off", enterKeyHint: "done", tabIndex: isFirst ? 0 : -1 });
    for (const [name, value] of Object.entries({ name: key, autocorrect: "off", "aria-describedby": fault.id })) field.setAttribute(name, value);

    // The first click selects all, so that the reader types over it. A second one puts the caret.
    let wasFocused = false;
    const selectAll = () => getSelection()?.selectAllChildren(field);
    field.addEventListener("pointerdown", () => (wasFocused = document.activeElement === field));
    field.addEventListener("click", () => !wasFocused && getSelection()?.isCollapsed && selectAll());
    field.addEventListener("focus", selectAll);
    field.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    field.addEventListener("input", () => {
      take((field.textContent ?? "").replace(/^\n+|\n+$/g, "").replace(Inputs.#UNWRITABLE, " ").toWellFormed());
      this.#paint();
      this.#onChange();
    });
    return field;
  }

  /**
   * A named sequence, which a menu turns into a call with the slope and the colourings spelt out.
   * @param {string} key
   * @param {"Sturmian" | "Sequence"} kind
   * @param {string} written
   * @param {NamedSequence[]} sequences
   * @param {boolean} isFirst
   */
  #sequence(key, kind, written, sequences, isFirst) {
    const [call, ending, labels] =
      kind === "Sturmian" ? ["Sturmian::new", ".parse()?)?", Inputs.#PARTS.slice(0, 1)] : ["BalancedSequence::parse", ")?", Inputs.#PARTS];
    const keys = labels.map((_, index) => `${key}.${index}`);
    const parts = labels.map((label, index) => this.#literal(keys[index], label, '""', isFirst));
    const usual = sequences.find((sequence) => sequence.call === written) ?? sequences[0];
    const isSpelt = () => keys[0] in this.values;

    const own = new Option("Your own…");
    const options = sequences.map((sequence) => new Option(sequence === usual ? `${sequence.name} (as in the book)` : sequence.name));
    const menu = element("select", { ariaLabel: "Sequence", tabIndex: isFirst ? 0 : -1 }, own, ...options);
    menu.addEventListener("change", () => {
      const chosen = sequences[menu.selectedIndex - 1];
      keys.forEach((own, index) => {
        if (chosen === usual) delete this.values[own];
        else this.values[own] = chosen?.texts[index] ?? this.values[own] ?? usual.texts[index];
      });
      this.#paint();
      menu.selectedIndex = sequences.indexOf(chosen) + 1;
      this.#onChange();
    });

    const name = new Text();
    const spelt = element("span", {}, ...parts.flatMap(({ shown }, index) => [index ? ", " : "(", shown]), ending);
    this.#painters.push(() => {
      [name.data, spelt.hidden] = [isSpelt() ? call : written, !isSpelt()];
      (isSpelt() ? own : options[sequences.indexOf(usual)]).selected = true;
    });
    const shown = element("span", {}, element("span", { className: "given chosen" }, name, menu), spelt);
    const rust = () => (isSpelt() ? `${call}(${parts.map((part) => part.rust()).join(", ")}${ending}` : written);
    return { shown, rust };
  }
}
