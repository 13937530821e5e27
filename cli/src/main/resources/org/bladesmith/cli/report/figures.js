// The panel of figures. Text enters the page only as text nodes.

export function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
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

export function showFigures({ summary, readings, warnings }) {
  document.getElementById("summary").textContent = withPowers(summary);
  document.getElementById("figures").replaceChildren(...readings.map(entry));
  document.getElementById("warnings").replaceChildren(...warnings.map((warning) => element("li", warning)));
}
