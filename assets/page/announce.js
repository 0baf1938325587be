// Screen readers speak a change within a live region, but not a region that arrives with its text.
// Streamlit makes its regions anew, so what is new in them is copied to one that stays.

const SOURCES = `${FEEDBACK}, [data-testid=stMain] [role=status]`;
const region = Object.assign(document.createElement("div"), { id: "announcer", ariaLive: "polite" });
region.className = "unseen";
document.body.append(region);

function wordsOf(source) {
  const copy = source.cloneNode(true);
  copy.querySelectorAll("[aria-hidden=true], annotation, button").forEach((part) => part.remove());
  copy.querySelectorAll("p, br").forEach((part) => part.after(" "));
  return copy.textContent.replace(/\s+/g, " ").trim();
}

const said = new WeakMap();
let loaded = false;
afterChanges(() => {
  if (isRunning()) return;
  const news = [];
  for (const source of document.querySelectorAll(SOURCES)) {
    const words = wordsOf(source);
    if (said.get(source) !== words && !source.parentElement.closest(FEEDBACK)) news.push(words);
    said.set(source, words);
  }
  // In a new element, so that a second "Correct." is spoken too.
  const line = Object.assign(document.createElement("p"), { textContent: news.join(" ") });
  if (loaded && line.textContent) region.replaceChildren(line);
  loaded = true;
});
