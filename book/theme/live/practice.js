// Answer boxes, drills, the worksheet and problem sheets. book/tools/web/src/practice sets and judges them.
/* global IS_PRINT_PAGE, Live, SavedWork, part */
"use strict";

(async () => {
  /** @param {string} fragment Without its `#`. A `+` in it is a plus sign. */
  const keysOf = (fragment) => new URLSearchParams(fragment.replaceAll("+", "%2B"));

  /**
   * @param {string} name
   * @param {FormData} choices
   * @returns {string} The fragment for these choices. A seed that is left empty is a fresh one.
   */
  function linkTo(name, choices) {
    const keys = new URLSearchParams({ v: "1", practice: name });
    for (const key of new Set(choices.keys())) keys.set(key, choices.getAll(key).join(","));
    if (keys.get("seed") === "") keys.set("seed", String(Math.floor(Math.random() * 1e6)));
    return keys.toString().replaceAll("+", "%20").replaceAll("*", "%2A");
  }

  /**
   * @param {HTMLElement} root
   * @returns {() => Promise<void>} Opens the problem that the address names, and judges the saved answers.
   */
  function enliven(root) {
    root.innerHTML = part(root, "script", HTMLScriptElement).text;
    const name = root.dataset.practice ?? "";
    const problem = part(root, ".problem", HTMLElement);
    const fields = () => Array.from(problem.querySelectorAll("input"));
    /** The fragment of the problem, which is empty for the page's own. */
    let link = "";
    /** @type {Texts} What has been asked for, and not yet answered. */
    let wanted = {};
    /** @type {Live<undefined>} */
    const live = new Live(`practice-${name}`, root, { next, show, state: () => undefined, restore() {} });
    part(root, ".foot", HTMLElement).append(live.progress);

    function next() {
      if (live.isAnswered || Object.keys(wanted).length === 0) return null;
      const keys = Array.from(keysOf(link), ([key, value]) => [`link.${key}`, value]);
      return { task: "practice", values: { practice: name, ...Object.fromEntries(keys), ...wanted } };
    }

    /**
     * @param {Question} _
     * @param {Reply} reply
     * @param {boolean} isStale
     */
    function show(_, { html, text, faults, mayPass }, isStale) {
      if (isStale) return;
      const isRefused = live.refuse(faults);
      if ("form" in wanted) [problem.hidden, problem.inert] = [isRefused, false];
      if (!mayPass) wanted = {};
      if ("form" in html) {
        problem.innerHTML = html.form;
        fill();
        if (document.activeElement?.matches(".choose *") && root.contains(document.activeElement)) problem.focus();
      }
      for (const field of fields()) {
        const key = `answer.${field.dataset.key}`;
        if (key in html) mark(field, text[key], html[key]);
      }
      for (const fold of problem.querySelectorAll("details")) {
        const working = html[`working.${fold.dataset.working}`];
        if (working) part(fold, ".shown", HTMLElement).innerHTML = working;
      }
    }

    /**
     * @param {HTMLInputElement} field
     * @param {string} verdict
     * @param {string} html
     */
    function mark(field, verdict = "", html = "") {
      const place = part(problem, `[data-verdict-of="${field.dataset.key}"]`, HTMLElement);
      field.dataset.verdict = place.dataset.verdict = verdict;
      field.ariaInvalid = String(verdict === "wrong" || verdict === "unread");
      place.innerHTML = html;
    }

    /** @returns {Texts} The fields that are not empty. */
    const answers = () => Object.fromEntries(fields().flatMap(({ dataset, value }) => (value.trim() ? [[dataset.key, value]] : [])));

    /** @param {HTMLInputElement[]} some */
    function judge(some) {
      for (const { dataset, value } of some) if (value.trim()) wanted[`answer.${dataset.key}`] = value.toWellFormed();
      live.changed();
    }

    /** Puts the saved answers into their fields, and opens the folds around them. */
    function fill() {
      const saved = SavedWork.read(link || name);
      for (const field of fields()) {
        field.value = saved[field.dataset.key ?? ""] ?? "";
        for (let fold = field.closest("details"); field.value && fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
      }
    }

    /** Asks for the problem of a link, unless it is on the page, and for the verdicts on its saved answers. */
    function want(fragment = "") {
      wanted = fragment === link ? {} : { form: "" };
      link = fragment;
      problem.inert = "form" in wanted;
      for (const [key, text] of Object.entries(SavedWork.read(link || name))) wanted[`answer.${key}`] = text;
      const keys = keysOf(link);
      for (const choice of root.querySelectorAll("input")) {
        const value = keys.get(choice.name);
        if (choice.type === "checkbox") choice.checked = Boolean(value?.split(",").includes(choice.value));
        else if (choice.name && choice.type === "text" && value !== null) choice.value = value;
      }
    }

    const isNamed = () => keysOf(location.hash.slice(1)).get("practice") === name;

    problem.addEventListener("input", ({ target }) => {
      if (!(target instanceof HTMLInputElement)) return;
      mark(target);
      if (delete wanted[`answer.${target.dataset.key}`] && live.isRunning) live.changed();
      SavedWork.write(link || name, answers());
      if (name === "worksheet") SavedWork.write("last-worksheet", link ? { link } : {});
    });
    problem.addEventListener("change", ({ target }) => target instanceof HTMLInputElement && judge([target]));
    problem.addEventListener("keydown", ({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && judge([target]));
    problem.addEventListener(
      "toggle",
      ({ target }) => {
        if (!(target instanceof HTMLDetailsElement && target.open && target.dataset.working) || problem.inert) return;
        wanted[`working.${target.dataset.working}`] = "";
        live.changed();
      },
      { capture: true },
    );
    root.addEventListener("click", ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      if (target.matches(".check")) judge(fields().filter((field) => !field.dataset.verdict));
      if (target.matches(".print")) print();
      if (!target.matches(".clear")) return;
      SavedWork.write(link || name, {});
      fill();
      for (const field of fields()) mark(field);
      want(link);
      live.changed();
    });
    root.addEventListener("submit", (event) => {
      event.preventDefault();
      if (event.target instanceof HTMLFormElement) location.hash = linkTo(name, new FormData(event.target, event.submitter));
    });
    addEventListener("hashchange", () => {
      const fragment = location.hash.slice(1);
      if (fragment === link || (fragment && !isNamed())) return;
      want(fragment);
      live.replaced();
      if (fragment) root.scrollIntoView({ block: "nearest" });
    });

    fill();
    const last = name === "worksheet" && !location.hash && SavedWork.read("last-worksheet").link;
    if (last) history.replaceState(history.state, "", `#${last}`);
    // On a reload, the reader's own place comes back.
    else if (isNamed() && !history.state) addEventListener("load", () => root.scrollIntoView());
    want(isNamed() ? location.hash.slice(1) : "");
    return () => live.run();
  }

  if (IS_PRINT_PAGE) return;
  const forget = document.querySelector("button.forget-work");
  forget?.removeAttribute("hidden");
  forget?.addEventListener("click", () => {
    SavedWork.forgetAll();
    part(document, ".forgotten", HTMLElement).textContent = "They are gone.";
  });
  const roots = Array.from(document.querySelectorAll("main .practice")).filter((root) => root instanceof HTMLElement);
  // One after another, so that they share a Worker.
  for (const start of roots.map(enliven)) await start();
})();
