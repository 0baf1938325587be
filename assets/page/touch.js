// Plotly takes every touch for a drag, and the page then does not scroll. A flat chart gets no
// touches, and still shows a value on a tap. A 3D one gets those that start sideways, and pinches.

let start, sideways;

function filter(event) {
  const chart = event.target.closest?.(".js-plotly-plot");
  if (!chart) return;
  if (!chart.querySelector(".gl-container canvas")) return event.stopPropagation();
  const { clientX: x, clientY: y } = event.touches[0];
  if (event.type === "touchstart") {
    [start, sideways] = [{ x, y }, event.touches.length > 1 || undefined];
    event.preventDefault = () => {};
  } else if (!(sideways ??= Math.abs(x - start.x) > Math.abs(y - start.y))) {
    event.stopPropagation();
  }
}

for (const type of ["touchstart", "touchmove"]) {
  addEventListener(type, filter, { capture: true, passive: true });
}
