// Runs the library's WebAssembly module in Workers. book/tools/web is the other end.
/* global loadScript, path_to_root */
/* exported Engine */
"use strict";

/** @typedef {Record<string, string>} Texts */
/** @typedef {{task: string, values: Texts, edited?: string, moves?: number}} Question */
/**
 * Only `html` is markup. `mayPass` says that the fault is not the input's, so that a second try may help.
 * @typedef {{html: Texts, text: Texts, faults: Texts, mayPass?: boolean}} Reply
 */

/** Answers one question at a time. All engines share the module, and the Workers that are idle. */
class Engine {
  /** @type {Promise<ArrayBuffer> | undefined} */
  static #module;
  /** @type {Worker | undefined} */
  static #idle;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((reply: Reply | null) => void) | undefined} */
  #settle;

  /** @returns {Promise<ArrayBuffer>} The module. A failure has a message for the reader. */
  static load() {
    Engine.#module ??= Engine.#fetch().catch((error) => {
      Engine.#module = undefined;
      throw error;
    });
    return Engine.#module;
  }

  static async #fetch() {
    if (typeof WebAssembly !== "object") throw new Error("This browser has WebAssembly turned off.");
    const script = await loadScript(`${path_to_root}modules/library.js`).catch(() => {
      throw new Error("The WebAssembly module did not load. Check the connection.");
    });
    /** @type {string | undefined} */
    const packed = Reflect.get(script, "packed");
    if (!packed) {
      throw new Error(
        "This copy of the book has no WebAssembly module. To build it, run " +
          "“rustup target add wasm32-unknown-unknown” and then “cargo book”.",
      );
    }
    const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
  }

  /**
   * @param {Question} question
   * @returns {Promise<Reply | null>} The reply, or `null` if cancelled. Any failure is a fault.
   */
  ask({ values, ...rest }) {
    const pieces = Object.entries({ ...values, ...rest }).flat();
    const request = pieces.map((piece) => String(piece).replaceAll("\0", "\uFFFD")).join("\0");
    return new Promise((settle) => {
      this.#settle = settle;
      Engine.load()
        .then((module) => this.#settle === settle && this.#post(module, request))
        .catch((error) => this.#settle === settle && this.#fail(error.message));
    });
  }

  /** Stops the work, if there is any. */
  cancel() {
    this.#worker?.terminate();
    this.#finish(null);
  }

  /**
   * @param {ArrayBuffer} module
   * @param {string} request
   */
  #post(module, request) {
    const worker = Engine.#idle ?? Engine.#start(module);
    [this.#worker, Engine.#idle] = [worker, undefined];
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      Engine.#idle?.terminate();
      Engine.#idle = worker;
      this.#finish(JSON.parse(data));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#fail(`The computation broke down (${event.message ?? "no Worker"}).`);
    };
    worker.postMessage(request);
  }

  /** @param {Reply | null} reply */
  #finish(reply) {
    this.#settle?.(reply);
    this.#settle = this.#worker = undefined;
  }

  /** @param {string} message */
  #fail(message) {
    this.#worker?.terminate();
    this.#finish({ html: {}, text: {}, faults: { "": message }, mayPass: true });
  }

  /** @param {ArrayBuffer} module */
  static #start(module) {
    const source = URL.createObjectURL(new Blob([`(${serve})()`], { type: "text/javascript" }));
    const worker = new Worker(source);
    URL.revokeObjectURL(source);
    worker.postMessage(module);
    return worker;

    /** The Worker's whole program. Its first message is the module. */
    function serve() {
      /** An instance never gives memory back, so one that has grown past so many bytes is dropped. */
      const MOST_KEPT = 64 << 20;
      /** @typedef {{memory: WebAssembly.Memory, reserve(length: number): number, respond(): number, last_words(): number}} Library */
      /** @type {WebAssembly.Module} */
      let compiled;
      /** @type {Library | undefined} */
      let kept;
      onmessage = ({ data }) => {
        if (typeof data !== "string") {
          compiled = new WebAssembly.Module(data);
          return;
        }
        const library = kept ?? /** @type {Library} */ (new WebAssembly.Instance(compiled).exports);
        // Each call may move the memory, so its buffer is looked up afterwards.
        const question = new TextEncoder().encode(data);
        const inbox = library.reserve(question.length);
        new Uint8Array(library.memory.buffer).set(question, inbox);
        let outbox;
        try {
          outbox = library.respond();
          kept = library.memory.buffer.byteLength > MOST_KEPT ? undefined : library;
        } catch {
          // After a trap, an instance is asked only what happened.
          kept = undefined;
          outbox = library.last_words();
        }
        const length = new DataView(library.memory.buffer).getUint32(outbox, true);
        postMessage(new TextDecoder().decode(new Uint8Array(library.memory.buffer, outbox + 4, length)));
      };
    }
  }
}
