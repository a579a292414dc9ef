import { readFileSync } from "node:fs";
import { PHONE, expect, test, violations } from "./fixtures.js";

const PROBLEM = "view=practice&task=check&weights=x:6,y:3,z:1";
const sample = (name) => readFileSync(`crates/cli/tests/files/${name}`);
const column = (app, number) => app.role("table", "Class").locator(`tbody td:nth-child(${number})`);

async function downloaded(app, page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), app.click(button)]);
  return readFileSync(await download.path(), "utf8");
}

test("a class's export shows each verdict, the commonest mistakes and each tree, and stays out of the link", async ({ app, page }) => {
  for (const name of ["microsoft-forms.xlsx", "google-forms.csv", "moodle.csv", "canvas.csv"]) {
    await app.open(PROBLEM);
    await app.file(name, sample(name));
    await expect(column(app, 2)).toHaveText(["Correct", "Correct", "Not optimal", "No answer"]);
  }
  await expect(app.caption).toHaveText("2 of 4 correct.");
  await expect(app.role("table", "Commonest mistakes")).toContainText("19");
  expect(page.url().split("#")[1].split("&").sort()).toEqual(PROBLEM.split("&").sort());
  expect(await violations(page)).toEqual([]);

  await app.role("spinbutton", "Points for full marks").fill("8");
  await app.role("spinbutton", "Not optimal (1), in %").fill("50");
  await page.keyboard.press("Enter");
  await expect(column(app, 3)).toHaveText(["8", "8", "4", "0"]);
  expect(await downloaded(app, page, "For Canvas")).toContain('"Student 3",7003,0043,,"Section A",4\r\n');
  expect(await downloaded(app, page, "For Moodle")).toContain('"Student 4",0,');
  expect(await downloaded(app, page, "Download CSV")).toMatch(/^\ufeffstudent,verdict,cost,link,explanation,points\r\n"Student 1",Correct,14,"http/);

  const tree = await app.role("link", "See the tree").last().getAttribute("href");
  await app.box("Weights").fill("x:1, y:3, z:6");
  await expect(column(app, 2)).toHaveText(["Not optimal", "Not optimal", "Correct", "No answer"]);
  await page.setViewportSize(PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await app.click("Close the class");
  await expect(app.box("Your answer")).toBeVisible();
  await app.open(tree.split("#")[1]);
  await expect(app.verdict).toContainText("Not optimal");
});

test("on a phone a large class scrolls in its own box, so that the downloads stay near", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open(PROBLEM);
  await app.file("quiz.csv", `Name,Response 1\n${Array.from({ length: 200 }, (_, at) => `Student ${at},"x:0,y:10,z:11"\n`).join("")}`);
  await expect(app.caption).toHaveText("200 of 200 correct.");
  expect((await app.button("For Moodle").boundingBox()).y).toBeLessThan(2 * PHONE.height);
});

test("a class with two questions asks which, and students' text stays text", async ({ app, page }) => {
  await app.open(PROBLEM);
  await app.file("quiz.csv", 'Name,Response 1,Response 2\n<img src=x>,"x:0,y:10,z:11",<b>x</b>:2\nBo,"x:0,y:10,z:11","x:1,y:00,z:01"');
  await expect(app.alert).toContainText("Several columns");
  await app.click('"Response 2" (column 3)');
  await expect(column(app, 1)).toHaveText(["<img src=x>", "Bo"]);
  await expect(column(app, 2)).toHaveText([/^Error.*<b>x/, "Correct"]);
  await expect(page.locator(".class img, .class b")).toHaveCount(0);
});

test("hand-in links are marked in the page, and a table of weights is still a problem", async ({ app }) => {
  await app.open(PROBLEM);
  await app.file("links.txt", "https://example.org/#view=assignment&kinds=encode&count=2&name=Ada&tries=%2B%0A");
  await expect(column(app, 2)).toHaveText([/^50%Not finished/]);
  await app.open(PROBLEM);
  await app.file("weights.csv", "name,score\nann,5\nbo,2");
  await expect(app.box("Weights")).toHaveValue("ann:5, bo:2");
});
