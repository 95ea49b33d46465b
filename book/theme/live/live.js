// What a snippet, a figure and the calculator have in common: they ask the engine as the reader types,
// show a refusal by its field, can be cancelled, and are remembered in the browser's history.
/* global Engine, element */
/* exported Live, fillIn, valuesOf */
"use strict";

/**
 * @template State
 * @typedef {object} Widget
 * @property {() => Question | null} next The question that it lacks an answer to, if any.
 * @property {(question: Question, reply: Reply, isStale: boolean) => void} show A reply is stale if the input has changed since.
 * @property {() => State | undefined} state What the reader has entered, if anything.
 * @property {(state: State | undefined) => void} restore
 * @property {() => void} [forget] Drops the replies to an earlier input.
 * @property {() => void} [pause] It is called when the work is slow, and when it ends.
 * @property {() => string} [address] The fragment that reproduces it.
 */

/** @template State */
class Live {
  /** After so many milliseconds, a computation says that it is busy and gives way to new input. */
  static #PATIENCE = 250;
  /** Browsers limit how often the history may change. */
  static #MEMORY_DELAY = 150;
  /** @type {Map<string, Widget<any>>} */
  static #widgets = new Map();
  static #timer = 0;

  #engine = new Engine();
  #status = element("span", { role: "status" });
  #action = element("button", { type: "button", hidden: true });
  #root;
  #widget;
  #name;
  #version = 0;
  #isSlow = false;
  isRunning = false;
  /** Whether the present input has had a reply. */
  isAnswered = false;
  /** What it is doing, and the button that cancels it. The widget puts this on the page. */
  progress = element("div", { className: "progress" }, this.#status, this.#action);

  /**
   * @param {string} name It is unique on the page.
   * @param {HTMLElement} root It holds the fields and their faults, and its `data-state` tells of the work.
   * @param {Widget<State>} widget
   */
  constructor(name, root, widget) {
    this.#name = name;
    this.#root = root;
    this.#widget = widget;
    Live.#widgets.set(name, widget);
    this.#action.addEventListener("click", () => {
      if (this.isRunning) return this.#engine.cancel();
      if (root.dataset.state === "failed") this.#outdate();
      this.run();
    });
    root.addEventListener("focusout", Live.#flush);
    // mdBook and the search act on single keys, which in a field are the reader's text.
    root.addEventListener("keydown", (event) => {
      const isField = event.target instanceof HTMLElement && event.target.matches("input, textarea, select, [contenteditable]");
      if (event.key.startsWith("Arrow") || (isField && event.key !== "Escape")) event.stopPropagation();
    });
  }

  /** @returns {State | undefined} What the present entry of the history has of it. */
  recalled() {
    return history.state?.live?.[this.#name];
  }

  /** The input is another now. */
  changed() {
    this.#outdate();
    this.run();
    Live.rememberSoon();
  }

  /** The same, and even quick work is not waited for. */
  replaced() {
    this.#engine.cancel();
    this.changed();
  }

  /** The input is the page's own again, and needs no reply. */
  rest() {
    this.#outdate();
    this.isAnswered = true;
    this.#engine.cancel();
    this.run();
    Live.rememberSoon();
  }

  #outdate() {
    this.#version += 1;
    this.isAnswered = false;
    this.#widget.forget?.();
    if (this.#isSlow) this.#engine.cancel();
  }

  /** Asks for whatever is lacking, until nothing is or the reader cancels. */
  async run() {
    if (this.isRunning) return;
    this.isRunning = true;
    this.#setState("working");
    let hasFailed = false;
    for (let question; (question = this.#widget.next()); ) {
      const version = this.#version;
      const reply = await this.#ask(question, version);
      const isStale = version !== this.#version;
      if (!reply && !isStale) return this.#end("cancelled", "Cancelled.");
      if (!reply) continue;
      this.isAnswered = !isStale;
      hasFailed = Boolean(reply.mayPass);
      this.#widget.show(question, reply, isStale);
    }
    this.#end(hasFailed ? "failed" : "done");
  }

  /**
   * @param {Question} question
   * @param {number} version
   */
  async #ask(question, version) {
    const timer = setTimeout(() => {
      this.#isSlow = true;
      this.#setState("busy", "Computing…");
      this.#widget.pause?.();
      if (version !== this.#version) this.#engine.cancel();
    }, Live.#PATIENCE);
    const reply = await this.#engine.ask(question);
    clearTimeout(timer);
    this.#isSlow = false;
    return reply;
  }

  /**
   * @param {"done" | "cancelled" | "failed"} state
   * @param {string} [message]
   */
  #end(state, message) {
    this.isRunning = false;
    this.#setState(state, message);
    this.#widget.pause?.();
  }

  /**
   * @param {"done" | "working" | "busy" | "cancelled" | "failed"} state
   * @param {string} [message]
   */
  #setState(state, message = "") {
    this.#root.dataset.state = state;
    this.#status.textContent = message;
    this.#action.hidden = state === "done" || state === "working";
    this.#action.textContent = state === "busy" ? "Cancel" : "Try again";
  }

  /**
   * Writes each fault in the place that describes its field, or else in the general one, and clears the others.
   * @param {Texts} faults
   * @returns {boolean} Whether there is any.
   */
  refuse(faults) {
    for (const place of this.#root.querySelectorAll(".fault")) {
      const fields = Array.from(place.id ? this.#root.querySelectorAll(`[aria-describedby="${place.id}"]`) : []);
      const message = faults[fields[0]?.getAttribute("name") ?? ""] ?? "";
      for (const field of fields) field.ariaInvalid = String(message !== "");
      if (place.textContent !== message) place.textContent = message;
    }
    return Object.keys(faults).length > 0;
  }

  static rememberSoon() {
    clearTimeout(Live.#timer);
    Live.#timer = window.setTimeout(Live.remember, Live.#MEMORY_DELAY);
  }

  /** Puts all that the reader has entered into the present entry of the history. */
  static remember() {
    clearTimeout(Live.#timer);
    Live.#timer = 0;
    const widgets = Array.from(Live.#widgets);
    const live = Object.fromEntries(widgets.map(([name, widget]) => [name, widget.state()]));
    const address = widgets.map(([, widget]) => widget.address?.()).find(Boolean);
    history.replaceState({ ...history.state, live }, "", address);
  }

  static #flush() {
    if (Live.#timer) Live.remember();
  }

  static {
    addEventListener("pagehide", Live.#flush);
    addEventListener("click", Live.#flush, { capture: true });
    addEventListener("popstate", ({ state }) => {
      clearTimeout(Live.#timer);
      // A link to an anchor makes a new entry, which takes over what is on the page.
      if (!state) return Live.rememberSoon();
      for (const [name, widget] of Live.#widgets) {
        const saved = state.live?.[name];
        if (JSON.stringify(saved) !== JSON.stringify(widget.state())) widget.restore(saved);
      }
    });
  }
}

/**
 * Gives a field a value that the reader did not type. It may come just before their first key, so
 * it is selected if they are in the field, and that key replaces it.
 * @param {HTMLInputElement | HTMLSelectElement} field
 * @param {string} value
 */
function fillIn(field, value) {
  field.value = value;
  if (field instanceof HTMLInputElement && field === document.activeElement) field.select();
}

/**
 * @param {HTMLFormElement} form
 * @returns {Texts} The value of each control.
 */
function valuesOf(form) {
  return Object.fromEntries(Array.from(new FormData(form), ([key, value]) => [key, String(value).toWellFormed()]));
}
