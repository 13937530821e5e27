// Sets up what all pages share, then hands over to "content": the script for a body, a tank or a refused mesh.
import * as content from "content";
import { element, find, showFigures, showWarnings } from "figures";
import { Viewer } from "viewer";

const data = JSON.parse(find("#data").textContent);

/** Beyond 3D, lets the reader choose which three coordinates are drawn. */
function offerProjection(viewer) {
  const menus = viewer.axes.map((axis) => {
    const menu = element("select", ...data.scene.axisNames.map((name) => element("option", name)));
    // After Back, a browser would put the old choice into the menu without telling the page.
    menu.autocomplete = "off";
    menu.selectedIndex = axis;
    menu.addEventListener("change", () => {
      // Choosing an axis that is in use swaps the two.
      const given = viewer.axes[menus.indexOf(menu)];
      menus.filter((other) => other !== menu && other.value === menu.value).forEach((other) => (other.selectedIndex = given));
      viewer.project(menus.map((each) => each.selectedIndex));
    });
    return menu;
  });
  find("#projection").append(...menus);
  find("#projection").hidden = false;
}

function startViewer() {
  find("#stage").hidden = !data.scene;
  if (!data.scene) return null;
  const context = find("canvas").getContext("webgl2", { alpha: true, antialias: true, stencil: true });
  if (!context) {
    find("#tools").replaceChildren(find("#note"));
    find("#note").textContent = "This browser offers no WebGL, so the mesh is not drawn.";
    return null;
  }
  const looksInside = data.warnings.some(({ places }) => places.length > 0);
  const viewer = new Viewer(find("#view"), context, data.scene, { hasFluid: Boolean(content.hasFluid), looksInside });
  const seeThrough = find("#see-through input");
  seeThrough.checked = viewer.seeThrough;
  seeThrough.addEventListener("change", () => viewer.setSeeThrough(seeThrough.checked));
  find("#see-through").hidden = data.scene.axisNames.length < 3 || data.scene.cellDimension < 2;
  find("#reset").addEventListener("click", () => viewer.resetCamera());
  if (data.scene.axisNames.length > 3) offerProjection(viewer);
  if (data.scene.stride > 1) find("#note").prepend(`One cell in ${data.scene.stride} is drawn; all are measured. `);
  return viewer;
}

document.title = `${data.file} · Bladesmith`;
find("h1").textContent = data.file;
find("#options").append(...data.options.map((option) => element("span", option)));
const viewer = startViewer();

/** Shows one result: its summary, its figures after those of the mesh, and its warnings, listed and pinned. */
function showResult({ summary, readings, warnings }) {
  const told = warnings.map((index) => data.warnings[index]);
  showFigures(summary, [...data.facts, ...readings.filter(({ key }) => !data.facts.some((fact) => fact.key === key))]);
  showWarnings(told, (number) => viewer?.choosePin(number));
  viewer?.showPins(told);
}

content.show(data.content, { viewer, showResult });
