// Streamlit draws a new chart unseen, measures its place, and draws it again with that width.
// Plotly had already found the same width by itself, so the first drawing is shown at once,
// and the second is left out.
// If anything else differs, or Streamlit comes to work in another way, Plotly draws as usual.

const withoutWidth = ({ data, layout: { width, ...layout } }) => JSON.stringify({ data, layout });
const hasWidth = (chart, width) => Math.abs(width - chart._fullLayout?.width) < 1;
const firstDrawings = new WeakMap();

// A chart further down lets the first one reach the screen. A hidden tab has no frames.
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve, 20));
    setTimeout(resolve, 500);
  });

async function drawAndShow(draw, chart, figure) {
  await draw(chart, figure);
  if (hasWidth(chart, chart.parentElement?.clientWidth)) chart.style.visibility = "";
  return chart;
}

function drawOnce(draw, chart, figure) {
  const first = firstDrawings.get(chart);
  firstDrawings.delete(chart);
  if (!chart._fullLayout && !figure.layout.width) {
    const text = withoutWidth(figure);
    firstDrawings.set(chart, { text, config: figure.config });
    // Plotly writes into what it is given, so it gets a copy.
    const begin = () => drawAndShow(draw, chart, { ...figure, ...JSON.parse(text) });
    const isFirst = document.querySelector(".stPlotlyChart")?.contains(chart);
    return isFirst ? begin() : nextFrame().then(() => chart.isConnected && begin());
  }
  const fits = hasWidth(chart, figure.layout.width);
  if (first && fits && first.config === figure.config && first.text === withoutWidth(figure)) {
    return Promise.resolve(Object.assign(chart, { data: figure.data, layout: figure.layout }));
  }
  return draw(chart, figure);
}

let wrapped = false;
afterChanges(() => {
  const draw = window.Plotly?.react;
  if (wrapped || !draw) return;
  wrapped = true;
  Plotly.react = (chart, figure, ...rest) =>
    chart instanceof Element && figure?.layout && !rest.length
      ? drawOnce(draw, chart, figure)
      : draw(chart, figure, ...rest);
});
