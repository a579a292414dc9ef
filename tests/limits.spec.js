import { truncateSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { expect, test } from "./fixtures.js";

test("each limit is named", async ({ app, page }, info) => {
  for (const [link, limit] of [
    [`text-z=${deflateRawSync(Buffer.alloc(2 ** 30, "a")).toString("base64url")}`, "limit of 1 MB"],
    [`symbols=triples&weights=${"1+".repeat(100)}`, "limit of 65,536"],
    [`algo=custom&tree=${"*".repeat(100_000)}`, "limit of 65,535 levels"],
    ["weights=a:1e999999", "limit of 2^96"],
  ]) {
    await app.open(link);
    await expect(app.alert).toContainText(limit);
  }
  writeFileSync(info.outputPath("huge.txt"), "");
  truncateSync(info.outputPath("huge.txt"), 200 * 2 ** 20);
  await app.open("algo=fgk");
  await page.getByLabel("Open file").setInputFiles(info.outputPath("huge.txt"));
  await expect(app.alert).toHaveText("huge.txt is 200 MB. The limit for a file is 100 MB.");
  await app.file("long.txt", "ab".repeat(6 * 2 ** 20));
  await expect(app.alert).toContainText("limit of 10 MB");
});

test("long work shows progress, can be cancelled, and gives way to typing", async ({ app, page, context }) => {
  await app.open();
  await app.file("long.txt", "the quick brown fox jumps over a lazy dog\n".repeat(240_000));
  await expect(app.rows).toHaveCount(28);
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 6 });
  await app.click("Vitter");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.click("Cancel");
  await expect(app.alert).toContainText("Cancelled");
  await app.click("FGK");
  await app.box("Text").fill("abb");
  await expect(app.caption).toContainText("takes 13 bits");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a link that takes long to open still plays by itself", async ({ app }) => {
  const text = Array.from({ length: 150_000 }, (_, index) => `${(index % 20_000).toString(36)} `).join("");
  await app.open(`algo=vitter&symbols=words&autoplay=1&text-z=${deflateRawSync(text).toString("base64url")}`);
  await expect(app.button("Pause")).toBeVisible({ timeout: 30_000 });
});

test("a long input shows its start, and is whole when it is edited", async ({ app, page }) => {
  const text = `${"ab\n".repeat(40_000)}z`;
  await app.open(`text-z=${deflateRawSync(text).toString("base64url")}`);
  await expect(app.box("Text")).toHaveValue(`${text.slice(0, 2000)}…`);
  await app.box("Text").click();
  await expect(app.box("Text")).toHaveValue(`${text.slice(0, 2000)}…`);
  await app.click("Edit all of it");
  await expect(app.box("Text")).toHaveValue(text);
  await expect(app.box("Text")).toBeFocused();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("q");
  await expect(app.column(1)).toHaveText(["a", "b", "↵", "z", "q"]);
  await expect(app.column(2)).toHaveText([/^40,?000$/, /^40,?000$/, /^40,?000$/, "1", "1"]);
});

test("stepping does not cancel a file that is opening", async ({ app, page, context }, info) => {
  await app.open();
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 6 });
  // From a disk, since Playwright would unpack a buffer in the slowed page.
  writeFileSync(info.outputPath("long.txt"), "é́ﬁ😀 ab\n".repeat(600_000));
  await page.getByLabel("Open file").setInputFiles(info.outputPath("long.txt"));
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.click("Previous step");
  await expect(app.rows).toHaveCount(7, { timeout: 90_000 });
});

test("65,536 symbols fold into a small page, and a triangle opens", async ({ app, page }) => {
  await app.open();
  await app.file("many.txt", Array.from({ length: 65_536 }, (_, index) => String.fromCodePoint(0x30000 + index)).join(""));
  await expect(page.getByText("1–100 of 65,536")).toBeVisible({ timeout: 60_000 });
  await app.settled();
  const folded = app.node(/^Folded/).first();
  const id = await folded.getAttribute("data-node");
  await folded.press("Enter");
  await expect(page.locator(`[data-node="${id}"]`)).toHaveClass(/internal/);
  for (const step of ["1", "100000", "250000"]) {
    await app.slider.fill(step);
    await app.settled();
    expect(await page.locator("*").count()).toBeLessThan(5000);
  }
});
