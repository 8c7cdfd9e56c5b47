import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { expect, it } from "vitest";
import { textStyle } from "../../src/core/theme/models/syntax.ts";
import { emacs, extend, resolve } from "../../src/index.ts";
import { oneLine } from "../../transforms/text/quote.ts";
import { overridingAll, styled, THEMES, textLook } from "../support/editor-ports.ts";
import { emitText } from "../support/emit.ts";
import { DARK, followSteps, instructions, itFollowsSteps } from "../support/install.ts";
import { describeWith } from "../support/programs.ts";
import { folder, read, themewright } from "../support/project.ts";
import { bareEnvironment, onScreen } from "../support/screen.ts";
import { useDisplay } from "../support/terminals.ts";
import { AWKWARD_TEXT, dawn, dusk, glass } from "../support/themes.ts";

const SAMPLE = ["# Greets a guest.", "def greet():", '    print("hello")'];
const WORDS = {
  Greets: "@comment",
  def: "@keyword",
  "greet(": "@function",
  print: "@function.builtin",
  hello: "@string",
};

/** A home with these themes where the registry says. */
async function homeWith(themes, files = {}) {
  const texts = await Promise.all(themes.map((theme) => emitText(theme, emacs())));
  const installed = themes.map((theme, index) => [instructions("emacs", theme).file, texts[index]]);
  return folder({ ...Object.fromEntries(installed), "sample.py": SAMPLE, ...files });
}

// Loads a theme, draws every face that it sets, and notes what Emacs said and the colours that it ended with.
const PROBE = `;; -*- lexical-binding: t -*-
(require 'json)
(setq native-comp-enable-subr-trampolines nil native-comp-jit-compilation nil)
(defun probe (activate)
  (mapc #'disable-theme custom-enabled-themes)
  (with-current-buffer (messages-buffer) (let ((inhibit-read-only t)) (erase-buffer)))
  (condition-case failure
      (let* ((theme (progn (funcall activate) (car custom-enabled-themes)))
             (faces (seq-filter #'facep (mapcar #'cadr (get theme 'theme-settings)))))
        (switch-to-buffer "faces")
        (erase-buffer)
        (dolist (face faces) (insert (propertize "x" 'face face)))
        (redisplay t)
        (list :said (with-current-buffer (messages-buffer) (buffer-string))
              :doc (get theme 'theme-documentation)
              :mode (frame-parameter nil 'background-mode)
              :faces (mapcar (lambda (face)
                               (cons face (list :fg (face-foreground face nil t) :bg (face-background face nil t)
                                                :bold (face-bold-p face nil t) :italic (face-italic-p face nil t))))
                             faces)))
    (error (list :said (error-message-string failure)))))
(defun answer (value)
  (let ((coding-system-for-write 'utf-8)) (with-temp-file "~/out.json" (insert (json-encode value))))
  (kill-emacs 0))
`;

function ask(command: string[], home: string, expression: string, env = {}) {
  const [program, ...args] = command;
  const asked = `(condition-case failure (answer ${expression}) (error (answer (error-message-string failure))))`;
  const options = { cwd: home, env: bareEnvironment(home, env), encoding: "utf8", timeout: 150_000 } as const;
  const { status, stderr } = spawnSync(program, [...args, "-Q", "-l", "probe.el", "--eval", asked], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(read(home, "out.json"));
}

const probing = (lines: string[]) => `(vector ${lines.map((line) => `(probe (lambda () ${line}))`).join(" ")})`;

async function expectThemesToLoad(command: string[], env = {}) {
  const themes = [...Object.values(THEMES), styled];
  const home = await homeWith(themes, { "probe.el": PROBE });
  const answers = ask(command, home, probing(themes.map((theme) => instructions("emacs", theme).line)), env);
  for (const [index, theme] of themes.map((each) => resolve(each)).entries()) {
    const { said, faces } = answers[index];
    const { ui } = theme;
    expect(said, theme.name).toBe("");
    expect(faces.default.fg).toBe(ui.foreground.hex);
    expect(faces.region.bg).toBe(ui.selection.hex);
    expect(faces.isearch).toMatchObject({ fg: ui.currentSearchText.hex, bg: ui.currentSearch.hex });
    expect(faces["mode-line"]).toMatchObject({ fg: ui.barText.hex, bg: ui.bar.hex });
    for (const kind of ["comment", "keyword", "type"]) {
      expect(textLook(faces[`font-lock-${kind}-face`])).toEqual(textLook(textStyle(theme, `@${kind}`)));
    }
  }
  expect(answers[themes.indexOf(dawn)].doc).toBe(oneLine(AWKWARD_TEXT));
  return answers;
}

describeWith(["emacs", "Xvfb"], "the Emacs theme, in a window of Emacs 28", (program, xvfb) => {
  const display = useDisplay(xvfb);

  it("loads in silence, and gives the faces their colours and the frame its background", async () => {
    const answers = await expectThemesToLoad([program], display);
    const themes = [...Object.values(THEMES), styled].map((theme) => resolve(theme));
    expect(answers.map(({ mode, faces }) => [mode, faces.default.bg])).toEqual(
      themes.map(({ background, ui }) => [background, ui.background.hex]),
    );
  });

  /** Starts Emacs as a user does, with whichever init file it finds. */
  function expectToShow({ home, theme, isUsers }) {
    const asked = `(progn (with-temp-file "~/out" (insert (format "%s %s" (face-background 'default) fill-column))) (kill-emacs))`;
    spawnSync(program, ["--no-site-file", "--eval", asked], { env: bareEnvironment(home, display), timeout: 150_000 });
    expect(read(home, "out")).toBe(`${theme.ui.background} ${isUsers ? 99 : 70}`);
  }
  const own = ["(setq-default fill-column 99)", "(load-theme 'wombat t)"];
  itFollowsSteps("emacs", { files: { ".config/emacs/init.el": own } }, expectToShow);

  it.each([".emacs", ".emacs.d/init.el"])("is found from %s too", async (config) => {
    expectToShow({ ...(await followSteps("emacs", DARK, { files: { [config]: own } })), theme: DARK, isUsers: true });
  });

  it("would notice a bad colour, an unknown slant and an open string", async () => {
    const text = await emitText(dusk, emacs());
    const spoilt = {
      a: text.replace(/(\(link \(\(t :foreground "#)\w\w/, "$1zz"),
      b: text.replace(":slant italic", ":slant slanted"),
      c: text.replace(':foreground "', ":foreground "),
    };
    const files = Object.entries(spoilt).map(([name, file]) => [
      `.emacs.d/${name}-theme.el`,
      file.replaceAll("dusk-test", name),
    ]);
    const home = folder({ ...Object.fromEntries(files), "probe.el": PROBE });
    const [color, attribute, string] = ask(
      [program],
      home,
      probing(["a", "b", "c"].map((name) => `(load-theme '${name} t)`)),
      display,
    );
    expect(color.said).toMatch(/Unable to load color/);
    expect(attribute.said).toMatch(/Invalid face slant/);
    expect(string.said).toMatch(/Invalid read syntax|End of file/);
  });
});

describeWith(
  ["editor-ports/emacs-nox", "editor-ports/root/usr", "tmux"],
  "the Emacs theme, in the current Emacs",
  (program, usr) => {
    const find = (pattern) => fastGlob.sync(pattern, { cwd: usr, absolute: true, onlyFiles: false });
    // Unpacked, it is not where it was built to look for its own files.
    const [etc] = find("share/emacs/*/etc");
    const lisp = ["share/emacs/site-lisp/elpa-src", "share/emacs/*/lisp"].flatMap(find);
    const below = (dir) =>
      readdirSync(dir, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => join(dir, name));
    const env = { EMACSDATA: etc, EMACSDOC: etc, EMACSLOADPATH: lisp.flatMap((dir) => [dir, ...below(dir)]).join(":") };
    const start = [program, "--dump-file", find("libexec/emacs/*/*/*.pdmp")[0]];
    const batch = [...start, "--batch"];

    it("loads in silence, and gives the faces their colours", () => expectThemesToLoad(batch, env));

    it("sets only faces that Emacs and the packages define, and none that is obsolete", async () => {
      const libraries = `hl-line whitespace tab-line wid-edit cus-edit sh-script flymake flyspell eglot dired em-prompt diff-mode
      ediff smerge-mode org ansi-color company corfu orderless flycheck diff-hl magit markdown-mode rainbow-delimiters`;
      const home = await homeWith([dusk], { "probe.el": PROBE });
      const unknown = ask(
        batch,
        home,
        `(progn (mapc #'require '(${libraries})) (load-theme 'dusk-test t)
        (vconcat (seq-remove (lambda (face) (and (facep face) (not (get face 'obsolete-face))))
                             (cons 'misspelt (mapcar #'cadr (get 'dusk-test 'theme-settings))))))`,
        env,
      );
      expect(unknown).toEqual(["misspelt"]);
    });

    it("compiles without a warning, also under a name that looks like a number", async () => {
      const home = await homeWith([extend(dawn, { name: "1984" })], { "probe.el": PROBE });
      const compiled = `(let ((byte-compile-error-on-warn t)) (require 'bytecomp) (byte-compile-file "~/.config/emacs/1984-theme.el"))`;
      const [result, { said }] = ask(
        batch,
        home,
        `(vector ${compiled} (probe (lambda () (load-theme (intern "1984") t))))`,
        env,
      );
      expect([result, said]).toEqual([true, ""]);
    });

    // Rarely, Emacs starts with the file's text above the mode line of *scratch*, and draws nothing more by itself.
    const redraws = "--eval '(run-with-timer 2 2 (quote redraw-display))'";
    const screenOf = (home: string) =>
      onScreen({ command: `${start.join(" ")} -Q -nw -l init.el sample.py ${redraws}`, home, env }, (screen) =>
        screen.showing("Greets", "(Python"),
      );

    it.each([styled, glass])(
      "paints code in a terminal, on the terminal's background if transparent: %#",
      async (theme) => {
        const screen = await screenOf(
          await homeWith([theme], { "init.el": [";; -*- lexical-binding: t -*-", instructions("emacs", theme).line] }),
        );
        const resolved = resolve(theme);
        for (const [word, capture] of Object.entries(WORDS)) {
          expect(textLook(screen.at(word)), word).toEqual(textLook(textStyle(resolved, capture)));
        }
        expect(screen.at("Greets").bg).toBe(resolved.groups.Normal.bg?.hex);
      },
    );

    it("takes overrides, and can be patched into init.el", async () => {
      const home = folder({
        "t.json": '{ "name": "t", "groups": { "Normal": { "fg": "#cccccc", "bg": "#101010" } } }',
        "init.el": [";; -*- lexical-binding: t -*-", ";; THEME", ";; /THEME", "(setq inhibit-startup-screen t)"],
        "sample.py": SAMPLE,
        "themewright.config.ts": `import { emacs, patchwrite, run } from "themewright";
        const overrides = { "font-lock-string-face.foreground": "#00ff88" };
        export default [run("t.json", emacs({ format: "init", overrides }), patchwrite("init.el", ";; THEME", ";; /THEME"))];`,
      });
      expect(themewright(home, ["build"]).stderr).toBe("");
      expect((await screenOf(home)).at("hello")).toEqual({ fg: "#00ff88", bg: "#101010" });
    });
  },
);

it("lets the author override every colour of the Emacs theme", async () => {
  const overrides = await overridingAll("emacs.el.ejs", "#ff00ff");
  expect(new Set((await emitText(dusk, emacs({ overrides }))).match(/#[0-9a-f]{6}/g))).toEqual(new Set(["#ff00ff"]));
});
