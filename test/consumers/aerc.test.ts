import { chmodSync, cpSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { writeFiles } from "../support/project.ts";
import { onScreen, painted } from "../support/screen.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const BODY = ["> quoted", "", "See https://example.org/a", "", "-- ", "signed"];
const mail = (subject: string, day: number) => [
  `Date: ${day} Jan 2024 10:00 +0000`,
  "From: a@example.org",
  `Subject: ${subject}`,
  "",
  ...BODY,
];

/** An account whose mail is a folder in the home. */
function addAccount(home: string) {
  writeFiles(home, {
    ".config/aerc/accounts.conf": ["[Post]", "source = maildir://~/mail", "from = me@example.org", "default = INBOX"],
    ".config/aerc/binds.conf": [""],
    "mail/INBOX/cur/1.a:2,S": mail("older news", 1),
    "mail/INBOX/cur/2.a:2,": mail("unread news", 2),
    "mail/INBOX/cur/3.a:2,S": mail("latest news", 3),
  });
  for (const name of ["new", "tmp"]) mkdirSync(join(home, "mail/INBOX", name), { recursive: true });
  chmodSync(join(home, ".config/aerc/accounts.conf"), 0o600);
}

for (const apps of ["more-targets", "more-targets-stable"]) {
  describeWith([`${apps}/aerc`, `${apps}/aerc-colorize`, "tmux"], `aerc in ${apps}`, (aerc, colorize) => {
    const version = /\d[\d.]+/.exec(runIn("/", [aerc, "-v"]).stdout)[0];
    function open(home: string, ...wanted: string[]) {
      addAccount(home);
      // It does not start without them, and this aerc is not installed under /usr.
      cpSync(join(dirname(aerc), "../root/usr/share/aerc/templates"), join(home, ".config/aerc/templates"), {
        recursive: true,
      });
      return onScreen({ command: `${aerc} --no-ipc`, home }, (screen) => screen.showing(...wanted));
    }
    const files = {
      ".config/aerc/aerc.conf": [
        "[ui]",
        "styleset-name=default",
        "sidebar-width=30",
        "[filters]",
        "text/plain=colorize",
      ],
    };

    itDarkThenLight("paints its lists and a message", "aerc", { files, version }, async ({ ui }, { home, file }) => {
      const screen = await open(home, "older news", "unread news", "latest news", "Connected");
      expect(screen.at("Post")).toMatchObject({ fg: ui.accentText.hex, bg: ui.accent.hex });
      expect(screen.at("unread news")).toEqual({ fg: ui.blue.hex, bold: true });
      expect(screen.at("INBOX")).toMatchObject({ fg: ui.selectionText.hex, bg: ui.selection.hex });
      expect(screen.at("Connected")).toEqual({ fg: ui.barText.hex, bg: ui.bar.hex });
      expect(screen.colors.filter((color) => typeof color === "number")).toEqual([]);
      const { stdout, stderr } = runIn(home, [colorize, "-s", file], {}, `${BODY.join("\n")}\n`);
      expect(stderr).toBe("");
      expect(["quoted", "https"].map((text) => painted(stdout).at(text).fg)).toEqual([ui.cyan.hex, ui.link.hex]);
    });

    it("refuses an object that it does not have", async () => {
      const { home } = await followSteps("aerc", dusk, { version, ...replacing("spinner.", "spiner.") });
      expect((await open(home, "unknown style object")).text).toContain("spiner");
    });
  });
}
