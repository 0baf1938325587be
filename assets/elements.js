// A real button over each cell of the periodic table, so that a tap, a swipe and the keyboard all
// work as they do anywhere else. The table is one stop for Tab, and the arrow keys move within it.

function neighbour(buttons, from, key) {
  const place = buttons.indexOf(from);
  const { left, top } = from.cell;
  const column = buttons.filter((button) => button.cell.left === left);
  column.sort((one, other) => one.cell.top - other.cell.top);
  return {
    ArrowLeft: buttons[place - 1] ?? from,
    ArrowRight: buttons[place + 1] ?? from,
    ArrowUp: column.findLast((button) => button.cell.top < top) ?? from,
    ArrowDown: column.find((button) => button.cell.top > top) ?? from,
    Home: buttons[0],
    End: buttons.at(-1),
  }[key];
}

function showValue(group, cell) {
  const chart = group.closest(".st-key-periodic-table").querySelector(".js-plotly-plot");
  if (!chart?._fullLayout) return;
  if (cell) Plotly.Fx.hover(chart, [{ curveNumber: cell.trace, pointNumber: cell.point }]);
  else Plotly.Fx.unhover(chart);
}

function create(parent, count) {
  const group = Object.assign(document.createElement("div"), { className: "elements" });
  Object.assign(group, { role: "group", ariaLabel: "Elements. The arrow keys move, and Enter chooses." });
  const buttons = Array.from({ length: count }, () => document.createElement("button"));
  for (const button of buttons) {
    button.onclick = () => group.choose(button.cell.z);
    button.onpointerenter = () => showValue(group, button.cell);
    button.onpointerleave = button.onblur = () => showValue(group);
    button.onfocus = () => {
      for (const other of buttons) other.tabIndex = other === button ? 0 : -1;
      if (button.matches(":focus-visible")) showValue(group, button.cell);
    };
    button.onkeydown = (event) => {
      if (event.key === "Escape") showValue(group);
      const next = !event.altKey && neighbour(buttons, button, event.key);
      if (!next) return;
      event.preventDefault();
      next.focus();
    };
  }
  group.append(...buttons);
  return parent.appendChild(group);
}

function bringIntoView(button) {
  const scroller = button.closest(".st-key-periodic-table-scroll");
  const [cell, frame] = [button, scroller].map((part) => part.getBoundingClientRect());
  if (cell.left < frame.left || cell.right > frame.right) {
    scroller.scrollLeft += (cell.left + cell.right - frame.left - frame.right) / 2;
  }
}

export default function ({ data, parentElement, setTriggerValue }) {
  const group = parentElement.querySelector(".elements") ?? create(parentElement, data.cells.length);
  const focused = group.contains(document.activeElement);
  group.choose = (z) => setTriggerValue("choose", z);
  data.cells.forEach(([name, left, top, trace, point], place) => {
    const [button, z] = [group.children[place], place + 1];
    button.cell = { z, left, top, trace, point };
    Object.assign(button, { ariaLabel: name, ariaCurrent: z === data.chosen ? "true" : null });
    button.style.cssText = `left: ${left}%; top: ${top}%; width: ${data.size[0]}%; height: ${data.size[1]}%`;
    if (!focused) button.tabIndex = z === data.chosen ? 0 : -1;
  });
  if (!focused && group.chosen !== data.chosen) bringIntoView(group.children[data.chosen - 1]);
  group.chosen = data.chosen;
}
