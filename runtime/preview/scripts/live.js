// Only under `themewright dev`: takes new themes from the server, and shows what went wrong.
const MOST_PROBLEMS = 50;
const panel = Object.assign(document.createElement("aside"), {
  id: "status",
  role: "alert",
  tabIndex: 0,
  hidden: true,
});
document.body.append(panel);
let events;

function element(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function describe({ message, hint, file, line, source }) {
  const item = document.createElement("li");
  item.append(element("strong", message));
  if (file) item.append(element("code", line ? `${file}:${line}` : file));
  if (source?.trim()) item.append(element("pre", `${line} | ${source.trim().slice(0, 300)}`));
  if (hint) item.append(element("p", hint));
  return item;
}

function showStatus(kind, ...content) {
  panel.className = kind;
  panel.replaceChildren(...content);
  panel.hidden = content.length === 0;
}

function showProblems(problems) {
  const count = problems.length === 1 ? "1 error" : `${problems.length} errors`;
  const kept = document.querySelector("main").hidden ? "" : " The page shows the last theme that worked.";
  const list = document.createElement("ul");
  list.append(...problems.slice(0, MOST_PROBLEMS).map(describe));
  showStatus("failed", element("h2", `${count}.${kept}`), list);
}

function connect() {
  events = new EventSource("events");
  events.addEventListener("themes", ({ data }) => {
    document.dispatchEvent(new CustomEvent("preview:data", { detail: JSON.parse(data) }));
  });
  events.addEventListener("status", ({ data }) => {
    const { problems, isSlow } = JSON.parse(data);
    if (problems) showProblems(problems);
    else if (isSlow) showStatus("waiting", "Still loading. A save starts again.");
    else showStatus("");
  });
  events.addEventListener("error", () => showStatus("waiting", "themewright dev has stopped. Waiting for it."));
}

// A browser allows six connections to one server, so tabs that nobody sees give theirs up.
document.addEventListener("visibilitychange", () => {
  events?.close();
  if (!document.hidden) connect();
});
if (!document.hidden) connect();
