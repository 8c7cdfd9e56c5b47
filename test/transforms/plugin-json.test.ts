import { describe, expect, it } from "vitest";
import { dataFile } from "../../transforms/plugin/data/json.ts";
import { seeded } from "../support/random.ts";

describe("a plugin's data file", () => {
  it("is wrapped into full lines, and never inside a string", () => {
    const { next, pick } = seeded(1);
    const text = () => Array.from({ length: next() * 20 }, () => pick([...'ab,,"\\ '])).join("");
    for (let round = 0; round < 200; round++) {
      const list = Array.from({ length: next() * 80 }, text);
      const lines = dataFile({ list });
      expect(JSON.parse(lines.join("\n")).list).toEqual(list);
      for (const line of lines) expect(line.length).toBeLessThan(120);
      for (const line of lines.slice(1, -2)) expect(line.length).toBeGreaterThan(70);
    }
  });

  it("gives a string that is longer than a line a line of its own", () => {
    const long = "a,".repeat(100);
    expect(dataFile({ list: [1, long, 2] }).slice(1, -1)).toEqual([',"list":[1,', `  "${long}",`, "  2]"]);
  });
});
