// Works out how things stand at any step. The data is a heading, then one record for each statement or remark.
const [heading, ...records] = JSON.parse(document.getElementById("data").textContent);
const statements = records.filter(record => !("remark" in record));
const remarks = [...Object.entries(heading.remarks), ...records.filter(record => "remark" in record).map(each => [each.line, each.remark])]
  .map(([line, comment]) => ({ line: Number(line), comment }));
const steps = groupSteps();

// An expectation is no step of its own: it belongs to the step that it is about.
function groupSteps() {
  const grouped = [];
  let feed = [];
  for (const statement of statements) {
    feed = feed.concat(statement.feed);
    if (!statement.expects) {
      grouped.push({ ...statement, feed, failures: [] });
      feed = [];
    } else if (statement.failure && grouped.length) {
      grouped.at(-1).failures.push(`Line ${statement.line}: ${statement.failure}`);
    }
    statement.step = Math.max(0, grouped.length - 1);
  }
  return grouped;
}

// What the exchange knows of a symbol after a step.
function marketAt(index, symbol) {
  const market = { buy: [], sell: [], buyShown: [], sellShown: [], waiting: [], trades: [], routes: new Map() };
  steps.slice(0, index + 1).forEach((step, at) => {
    for (const scene of step.scenes.filter(each => each.symbol === symbol)) {
      market.facts = scene.facts;
      for (const list of ["buy", "sell", "buyShown", "sellShown", "waiting"]) {
        scene[list]?.forEach(change => market[list].splice(change.at, change.remove, ...change.add));
      }
    }
    for (const event of step.events.filter(each => each.symbol === symbol)) {
      if (event.event === "trade") {
        market.trades.push({ at, size: event.quantity, price: event.price, who: `${event.buy} from ${event.sell}` });
      } else if (event.event === "order-filled-away") {
        market.trades.push({ at, size: event.quantity, price: event.price, who: `${event.order}, away`, away: true });
      } else if (event.event === "order-routed") {
        market.routes.set(event.order, event);
      }
    }
  });
  return market;
}

// What a reader of the public feed knows, from its messages alone. A part of a day lacks the earlier messages, so it
// takes the book that they add up to from its scenes.
function feedAt(index, symbol) {
  const shown = new Map();
  const trades = [];
  let phase = "closed";
  steps.slice(0, index + 1).forEach((step, at) => {
    for (const message of step.feed.filter(each => each.symbol === symbol)) {
      const { id, side, size, price } = message;
      const order = shown.get(id) ?? {};
      switch (message.feed) {
        case "added":
          shown.set(id, { name: `#${id}`, kind: "displayed", side, size, price, retail: message.retail });
          break;
        case "changed":
          if (price !== order.price) shown.delete(id);
          shown.set(id, { ...order, size, price });
          break;
        case "executed":
          trades.push({ at, size, price, who: `against #${id}` });
          order.size -= size;
          if (order.size === 0) shown.delete(id);
          break;
        case "removed":
          shown.delete(id);
          break;
        case "hidden-trade":
          trades.push({ at, size, price, who: "not displayed" });
          break;
        case "trading-status":
          phase = message.phase;
          break;
      }
    }
  });
  if (heading.part) {
    const { buyShown, sellShown, facts } = marketAt(index, symbol);
    const totals = levels => levels.map(level => ({ ...level, name: "", kind: "displayed" }));
    return { buy: totals(buyShown), sell: totals(sellShown), waiting: [], trades, facts: { phase: facts?.phase } };
  }
  const side = which => [...shown.values()].filter(order => order.side === which);
  return { buy: side("buy"), sell: side("sell"), waiting: [], trades, facts: { phase } };
}

function symbolsAt(index) {
  return [...new Set(steps.slice(0, index + 1).flatMap(step => step.scenes.map(scene => scene.symbol)))];
}
