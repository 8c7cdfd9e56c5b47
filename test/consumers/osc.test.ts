import { expect, it } from "vitest";
import { resolve } from "../../src/index.ts";
import { itDarkThenLight, replacing } from "../support/homes.ts";
import { followSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { askTerminal, colorsOf, useDisplay } from "../support/terminals.ts";
import { dusk } from "../support/themes.ts";
import { runIn } from "../support/tools.ts";

describeWith(["xterm", "Xvfb", "tmux", "script"], "the osc script", (xterm, xvfb, tmux, script) => {
  const display = useDisplay(xvfb);
  /** An interactive bash, which reads `.bashrc`, runs `first` and then the probe. */
  const bash = (first = ":") => ["bash", "-ic", `${first}; exec "$@"`, "bash"];
  const inXterm = (home: string, ...command: string[]) => askTerminal([xterm, "-e", ...command], home, display).colors;
  const files = { ".bashrc": ["alias ll='ls -l'", "PS1='$ '"] };

  itDarkThenLight("recolours xterm from .bashrc", "osc", { files }, (theme, { home }) => {
    expect(inXterm(home, ...bash())).toEqual(colorsOf(theme));
  });

  it("recolours a pane of a tmux that calls itself screen", async () => {
    const { home } = await followSteps("osc", dusk, { files: { "tmux.conf": "set -g default-terminal screen" } });
    const colors = inXterm(home, tmux, "-S", `${home}/socket`, "-f", "tmux.conf", "new-session", ...bash());
    expect(colors).toMatchObject({ background: colorsOf(dusk).background, foreground: colorsOf(dusk).foreground });
  });

  it("gives xterm its own colours back with --reset", async () => {
    const { home, file } = await followSteps("osc", dusk);
    expect(inXterm(home, ...bash(`sh ${file} --reset`))).toEqual(inXterm(home));
  });

  it("speaks the form of Linux's console, and prints nothing into a pipe or for a dumb terminal", async () => {
    const { home, file } = await followSteps("osc", dusk);
    const printed = (TERM: string) => runIn(home, [script, "-qec", `sh ${file}`, "/dev/null"], { TERM }).stdout;
    expect(printed("linux")).toContain(`\x1b]P0171b24\x1b]P1${resolve(dusk).terminal.ansi[1].hex.slice(1)}`);
    expect(printed("dumb")).toBe("");
    expect(runIn(home, ["sh", file])).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  it("leaves a colour as it was when its code is broken", async () => {
    const { home } = await followSteps("osc", dusk, replacing("'11;rgb:", "'11;rbg:"));
    expect(inXterm(home, ...bash())).toEqual({ ...colorsOf(dusk), background: "#ffffff" });
  });
});
