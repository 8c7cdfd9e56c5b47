// Keeps the switches, the address and the colours in step. The other scripts draw on its "preview:show" event, and
// "preview:data" brings new themes.
const form = document.querySelector("#switches");
const sheet = document.querySelector("#paint");
let data = JSON.parse(document.querySelector("#data").textContent);

/** Variants go by name, so that the choice outlasts a change to their order; by place where names repeat. */
function variantIds() {
  const names = data.variants.map(({ name }) => name);
  return names.map((name, index) => (names.indexOf(name) === index ? name : `${name}.${index + 1}`));
}

function drawVariants() {
  const fieldset = document.querySelector("#variants");
  const choices = fieldset.querySelector(".choices");
  const ids = variantIds();
  while (choices.children.length > ids.length) choices.lastChild.remove();
  for (const [index, id] of ids.entries()) {
    if (!choices.children[index]) choices.append(document.querySelector("#variant").content.cloneNode(true));
    const [input, label] = choices.children[index].children;
    input.value = id;
    label.textContent = data.variants[index].title;
  }
  fieldset.hidden = ids.length < 2;
}

function readAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const name of ["variant", "vision"]) {
    const inputs = [...form.querySelectorAll(`[name=${name}]`)];
    (inputs.find(({ value }) => value === wanted.get(name)) ?? inputs[0]).checked = true;
  }
  form.elements.colors.checked = wanted.get("colors") === "256";
}

function show() {
  const chosen = new FormData(form);
  const variant = data.variants[variantIds().indexOf(chosen.get("variant"))];
  const depth = chosen.get("colors") ?? "true";
  const seen = data.vision[chosen.get("vision")];
  const see = (css) => (seen ? css.replace(/#[0-9a-f]{6}/g, (hex) => seen[hex]) : css);
  const css = see(variant.depths[depth].css);
  if (sheet.textContent !== css) sheet.textContent = css;
  document.title = data.title;
  document.dispatchEvent(new CustomEvent("preview:show", { detail: { variant, depth, see } }));
}

function load() {
  if (data.variants.length === 0) return;
  form.hidden = false;
  document.querySelector("main").hidden = false;
  drawVariants();
  readAddress();
  show();
}

form.addEventListener("change", () => {
  location.replace(`#${new URLSearchParams(new FormData(form))}`);
  show();
});
form.addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("hashchange", load);
document.addEventListener("preview:data", ({ detail }) => {
  data = detail;
  load();
});
load();
