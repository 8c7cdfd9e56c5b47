import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { Inputs, trackInputs } from "../../src/core/support/files/inputs.ts";
import { family, kitty, resolve, template } from "../../src/index.ts";
import { compile } from "../../transforms/template/compile.ts";
import { projectOf } from "../support/configs.ts";
import { emit } from "../support/emit.ts";
import { folder, read, themewright, writeFiles } from "../support/project.ts";
import { eventually, start } from "../support/running.ts";
import { AWKWARD_TEXT, dawn, dusk } from "../support/themes.ts";

vi.mock("../../transforms/template/compile.ts", { spy: true });

/** Renders the first of some files. */
const render = (files, data?, theme: unknown = dusk) =>
  emit(theme, template(join(folder(files), Object.keys(files)[0]), data));
const problemOf = (files, data?) =>
  render(files, data).then(
    (lines) => ({ lines }),
    (error) => error.problems[0],
  );

describe("a template", () => {
  it("has the theme's models, the colour methods and its own data", async () => {
    const text = [
      "<%= name %> <%= identifier %> <%= background %>",
      "<%= groups.Normal.bg.lighten(10) %> <%= terminal.ansi[1] %> <%= ui.selection %> <%= statusline.normal.a.bg %>",
      '<%= style("@keyword").fg %> <%= style("@keyword").bold %> <%= scopes["@comment"][0] %> <%= color("red") %>',
      "<%= size %> <%= data.size %> <%= data.absent ?? 0 %>",
    ];
    const { groups, terminal, statusline } = resolve(dusk);
    expect(await render({ "a.ejs": text }, { size: 12 })).toEqual([
      "dusk-test dusk_test dark",
      `${groups.Normal.bg.lighten(10)} ${terminal.ansi[1]} #2e3a55 ${statusline.normal.a.bg}`,
      "#c79bf0 true comment #ff0000",
      "12 12 0",
    ]);
  });

  it("keeps in `data` a value whose key can name no variable", async () => {
    const files = { "a.ejs": '<%= data["font-size"] %> <%= data.class %> <%= data["2x"] %> <%= sizes %>' };
    expect(await render(files, { "font-size": 1, class: 2, "2x": 3, size: 0, sizes: 4 })).toEqual(["1 2 3 4"]);
  });

  it("gets all the themes of a family", async () => {
    const files = { "a.ejs": "<%= name %>: <%= themes.map((theme) => theme.background) %>" };
    expect(await render(files, {}, family("pair", [dusk, dawn]))).toEqual(["pair: dark,light"]);
  });

  it.each(["a.conf.ejs", "a.ejs", "html.ejs", "a.html.txt"])("does not escape in %s", async (file) => {
    expect((await render({ [file]: "<%= meta.author %>" }, {}, dawn)).join("\n")).toBe(AWKWARD_TEXT);
  });

  it.each(["a.html.ejs", "a.XML", "a.svg.ejs", "a.tmTheme.ejs"])("escapes in %s and what it includes", async (file) => {
    const files = { [file]: '<%= "<" %> <%- "<" %> <%- include("part") %>', "part.ejs": '<%= "&" %>' };
    expect(await render(files)).toEqual(["&#60; < &#38;"]);
  });

  it("takes EJS's comments, literal tags and trimming", async () => {
    const text = "<%# no -%>\n<%% a %>\n  <%_ if (true) { // why _%>\n<%- 0; %><%= false %>\n<% } -%>\n";
    expect(await render({ "a.ejs": text })).toEqual(["<% a %>", "0false"]);
  });

  it("is read again once it has changed", async () => {
    const dir = folder({ "a.ejs": "one" });
    const step = template(join(dir, "a.ejs"));
    expect(await emit(dusk, step)).toEqual(["one"]);
    writeFiles(dir, { "a.ejs": "two" });
    expect(await emit(dusk, step)).toEqual(["two"]);
  });

  it("is compiled once, however many themes it renders", async () => {
    const step = template(join(folder({ "a.ejs": '<%- include("b") %><%- include("b") %>', "b.ejs": "b" }), "a.ejs"));
    vi.mocked(compile).mockClear();
    for (const theme of [dusk, dawn]) await emit(theme, step);
    expect(compile).toHaveBeenCalledTimes(2);
  });

  it("is followed by --watch with its includes, through an error", async () => {
    const project = projectOf('run("one.json", template("a.ejs"), overwrite("out"))');
    const dir = folder({ ...project, "a.ejs": 'a <%- include("b") %>', "b.ejs": "1" });
    const { seen } = start(dir, ["build", "--watch"]);
    await eventually(() => expect(read(dir, "out")).toBe("a 1\n"));
    writeFiles(dir, { "b.ejs": "<%= nope %>" });
    await eventually(() => expect(seen.stderr).toContain("b.ejs:1"));
    writeFiles(dir, { "b.ejs": "2" });
    await eventually(() => expect(read(dir, "out")).toBe("a 2\n"));
    writeFiles(dir, { "a.ejs": 'A <%- include("b") %>' });
    await eventually(() => expect(read(dir, "out")).toBe("A 2\n"));
  });

  it("draws a warning when it is empty", () => {
    const dir = folder({ ...projectOf('run("one.json", template("a.ejs"), overwrite("out"))'), "a.ejs": "" });
    expect(themewright(dir, ["build"]).stderr).toContain('the template "a.ejs" is empty');
  });

  it("refuses data that is no object", () => {
    expect(() => template("a.ejs", "dark")).toThrow('an object of values, not "dark"');
  });
});

describe("an include", () => {
  it("is found beside the template that names it, and has its variables and more", async () => {
    const files = {
      "a.ejs": '<%- include("parts/b", { key: "bg" }) %>',
      "parts/b.ejs": '<%- include("c.txt") %>',
      "parts/c.txt": "<%= groups.Normal[key] %>",
    };
    expect(await render(files)).toEqual(["#171b24"]);
  });

  it.each([
    ["a BOM and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("may be saved with %s, as may the template", async (_, save) => {
    const files = { "a.ejs": save('é\n<%- include("b") -%>\nend\n'), "b.ejs": save("<%= name %>\nü\n") };
    expect(await render(files)).toEqual(["é", "dusk-test", "ü", "end"]);
  });

  it("is among the inputs that --watch follows, also while it is missing", async () => {
    const dir = folder({ "a.ejs": '<%- include("b") %><%- include("c") %>', "b.ejs": "b" });
    const inputs = new Inputs();
    await expect(trackInputs(inputs, () => emit(dusk, template(join(dir, "a.ejs"))))).rejects.toThrow("no such file");
    expect([...inputs.files]).toEqual(["a.ejs", "b.ejs", "c.ejs"].map((file) => join(dir, file)));
  });
});

describe("a mistake", () => {
  const MISTAKES = [
    ["an undefined value", "<%= ui.nope %>", 1, "value to print is undefined"],
    ["an undefined value in a raw tag", "<%- ui.nope %>", 1, "value to print is undefined"],
    ["an undefined value that is quoted", "<%= quote.json(meta.author) %>", 1, "value to print is undefined"],
    ["an undefined value in a list", "<%= [ui.red, ui.nope] %>", 1, "value to print is undefined"],
    ["null", "<%- null %>", 1, "is null"],
    ["NaN", "<%= ui.red * 2 %>", 1, "is NaN"],
    ["an object", "<%= groups.Normal %>", 1, "is an object"],
    ["an object with no prototype", "<%= groups %>", 1, "is an object"],
    ["a method that is not called", "<%= ui.red.readable %>", 1, "is a function"],
    ["an unknown variable", "a\n<%= nope %>", 2, "nope is not defined"],
    ["an error deep in a block of code", "<%\nconst a = 1; // one\n\nconst b = groups.Nope.fg;\n%>", 4, "reading 'fg'"],
    ["an error in a function", "<% const f = () =>\n  nope; %>\n\n<%= f() %>", 2, "nope is not defined"],
    ["an error after a comment", "<% // why %><%= 1 // one %><%= nope %>\n\n", 1, "nope is not defined"],
    ["an error in a loop's second turn", "<% for (const a of [1, null]) { %>\n<%= a %>\n<% } %>", 2, "is null"],
    ["a bad colour", '<%\n\ncolor("bleu") %>', 3, '"bleu" is not a colour'],
    ["a thrown string", 'a\n<% throw "stop" %>', 2, "stop"],
    ["a syntax error", "a\n<%= 1 +* 2 %>\nb", 2, "not valid JavaScript"],
    ["a syntax error in a block of code", "<%\nconst a = 1;\nconst = 2;\n%>\nb", 3, "not valid JavaScript"],
    ["a block that is never closed", "<% if (name) { %>\na\n", 2, "not valid JavaScript"],
    ["a tag that is never closed", "a\n<%= name\nb\n<%= name %>", 2, "no %> closes it"],
    ["a missing include", 'a\n<%- include("gone") %>', 2, 'include("gone"): Cannot read the file'],
  ];

  it.each(MISTAKES)("is placed in its file and line: %s", async (_, text, line, message) => {
    const alone = await problemOf({ "a.ejs": `first\n<%# two\nlines -%>\n${text}` });
    expect(alone).toMatchObject({ file: expect.stringMatching(/a\.ejs$/), line: line + 3 });
    expect(alone.message).toContain(message);
    const included = await problemOf({ "a.ejs": '\n\n\n\n\n<%- include("b") %>', "b.ejs": text });
    expect(included).toMatchObject({ file: expect.stringMatching(/b\.ejs$/), line });
  });

  it("is explained when a template includes itself", async () => {
    expect(await problemOf({ "a.ejs": '\n<%- include("a") %>' })).toMatchObject({
      line: 2,
      hint: expect.stringContaining("itself"),
    });
  });

  it("is shown with its line by the command, and nothing is written", () => {
    const dir = folder({
      "t.json": '{ "name": "t", "groups": { "Normal": { "fg": "#fff", "bg": "#000" } } }',
      "app.ejs": ["ok", "<%- ui.acent %>"],
      "themewright.config.ts": `import { run, template, overwrite } from "themewright";
        export default [run("t.json", template("app.ejs"), overwrite("out"))];`,
    });
    const { status, stderr } = themewright(dir, ["build"]);
    expect(stderr).toMatch(/undefined\.\n {2}at app\.ejs:2\n {2}2 \| <%- ui\.acent %>\nNothing was written/);
    expect(status).toBe(2);
  });
});

describe("overrides", () => {
  const files = { "a.ejs": '<%= pick("edge", ui.border) %> <%= entries({ a: ui.red, b: "#000001" }, "in.") %>' };

  it("take a colour, a path or a function of the theme", async () => {
    expect(await render(files, { overrides: { edge: "groups.Type.fg", "in.a": "#ABC" } })).toEqual([
      "#e3c778 a,#aabbcc,b,#000001",
    ]);
    const [line] = await render(files, { overrides: ({ ui }) => ({ edge: ui.selection }) });
    expect(line).toMatch(/^#2e3a55 /);
  });

  it("refuse an unknown key, with the nearest, and a value that is no colour", async () => {
    await expect(emit(dusk, kitty({ overrides: { url_colour: "red" } }))).rejects.toThrow(/url_colour.*url_color/);
    await expect(emit(dusk, kitty({ overrides: { url_color: "ui.nope" } }))).rejects.toThrow("is not a colour");
  });
});
