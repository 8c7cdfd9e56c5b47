import { spawn, spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { konsole, resolve } from "../../src/index.ts";
import { dimmed } from "../../transforms/template/fills.ts";
import { emitText } from "../support/emit.ts";
import { instructions, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, writeFiles } from "../support/project.ts";
import { homeIn, inHex, stop, THEMES, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";

const eight = (style) => Array.from({ length: 8 }, (_, index) => style(index));
/** One solid row in each: the default colours, the sixteen, and the faint ones. */
const STYLES = ["7", "0", ...eight((n) => `3${n}`), ...eight((n) => `9${n}`), ...eight((n) => `2;3${n}`)];
const MARK = "#010203";

function bandsOf(theme) {
  const { terminal } = resolve(theme);
  const faint = terminal.ansi.slice(0, 8).map((color) => dimmed(color, terminal));
  return inHex([terminal.background, terminal.foreground, ...terminal.ansi, ...faint]);
}

describeWith(["konsole", "import", "Xvfb"], "Konsole", (program, screenshot, xvfb) => {
  const display = useDisplay(xvfb);

  /** The colours down the screen, each run of one colour once. */
  function column() {
    const flags = ["-window", "root", "-crop", "1x600+40+0", "-depth", "8", "rgb:-"];
    const pixels = spawnSync(screenshot, flags, { env: { ...process.env, ...display } }).stdout.toString("hex");
    return (pixels.match(/.{6}/g) ?? []).map((hex) => `#${hex}`).filter((hex, y, all) => hex !== all[y - 1]);
  }

  // Konsole does not answer a query for its palette, so the colours are read from the screen, between marked rows.
  async function paint(theme, text, home = folder()) {
    const { file, line } = instructions("konsole", theme);
    const row = (style) => `\\033[0;${style}m${"█".repeat(20)}\\033[0m\\n`;
    const mark = row("38;2;1;2;3");
    const script = `printf '${mark}${STYLES.map(row).join(mark)}${mark}'; read wait`;
    writeFiles(home, {
      ...(text && { [file]: text }),
      ".local/share/konsole/Test.profile": [
        "[General]",
        "Name=Test",
        "[Appearance]",
        "Font=monospace,4",
        line.split(",")[0],
      ],
    });
    const env = homeIn(home, { ...display, XDG_RUNTIME_DIR: home, DBUS_SESSION_BUS_ADDRESS: "disabled:" });
    const flags = ["--profile", "Test", "-p", "TerminalRows=60", "--qwindowgeometry", "700x600+0+0"];
    const child = spawn(program, [...flags, "-e", "sh", "-c", script], { env });
    let said = "";
    child.stderr.on("data", (bytes) => {
      said += bytes;
    });
    try {
      let colors: string[];
      const marks = () => {
        colors = column();
        return colors.filter((color) => color === MARK).length;
      };
      await expect.poll(marks, { timeout: 60_000 }).toBe(STYLES.length + 1);
      const bands = colors.slice(colors.indexOf(MARK), colors.lastIndexOf(MARK)).filter((color) => color !== MARK);
      return { bands, warnings: said.split("\n").filter((text) => /scheme|KConfig|colou?r/i.test(text)) };
    } finally {
      await stop(child);
    }
  }

  it.each(THEMES.slice(0, 3))("paints %s with no warning", async (_, theme) => {
    expect(await paint(theme, await emitText(theme, konsole()))).toEqual({ bands: bandsOf(theme), warnings: [] });
  });

  itFollowsSteps(
    "konsole",
    { files: { ".config/konsolerc": ["[KonsoleWindow]", "RememberWindowSize=false"] } },
    async ({ home, theme }) => {
      expect(await paint(theme, undefined, home)).toEqual({ bands: bandsOf(theme), warnings: [] });
    },
  );

  it("paints another colour for a misspelt section, and warns of a broken line", async () => {
    const text = await emitText(dusk, konsole());
    const { bands, warnings } = await paint(dusk, text.replace("[Color1]", "[Colour1]").replace("Opacity=", "Opacity"));
    expect(bandsOf(dusk).filter((color, index) => color !== bands[index])).toEqual([
      resolve(dusk).terminal.ansi[1].hex,
    ]);
    expect(warnings).not.toEqual([]);
  });
});
