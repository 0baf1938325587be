// Tells the server about the window, so that charts can fill it, or stack their panels on a phone.
// A laptop's counts as 1366 by 768, which saves most visitors a second run of the page.
export default function ({ data, setStateValue }) {
  let timer;
  const report = () => {
    const narrow = innerWidth <= 640;
    const rounded = (size, step) => step * Math.floor(size / step);
    const width = narrow ? 390 : data.exact || innerWidth >= 1600 ? rounded(innerWidth, 80) : 1366;
    const height = !narrow && (data.exact || innerHeight >= 840) ? rounded(innerHeight, 40) : 768;
    if (width !== data.size[0] || height !== data.size[1]) setStateValue("size", [width, height]);
  };
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(report, 250);
  };
  report();
  addEventListener("resize", later);
  return () => {
    clearTimeout(timer);
    removeEventListener("resize", later);
  };
}
