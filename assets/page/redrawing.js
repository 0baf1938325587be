// Streamlit draws a new chart unseen, measures its place, and draws it again with that width.
// Plotly had already found the same width by itself, so the second drawing is left out.
// If anything else differs, or Streamlit comes to work in another way, Plotly draws as usual.

const withoutWidth = ({ data, layout, config }) => JSON.stringify([data, { ...layout, width: 0 }, config]);
const firstDrawing = new WeakMap();

function onlyGainsItsWidth(chart, figure) {
  const first = firstDrawing.get(chart);
  firstDrawing.delete(chart);
  if (!chart._fullLayout && !figure.layout.width) firstDrawing.set(chart, withoutWidth(figure));
  const fits = Math.abs(figure.layout.width - chart._fullLayout?.width) < 1;
  return first && fits && first === withoutWidth(figure);
}

let draw;
afterChanges(() => {
  if (draw || !window.Plotly?.react) return;
  draw = Plotly.react;
  Plotly.react = (chart, figure, ...rest) => {
    if (!(chart instanceof Element && figure?.layout && onlyGainsItsWidth(chart, figure))) {
      return draw(chart, figure, ...rest);
    }
    return Promise.resolve(Object.assign(chart, { data: figure.data, layout: figure.layout }));
  };
});
