// The panel of figures, warnings and the slider. Text enters the page only as text nodes.

export const find = (selector) => document.querySelector(selector);

export function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

export function svgElement(tag, attributes, text = "") {
  const node = document.createElementNS(find("svg").namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.textContent = text;
  return node;
}

export function subscript(number) {
  return [...String(number)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[digit]).join("");
}

/** Sets "m^3" as m³. */
export function withPowers(text) {
  return text.replace(/\^(\d+)/g, (_, power) => [...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join(""));
}

function entry({ key, label, rows, unit, aside }) {
  const cells = rows.map((row) => element("tr", ...row.map((number) => element("td", number))));
  const value = element("dd", rows.length ? element("table", ...cells) : "none", element("small", withPowers(aside)));
  value.dataset.key = key;
  return element("div", element("dt", label, element("small", withPowers(unit))), value);
}

export function showFigures(summary, readings) {
  find("#summary").textContent = withPowers(summary);
  find("#figures").replaceChildren(...readings.map(entry));
}

/** Lists warnings by number. While the reader points at one, `choose` has its number, and afterwards 0. */
export function showWarnings(warnings, choose) {
  find("#warnings").replaceChildren(...warnings.map(({ text, places }, index) => {
    const item = element("li", element("b", String(index + 1)), element("p", withPowers(text)));
    if (places.length > 0) {
      Object.assign(item, { className: "pinned", tabIndex: 0 });
      item.onpointerenter = item.onfocus = () => choose(index + 1);
      item.onpointerleave = item.onblur = () => choose(0);
    }
    return item;
  }));
}

/** Returns some of a result's figures as a short line, each under a name. */
export function inWords({ readings }, names) {
  return Object.entries(names).map(([key, name]) => {
    const { label, rows, unit } = readings.find((reading) => reading.key === key);
    return `${name || label} ${rows[0][0]} ${withPowers(unit)}`.trim();
  }).join(" · ");
}

/** Shows the slider with so many stops. `stopAt` gets each stop that is chosen, and returns it in words. */
export function slide(name, stops, start, stopAt) {
  const slider = Object.assign(find("#slider"), { max: stops - 1, value: start, ariaLabel: name });
  slider.oninput = () => {
    find("#reading").value = stopAt(slider.valueAsNumber);
    slider.setAttribute("aria-valuetext", find("#reading").value);
  };
  find("#gauge").hidden = false;
  slider.oninput();
}
