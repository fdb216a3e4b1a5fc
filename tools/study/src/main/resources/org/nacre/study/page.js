// Draws one step, and moves between steps. Every word of the story goes in as a text node.
const SIDES = ["buy", "sell"];
const FRONT_OF_QUEUE = 4;
const byId = id => document.getElementById(id);
const shares = count => count.toLocaleString("en-US");
const isPublic = () => byId("public").checked;
let current = 0;
let symbol;

function element(tag, classes, ...children) {
  const made = document.createElement(tag);
  made.className = classes;
  return fill(made, children.flat());
}

function fill(parent, children) {
  parent.replaceChildren();
  children.filter(Boolean).forEach(child => parent.append(child));
  return parent;
}

// Scrolls within one panel, and never the page.
function reveal(panel, child) {
  if (!child) return;
  const top = child.getBoundingClientRect().top - panel.getBoundingClientRect().top;
  if (top < 30 || top + child.offsetHeight > panel.clientHeight) {
    panel.scrollTop += top - (panel.clientHeight - child.offsetHeight) / 2;
  }
}

function chip(classes, name, size, note) {
  return element("span", `chip ${classes}`, element("b", "", name), ` ${shares(size)} `, note && element("small", "", note));
}

// A day's queues are too long to draw. Each price keeps its first few orders and those in this step, and a total stands
// for the rest. The page has a side's orders only as far as its entry "more", and totals alone behind that.
function abridged(orders, totals, touched) {
  const sizes = new Map(totals.map(level => [level.price, level.size]));
  const counts = new Map();
  const cut = new Set();
  const drawn = [];
  const cutAt = price => cut.has(price) || (cut.add(price), drawn.push({ kind: "more", price, size: sizes.get(price) }));
  let behind = false;
  for (const order of orders) {
    behind ||= order.kind === "more";
    counts.set(order.price, (counts.get(order.price) ?? 0) + 1);
    const isCut = behind || counts.get(order.price) > FRONT_OF_QUEUE;
    if (isCut) cutAt(order.price);
    if (!isCut || (order.kind !== "more" && touched.has(order.name))) drawn.push(order);
  }
  const accounted = new Set(orders.map(order => order.display));
  if (behind) totals.filter(level => !accounted.has(level.price)).forEach(level => cutAt(level.price));
  return drawn;
}

function levelsOf(market, step) {
  const levels = new Map();
  const at = price => levels.get(price) ?? levels.set(price, { buy: [], sell: [], traded: 0 }).get(price);
  const touched = new Set(isPublic() ? [] : step.events.flatMap(event => [event.order, event.buy, event.sell]));
  for (const side of SIDES) {
    const slid = order => order.display && order.display !== order.price;
    const drawn = heading.part && !isPublic() ? abridged(market[side], market[`${side}Shown`], touched) : market[side];
    for (const order of drawn) {
      const note = order.kind !== "displayed" ? order.kind : slid(order) ? `shown at ${order.display}` : order.retail && "RTAL";
      at(order.price)[side].push(order.kind === "more"
        ? element("span", "mark", order.size ? `\u2026 ${shares(order.size)} displayed in all` : "\u2026 and more")
        : chip(order.kind + (touched.has(order.name) ? " touched" : ""), order.name, order.size, note));
    }
    for (const order of drawn.filter(slid)) {
      at(order.display)[side].push(chip("ghost", order.name, order.size, "is shown here"));
    }
    const { away, band } = market.facts[side] ?? {};
    if (away) at(away.price)[side].push(element("span", "mark", `away ${side === "buy" ? "bid" : "offer"} ${shares(away.size)}`));
    if (band) at(band)[side].push(element("span", "mark bound", side === "buy" ? "upper band" : "lower band"));
  }
  if (!isPublic() && step.collar && step.collar.symbol === symbol) {
    at(step.collar.price)[step.collar.side].push(element("span", "mark bound", `collar of ${step.collar.name}`));
  }
  market.trades.filter(trade => trade.at === current && !trade.away).forEach(trade => at(trade.price).traded += trade.size);
  return [...levels].sort(([one], [other]) => other - one);
}

function drawLadder(market, step) {
  const levels = levelsOf(market, step);
  const decimalsOf = price => price.length - price.indexOf(".") - 1;
  const widest = levels.reduce((most, [price]) => Math.max(most, decimalsOf(price)), 2);
  // Prices below a dollar get their four decimals; figure spaces keep the points in line.
  const label = price => {
    const text = price + "0".repeat(price < 1 ? Math.max(0, 4 - decimalsOf(price)) : 0);
    return text + "\u2007".repeat(Math.max(0, widest - decimalsOf(text)));
  };
  const queue = (level, side) => element("td", side, element("div", "queue", level[side]));
  const rows = levels.map(([price, level]) => element("tr", level.traded ? "traded" : "",
    queue(level, "buy"),
    element("th", "", label(price), level.traded && element("small", "", `${shares(level.traded)} traded`)),
    queue(level, "sell")));
  const nothing = Object.assign(element("td", "nothing", "The book is empty."), { colSpan: 3 });
  const ladder = fill(byId("ladder"), rows.length ? rows : [element("tr", "", nothing)]);
  reveal(byId("book"), ladder.querySelector(".traded") ?? ladder.querySelector(".touched") ?? ladder.querySelector(".buy .chip"));
}

function drawFacts({ facts }, step) {
  fill(byId("facts"), [
    ["Symbol", symbol], ["Phase", facts.phase], ["Clock", step.time], ["Own quote", facts.quote], ["NBBO", facts.nbbo],
    ["Last sale", facts.lastSale], ["Short sale test", facts.shortRestricted && "on"],
  ].map(([name, value]) => value && element("div", "", element("dt", "", name), element("dd", "", value))));
}

function drawWaiting({ waiting, routes }) {
  const note = order => {
    if (order.status !== "routed") return order.instructions;
    if (!routes.has(order.name)) return "routed earlier";
    const { destination, retail } = routes.get(order.name);
    return (destination === "ioc" ? "to the away quote" : `to the ${destination} auction`) + (retail ? ", as retail" : "");
  };
  fill(byId("waiting"), ["queued", "routed", "suspended"].map(status => {
    const chips = waiting.filter(order => order.status === status).map(order => element("span", `chip ${order.side}`,
      element("b", "", order.name), ` ${order.side} ${shares(order.size)} @ ${order.price ?? "market"} `, element("small", "", note(order))));
    return chips.length && element("dl", "queue", element("dt", "", status), chips);
  }));
}

function drawTrades({ trades }) {
  const rows = trades.map(trade => element("li", trade.at === current ? "fresh" : "",
    element("b", "", `${shares(trade.size)} @ ${trade.price}`), element("span", "", trade.who)));
  fill(byId("trades"), rows.length ? rows.reverse() : [element("li", "nothing", heading.part ? "None yet on this page." : "None yet.")]);
}

function drawExplanation(step) {
  const explain = (items, more, otherwise) => fill(byId("events"), [
    ...items, !items.length && element("li", "nothing", otherwise), more && element("li", "nothing", `And ${shares(more)} more.`),
  ]);
  if (isPublic()) {
    byId("caption").textContent = step.feed.length ? "The public sees only this." : "The public sees nothing of this step.";
    explain(step.feed.map(message => element("li", "", message.text)), step.moreFeed, "No message on the feed.");
    return;
  }
  byId("caption").textContent = step.caption;
  explain([
    ...step.events.map(event => element("li", event.event, `${event.text}.`, element("cite", "", `${event.rule}, ${event.title}`))),
    ...step.failures.map(failure => element("li", "failed", failure)),
  ], step.moreEvents, "No order is affected.");
}

function drawSymbols() {
  const symbols = symbolsAt(current);
  fill(byId("symbols"), symbols.length < 2 ? [] : symbols.map(each => {
    const button = element("button", "", each);
    button.setAttribute("aria-pressed", each === symbol);
    button.onclick = () => {
      symbol = each;
      draw();
    };
    return button;
  }));
}

function draw() {
  const step = steps[current];
  const market = (isPublic() ? feedAt : marketAt)(current, symbol);
  if (symbol === undefined) market.facts = {};
  document.body.classList.toggle("feed", isPublic());
  byId("position").textContent = `${current + 1} of ${steps.length}`;
  byId("first").disabled = byId("previous").disabled = current === 0;
  byId("last").disabled = byId("next").disabled = current === steps.length - 1;
  byId("lines").querySelector("[aria-current]")?.removeAttribute("aria-current");
  byId(`line-${step.line}`).setAttribute("aria-current", true);
  reveal(byId("lines"), byId(`line-${step.line}`));
  drawSymbols();
  drawFacts(market, step);
  drawWaiting(market);
  drawTrades(market);
  drawExplanation(step);
  drawLadder(market, step);
}

function go(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  symbol = steps[current].scenes[0]?.symbol;
  history.replaceState(null, "", `#${steps[current].line}`);
  draw();
}

// An address that ends in #12 opens at line 12.
function goToAddress() {
  const line = Number(location.hash.slice(1));
  go(steps.filter(step => step.line <= line).length - 1);
}

function listLines() {
  const lines = [...statements, ...remarks].sort((one, other) => one.line - other.line);
  byId("lines").style.setProperty("--gutter", `${String(lines.at(-1).line).length}ch`);
  let following = steps.length - 1;
  fill(byId("lines"), lines.reverse().map(({ line, text, comment, expects, failure, step = following }) => {
    following = step;
    const isStep = text && !expects;
    const button = element("button", expects ? "expects" : "", element("span", "number", text && String(line)),
      element("span", "private", text, expects && element("span", failure ? "failed" : "held", failure ? " \u2717 failed" : " \u2713"),
        element("span", "comment", comment.replace(/ crc=\w{8}$/, ""))),
      element("span", "public", `step ${step + 1}`));
    button.id = `line-${line}`;
    button.onclick = () => go(step);
    return element("li", isStep ? "" : "private", button);
  }).reverse());
}

function listen() {
  const moves = { first: () => go(0), previous: () => go(current - 1), next: () => go(current + 1), last: () => go(Infinity) };
  Object.entries(moves).forEach(([id, move]) => byId(id).onclick = move);
  byId("public").onchange = draw;
  const keys = {
    Home: moves.first, End: moves.last, f: () => byId("public").click(),
    ArrowLeft: moves.previous, ArrowUp: moves.previous, PageUp: moves.previous,
    ArrowRight: moves.next, ArrowDown: moves.next, PageDown: moves.next,
  };
  addEventListener("keydown", event => {
    if (keys[event.key] && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  addEventListener("hashchange", goToAddress);
}

document.title = byId("title").textContent = heading.file;
byId("part").textContent = heading.part ?? "";
document.body.classList.toggle("part", Boolean(heading.part));
if (steps.length) {
  listLines();
  listen();
  goToAddress();
} else {
  byId("caption").textContent = "This story has no steps.";
}
