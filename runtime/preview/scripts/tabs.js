// The editor's tab line.
const list = document.querySelector("[role=tablist]");
const tabs = [...list.children];

function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  chosen.focus();
}

for (const tab of tabs) tab.addEventListener("click", () => select(tab));
list.addEventListener("keydown", (event) => {
  const index = tabs.indexOf(event.target);
  const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  if (typeof next !== "number") return;
  event.preventDefault();
  select(tabs.at(next % tabs.length));
});
