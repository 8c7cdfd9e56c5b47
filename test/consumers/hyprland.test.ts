import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { extend } from "../../src/index.ts";
import { commandFor } from "../support/desktop.ts";
import { DARK, followSteps, LIGHT } from "../support/install.ts";
import { APPS, describeWith } from "../support/programs.ts";
import { folder, read, writeFiles } from "../support/project.ts";
import { dawn } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

const [LUA, CONF] = [".config/hypr/hyprland.lua", ".config/hypr/hyprland.conf"];
const USERS = ['hl.config({ general = { gaps_in = 3, col = { active_border = "rgb(654321)" } } })'];

/**
 * Under --verify-config, Hyprland tries to make the socket /.socket2.sock. Where it can, which is on root's first run on
 * a machine, it ends with SIGSEGV before its verdict. So root hands the home and the command to the user nobody.
 */
function withoutRoot(home: string, command: string[]) {
  if (process.getuid() !== 0) return command;
  execFileSync("chown", ["-R", "65534:65534", home]);
  // The paths are relative, since the folders above the checkout may be closed to that user.
  const inApps = command.map((word) => word.replaceAll(APPS, "."));
  return ["env", "-C", APPS, "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", ...inApps];
}

describeWith(
  ["desktop/Hyprland", "desktop/root/usr/share/hypr/hyprland.lua", "desktop/root/usr/share/hypr/stubs/hl.meta.lua"],
  "the hyprland port",
  (hyprland, stock, stubs) => {
    /** Hyprland needs a GPU to run, but not to read its config. */
    function verify(home: string) {
      const command = [...commandFor(hyprland), "--verify-config"];
      const { stdout, stderr } = runIn(home, withoutRoot(home, command), { XDG_RUNTIME_DIR: home });
      return stdout + stderr;
    }

    /** Has Hyprland tell the value that it ends up with. */
    function borderIn(home: string) {
      const config = read(home, LUA);
      const ask = 'local border = hl.get_config("general.col.active_border")';
      writeFiles(home, { [LUA]: [config, ask, 'print("border " .. tostring(border.colors[1]))'] });
      const said = verify(home);
      writeFiles(home, { [LUA]: config });
      return said;
    }

    it.each([
      ["the config that Hyprland writes", () => readFileSync(stock)],
      ["a user's config", () => USERS],
    ])("sets a dark and then a light theme, by the steps, in %s", async (_, config) => {
      const home = folder({ [LUA]: config() });
      for (const theme of [DARK, LIGHT]) {
        await followSteps("hyprland", theme, { home });
        const said = borderIn(home);
        expect(said).toContain("config ok");
        expect(said).toMatch(new RegExp(`border \\w*${theme.ui.accent.hex.slice(1)}`, "i"));
      }
    });

    it("takes a dot in the name and awkward metadata, and refuses a broken key", async () => {
      const files = { [LUA]: USERS };
      expect(verify((await followSteps("hyprland", extend(dawn, { name: "v1.2" }), { files })).home)).toContain(
        "config ok",
      );
      const damage = (text) => text.replace("splash", "splosh");
      expect(verify((await followSteps("hyprland", DARK, { files, damage })).home)).toContain("splosh");
    });

    it("writes the same settings for hyprland.conf, each of which Hyprland has", async () => {
      const { home, file } = await followSteps("hyprland", dawn, { files: { [CONF]: ["$mod = SUPER"] } });
      expect(read(home, CONF)).toBe(`$mod = SUPER\nsource = ~/${file}/dawn_test.conf\n`);
      const known = readFileSync(stubs, "utf8");
      const lines = read(home, `${file}/dawn_test.conf`).match(/^[^#\n].*/gm);
      const isSetting = (line: string) =>
        /^[\w:]+(col\.\w+)? = (rgb\([\da-f]{6}\)|rgba\([\da-f]{8}\))$/.test(line) &&
        known.includes(`"${line.split(" ")[0].replaceAll(":", ".")}"`);
      expect(lines).toHaveLength(16);
      expect([...lines, "misc:col.splosh = rgb(000000)"].filter((line) => !isSetting(line))).toHaveLength(1);
    });
  },
);
