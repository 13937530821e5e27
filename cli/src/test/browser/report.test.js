// Opens reports in Chromium. BLADESMITH is the launcher, EXAMPLES the folder of meshes and CHROMIUM the browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const { BLADESMITH, CHROMIUM, EXAMPLES } = process.env;
const folder = mkdtempSync(join(tmpdir(), "bladesmith-"));
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
      "--disable-sync", "--use-angle=swiftshader", "--enable-unsafe-swiftshader",
    ],
  });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Makes a report and checks it, then that the page logged no error and asked for nothing but itself. */
async function withReport(args, check, prepare = () => {}) {
  const url = pathToFileURL(join(folder, "report.html")).href;
  execFileSync(BLADESMITH, [...args, "--report", join(folder, "report.html")], { cwd: EXAMPLES, stdio: "pipe" });
  const page = await browser.newPage({ offline: true, viewport: { width: 1100, height: 700 } });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === url || request.url().startsWith("data:") || faults.push(request.url()));
  await page.addInitScript(prepare);
  await page.goto(url);
  await check(page);
  await page.close();
  assert.deepEqual(faults, []);
}

const figure = (page, key) => page.locator(`[data-key=${key}] table`).innerText();

/** Checks that an action changes the middle of the view, where there are no controls. */
async function redraws(page, action) {
  async function picture() {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return page.screenshot({ clip: { x: 130, y: 150, width: 320, height: 400 }, style: "#labels { display: none }" });
  }
  const earlier = await picture();
  await action();
  assert.ok(!earlier.equals(await picture()), "the view did not change");
}

async function drag(page) {
  await page.mouse.move(280, 350);
  await page.mouse.down();
  await page.mouse.move(340, 380);
  await page.mouse.up();
}

test("a solid turns with the mouse, beside its figures", () =>
  withReport(["measure", "bracket.stl", "--unit=mm", "--mass=0.25"], async (page) => {
    assert.equal(await figure(page, "mass"), "0.25");
    await redraws(page, () => drag(page));
    await redraws(page, () => page.getByLabel("See through").check());
  }));

test("a polygon turns too", () => withReport(["measure", "section.wkt"], (page) => redraws(page, () => drag(page))));

test("a 4D complex is projected on the axes chosen", () =>
  withReport(["measure", "box4d.json"], (page) => redraws(page, () => page.locator("#projection select").first().selectOption("w"))));

test("holes and turned faces are marked, and a file's name stays text", () => {
  const file = join(folder, "<img src=x onerror=alert(1)>.obj");
  writeFileSync(file, "v 0 0 0\nv 5 0 0\nv 0 4 0\nv 0 0 3\nf 1 3 2\nf 1 4 2\nf 2 3 4\n");
  return withReport(["measure", file], async (page) => {
    assert.equal(await page.locator("h1").textContent(), file);
    assert.match(await page.locator("#legend").innerText(), /turned\s+hole, capped/);
    assert.equal(await page.locator("#warnings li").count(), 2);
  });
});

for (const tank of ["wing-tank.obj", "section.wkt", "box4d.json"]) {
  test(`the slider fills ${tank}`, () =>
    withReport(["tank", tank, "--fill=0.25", "--roll=0,20"], async (page) => {
      assert.equal(await figure(page, "fill"), "0.25");
      const marker = await page.locator("#curve circle").getAttribute("cy");
      await redraws(page, () => page.locator("#level").press("End"));
      assert.equal(await figure(page, "fill"), "1");
      assert.ok(Number(await page.locator("#curve circle").getAttribute("cy")) < Number(marker));
      await redraws(page, () => page.locator("#level").press("Home"));
      assert.equal(await page.locator("[data-key=centerOfMass]").innerText(), "none");
      await redraws(page, () => page.locator("#attitude select").selectOption({ index: 1 }));
      assert.match(await page.locator("#summary").innerText(), /roll 20/);
    }));
}

test("without WebGL the figures and the slider still work", () =>
  withReport(
    ["tank", "wing-tank.obj", "--steps=4"],
    async (page) => {
      await page.locator("#level").press("End");
      assert.equal(await figure(page, "fill"), "1");
      assert.match(await page.locator("#note").innerText(), /no WebGL/);
    },
    () => (HTMLCanvasElement.prototype.getContext = () => null),
  ));
