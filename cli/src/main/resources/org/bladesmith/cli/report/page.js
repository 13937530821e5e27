// Reads the page's data, and ties the controls to the view and the figures.
import { drawCurve } from "curve";
import { element, showFigures } from "figures";
import { Viewer } from "viewer";

const data = JSON.parse(document.getElementById("data").textContent);
const find = (selector) => document.querySelector(selector);

function showBody(viewer) {
  showFigures(data.body);
  viewer?.showBody(data.body);
}

function showTank(viewer) {
  const slider = find("#level");
  const attitudes = find("#attitude select");
  const sounding = () => data.soundings[attitudes.selectedIndex];

  function showLevel() {
    const row = sounding().rows[slider.valueAsNumber];
    showFigures(row);
    drawCurve(find("#curve"), sounding().rows, slider.valueAsNumber);
    slider.setAttribute("aria-valuetext", `level ${row.level}`);
    viewer?.showFluid(row);
  }

  function showAttitude() {
    slider.max = sounding().rows.length - 1;
    slider.value = sounding().start;
    viewer?.showTank(sounding());
    showLevel();
  }

  attitudes.append(...data.soundings.map(({ attitude }) => element("option", attitude)));
  attitudes.addEventListener("change", showAttitude);
  slider.addEventListener("input", showLevel);
  find("#attitude").hidden = data.soundings.length === 1;
  find("#gauge").hidden = false;
  showAttitude();
}

/** Beyond 3D, lets the reader choose which three coordinates are drawn. */
function offerProjection(viewer) {
  const menus = viewer.axes.map((axis) => {
    const menu = element("select", ...data.scene.axisNames.map((name) => element("option", name)));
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
  const context = find("canvas").getContext("webgl2", { alpha: true, antialias: true, stencil: true });
  if (!context) {
    find("#note").textContent = "This browser offers no WebGL, so the mesh is not drawn.";
    find("#tools").hidden = true;
    return null;
  }
  const viewer = new Viewer(find("#view"), context, data.scene, Boolean(data.soundings));
  const seeThrough = find("#see-through input");
  seeThrough.checked = viewer.seeThrough;
  seeThrough.addEventListener("change", () => viewer.setSeeThrough(seeThrough.checked));
  find("#see-through").hidden = data.scene.axisNames.length < 3 || data.scene.cellDimension < 2;
  find("#reset").addEventListener("click", () => viewer.resetCamera());
  if (data.scene.axisNames.length > 3) offerProjection(viewer);
  if (data.scene.stride > 1) find("#note").prepend(`One cell in ${data.scene.stride} is drawn; all are measured · `);
  return viewer;
}

document.title = `${data.file} · Bladesmith`;
find("h1").textContent = data.file;
function showRefusal(viewer) {
  showFigures(data.refusal);
  if (viewer) viewer.resetCamera();
}

(data.soundings ? showTank : data.refusal ? showRefusal : showBody)(startViewer());
