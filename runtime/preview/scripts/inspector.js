// Names the groups of the text under the pointer, or of the text that the arrow keys have reached.
const box = document.querySelector("#inspector");
let layers = {};
let current = null;

const namesOf = (token) => token.dataset.groups.split(" ").reverse();

function describe(name) {
  const { chain, isDefault } = layers[name];
  const line = document.createElement("div");
  const links = chain.slice(1).map((step) => ` → ${step}`);
  line.append(Object.assign(document.createElement("b"), { textContent: name }), ...links);
  if (isDefault) line.append(Object.assign(document.createElement("em"), { textContent: " Neovim’s default" }));
  return line;
}

function inspect(token, x) {
  current?.classList.remove("inspected");
  current = token;
  box.hidden = !token;
  if (!token) return;
  token.classList.add("inspected");
  box.replaceChildren(...namesOf(token).map(describe));
  const { left, top, bottom } = token.getBoundingClientRect();
  const fitsBelow = bottom + box.offsetHeight + 16 < window.innerHeight;
  const rightmost = document.documentElement.clientWidth - box.offsetWidth - 8;
  const place = [Math.max(8, Math.min(x ?? left, rightmost)), fitsBelow ? bottom + 8 : top - box.offsetHeight - 8];
  box.style.translate = `${place[0] + window.scrollX}px ${place[1] + window.scrollY}px`;
}

/** Looks up the group that gives a token its look, if that is one of the theme's. */
function find(token) {
  const { chain, isDefault } = layers[namesOf(token)[0]];
  if (chain.length === 0 || isDefault) return;
  inspect(null);
  document.dispatchEvent(new CustomEvent("preview:find", { detail: chain.at(-1) }));
}

const tokensIn = (element) => [...element.querySelectorAll("span")].filter(({ textContent }) => textContent.trim());

/** The token that an arrow key leads to, from the current one. */
function neighbour(pane, key) {
  const tokens = tokensIn(pane);
  if (!tokens.includes(current)) return tokens[0];
  if (key === "ArrowLeft" || key === "ArrowRight")
    return tokens[tokens.indexOf(current) + (key === "ArrowLeft" ? -1 : 1)];
  const lines = [...new Set(tokens.map((token) => token.closest(".row, .title")))];
  const line = lines[lines.indexOf(current.closest(".row, .title")) + (key === "ArrowUp" ? -1 : 1)];
  const distance = (token) => Math.abs(token.getBoundingClientRect().left - current.getBoundingClientRect().left);
  return line && tokensIn(line).sort((a, b) => distance(a) - distance(b))[0];
}

function onKey(event) {
  if (event.key === "Enter" && current) find(current);
  if (!event.key.startsWith("Arrow") || event.altKey || event.metaKey) return;
  event.preventDefault();
  const token = neighbour(event.currentTarget, event.key) ?? current;
  token.scrollIntoView({ block: "nearest", inline: "nearest" });
  inspect(token);
}

const tokenAt = ({ target }) => target.closest(".screen [data-groups]");

for (const pane of document.querySelectorAll(".window")) {
  pane.addEventListener("keydown", onKey);
  pane.addEventListener("blur", () => pane.contains(current) && !current.matches(":hover") && inspect(null));
}
// A finger cannot point without pressing, so a tap only names the group.
let byMouse = false;
document.addEventListener("pointerdown", ({ pointerType }) => {
  byMouse = pointerType === "mouse";
});
document.addEventListener("click", (event) => {
  const token = tokenAt(event);
  if (token && byMouse && !token.closest("[role=tab]") && getSelection().isCollapsed) find(token);
  else inspect(event.target.closest("[role=tab]") ? null : token, event.clientX);
});
document.addEventListener("pointermove", (event) => {
  if (event.pointerType === "mouse" && tokenAt(event) !== current) inspect(tokenAt(event), event.clientX);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && inspect(null));
document.addEventListener("preview:show", ({ detail }) => {
  layers = detail.variant.layers;
  if (current) box.replaceChildren(...namesOf(current).map(describe));
});
