// Opens reports in Chromium. BLADESMITH is the launcher, EXAMPLES the folder of meshes and CHROMIUM the browser.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "./launch.js";

const { BLADESMITH, CHROMIUM, EXAMPLES } = process.env;
const folder = mkdtempSync(join(tmpdir(), "bladesmith-"));
let browser;

before(async () => {
  browser = await launch();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Makes a report and checks it, then that the page logged no error and asked for nothing but itself. */
async function withReport(args, check, { prepare = () => {}, viewport = { width: 1100, height: 700 }, status = 0 } = {}) {
  const url = pathToFileURL(join(folder, "report.html")).href;
  rmSync(join(folder, "report.html"), { force: true });
  const run = spawnSync(BLADESMITH, [...args, "--report", join(folder, "report.html")], { cwd: EXAMPLES, encoding: "utf8" });
  assert.equal(run.status, status, run.stderr);
  const page = await browser.newPage({ offline: true, viewport });
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === url || request.url().startsWith("data:") || faults.push(request.url()));
  await page.addInitScript(prepare);
  await page.goto(url);
  await drawn(page);
  await check(page);
  await page.close();
  assert.deepEqual(faults, []);
}

const drawn = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

function mesh(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** A corner of a box with one face missing and one flipped. */
const DAMAGED = "v 0 0 0\nv 5 0 0\nv 0 4 0\nv 0 0 3\nf 1 3 2\nf 1 4 2\nf 2 3 4\n";

const figure = (page, key) => page.locator(`[data-key=${key}] table`).innerText();

/** Checks that an action changes the middle of the view, where there are no controls. */
async function redraws(page, action) {
  async function picture() {
    await drawn(page);
    return page.screenshot({ clip: { x: 130, y: 150, width: 320, height: 400 }, style: "#labels, #pins, #rulers { display: none }" });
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

test("the slider moves the section of a 4D body along the axis that is not drawn", () => {
  const simplex = { vertices: [[0, 0, 0, 0], [6, 0, 0, 0], [0, 4, 0, 0], [0, 0, 2, 0], [0, 0, 0, 12]], cells: [[0, 1, 2, 3, 4]] };
  return withReport(["measure", mesh("simplex.json", JSON.stringify(simplex))], async (page) => {
    assert.equal(await page.locator("#reading").innerText(), "w 6 · section volume 1");
    assert.match(await page.locator("#legend").innerText(), /section/);
    await redraws(page, () => page.locator("#slider").fill("15"));
    assert.equal(await page.locator("#reading").innerText(), "w 3 · section volume 3.375");
    await page.locator("#projection select").first().selectOption("w");
    assert.equal(await page.locator("#reading").innerText(), "x 3 · section volume 2");
  });
});

test("the section of a 4D boundary is there at its top, and not at its bottom", () =>
  withReport(["measure", "box4d.json"], async (page) => {
    await redraws(page, () => page.locator("#slider").press("Home"));
    assert.match(await page.locator("#reading").innerText(), /section volume 0$/);
    await redraws(page, () => page.locator("#slider").press("End"));
  }));

test("holes and turned faces are marked, and a file's name stays text", () => {
  const file = mesh("<img src=x onerror=alert(1)>.obj", DAMAGED);
  return withReport(["measure", file], async (page) => {
    assert.equal(await page.locator("h1").textContent(), file);
    assert.match(await page.locator("#legend").innerText(), /turned\s+hole, capped/);
    assert.deepEqual(await page.locator("#warnings li b").allInnerTexts(), ["1", "2"]);
    assert.deepEqual((await page.locator("#pins b").allInnerTexts()).sort(), ["1", "2"]);
    await page.locator("#warnings li").last().hover();
    assert.equal(await page.locator("#pins .chosen").innerText(), "2");
  });
});

test("an overlap is pinned and coloured", () => {
  const corner = (x) => `v ${x} 0 0\nv ${x + 5} 0 0\nv ${x} 4 0\nv ${x} 0 3\nf -4 -2 -3\nf -4 -3 -1\nf -4 -1 -2\nf -3 -2 -1\n`;
  return withReport(["measure", mesh("two.obj", corner(0) + corner(2))], async (page) => {
    assert.match(await page.locator("#warnings li").innerText(), /overlap/);
    assert.equal(await page.locator("#pins b").innerText(), "1");
    assert.match(await page.locator("#legend").innerText(), /named in a warning/);
    assert.equal(await figure(page, "bodies"), "2");
  });
});

test("the size, the bodies and the axes are labelled", () =>
  withReport(["measure", mesh("corner.obj", DAMAGED), "--unit=mm"], async (page) => {
    assert.match(await page.locator("[data-key=size]").innerText(), /5, 4, 3 mm/);
    assert.equal(await figure(page, "bodies"), "1");
    assert.deepEqual(await page.locator("#rulers text").allTextContents(), ["x: 0 to 5 mm", "y: 0 to 4 mm", "z: 0 to 3 mm"]);
  }));

for (const command of [["measure"], ["tank", "--fill=0.5"]]) {
  test(`${command[0]} shows a mesh that it refuses, with the cause pinned`, () =>
    withReport(
      [...command, mesh("corner.obj", DAMAGED), "--strict"],
      async (page) => {
        assert.match(await page.locator("#warnings li").first().innerText(), /hole/);
        assert.equal(await page.locator("#pins b", { hasText: "1" }).count(), 1);
        assert.match(await page.locator("#legend").innerText(), /does not close/);
        await redraws(page, () => drag(page));
      },
      { status: 1 },
    ));

  test(`on a phone, nothing covers the model of ${command[0]} and nothing scrolls sideways`, () =>
    withReport(
      [...command, mesh("corner.obj", DAMAGED), "--unit=mm"],
      async (page) => {
        const [tools, view, legend] = await Promise.all(["#tools", "#view", "#legend"].map((part) => page.locator(part).boundingBox()));
        assert.ok(tools.y + tools.height <= view.y && view.y + view.height <= legend.y && view.height > 300);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
      },
      { viewport: { width: 375, height: 667 } },
    ));
}

for (const tank of ["wing-tank.obj", "section.wkt", "box4d.json"]) {
  test(`the slider fills ${tank}`, () =>
    withReport(["tank", tank, "--fill=0.25", "--roll=0,20"], async (page) => {
      assert.equal(await figure(page, "fill"), "0.25");
      assert.match(await page.locator("#curve .title").last().textContent(), /^level/);
      const marker = await page.locator("#curve circle").getAttribute("cy");
      await redraws(page, () => page.locator("#slider").press("End"));
      assert.equal(await figure(page, "fill"), "1");
      assert.ok(Number(await page.locator("#curve circle").getAttribute("cy")) < Number(marker));
      await redraws(page, () => page.locator("#slider").press("Home"));
      assert.equal(await page.locator("[data-key=centerOfMass]").innerText(), "none");
      await redraws(page, () => page.locator("#attitude select").selectOption({ index: 1 }));
      assert.match(await page.locator("#summary").innerText(), /roll 20/);
    }));
}

const LAUNCH = ["float", "launch.obj", "--unit=m", "--mass=5t", "--center=-0.5,0,1.05", "--density=1025"];

test("a hull's page marks its curve, and the slider heels it until its hatch goes under", () =>
  withReport(LAUNCH, async (page) => {
    assert.deepEqual(await page.locator("#curve text.note").allTextContents(), ["largest, 0.149", "vanishes, 72.8°", "floods, 82.8°"]);
    assert.match(await figure(page, "areaUnderCurve"), /^0\.1175/);
    assert.equal(await figure(page, "roll"), "0");
    assert.equal(await page.locator("#warnings li").count(), 0);
    await redraws(page, () => page.locator("#slider").press("End"));
    assert.equal(await figure(page, "roll"), "180");
    assert.match(await page.locator("#warnings").innerText(), /goes under water at a roll of 82\.8/);
  }));

test("a section floats in 2D, and the page starts at the roll that was asked for", () =>
  withReport(["float", "section.wkt", "--mass=100", "--center=20,20", "--density=0.1", "--roll=15"], async (page) => {
    assert.equal(await figure(page, "roll"), "15");
    await redraws(page, () => page.locator("#slider").press("End"));
  }));

test("after Back, the menu and the slider agree with the figures", () =>
  withReport(["tank", "wing-tank.obj", "--fill=0.25", "--roll=0,10"], async (page) => {
    await page.locator("#attitude select").selectOption({ index: 1 });
    await page.locator("#slider").press("End");
    await page.goto("data:text/html,elsewhere");
    await page.goBack();
    await drawn(page);
    assert.ok((await page.locator("#summary").innerText()).startsWith(await page.locator("#attitude select").inputValue()));
    const atEnd = await page.locator("#slider").evaluate((slider) => slider.value === slider.max);
    assert.equal(await figure(page, "fill"), atEnd ? "1" : "0.25");
  }));

test("on a phone, the options, the slider and its result are on the first screen", () =>
  withReport(
    ["tank", "wing-tank.obj", "--unit=mm", "--volume=100L"],
    async (page) => {
      assert.match(await page.locator("#options").innerText(), /--unit mm\s+--volume 100L/);
      assert.equal(await page.locator("#reading").innerText(), "level 0.08443167 m · volume 0.1 m³");
      const slider = await page.locator("#slider").boundingBox();
      assert.ok(slider.y + slider.height <= 667);
    },
    { viewport: { width: 375, height: 667 } },
  ));

test("a sheet that was left out is drawn, with its pin in view", () =>
  withReport(["measure", mesh("sheet.obj", DAMAGED + "f 1 4 3\nv 40 0 0\nv 41 0 0\nv 40 1 0\nf 5 6 7\n")], async (page) => {
    assert.match(await page.locator("#legend").innerText(), /left out/);
    const view = await page.locator("#view").boundingBox();
    for (const pin of await page.locator("#pins b").all()) {
      const { x, y } = await pin.boundingBox();
      assert.ok(x > view.x && x < view.x + view.width && y > view.y && y < view.y + view.height);
    }
  }));

test("a curve reaches a negative roll step by step, and is dashed where the hull is flooded", () =>
  withReport([...LAUNCH, "--roll=-40"], async (page) => {
    const lines = await page.locator("#curve polyline").evaluateAll((all) => all.map((line) => [...line.points].map(({ x }) => x)));
    assert.ok(lines.every((xs) => xs.every((x, i) => i === 0 || x - xs[i - 1] < 4)));
    assert.equal(await page.locator("#curve .doubtful").count(), 1);
    await page.locator("#slider").press("End");
    assert.match(await page.locator("#summary").innerText(), /would capsize/);
  }));

test("the figures of a capsized hull say so", () =>
  withReport([...LAUNCH.slice(0, 4), "--center=-0.5,0,1.4", "--density=1025"], async (page) => {
    assert.match(await page.locator("#summary").innerText(), /^capsized/);
    assert.match(await page.locator("[data-key=largestArm]").innerText(), /capsized hull; past flooding/);
  }));

test("a vessel is filled inside its walls", () => {
  const cup = mesh("cup.wkt", "POLYGON ((0 0, 10 0, 10 9, 9 9, 9 1, 1 1, 1 9, 0 9, 0 0))");
  return withReport(["tank", cup, "--inside", "--fill=0.5"], async (page) => {
    assert.equal(await figure(page, "volume"), "32");
    await redraws(page, () => page.locator("#slider").press("End"));
  });
});

test("without WebGL the figures and the slider still work", () =>
  withReport(
    ["tank", "wing-tank.obj", "--steps=4"],
    async (page) => {
      await page.locator("#slider").press("End");
      assert.equal(await figure(page, "fill"), "1");
      assert.match(await page.locator("#note").innerText(), /no WebGL/);
    },
    { prepare: () => (HTMLCanvasElement.prototype.getContext = () => null) },
  ));
