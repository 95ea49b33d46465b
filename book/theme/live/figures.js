// Brings to life each figure that has controls. book/tools/figures/src/live does the drawing.
/* global IS_PRINT_PAGE, Live, element, fillIn, part, valuesOf */
"use strict";

/** @typedef {{values: Texts, height: number}} FigureState What the reader entered, and the room that its drawing took. */

(() => {
  /** The greatest number of presses of "Next" or "Previous" that one question carries. */
  const MOST_MOVES = 100;
  /** A finger takes hold of the line from so many pixels away. Anywhere else it scrolls the page. */
  const GRIP = 22;

  /**
   * @param {EventTarget | null} target Something in a drawing.
   * @returns {DOMPoint[]} The two ends of that drawing's line on the screen, if it has one.
   */
  function lineOf(target) {
    const line = target instanceof Element && target.closest("svg")?.querySelector("path.thick");
    if (!(line instanceof SVGPathElement)) return [];
    return [0, line.getTotalLength()].map((at) => line.getPointAtLength(at).matrixTransform(line.getScreenCTM() ?? undefined));
  }

  /** @param {Touch | PointerEvent} finger */
  function grips({ target, clientX, clientY }) {
    const [from, to] = lineOf(target);
    if (!from) return false;
    const [run, rise] = [to.x - from.x, to.y - from.y];
    return Math.abs(run * (clientY - from.y) - rise * (clientX - from.x)) <= GRIP * Math.hypot(run, rise);
  }

  /**
   * Calls back with the angle of the pointer, seen from the start of the figure's line.
   * @param {HTMLElement} figure
   * @param {(degrees: number) => void} tilt
   */
  function followPointer(figure, tilt) {
    /** @type {DOMPoint | undefined} */
    let origin;
    /** @param {PointerEvent} event */
    const follow = ({ clientX, clientY }) => {
      if (!origin) return;
      const [run, rise] = [clientX - origin.x, origin.y - clientY].map((length) => Math.max(length, 0.01));
      tilt(Math.round((Math.atan2(rise, run) * 180) / Math.PI));
    };
    figure.classList.add("draggable");
    figure.addEventListener("pointerdown", (event) => {
      if (event.button !== 0 || (event.pointerType === "touch" && !grips(event))) return;
      [origin] = lineOf(event.target);
      if (!origin) return;
      // The drawing is about to be replaced, so the figure takes the pointer.
      figure.setPointerCapture(event.pointerId);
      if (event.pointerType !== "touch") follow(event);
    });
    /** @param {TouchEvent} event While a finger holds the line, it neither scrolls nor swipes the menu. */
    const keepFinger = (event) => {
      if (!grips(event.changedTouches[0])) return;
      event.preventDefault();
      event.stopPropagation();
    };
    figure.addEventListener("touchstart", keepFinger, { passive: false });
    figure.addEventListener("pointermove", follow);
    figure.addEventListener("lostpointercapture", ({ target }) => target === figure && (origin = undefined));
  }

  /** @param {HTMLFormElement} form */
  function animate(form) {
    const figure = /** @type {HTMLElement} */ (form.parentElement);
    const task = figure.dataset.figure ?? "";
    // The static figure stays on the page, for print.
    const redrawn = element("div", { className: "panels redrawn" });
    const spoken = element("p", { className: "spoken", ariaLive: "polite" });
    let [isChanged, edited, moves] = [false, "", 0];

    /** @type {Live<FigureState>} */
    const live = new Live(task, figure, {
      next: () => (live.isAnswered ? null : { task, values: valuesOf(form), edited, moves }),
      show,
      state() {
        const panels = redrawn.isConnected ? redrawn : part(figure, ".panels", HTMLElement);
        return isChanged ? { values: valuesOf(form), height: panels.getBoundingClientRect().height } : undefined;
      },
      restore,
    });

    function redraw() {
      isChanged = true;
      live.changed();
    }

    /**
     * A stale drawing is shown too, so that the figure follows a drag.
     * @param {Question} question
     * @param {Reply} reply
     */
    function show(question, { html, text, faults }) {
      moves -= question.moves ?? 0;
      const isRefused = live.refuse(faults);
      if (figure.classList.toggle("refused", isRefused && isChanged) || isRefused || !isChanged) return;
      redrawn.innerHTML = html.panels;
      redrawn.style.height = "";
      if (!redrawn.isConnected) form.after(redrawn);
      spoken.textContent = redrawn.querySelector("[aria-label]")?.ariaLabel ?? "";
      for (const input of form.querySelectorAll("input")) {
        // The reader may be halfway through typing this one.
        if (input.name === question.edited && !question.moves) continue;
        const [sent, value] = [question.values[input.name], text[input.name]];
        if (value !== sent && input.value === sent) fillIn(input, value);
      }
      Live.rememberSoon();
    }

    /** @param {FigureState | undefined} saved */
    function restore(saved) {
      if (!saved) return form.reset();
      for (const input of form.querySelectorAll("input")) input.value = saved.values[input.name] ?? input.value;
      [isChanged, edited, moves] = [true, "", 0];
      // The drawing takes a moment, and the lines below it should not wait for that.
      redrawn.replaceChildren();
      redrawn.style.height = `${saved.height}px`;
      form.after(redrawn);
      live.replaced();
    }

    form.addEventListener("input", ({ target }) => {
      edited = target instanceof HTMLInputElement ? target.name : "";
      redraw();
    });
    for (const button of form.querySelectorAll("button")) {
      const { moves: change } = button.dataset;
      if (!change) continue;
      button.addEventListener("click", () => {
        moves = Math.max(-MOST_MOVES, Math.min(MOST_MOVES, moves + Number(change)));
        redraw();
      });
    }
    form.addEventListener("reset", () => {
      [isChanged, edited, moves] = [false, "", 0];
      redrawn.remove();
      figure.classList.remove("refused");
      live.refuse({});
      live.rest();
    });
    form.addEventListener("submit", (event) => event.preventDefault());
    // The module comes while the reader gets ready to type.
    form.addEventListener("focusin", () => live.run(), { once: true });

    const slider = form.querySelector("input[name=angle]");
    if (slider instanceof HTMLInputElement) {
      followPointer(figure, (degrees) => {
        const before = slider.value;
        slider.valueAsNumber = degrees;
        if (slider.value !== before) slider.dispatchEvent(new Event("input", { bubbles: true }));
      });
    }
    form.append(live.progress, spoken);
    form.hidden = false;
    figure.dataset.live = "ready";
    if (live.recalled()) restore(live.recalled());
  }

  for (const packed of IS_PRINT_PAGE ? [] : document.querySelectorAll('figure > script[type="text/html"]')) {
    packed.outerHTML = packed.textContent ?? "";
  }
  for (const form of document.forms) {
    if (form.matches("figure > .controls")) animate(form);
  }
})();
