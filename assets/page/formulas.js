// A widget's label can have a subscript only as mathematics, which gives the widget no name.

const FORMULA = /\$?\\mathsf\{(\w+)_\{([^}]*)\}\}\$?/g;
const spoken = (text) => text.replace(FORMULA, "$1 $2");

afterChanges(() => {
  for (const formula of document.querySelectorAll(":is(button, summary, label) .katex")) {
    const name = spoken(formula.querySelector("annotation")?.textContent ?? "");
    if (formula.ariaLabel !== name) Object.assign(formula, { role: "img", ariaLabel: name });
  }
  for (const widget of document.querySelectorAll('[aria-label*="mathsf"]')) {
    widget.ariaLabel = spoken(widget.ariaLabel);
  }
});

// The keyboard can scroll a formula that is too wide only if it can take the focus.
afterChanges(() => {
  for (const formula of document.querySelectorAll(".katex-display:not([tabindex])")) {
    if (formula.scrollWidth > formula.clientWidth) formula.tabIndex = 0;
  }
});
