// Which sections match a query, and in what order. search.js is the search box.
/* exported Finder */
"use strict";

/** @typedef {{address: string, title: string, trail: string, body: string}} Section */
/** @typedef {{section: Section, address: string, excerpt: string[]}} Hit Every other piece of an excerpt is a match. */

/** Finds sections by their words, whatever their case, accents and hyphens. */
class Finder {
  /** A number such as 4.2, one Greek letter, or a word. */
  static #WORD = /\d+(?:\.\d+)*|[\u0370-\u03ff]|[^\P{L}\u0370-\u03ff]+/gu;
  static #EXCERPT = 220;

  /** What people type, and the word that the book has for it. */
  static #SPELLINGS = new Map(
    Object.entries({
      thm: "theorem", th: "theorem", prop: "proposition", lem: "lemma", cor: "corollary", def: "definition",
      defn: "definition", eq: "equation", eqn: "equation", ex: "example", obs: "observation", rem: "remark",
      rmk: "remark", fig: "figure", tab: "table", ch: "chapter", chap: "chapter", sec: "section",
      beta: "β", delta: "δ", epsilon: "ε", varepsilon: "ε", theta: "θ", lambda: "λ", mu: "μ", pi: "π", rho: "ρ",
      sigma: "σ", tau: "τ", phi: "φ", psi: "ψ", omega: "ω", kappa: "κ", ell: "l",
    }),
  );

  /** People add these to a term or leave them out, as in "balanced word". */
  static #NOUNS = / (?:word|sequence|factor|string|number|the|a|an|of)(?= )/g;

  #sections;
  #terms;

  /**
   * @param {Section[]} sections
   * @param {Section[]} terms Each has a term as its title, and the address of its definition.
   */
  constructor(sections, terms) {
    this.#terms = terms.map((section) => ({ section, title: Finder.#phrase(section.title) }));
    this.#sections = sections.map((section) => ({
      section,
      label: Finder.#phrase(section.title.split(/\.\s/)[0]),
      title: Finder.#phrase(section.title),
      body: Finder.#phrase(section.body),
    }));
  }

  /**
   * @param {string} text
   * @returns {string[]} Its words, each in the one form in which it is compared.
   */
  static #words(text) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("color", "colour");
    return (plain.match(Finder.#WORD) ?? []).map((word) => Finder.#SPELLINGS.get(word) ?? word.replace(/(?<=...)s$/, ""));
  }

  /** @param {string} text */
  static #phrase(text) {
    return ` ${Finder.#words(text).join(" ")} `;
  }

  /**
   * @param {string} word
   * @returns {string} What a phrase must hold. A word may go on, but a number or a symbol may not.
   */
  static #pattern(word) {
    return /^[a-z]{2}/.test(word) ? ` ${word}` : ` ${word} `;
  }

  /**
   * @param {string} query
   * @returns {Hit[]} The best first: the definition or the item of that name, then titles, then phrases, then the rest.
   */
  find(query) {
    const [words, phrase] = [Finder.#words(query), Finder.#phrase(query)];
    const [patterns, anchor] = [words.map(Finder.#pattern), words.join("-")];
    const isSymbol = words.length === 1 && words[0].length === 1;
    // The preprocessor writes this after a numbered formula.
    const equation = words.length === 2 && words[0] === "equation" && `[Equation ${words[1]}]`;
    const ranked = this.#sections.flatMap(({ section, label, title, body }) => {
      const holdsEquation = Boolean(equation && section.body.includes(equation));
      const isNamed = holdsEquation || section.address.endsWith(`#${anchor}`);
      if (!isNamed && !(words.length && patterns.every((word) => title.includes(word) || body.includes(word)))) return [];
      const isLookUp = isSymbol && section.address.startsWith("glossary");
      const tier = [label === phrase || holdsEquation, isNamed || isLookUp, title.includes(phrase), body.includes(phrase), true];
      const density = (body.split(patterns[0]).length - 1) / (body.length + 500);
      const address = holdsEquation ? section.address.replace(/#.*/, `#${anchor}`) : section.address;
      return [{ section, address, rank: tier.indexOf(true) - density }];
    });
    const bare = phrase.replace(Finder.#NOUNS, "");
    // A term that is only begun ranks between an item's name and a title.
    const defined = this.#terms.flatMap(({ section, title }) => {
      const isBegun = phrase.length > 4 && title.startsWith(phrase.trimEnd());
      const isMeant = bare.trim() !== "" && title.replace(Finder.#NOUNS, "") === bare;
      const rank = title === phrase ? -2 : isMeant ? -1 : 1;
      return rank < 0 || isBegun ? [{ section, address: section.address, rank }] : [];
    });
    const sorted = [...defined, ...ranked].sort((one, other) => one.rank - other.rank);
    const isFirst = (/** @type {{address: string}} */ hit) => sorted.find(({ address }) => address === hit.address) === hit;
    return sorted.filter(isFirst).map(({ section, address }) => ({
      section,
      address,
      get excerpt() {
        return Finder.#excerpt(section.body, patterns);
      },
    }));
  }

  /**
   * @param {string} body
   * @param {string[]} patterns
   * @returns {string[]} The stretch of text with the most different matches, cut at each match.
   */
  static #excerpt(body, patterns) {
    const matches = Array.from(body.matchAll(Finder.#WORD)).flatMap(({ 0: word, index }) => {
      const which = patterns.findIndex((pattern) => Finder.#phrase(word).startsWith(pattern));
      return which < 0 ? [] : [{ start: index, end: index + word.length, which }];
    });
    /** @param {number} from */
    const within = (from) => matches.filter(({ start, end }) => start >= from && end <= from + Finder.#EXCERPT);
    /** @param {number} from */
    const variety = (from) => new Set(within(from).map(({ which }) => which)).size;
    const starts = matches.map(({ start }) => (start < 60 ? 0 : body.lastIndexOf(" ", start - 60) + 1));
    const from = starts.reduce((best, start) => (variety(start) > variety(best) ? start : best), 0);
    const to = body.indexOf(" ", from + Finder.#EXCERPT);
    const cuts = [from, ...within(from).flatMap(({ start, end }) => [start, end])];
    return cuts.map((cut, index) => body.slice(cut, cuts[index + 1] ?? (to < 0 ? undefined : to)));
  }
}
