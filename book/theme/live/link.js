// The calculator's input as the fragment of an address. calculator.md describes the format.
/* exported TOO_LONG, readLink, writeLink */
"use strict";

/** The fragment for an input that no address can hold. */
const TOO_LONG = "#too-long";

/**
 * @param {Texts} values The controls `kind` and `slope`, with `a` and `b` or else the periods.
 * @returns {string} A fragment in which nothing is special to Markdown, a shell or a mail program.
 */
function writeLink({ kind, slope, a, b, periods, period_a, period_b }) {
  /** @param {string} text */
  const encode = (text) =>
    encodeURIComponent(text).replace(/[!'()*~]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  if (periods) return `#v=1&${kind}=${encode(slope)}&period_a=${encode(period_a)}&period_b=${encode(period_b)}`;
  return `#v=1&${kind}=${encode(slope)}${a && `&a=${encode(a)}`}${b && `&b=${encode(b)}`}`;
}

/**
 * @param {string} fragment With its `#`.
 * @returns {Texts} The controls that the link sets.
 * @throws {Error} With a message for the reader, if any part of the link would be lost.
 */
function readLink(fragment) {
  const KINDS = ["slope", "frequency_a", "frequency_b"];
  /** @param {string} cause */
  const damaged = (cause) => new Error(`This link is damaged: ${cause}.`);
  /** @param {string} text */
  const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

  if (fragment === TOO_LONG) throw new Error("The input was too long for a link. Paste it in again.");
  const parts = fragment.slice(1).split("&").filter(Boolean);
  const version = parts.find((part) => part.startsWith("v="))?.slice(2);
  if (!version) throw damaged("it has no version, such as v=1");
  if (version !== "1") {
    throw new Error(`This link has version ${quoted(version)}, and this edition of the book reads only version 1.`);
  }

  /** @type {Map<string, string>} */
  const given = new Map();
  for (const part of parts) {
    const [key, ...rest] = part.split("=");
    if (!["v", "a", "b", "period_a", "period_b", ...KINDS].includes(key)) throw damaged(`it has the unknown key ${quoted(key)}`);
    if (rest.length === 0) throw damaged(`${quoted(key)} has no value`);
    if (given.has(key)) throw damaged(`it gives ${quoted(key)} twice`);
    try {
      // A field would drop a line break, and join the letters on its two sides.
      given.set(key, decodeURIComponent(rest.join("=")).replace(/[\r\n]/g, " "));
    } catch {
      throw damaged(`the value of ${quoted(key)} has a broken percent code`);
    }
  }
  const [kind, other] = KINDS.filter((key) => given.has(key));
  if (!kind || other) throw damaged("it must give exactly one of slope, frequency_a and frequency_b");
  const periods = given.has("period_a") || given.has("period_b") ? "on" : "";
  if (periods && (given.has("a") || given.has("b"))) throw damaged("it gives both periods and rotas");
  const others = ["a", "b", "period_a", "period_b"].map((key) => [key, given.get(key) ?? ""]);
  return { kind, slope: given.get(kind) ?? "", periods, ...Object.fromEntries(others) };
}
