// The name of the theme, what its metadata says, and the page's icon.
function fact(content) {
  const item = document.createElement("li");
  item.append(content);
  return item;
}

/** Any other scheme could run a script. */
function link(url) {
  if (!/^https?:\/\/\S+$/i.test(url)) return url;
  return Object.assign(document.createElement("a"), { href: url, textContent: url.replace(/^\w+:\/\/|\/$/g, "") });
}

function icon(ansi) {
  const squares = [1, 3, 4, 2].map(
    (color, index) =>
      `<rect x="${(index % 2) * 8}" y="${(index >> 1) * 8}" width="7" height="7" rx="2" fill="${ansi[color]}"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 15 15">${squares.join("")}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

document.addEventListener("preview:show", ({ detail: { variant } }) => {
  const { author, description, license, url } = variant.meta;
  const facts = [variant.background === "dark" ? "Dark" : "Light", author && `By ${author}`, license, url && link(url)];
  document.querySelector("#title").textContent = variant.title;
  document.querySelector("#description").textContent = description ?? "";
  document.querySelector("#facts").replaceChildren(...facts.filter(Boolean).map(fact));
  const [shown, href] = [document.querySelector("[rel=icon]"), icon(variant.ansi)];
  if (shown.href !== href) shown.href = href;
});
