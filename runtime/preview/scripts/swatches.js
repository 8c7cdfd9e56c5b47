// The palette, the roles and the terminal's colours. Each set is one stop for Tab, with the arrow keys inside it.
const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const template = document.querySelector("#swatch").content.firstChild;
const toast = document.querySelector("#toast");

/** A long name wraps before its dots. */
const breakable = (name) => name.split(/(?=\.)/).flatMap((part) => [document.createElement("wbr"), part]);

/** Buttons are kept and changed, so that the focus stays where it is. */
function draw(id, swatches, see) {
  const set = document.getElementById(id);
  while (set.children.length > swatches.length) set.lastChild.remove();
  for (const [index, { name, hex, note, fill }] of swatches.entries()) {
    const button = set.children[index] ?? set.appendChild(template.cloneNode(true));
    const [chip, title, code] = button.children;
    Object.assign(button, { value: hex, title: `${name} ${hex}`, ariaLabel: `Copy ${name}, ${hex}` });
    chip.style.background = see(fill);
    if (title.textContent !== name) title.replaceChildren(...breakable(name));
    if (code.textContent !== note) code.textContent = note;
  }
  if (set.firstChild && !set.querySelector("[tabindex='0']")) set.firstChild.tabIndex = 0;
}

/** The clipboard's own interface is missing on a page that came by plain HTTP, and may be refused in a frame. */
function copyBySelection(text) {
  const put = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", put);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", put);
  return copied;
}

async function copy(text) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = copyBySelection(text);
  }
  toast.textContent = copied ? `Copied ${text}` : `The browser would not copy ${text}`;
  toast.animate({ opacity: [1, 1, 0], offset: [0, 0.85, 1] }, 1800);
}

function move(event) {
  const buttons = [...event.currentTarget.children];
  const index = buttons.indexOf(event.target);
  const across = buttons.filter(({ offsetTop }) => offsetTop === buttons[0].offsetTop).length;
  const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across };
  const step = { ...steps, Home: -index, End: buttons.length - 1 - index }[event.key];
  if (typeof step !== "number") return;
  event.preventDefault();
  buttons[index + step]?.focus();
}

for (const set of document.querySelectorAll(".swatches")) {
  set.addEventListener("keydown", move);
  set.addEventListener("focusin", ({ target }) => {
    for (const button of set.children) button.tabIndex = button === target ? 0 : -1;
  });
  set.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (button) copy(button.value);
  });
}

document.addEventListener("preview:show", ({ detail: { variant, depth, see } }) => {
  for (const id of ["palette", "roles"]) {
    const swatches = variant[id].map(({ name, hex, cterm, fill }) => {
      return { name, hex, note: depth === "256" ? `${hex} ${cterm}` : hex, fill: fill[depth] };
    });
    draw(id, swatches, see);
  }
  const ansi = variant.ansi.map((hex, index) => {
    return { name: `${index < 8 ? "" : "bright "}${HUES[index % 8]}`, hex, note: String(index), fill: hex };
  });
  draw("ansi", ansi, see);
  document.querySelector("#roles-section").hidden = variant.roles.length === 0;
  document.querySelector("#palette-section").hidden = variant.palette.length + variant.roles.length === 0;
});
