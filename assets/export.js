// Draws the figure in the visitor's browser, so the server needs neither Chrome nor Kaleido.
// The preview, the SVG file and the PNG files are all the same SVG text. For a 3D figure that
// text only wraps a picture drawn by WebGL, so it is not offered as a file.

const MM_PER_INCH = 25.4;

async function plotly() {
  // Streamlit's own chart, which is always on the page, puts the library on the window.
  for (let tries = 0; !window.Plotly && tries < 100; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  return window.Plotly;
}

async function drawSvg(figure) {
  const { width, height } = figure.layout;
  return (await plotly()).toImage(figure, { format: "svg", width, height, imageDataOnly: true });
}

function hasWebGl() {
  const context = document.createElement("canvas").getContext("webgl");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(context);
}

function sized(svg, width, height) {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  root.setAttribute("width", width);
  root.setAttribute("height", height);
  root.setAttribute("preserveAspectRatio", "none");
  return new Blob([new XMLSerializer().serializeToString(root)], { type: "image/svg+xml" });
}

function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

// A canvas writes no resolution, so a pHYs chunk goes in after the 33 bytes of the PNG header.
function withResolution(png, dpi) {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  const perMetre = Math.round((dpi / MM_PER_INCH) * 1000);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  view.setUint32(8, perMetre);
  view.setUint32(12, perMetre);
  view.setUint8(16, 1);
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.slice(0, 33), chunk, png.slice(33)], { type: "image/png" });
}

async function drawPng(svg, millimetres, dpi) {
  const [width, height] = millimetres.map((mm) => Math.round((mm / MM_PER_INCH) * dpi));
  const image = new Image();
  image.src = URL.createObjectURL(sized(svg, width, height));
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d").drawImage(image, 0, 0, width, height);
  URL.revokeObjectURL(image.src);
  return withResolution(await new Promise((resolve) => canvas.toBlob(resolve)), dpi);
}

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob) });
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function show(root, { figure: json, name, millimetres, description, rasterOnly }) {
  const [preview, status] = ["img", ".status"].map((selector) => root.querySelector(selector));
  const buttons = [...root.querySelectorAll("button")];
  const turn = (preview.turn = Symbol());
  buttons.forEach((button) => (button.disabled = true));
  buttons.forEach((button) => (button.hidden = rasterOnly && !button.dataset.dpi));
  root.querySelector(".no-svg").hidden = !rasterOnly;
  try {
    if (rasterOnly && !hasWebGl()) throw new Error("it has no WebGL");
    const figure = { ...JSON.parse(json), config: { plotGlPixelRatio: 4 } };
    const svg = await drawSvg(figure);
    if (preview.turn !== turn) return; // The settings changed while this one was being drawn.
    const file = sized(svg, ...millimetres.map((mm) => `${mm.toFixed(2)}mm`));
    URL.revokeObjectURL(preview.src);
    Object.assign(preview, { src: URL.createObjectURL(file), alt: description });
    status.textContent = `${millimetres.map(Math.round).join(" × ")} mm`;
    for (const button of buttons) {
      const dpi = Number(button.dataset.dpi);
      button.onclick = async () =>
        dpi
          ? save(await drawPng(svg, millimetres, dpi), `${name}-${dpi}dpi.png`)
          : save(file, `${name}.svg`);
      button.disabled = false;
    }
  } catch (error) {
    status.textContent = `This browser could not draw the picture (${error.message}). HTML is offered instead.`;
  }
}

export default function ({ data, parentElement }) {
  show(parentElement, data);
}
