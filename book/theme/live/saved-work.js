// What a reader has typed into the boxes, kept in the browser. teaching.md describes the format.
/* exported SavedWork */
"use strict";

const SavedWork = (() => {
  /** The number is the version of the format. */
  const PREFIX = "practice.1.";

  /**
   * @param {string} key
   * @returns {Texts} Nothing, if the browser refuses its store or the entry is damaged.
   */
  function read(key) {
    try {
      const entries = Object.entries(JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}"));
      return Object.fromEntries(entries.filter(([, text]) => typeof text === "string"));
    } catch {
      return {};
    }
  }

  /**
   * @param {string} key
   * @param {Texts} texts
   */
  function write(key, texts) {
    try {
      if (Object.keys(texts).length === 0) localStorage.removeItem(PREFIX + key);
      else localStorage.setItem(PREFIX + key, JSON.stringify(texts));
    } catch {
      // Then the work lasts as long as the page.
    }
  }

  function forgetAll() {
    try {
      for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key);
    } catch {
      // Then nothing was kept.
    }
  }

  return { read, write, forgetAll };
})();
