// Streamlit reconnects without running the page, so a new session has none of its files.
// This asks for a run at once, and holds a click on a download until that run has answered.

const CONNECTION = "data-test-connection-state";
const DOWNLOAD = "[data-testid=stDownloadButton] button";

function watch() {
  const tab = { asked: null, held: new Set() };
  const app = document.querySelector(`[${CONNECTION}]`);
  if (!app) return tab;
  new MutationObserver(() => {
    if (app.getAttribute(CONNECTION) !== "CONNECTED") return;
    tab.asked = Date.now();
    tab.send("back", { at: tab.asked, dialog: !!document.querySelector("[data-testid=stDialog]") });
  }).observe(app, { attributeFilter: [CONNECTION] });
  const hold = (event) => {
    const button = tab.asked && event.target.closest(DOWNLOAD);
    if (!button) return;
    event.stopPropagation();
    tab.held.add(button);
  };
  window.addEventListener("click", hold, true);
  return tab;
}

export default function ({ data, setStateValue }) {
  const tab = (window.screeningLabConnection ??= watch());
  tab.send = setStateValue;
  if (tab.asked && data.answered === tab.asked) {
    tab.asked = null;
    for (const button of tab.held) setTimeout(() => button.click());
    tab.held.clear();
  }
}
