// Draws series over time as SVG. A series is a list of [seconds, value] in time order, and each value holds until the next.

const MARGIN = { left: 66, right: 14, top: 10, bottom: 22 };
const TIME_STEPS = [1e-6, 1e-5, 1e-4, .001, .002, .005, .01, .02, .05, .1, .2, .5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600,
  900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];

function shape(parent, name, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  parent.append(node);
  return node;
}

function clock(seconds, decimals) {
  const unit = 10 ** decimals, ticks = Math.round(seconds * unit), whole = Math.floor(ticks / unit);
  const days = Math.floor(whole / 86400), rest = whole - days * 86400;
  const parts = [rest / 3600, rest / 60 % 60, rest % 60].map(part => String(Math.floor(part)).padStart(2, "0"));
  return parts.join(":") + (decimals ? "." + String(ticks - whole * unit).padStart(decimals, "0") : "")
    + (days ? (days > 0 ? "+" : "") + days + "d" : "");
}

/** Returns the part of a series between two times, with the values that hold at both ends. */
function between(series, from, to) {
  const inside = series.filter(([time]) => time > from && time <= to);
  const before = series.findLast(([time]) => time <= from);
  if (before) inside.unshift([from, before[1]]);
  if (inside.length) inside.push([to, inside.at(-1)[1]]);
  return inside;
}

function decimalsOf(step) {
  return Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
}

class Chart {
  /** Clears the element and draws axes that hold all the values. Its labels are no closer than the finest step. */
  constructor(svg, from, to, values, finest) {
    svg.replaceChildren();
    Object.assign(this, { svg, from, to, width: svg.clientWidth, height: svg.clientHeight });
    const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    const high = values.reduce((a, b) => Math.max(a, b), values[0] ?? 0);
    const room = Math.max((high - low) * .08, finest);
    this.low = low - room;
    this.high = high + room;
    this.valueAxis(finest);
    this.timeAxis();
  }

  x(time) {
    return MARGIN.left + (time - this.from) / (this.to - this.from) * (this.width - MARGIN.left - MARGIN.right);
  }

  y(value) {
    return MARGIN.top + (this.high - value) / (this.high - this.low) * (this.height - MARGIN.top - MARGIN.bottom);
  }

  timeAt(x) {
    const share = (x - MARGIN.left) / (this.width - MARGIN.left - MARGIN.right);
    return this.from + Math.min(1, Math.max(0, share)) * (this.to - this.from);
  }

  valueAxis(finest) {
    const wanted = Math.max(finest, (this.high - this.low) / (this.height / 32));
    const power = 10 ** Math.floor(Math.log10(wanted) + 1e-9);
    const step = power * [1, 2, 5, 10].find(times => times * power >= wanted * .999);
    for (let i = Math.ceil(this.low / step); i * step <= this.high; i++) {
      const y = this.y(i * step);
      shape(this.svg, "line", { class: i ? "grid" : "zero", x1: MARGIN.left, x2: this.width - MARGIN.right, y1: y, y2: y });
      shape(this.svg, "text", { x: MARGIN.left - 6, y: y + 4, "text-anchor": "end" }).textContent =
        (i * step).toFixed(decimalsOf(step));
    }
  }

  timeAxis() {
    const wanted = (this.to - this.from) / Math.max(2, this.width / 130);
    const step = TIME_STEPS.find(each => each >= wanted) ?? Math.ceil(wanted / 86400) * 86400;
    for (let i = Math.ceil(this.from / step); i * step <= this.to; i++) {
      const x = this.x(i * step);
      this.upright(x, "grid");
      shape(this.svg, "text", { x, y: this.height - 6, "text-anchor": x > this.width - 50 ? "end" : "middle" })
        .textContent = clock(i * step, decimalsOf(step));
    }
  }

  upright(x, style) {
    return shape(this.svg, "line", { class: style, x1: x, x2: x, y1: MARGIN.top, y2: this.height - MARGIN.bottom });
  }

  corners(series) {
    return series.flatMap(([time, value], i) => (i ? [series[i - 1][1], value] : [value])
      .map(each => this.x(time).toFixed(1) + "," + this.y(each).toFixed(1)));
  }

  line(series, style) {
    shape(this.svg, "polyline", { class: "line " + style, points: this.corners(series).join(" ") });
  }

  band(lower, upper) {
    const points = [...this.corners(lower), ...this.corners(upper).reverse()].join(" ");
    shape(this.svg, "polygon", { class: "spread", points });
  }
}
