import { expect, it } from "vitest";
import { htmlPreview } from "../../src/index.ts";
import { describeInBrowser, eventually, fileUrl, painted, token } from "../support/browser.ts";
import { emitText } from "../support/emit.ts";
import { DARK } from "../support/install.ts";

describeInBrowser("the check of the html target", (open) => {
  it("notices a broken script and a broken colour", async () => {
    const comment = DARK.groups.Comment.fg.hex;
    const text = await emitText(DARK, htmlPreview());
    const page = await open(
      fileUrl("broken.html", text.replaceAll(comment, "#12").replace("</body>", "<script>(</script>$&")),
    );
    await eventually(() => page.faults.join()).toContain("SyntaxError");
    page.faults.length = 0;
    expect((await painted(page, token("@comment"))).fg).not.toBe(comment);
  });
});
