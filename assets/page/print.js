// A chart keeps its width on screen when it is printed, so it is redrawn and scaled to the paper.

const PAPER = 690; // The pixels between the margins of A4, and of US Letter.
const WIDEST = 900; // Any wider, and its text would come out under 7 pt.
const widths = new Map();

addEventListener("beforeprint", () => {
  for (const chart of document.querySelectorAll(".js-plotly-plot")) {
    const width = chart._fullLayout?.width;
    if (!width || widths.has(chart)) continue;
    widths.set(chart, width);
    if (width > WIDEST) Plotly.relayout(chart, { width: WIDEST });
    chart.style.setProperty("--print-width", `${Math.min(width, WIDEST)}px`);
    chart.style.setProperty("--print-zoom", Math.min(PAPER / Math.min(width, WIDEST), 1));
  }
});

addEventListener("afterprint", () => {
  for (const [chart, width] of widths) if (width > WIDEST) Plotly.relayout(chart, { width });
  widths.clear();
});
