// The table of groups, and its search.
/** Rows come in blocks, which the browser lays out only while they are in sight. */
const BLOCK = 40;
const MOST_ROWS = 3000;
const search = document.querySelector("#search");
const rows = document.querySelector("#rows");
const template = document.querySelector("#group").content.firstChild;
/** What each row shows, so that one which has not changed is left alone. */
const drawn = new WeakMap();
let view;
let isDue = false;

function drawColor(cell, hex, label = hex) {
  cell.textContent = label ?? "";
  cell.style.cssText = hex ? `--chip:${view.see(hex)}` : "";
}

function drawRow(row, { chain, look }) {
  const key = [chain, Object.values(look), view.see(`${look.css}${look.fg}${look.bg}`)].join("|");
  if (drawn.get(row) === key) return;
  drawn.set(row, key);
  const [name, links, fg, bg, styles, contrast] = row.children;
  name.firstChild.textContent = chain[0];
  name.firstChild.style.cssText = view.see(look.css);
  links.textContent = chain
    .map((step, index) => (index > 0 ? `→\u00a0${step}` : ""))
    .join(" ")
    .trim();
  drawColor(fg, look.fg, look.cterm?.[0] ?? look.fg);
  drawColor(bg, look.bg, look.cterm?.[1] ?? look.bg);
  styles.textContent = [look.styles, look.sp].filter(Boolean).join(" ");
  contrast.textContent = look.contrast.toFixed(1);
  contrast.dataset.grade = look.contrast >= 7 ? "AAA" : look.contrast >= 4.5 ? "AA" : "low";
}

/** Every word must be found. A group of just that name comes first, then those with it in their names. */
function matching(groups) {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return groups;
  const rank = ({ chain: [name] }) =>
    name.toLowerCase() === words[0] ? 0 : name.toLowerCase().includes(words[0]) ? 1 : 2;
  return groups
    .filter(({ chain, look }) => {
      const text = [...chain, look.fg, look.bg, look.sp, look.styles, ...(look.cterm ?? [])].join(" ").toLowerCase();
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b));
}

function trim(parent, length) {
  while (parent.children.length > length) parent.lastChild.remove();
}

function draw() {
  isDue = false;
  const { looks, lookOf } = view.variant.depths[view.depth];
  const all = view.variant.groups.map((chain, index) => ({ chain, look: looks[lookOf[index]] }));
  const found = matching(all);
  const shown = found.slice(0, MOST_ROWS);
  trim(rows, Math.ceil(shown.length / BLOCK));
  for (let start = 0; start < shown.length; start += BLOCK) {
    const block = rows.children[start / BLOCK] ?? rows.appendChild(document.createElement("div"));
    const groups = shown.slice(start, start + BLOCK);
    trim(block, groups.length);
    for (const [index, group] of groups.entries()) {
      drawRow(block.children[index] ?? block.appendChild(template.cloneNode(true)), group);
    }
  }
  const total = `${all.length} ${all.length === 1 ? "group" : "groups"}`;
  const count = found.length === all.length ? total : `${found.length} of ${total}`;
  const cut = found.length > shown.length ? `; the first ${shown.length} are shown` : "";
  document.querySelector("#count").textContent = count + cut;
  document.querySelector("#groups-section").hidden = false;
}

function drawResults() {
  draw();
  document.querySelector("#groups").scrollTop = 0;
}

search.addEventListener("input", drawResults);
document.addEventListener("preview:find", ({ detail }) => {
  search.value = detail;
  drawResults();
  search.focus({ preventScroll: true });
  document.querySelector("#groups-section").scrollIntoView();
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.select();
  search.focus();
});
document.addEventListener("preview:show", ({ detail }) => {
  const isFirst = !view;
  view = detail;
  if (isFirst) draw();
  // The editor gets its new colours on the screen first.
  else if (!isDue) requestAnimationFrame(() => setTimeout(draw));
  isDue = !isFirst;
});
