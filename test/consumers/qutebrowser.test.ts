import { expect, it } from "vitest";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { read, writeFiles } from "../support/project.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

/** Runs inside qutebrowser, and notes the colour that fills most of each bar. */
const PROBE = `
def probe():
    import collections, json
    from qutebrowser.config import config
    from qutebrowser.utils import objreg

    def fill(picture):
        image = picture.toImage()
        row = [image.pixelColor(x, image.height() // 2).name() for x in range(image.width())]
        return collections.Counter(row).most_common(1)[0][0]

    window = objreg.last_opened_window()
    tabs = window.tabbed_browser.widget.tabBar()
    given = {values.opt.name for values in config.instance if values}
    seen = {
        "status": fill(window.status.grab()),
        "tab": fill(tabs.grab(tabs.tabRect(tabs.currentIndex()))),
        "zoom": config.val.zoom.default,
        "unset": [name for name in config.configdata.DATA if name.startswith("colors.") and name not in given],
    }
    with open("seen.json", "w") as file:
        json.dump(seen, file)
probe()`;

describeWith("qutebrowser", "qutebrowser", (program) => {
  function start(home: string) {
    // Without this state it would open its quick start guide, from the web.
    writeFiles(home, {
      "probe.py": PROBE,
      "seen.json": "{}",
      ".local/share/qutebrowser/state": ["[general]", "quickstart-done = 1"],
    });
    const env = {
      QT_QPA_PLATFORM: "offscreen",
      QT_QUICK_BACKEND: "software",
      XDG_RUNTIME_DIR: home,
      ...(process.getuid?.() === 0 && { QTWEBENGINE_DISABLE_SANDBOX: "1" }),
    };
    const offline = ["--qt-flag", "host-resolver-rules=MAP * ~NOTFOUND", "--qt-flag", "disable-background-networking"];
    // "later" lets it finish starting first.
    const commands = ["about:blank", ":later 0 debug-pyeval --quiet --file probe.py", ":later 1 quit"];
    const { stderr } = runIn(
      home,
      [program, "--no-err-windows", "--qt-flag", "disable-gpu", ...offline, ...commands],
      env,
    );
    return {
      ...JSON.parse(read(home, "seen.json")),
      errors: stderr.split("\n").filter((line) => /^[\d:]+ ERROR|While setting/.test(line)),
    };
  }
  const settings = [
    "config_version: 2",
    "settings:",
    "  zoom.default: { global: 120% }",
    "  colors.statusbar.normal.bg: { global: red }",
  ];
  const files = { ".config/qutebrowser/autoconfig.yml": settings };

  itDarkThenLight(
    "paints its bars, and keeps what was set with :set",
    "qutebrowser",
    { files },
    ({ ui }, { home, hasOwnConfig }) => {
      const { unset, ...seen } = start(home);
      expect(seen).toEqual({ status: ui.surface.hex, tab: ui.accent.hex, zoom: hasOwnConfig ? 120 : 100, errors: [] });
      expect(unset.filter((name) => !/\.webpage\.|\.system\b/.test(name))).toEqual([]);
    },
  );

  it("reports a setting that it does not have", async () => {
    const { home } = await followSteps("qutebrowser", dusk, replacing("hints.fg", "hint.fg"));
    expect(start(home).errors.join()).toContain("colors.hint.fg");
  });
});
