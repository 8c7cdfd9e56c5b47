import { expect, it } from "vitest";
import { describeWith } from "./programs.ts";
import { folder } from "./project.ts";
import { onScreen } from "./screen.ts";

describeWith("tmux", "the screen that terminal programs are read from", () => {
  it("tells each character's colours and styles", async () => {
    const command = String.raw`printf '\033[1;38;2;1;2;3;48;5;200mone\033[22;39m two\033[0;94;41m three\033[m four'`;
    const screen = await onScreen({ command, home: folder() }, ({ showing }) => showing("four"));
    expect(["one", "two", "three", "four"].map(screen.at)).toEqual([
      { fg: "#010203", bg: 200, bold: true },
      { bg: 200 },
      { fg: 12, bg: 1 },
      {},
    ]);
  });
});
