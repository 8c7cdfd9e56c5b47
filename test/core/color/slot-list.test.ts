import { describe, expect, it } from "vitest";
import { Recorder } from "../../../src/core/color/slot.ts";
import { SlotList } from "../../../src/core/color/slot-list.ts";
import { color, textOn } from "../../../src/kit.ts";

const derive = (bg, fg) => [
  textOn(bg.lighten(30), [undefined, fg.darken(40), color("#808080")], 7),
  fg.darken(40).blend(bg, 0.5),
  color("#123456"),
  bg,
];

describe("A list of slots", () => {
  const recorder = new Recorder(() => expect.unreachable());
  const list = new SlotList();
  const numbers = derive(recorder.slot("entry", ["bg"]), recorder.slot("entry", ["fg"])).map((slot) =>
    list.numberOf(slot),
  );

  it.each([
    { bg: "#101820", fg: "#d8dce0" },
    { bg: "#faf6ee", fg: "#202830" },
  ])("gives what the same operations give on $bg and $fg, and asks for each name once", (palette) => {
    const asked = [];
    const values = list.values(({ inputs: [name] }) => {
      asked.push(name);
      return color(palette[name]);
    });
    expect(numbers.map((number) => values[number].hex)).toEqual(
      derive(color(palette.bg), color(palette.fg)).map(({ hex }) => hex),
    );
    expect(asked).toEqual(["bg", "fg"]);
  });
});
