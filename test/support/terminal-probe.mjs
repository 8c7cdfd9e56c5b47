// Runs inside a terminal, asks it for its colours, and writes the answers to the file that its argument names.
import { writeFileSync } from "node:fs";

const QUERIES = [...Array.from({ length: 16 }, (_, index) => `4;${index}`), "10", "11", "12"];

let heard = "";
process.stdin.setRawMode(true).on("data", (bytes) => {
  heard += bytes;
  if (!/\[\?[\d;]+c/.test(heard)) return;
  const answers = [...heard.matchAll(/\]([\d;]+);rgb:(..)\w*\/(..)\w*\/(..)/g)];
  const colors = answers.map(([, query, ...channels]) => [query, `#${channels.join("")}`]);
  writeFileSync(process.argv[2], JSON.stringify(Object.fromEntries(colors)));
  process.exit();
});
// Every terminal answers the last query, for its kind, so that answer marks the end.
process.stdout.write(`${QUERIES.map((query) => `\x1b]${query};?\x1b\\`).join("")}\x1b[c`);
