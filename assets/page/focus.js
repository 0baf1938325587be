// A run may remove the control that has the focus, which would send the keyboard back to the top.
// The focus then goes to the same control drawn anew, to the feedback that took its place, or to
// the nearest control before it.

const CONTROLS = 'button:enabled, input:enabled, a[href], summary, [tabindex="0"]';
const nameOf = (control) => control.ariaLabel ?? control.textContent;
const controlsIn = (part) => [...part.querySelectorAll(CONTROLS)].filter((c) => c.checkVisibility());

let last;
addEventListener("pointerdown", () => (last = undefined), true);
addEventListener("focusin", ({ target }) => remember(target), true);
addEventListener("keydown", ({ target }) => remember(target), true);

function remember(control) {
  const main = control.closest?.("[data-testid=stMain]");
  if (!main) return control === document.body || (last = undefined);
  const all = [...main.querySelectorAll(CONTROLS)]; // Asking which are visible would slow each key.
  last = {
    control,
    name: nameOf(control),
    before: all.slice(0, Math.max(all.indexOf(control), 0)).reverse(),
    feedback: [...main.querySelectorAll(FEEDBACK)],
  };
}

afterChanges(() => {
  if (!last || isRunning() || (last.control.isConnected && !last.control.disabled)) return;
  if (![document.body, last.control].includes(document.activeElement)) return;
  if (document.querySelector("[data-testid=stSkeleton]")) return;
  const main = document.querySelector("[data-testid=stMain]");
  const all = controlsIn(main);
  const namesakes = all.filter((control) => nameOf(control) === last.name);
  const feedback = [...main.querySelectorAll(FEEDBACK)].find((f) => !last.feedback.includes(f));
  if (feedback) feedback.tabIndex = -1;
  const next =
    feedback ??
    (namesakes.length === 1 ? namesakes[0] : last.before.find((c) => all.includes(c)) ?? all[0]);
  last = undefined;
  // On a phone, a text box would bring its keyboard up over the result.
  if (next?.matches("input") && matchMedia("(pointer: coarse)").matches) return;
  next?.focus({ preventScroll: true });
});
