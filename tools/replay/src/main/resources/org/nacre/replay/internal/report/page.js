// Shows the results. The numbers that it prints come exact, as text; it calculates only what it draws.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = id => document.getElementById(id);
const first = Math.min(data.start, ...data.runs.map(run => run.fills[0]?.time ?? Infinity));
const whole = { from: first, to: Math.max(data.end, first + 1) };
const state = { run: 0, fill: 0, ...whole };
const charts = {};

const bids = data.quotes.map(([time, bid]) => [time, bid]);
const offers = data.quotes.map(([time, , offer]) => [time, offer]);
const midpoints = data.quotes.map(([time, bid, offer]) => [time, (bid + offer) / 2]);
const positions = data.runs.map(run => [[first, 0], ...run.fills.map(fill => [fill.time, fill.position])]);
const profits = data.runs.map(run => profit(run.fills));

function profit(fills) {
  const changes = [...midpoints.map(([time, midpoint]) => ({ time, midpoint })), ...fills].sort((a, b) => a.time - b.time);
  const series = [[first, 0]];
  const now = { cash: 0, position: 0, midpoint: NaN };
  for (const change of changes) {
    Object.assign(now, change);
    const value = now.cash + (now.position && now.position * now.midpoint);
    if (series.length > 1 && series.at(-1)[0] === change.time) series.pop();
    if (!Number.isNaN(value)) series.push([change.time, value]);
  }
  return series;
}

function add(parent, name, text, style) {
  const node = parent.appendChild(document.createElement(name));
  if (text !== undefined) node.textContent = text;
  if (style) node.className = style;
  return node;
}

function fills() {
  return data.runs[state.run].fills;
}

function inView(fill) {
  return fill.time >= state.from && fill.time <= state.to;
}

function draw() {
  const part = series => between(series, state.from, state.to);
  const valuesOf = all => all.flat().map(([, value]) => value);
  const shown = fills().filter(inView);
  const [low, high] = [part(bids), part(offers)];

  // A quote far from the rest, as before the opening, would flatten everything else: such a spread runs off the chart.
  const spreads = low.map(([, bid], i) => high[i][1] - bid).sort((a, b) => a - b);
  const usual = i => high[i][1] - low[i][1] <= 5 * spreads[spreads.length >> 1];
  const prices = [...valuesOf([low, high].map(series => series.filter((_, i) => usual(i)))), ...shown.map(fill => +fill.price)];
  const price = charts.price = new Chart(byId("price"), state.from, state.to, prices, prices[0] < 1 ? .0001 : .01);
  const clamp = series => series.map(([time, value]) => [time, Math.min(price.high, Math.max(price.low, value))]);
  price.band(clamp(low), clamp(high));
  price.line(clamp(part(midpoints)), "midpoint");
  const size = shown.length > 300 ? 3 : 5;
  for (const fill of shown) {
    const x = price.x(fill.time), y = price.y(+fill.price), up = fill.side === "buy" ? size : -size;
    shape(price.svg, "polygon", {
      class: `mark ${fill.side} ${fill.role}`, points: `${x},${y - up} ${x - size},${y + up} ${x + size},${y + up}`,
    });
  }
  for (const [id, all, finest] of [["position", positions, 1], ["pnl", profits, .001]]) {
    const parts = all.map(part);
    charts[id] = new Chart(byId(id), state.from, state.to, [0, ...valuesOf(parts)], finest);
    parts.forEach((series, run) => charts[id].line(series, run ? "second" : ""));
  }
  const zoomed = state.from !== whole.from || state.to !== whole.to;
  byId("reset").hidden = !zoomed;
  byId("hint").hidden = zoomed;
  [...byId("runs").children].forEach((button, run) => button.setAttribute("aria-pressed", run === state.run));
  showFill();
}

function showFill() {
  const all = fills(), fill = all[state.fill], count = data.runs[state.run].fillCount, detail = byId("detail");
  document.querySelectorAll(".chosen, .cursor").forEach(node => node.remove());
  detail.replaceChildren();
  byId("previous").disabled = state.fill === 0;
  byId("next").disabled = state.fill >= all.length - 1;
  byId("which").textContent = fill ? `Fill ${state.fill + 1} of ${all.length}` : "Fills";
  if (!fill) {
    add(detail, "p", "There were no fills.");
    return;
  }
  if (inView(fill)) {
    Object.values(charts).forEach(chart => chart.upright(chart.x(fill.time), "cursor"));
    shape(charts.price.svg, "circle", { class: "chosen", cx: charts.price.x(fill.time), cy: charts.price.y(+fill.price), r: 10 });
  }
  add(add(detail, "p", `Order ${fill.order} ${fill.side}s ${fill.terms}`, "what " + fill.side), "span", fill.clock, "when");
  showRule(detail, "Why it traded at this price", fill.rule);
  if (fill.placement) showRule(detail, "Why the order rested there", fill.placement);
  const table = add(detail, "table");
  const marks = [1, 10, 60].map((seconds, i) => [`mark-out after ${seconds} s`, fill.markOuts[i]]);
  for (const [label, value] of [["position after it", fill.position.toLocaleString("en-US")], ["P&L after it", fill.pnl], ...marks]) {
    const row = add(table, "tr");
    add(row, "th", label);
    add(row, "td", value);
  }
  if (count > all.length) add(detail, "small", `The page has an even sample of the ${count.toLocaleString("en-US")} fills.`);
}

function showRule(parent, question, [citation, title, text]) {
  const paragraph = add(parent, "p");
  add(paragraph, "small", question);
  add(paragraph, "cite", `${citation}: ${title}`);
  paragraph.append(text.charAt(0).toUpperCase() + text.slice(1) + ".");
}

function showFigures() {
  const table = byId("figures");
  if (data.runs.length > 1) {
    const head = add(add(table, "thead"), "tr");
    ["", ...data.runs.map(run => run.name.split(" ")[0])].forEach(name => add(head, "th", name));
  }
  const body = add(table, "tbody");
  data.runs[0].figures.forEach(([label], i) => {
    const row = add(body, "tr", undefined, label.startsWith("P&L") ? "total" : "");
    add(row, "th", label);
    data.runs.forEach(run => { add(row, "td", run.figures[i][1]).title = run.figures[i][2]; });
  });
}

function step(by) {
  state.fill = Math.max(0, Math.min(fills().length - 1, state.fill + by));
  const fill = fills()[state.fill];
  if (fill && !inView(fill)) {
    const span = state.to - state.from;
    state.from = Math.max(whole.from, Math.min(whole.to - span, fill.time - span / 2));
    state.to = state.from + span;
    draw();
  } else {
    showFill();
  }
}

/** Chooses the fill nearest to a point of a chart. Only on the price chart does the height count. */
function choose(id, x, y) {
  const chart = charts[id];
  const distance = fill => Math.hypot(chart.x(fill.time) - x, id === "price" ? chart.y(+fill.price) - y : 0);
  let best = Infinity;
  fills().forEach((fill, i) => {
    if (inView(fill) && distance(fill) < best) [best, state.fill] = [distance(fill), i];
  });
  showFill();
}

function listen(id) {
  const svg = byId(id);
  const xOf = event => event.clientX - svg.getBoundingClientRect().left;
  let start = null, box = null;
  svg.addEventListener("pointerdown", event => {
    if (event.button !== 0) return;
    start = xOf(event);
    box = shape(svg, "rect", { class: "dragged", y: 0, height: "100%" });
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", event => {
    box?.setAttribute("x", Math.min(start, xOf(event)));
    box?.setAttribute("width", Math.abs(start - xOf(event)));
  });
  svg.addEventListener("pointercancel", () => { box?.remove(); box = null; });
  svg.addEventListener("pointerup", event => {
    if (!box) return;
    box.remove();
    box = null;
    const [from, to] = [start, xOf(event)].sort((a, b) => a - b).map(x => charts[id].timeAt(x));
    if (Math.abs(start - xOf(event)) < 6) {
      choose(id, start, event.clientY - svg.getBoundingClientRect().top);
    } else if (to - from > 1e-5) {
      Object.assign(state, { from, to });
      draw();
    }
  });
}

document.title = `${data.title} - Nacre backtest`;
byId("title").textContent = data.title;
byId("subtitle").textContent = `${data.format}, ${clock(data.start, 0)} to ${clock(data.end, 0)} Eastern`;
data.warnings.forEach(warning => add(byId("warnings"), "li", warning));
if (data.runs.length > 1) {
  data.runs.forEach((run, i) => add(byId("runs"), "button", run.name).addEventListener("click", () => {
    Object.assign(state, { run: i, fill: 0 });
    draw();
  }));
}
["price", "position", "pnl"].forEach(listen);
byId("previous").addEventListener("click", () => step(-1));
byId("next").addEventListener("click", () => step(1));
byId("reset").addEventListener("click", () => { Object.assign(state, whole); draw(); });
addEventListener("keydown", event => {
  if (event.key === "ArrowLeft" || event.key === "ArrowRight") step(event.key === "ArrowLeft" ? -1 : 1);
});
addEventListener("resize", draw);
showFigures();
draw();
