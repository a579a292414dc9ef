import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { PRINTABLE, awkward, expect, exported, test } from "./fixtures.js";

function pdflatex(source, info) {
  writeFileSync(info.outputPath("page.tex"), source);
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "page.tex"], { cwd: info.outputDir });
  return execFileSync("pdftotext", ["-layout", info.outputPath("page.pdf"), "-"], { encoding: "utf8" });
}

const document = (preamble, body) => `${preamble}\\begin{document}\n${body}\n\\end{document}`;
/** What an export's first line asks for. */
const packages = (source) => source.split("\n")[0].match(/\\usepackage\{\w+\}/g)?.join("") ?? "";

const KINDS = [
  "export=latex", "export=steps-latex", "export=tikz", "export=tikz&step=30", "algo=fano&export=tikz&step=4", "algo=vitter&export=tikz&step=90",
  "algo=fgk&export=steps-latex", "radix=5&export=tikz", "layout=sideways&export=tikz", "lang=es&export=steps-latex",
  "algo=arithmetic&export=tikz", "algo=arithmetic&export=steps-latex", "algo=tunstall&export=tikz", "algo=lz77&export=tikz&step=9", "algo=lzw&export=tikz", "algo=lz78&export=steps-latex",
];

test("pdflatex sets the tables and the trees, whatever the symbols, in an article and in Beamer's frames", async ({ app }, info) => {
  const parts = [];
  for (const rest of KINDS) parts.push(await exported(app, awkward(rest)));
  const article = "\\documentclass{article}\\usepackage[paperwidth=100cm,paperheight=50cm]{geometry}\\usepackage{forest}";
  const text = pdflatex(document(article, parts.join("\n\\clearpage\n")), info);
  for (const shown of ["U+001A", "U+1F600", "%", "#", "&", "{", "<", "\\", "NYT"]) expect(text).toContain(shown);

  for (const link of ["export=tikz", "layout=columns&export=tikz", "algo=fano&layout=columns&export=tikz", `${new URLSearchParams({ text: PRINTABLE })}&export=latex`]) {
    parts.push(await exported(app, link));
  }
  const frames = parts.map((part) => `\\begin{frame}\n${part}\n\\end{frame}`);
  const slides = pdflatex(document(`\\documentclass{beamer}${parts.map(packages).join("")}`, frames.join("\n")), info);
  expect(slides.split("\f").length).toBeGreaterThan(frames.length);
});

test("pdflatex sets a worksheet with its key, in Spanish too", async ({ app }, info) => {
  const link = "view=worksheet&kinds=huffman,fano,encode,decode,fgk,vitter,arithmetic,golomb,tunstall,lz77,lz78-decode,lzw&count=12&size=large&export=worksheet";
  expect(pdflatex(await exported(app, link), info)).toMatch(/Name:[^]*Key\. Prefix codes/);
  await app.open(`${link}&lang=es`);
  expect(pdflatex(await app.exported.inputValue(), info)).toContain("Nombre:");
});

test("a long table breaks across pages, and no row is lost on either side of the limit", async ({ app }, info) => {
  for (const rows of [44, 45, 95]) {
    for (const format of ["latex", "steps-latex"]) {
      const weights = Array.from({ length: rows }, (_, at) => `w${at}x:1`).join(",");
      const table = await exported(app, `algo=fixed&weights=${weights}&export=${format}`);
      expect(table.includes("longtable")).toBe(rows > 44);
      const text = pdflatex(document(`\\documentclass{article}${packages(table)}`, table), info);
      expect(text.match(/w\d+x/g)).toHaveLength(rows);
    }
  }
});

test("the widest TikZ tree on offer compiles, and a wider one points to SVG", async ({ app, page }, info) => {
  test.slow();
  const spell = (letters, length) => (number) => Array.from({ length }, (_, at) => letters[(number >> (2 * at)) % 4]).join("");
  for (const [word, tooMany] of [[spell("жшмы", 9), 90], [spell("WMmw", 16), 220], [spell("enas", 22), 220]]) {
    async function offer(count) {
      await app.open(`symbols=words&layout=down&export=tikz&${new URLSearchParams({ text: Array.from({ length: count }, (_, at) => word(at)).join(" ") })}`);
      await app.exported.or(page.getByText("Use SVG")).waitFor();
      return (await app.exported.count()) > 0 && app.exported.inputValue();
    }
    let [fits, refused] = [10, tooMany];
    expect(await offer(refused)).toBe(false);
    while (refused - fits > 1) {
      const count = (fits + refused) >> 1;
      if (await offer(count)) fits = count;
      else refused = count;
    }
    const measured = `\\sbox0{${await offer(fits)}}\\the\\wd0`;
    const points = parseFloat(pdflatex(document("\\documentclass[12pt]{article}\\usepackage{forest}", measured), info));
    // TeX's own limit is 16,384 points, and little that would fit is refused.
    expect(points).toBeGreaterThan(11_000);
  }
});
