import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { courseServer } from "./course-system.js";
import { expect, parts, test } from "./fixtures.js";

/** Two questions to type, and four cuts to click. */
const KEYS = "seed=7&size=small&kinds=encode,decode,fano&count=3";

/** Reads the answer off the tree, as a student would. */
async function solve(app) {
  const names = await app.tree.getByRole("treeitem", { name: /^Symbol/ }).locator("title").allTextContents();
  const code = names.map((name) => name.match(/^Symbol (.).*codeword (\d+)/).slice(1));
  const [, task, given] = (await app.caption.textContent()).match(/^(Encode|Decode) (\w+)/);
  const [from, to] = task === "Encode" ? [0, 1] : [1, 0];
  await app.box("Answer").fill(given.replace(new RegExp(code.map((pair) => pair[from]).join("|"), "g"), (found) => code.find((pair) => pair[from] === found)[to]));
  await app.click("Check");
  await expect(app.verdict).toHaveText("Right.");
}

async function miss(app) {
  await app.box("Answer").fill("<i>2");
  await app.click("Check");
  await expect(app.verdict).toContainText("Not quite");
}

async function next(app, start) {
  await app.click("Next problem");
  await expect(app.caption).toContainText(start);
  await app.settled();
}

async function giveUp(app) {
  await next(app, "Cut");
  for (let cut = 0; cut < 4; cut++) await app.click("Show me");
}

test("an assignment goes from a worksheet to a score, a print and a hand-in link", async ({ app, page }, info) => {
  await app.open(`view=worksheet&${KEYS}`);
  await app.click("Assign online");
  await expect(app.box("Link")).toHaveValue(new RegExp(`#view=assignment&${KEYS}$`));
  await page.keyboard.press("Escape");
  await solve(app);
  await next(app, "Decode");
  await miss(app);
  await page.reload();
  await expect(app.verdict).toContainText("Not quite");
  await expect(page.getByRole("progressbar", { name: "Problem 2 of 3" })).toHaveAttribute("value", "1");
  await solve(app);
  await giveUp(app);
  await expect(app.caption).toHaveText("Finished. Score: 17%, with 1 of 6 right the first time.");
  await app.box("Your name").fill("Ada");
  await expect(app.box("Hand-in link")).toHaveValue(/name=Ada/);
  await app.open((await app.box("Hand-in link").inputValue()).split("#")[1]);
  await expect(app.role("table", "Attempts at problem 2")).toContainText("<i>2");
  await page.pdf({ path: info.outputPath("summary.pdf") });
  expect(execFileSync("pdftotext", [info.outputPath("summary.pdf"), "-"], { encoding: "utf8" })).toMatch(/Score: 17%[^]*Ada[^]*Show me/);
});

/** Exports the package, and serves it beside an empty page. Gives the addresses of both. */
async function unpack(app, page, info, from) {
  await app.open(`view=worksheet&${KEYS}&export=scorm`, from);
  const [download] = await Promise.all([page.waitForEvent("download"), app.click("Download")]);
  execFileSync("unzip", ["-q", await download.path(), "-d", info.outputPath("package")]);
  const launch = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "text/xml");
    return manifest.querySelector("schemaversion").textContent === "1.2" && manifest.querySelector("resource").getAttribute("href");
  }, readFileSync(info.outputPath("package/imsmanifest.xml"), "utf8"));
  copyFileSync("tests/node_modules/scorm-again/dist/scorm12.js", info.outputPath("scorm12.js"));
  writeFileSync(info.outputPath("index.html"), '<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script><body>');
  const { url } = await app.host({ root: info.outputDir });
  return { url, launch: `${url}package/${launch}` };
}

async function started(root) {
  await root.locator("#app .page:not(:has(.working.notice))").waitFor();
  return parts(root);
}

/** The package in a course system that validates each call, and whose server keeps each student's last commit. */
async function course(app, page, info, from) {
  const { url, launch } = await unpack(app, page, info, from);
  const system = { records: {}, isDown: false, launch };
  await page.context().route(`${url}commit/*`, (route) => {
    if (!system.isDown) system.records[route.request().url().split("/").pop()] = route.request().postDataJSON().cmi;
    return route.fulfill({ json: { result: !system.isDown, errorCode: system.isDown ? 101 : 0 } });
  });
  system.visit = async (student, inWindow = false) => {
    await page.goto(url);
    const { core = {}, suspend_data = "" } = system.records[student] ?? {};
    const saved = { suspend_data, core: { student_id: student, student_name: "Lee, Kim", lesson_status: core.lesson_status ?? "not attempted", score: core.score ?? {} } };
    const popup = inWindow && page.waitForEvent("popup");
    await page.evaluate(([student, saved, launch, inWindow]) => {
      window.API = new window.Scorm12API({ lmsCommitUrl: `commit/${student}`, logLevel: 5 });
      window.API.loadFromJSON({ cmi: saved });
      window.rejected = [];
      const set = window.API.LMSSetValue.bind(window.API);
      window.API.LMSSetValue = (element, value) => (set(element, value) === "true" ? "true" : (window.rejected.push(element), "false"));
      if (inWindow) open(launch);
      else document.body.innerHTML = `<iframe width="1250" height="690" src="${launch}"></iframe>`;
    }, [student, saved, system.launch, inWindow]);
    return started(inWindow ? await popup : page.frameLocator("iframe"));
  };
  return system;
}

test("a package records each question, resumes, and keeps its score", async ({ app, page }, info) => {
  const system = await course(app, page, info);
  const record = () => ["lesson_status", "lesson_location"].map((name) => system.records.s1?.core[name]).concat(system.records.s1?.core.score.raw);
  const others = await (await system.visit("s2", true)).caption.textContent();
  let sco = await system.visit("s1");
  await expect(sco.caption).not.toHaveText(others);
  await solve(sco);
  await expect.poll(record).toEqual(["incomplete", "1/6", "16.67"]);
  await next(sco, "Decode");
  await miss(sco);
  const question = await sco.caption.textContent();

  sco = await system.visit("s1");
  await expect(sco.caption).toHaveText(question);
  await solve(sco);
  await giveUp(sco);
  await expect.poll(record).toEqual(["completed", "6/6", "16.67"]);
  await expect(sco.alert).toHaveCount(0);
  expect(await page.evaluate(() => window.rejected)).toEqual([]);

  await page.goto("about:blank");
  system.records.s1.suspend_data = "";
  await miss(await system.visit("s1"));
  await expect.poll(record).toEqual(["completed", "0/6", "16.67"]);
});

test("a failed commit is said and made up for, in a package from the single file", async ({ app, page }, info) => {
  const system = await course(app, page, info, pathToFileURL("dist/huffscope.html").href);
  const sco = await system.visit("s1");
  system.isDown = true;
  await solve(sco);
  await expect(sco.alert).toContainText("not being recorded");
  const link = await sco.box("Hand-in link").inputValue();
  system.isDown = false;
  await next(sco, "Decode");
  await expect(sco.alert).toHaveCount(0);
  expect(system.records.s1.core.score.raw).toBe("16.67");

  await page.goto(link);
  await expect(app.caption).toContainText("Not finished: 1 of 6 done. Score: 17%");
  await expect(app.alert).toHaveCount(0);
  await app.open("", system.launch);
  await expect(app.alert).toContainText("no course system was found");
  await expect(app.box("Hand-in link")).toBeVisible();
});

/** The package in a course system like Moodle. */
async function moodle(app, page, info) {
  const { url, launch } = await unpack(app, page, info);
  const server = await courseServer(page, `${url}commit`);
  const frame = page.frameLocator("iframe");
  /** Closes the package as its own page would be closed, while the course system is still there. */
  const leave = () => page.frames()[1]?.evaluate(() => dispatchEvent(new Event("pagehide")));
  const show = async (fragment = "") => {
    await page.evaluate((source) => (document.body.innerHTML = `<iframe width="1250" height="690" src="${source}"></iframe>`), launch + fragment);
    return started(frame);
  };
  const visit = async ({ mode, credit, fragment } = {}) => {
    await leave();
    await page.goto(url);
    await server.launch(mode, credit);
    return show(fragment);
  };
  const mark = () => ["lesson_status", "score.raw", "lesson_location"].map((name) => server.record[`cmi.core.${name}`]);
  return { server, frame, leave, show, visit, mark };
}

test("after a failed commit, the score, the status and the attempts all reach a system that sends only changes", async ({ app, page }, info) => {
  const { server, frame, leave, show, visit, mark } = await moodle(app, page, info);
  server.isDown = true;
  let sco = await visit();
  await solve(sco);
  await expect(sco.alert).toContainText("not being recorded");
  server.isDown = false;
  await next(sco, "Decode");
  await expect(frame.getByText("Your mark is saved")).toBeVisible();
  expect(mark()).toEqual(["incomplete", 16.67, "1/6"]);
  expect([server.record["cmi.core.exit"], server.record["cmi.core.score.max"]]).toEqual(["suspend", 100]);

  // The frame is reloaded before the server is back.
  server.isDown = true;
  await solve(sco);
  await leave();
  server.isDown = false;
  sco = await show();
  await expect.poll(mark).toEqual(["incomplete", 33.33, "2/6"]);

  // No answer follows the last one.
  server.isDown = true;
  await giveUp(sco);
  await expect(sco.alert).toBeVisible();
  server.isDown = false;
  await expect(sco.alert).toHaveCount(0, { timeout: 15000 });
  expect(mark()).toEqual(["completed", 33.33, "6/6"]);
  sco = await visit();
  await expect(sco.caption).toContainText("Finished. Score: 33%");
  await expect(frame.getByText("This visit is not recorded")).toBeVisible();
});

test("a preview is not recorded and leaves the attempt open, and only a resumed attempt has the same problems", async ({ app, page }, info) => {
  const { server, frame, leave, visit, mark } = await moodle(app, page, info);
  const problem = async (sco) => [await sco.caption.textContent(), await sco.tree.textContent()].join();
  const problems = [];
  for (const options of [{ mode: "browse" }, { credit: "no-credit" }]) {
    const sco = await visit(options);
    problems.push(await problem(sco));
    await solve(sco);
    await expect(frame.getByText("This visit is not recorded")).toBeVisible();
    await expect(frame.getByText("Your mark is saved")).toHaveCount(0);
    await leave();
    expect(server.record).toEqual({ "cmi.core.lesson_status": "browsed" });
  }
  problems.push(await problem(await visit()));
  const resumed = await visit();
  expect(await problem(resumed)).toBe(problems[2]);
  await solve(resumed);
  await expect.poll(mark).toEqual(["incomplete", 16.67, "1/6"]);
  await leave();
  server.record = {};
  problems.push(await problem(await visit()));
  expect(new Set(problems).size).toBe(4);
});

test("attempts that are typed into the address of a package are not recorded", async ({ app, page }, info) => {
  const { visit, mark } = await moodle(app, page, info);
  const fragment = `#view=assignment&${KEYS}&student=s1&tries=%2B%0A`;
  const sco = await visit({ fragment });
  await page.frames()[1].evaluate((fragment) => (location.hash = `${fragment}%3E%0A%2B%0A`), fragment);
  await expect.poll(() => page.frames()[1].evaluate(() => location.hash)).not.toContain("tries");
  await expect(sco.caption).toContainText("Encode");
  expect(mark()).toEqual(["incomplete", 0, "0/6"]);
});
