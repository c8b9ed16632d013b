// Draws the signal and the registers of report.html. PlotData.java sets out the data.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const css = getComputedStyle(document.documentElement);
  const colours = {};
  const colour = (name) => (colours[name] ??= css.getPropertyValue("--" + name));
  const whole = (n) => n.toLocaleString("en-US");
  const clamp = (x, low, high) => Math.max(low, Math.min(high, x));

  const TOP = 0xffff;
  const LEFT = 54;
  const AXIS = 26;
  const FEWEST_SAMPLES = Math.min(16, data.samples);
  const sensors = data.overview.length;
  const lane = clamp(Math.round(620 / sensors), 40, 330);
  const bottom = lane * sensors;
  const canvas = byId("plot");
  const pen = canvas.getContext("2d");
  let from = 0;
  let to = data.samples;
  let width = 0;

  function unpack(text) {
    const bytes = atob(text);
    const word = (at) => bytes.charCodeAt(at) | (bytes.charCodeAt(at + 1) << 8);
    const heights = [];
    for (let at = 0; at < bytes.length; at += 2) {
      if (word(at)) {
        heights.push(word(at));
      } else {
        at += 2;
        heights.length += word(at);
      }
    }
    return heights;
  }

  const doubtful = unpack(data.doubtful);
  for (const strip of [...data.overview, ...data.windows]) {
    for (const key of ["input", "recovered", "missed", "invented"]) {
      strip[key] = strip[key].map(unpack);
    }
  }

  const x = (sample) => LEFT + ((sample - from) / (to - from)) * (width - LEFT);
  const y = (sensor, height) => (sensor + 1) * lane - 6 - ((height - 1) / (TOP - 1)) * (lane - 12);
  const heightOf = (value) => 1 + (TOP - 1) * ((value / 2 - data.low / 2) / (data.high / 2 - data.low / 2));

  // About this many round numbers from low to high.
  function ticks(low, high, count, leastStep) {
    const rough = high / count - low / count;
    const unit = 10 ** Math.floor(Math.log10(rough));
    const step = Math.max(leastStep, unit * [1, 2, 5, 10].find((m) => m * unit >= rough));
    const first = Math.ceil(low / step);
    return Array.from({ length: count + 1 }, (_, i) => (first + i) * step).filter((t) => t <= high);
  }

  // Seconds in the unit that suits the end of the view.
  function time(seconds) {
    const units = ["s", "ms", "µs", "ns", "ps"];
    const unit = clamp(Math.ceil(-Math.log10(to / data.rate) / 3), 0, units.length - 1);
    return (seconds * 1000 ** unit).toLocaleString("en-US", { maximumSignificantDigits: 12 }) + " " + units[unit];
  }

  // Each tick's sample and label: a time if the recording states its rate.
  function timeTicks(count) {
    return data.rate && to - from > 1
      ? ticks(from / data.rate, (to - 1) / data.rate, count, 0).map((t) => [t * data.rate, time(t)])
      : ticks(from, to - 1, count, 1).map((sample) => [sample, whole(sample)]);
  }

  function box(name, left, top, right, lower) {
    pen.fillStyle = colour(name);
    pen.fillRect(left, top, Math.max(1, right - left), Math.max(1, lower - top));
  }

  // Calls visit(point, left, right) for the strip's points in view, and one beyond each end.
  function eachPoint(strip, visit) {
    const first = Math.max(0, Math.floor((from - strip.start) / strip.span) - 1);
    const end = Math.min(strip.length, to - strip.start + strip.span) / strip.span;
    for (let i = first; i < end; i++) {
      visit(i, x(strip.start + i * strip.span), x(strip.start + Math.min(strip.length, (i + 1) * strip.span)));
    }
  }

  function drawInput(strip) {
    const [low, high = low] = strip.input;
    pen.fillStyle = pen.strokeStyle = colour("input");
    pen.lineWidth = 1;
    pen.lineJoin = "round";
    pen.beginPath();
    eachPoint(strip, (i, left, right) => {
      const top = y(strip.sensor, high[i]);
      if (strip.span === 1) {
        pen.lineTo((left + right) / 2, top);
      } else {
        pen.fillRect(left, top, Math.max(1, right - left), Math.max(1, y(strip.sensor, low[i]) - top));
      }
    });
    pen.stroke();
    if (strip.length === 1) {
      pen.fillRect(x(strip.start), y(strip.sensor, low[0]), x(strip.start + 1) - x(strip.start), 1);
    }
  }

  function drawMarks(strip, key) {
    const r = sensors > 1 ? 2 : 2.5;
    pen.fillStyle = pen.strokeStyle = colour(key === "recovered" ? key : "bad");
    pen.lineWidth = 1.3;
    for (const edge of strip[key]) {
      eachPoint(strip, (i, left, right) => {
        if (!edge[i]) {
          return;
        }
        const [cx, cy] = [(left + right) / 2, y(strip.sensor, edge[i])];
        // The event is somewhere in its span; a whisker shows how wide that is.
        if (strip.span > 1 && right - left > 4 * r) {
          pen.fillRect(left, cy - 0.5, right - left, 1);
        }
        pen.beginPath();
        if (key === "invented") {
          for (const side of [-r, r]) {
            pen.moveTo(cx - r, cy - side);
            pen.lineTo(cx + r, cy + side);
          }
        } else {
          pen.arc(cx, cy, key === "missed" ? r + 0.5 : r, 0, 2 * Math.PI);
        }
        key === "recovered" ? pen.fill() : pen.stroke();
      });
    }
  }

  // Draws a strip, except where one of the holes is.
  function drawStrip(strip, holes) {
    pen.save();
    pen.beginPath();
    pen.rect(LEFT, 0, width, bottom);
    holes.forEach((h) => pen.rect(x(h.start), 0, x(h.start + h.length) - x(h.start), bottom));
    pen.clip("evenodd");
    drawInput(strip);
    ["recovered", "missed", "invented"].forEach((key) => drawMarks(strip, key));
    pen.restore();
  }

  function drawBackground() {
    for (let m = 0; m < sensors; m++) {
      const level = (value) => y(m, clamp(heightOf(value), 1, TOP));
      box("quiet", LEFT, level(data.quiet[m][0]), width, level(data.quiet[m][1]));
    }
    const span = data.doubtfulSpan * data.frame;
    doubtful.forEach((_, i) => {
      const left = x(i * span);
      box("doubtful", left, 0, Math.max(left + 2, x((i + 1) * span)), bottom);
    });
    if (x(data.frame) - x(0) >= 40) {
      pen.textAlign = "left";
      for (let n = Math.floor(from / data.frame); n * data.frame < to; n++) {
        const left = x(n * data.frame);
        box("rule", left, 0, left, bottom);
        if (x(data.frame) - x(0) >= 110) {
          pen.fillStyle = colour("faint");
          pen.fillText("frame " + n, left + 4, 8);
        }
      }
    }
  }

  function drawAxes() {
    for (let m = 0; m < sensors; m++) {
      box("rule", LEFT, (m + 1) * lane, width, 0);
      pen.fillStyle = colour("faint");
      pen.textAlign = "right";
      if (sensors > 1) {
        pen.fillText("s" + m, LEFT - 6, (m + 0.5) * lane);
      }
      for (const value of sensors > 1 ? [] : ticks(data.low, data.high, 8, 0)) {
        const short = Number(value.toPrecision(10));
        pen.fillText(Math.abs(short) >= 1e9 ? short.toExponential() : short, LEFT - 6, y(m, heightOf(value)), LEFT - 8);
      }
      for (const end of data.range.filter((value) => value > data.low && value < data.high)) {
        box("warn", LEFT, y(m, heightOf(end)), width, 0);
      }
    }
    pen.textAlign = "center";
    for (const [sample, label] of timeTicks(Math.max(2, Math.floor(width / 110)))) {
      const at = x(sample + 0.5);
      const half = pen.measureText(label).width / 2;
      box("faint", at, bottom, at, bottom + 6);
      pen.fillText(label, Math.min(at, width - half), bottom + 16);
    }
  }

  function draw() {
    width = canvas.clientWidth;
    canvas.style.height = bottom + AXIS + "px";
    canvas.width = width * devicePixelRatio;
    canvas.height = (bottom + AXIS) * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "11px system-ui, sans-serif";
    pen.textBaseline = "middle";
    drawBackground();
    const span = data.overview[0].span;
    const inView = data.windows.filter((w) => w.start < to && w.start + w.length > from);
    const shown = x(span) - x(0) > 1 ? inView : [];
    data.overview.forEach((strip) => drawStrip(strip, shown.filter((w) => w.sensor === strip.sensor)));
    shown.forEach((strip) => drawStrip(strip, []));
    const underlined = inView.filter((w) => w.sensor === 0);
    underlined.forEach((w) => box("good", x(w.start), bottom + 1, Math.max(x(w.start) + 3, x(w.start + w.length)), bottom + 4));
    pen.clearRect(0, 0, LEFT, bottom + AXIS);
    drawAxes();

    const exact = underlined.reduce((sum, w) => sum + Math.min(to, w.start + w.length) - Math.max(from, w.start), 0);
    const value = (v) => Number(v.toPrecision(7));
    byId("view").textContent =
      `Samples ${whole(from)} to ${whole(to - 1)}` +
      (data.rate ? ` (${time(value(from / data.rate))} to ${time(value(to / data.rate))})` : "") +
      (span > 1 && exact === to - from ? ", at full resolution." : ".") +
      (sensors > 1 ? ` Each lane runs from ${value(data.low)} to ${value(data.high)}.` : "") +
      (data.doubtfulSpan > 1 && doubtful.some(Boolean) ? ` A shaded band is ${whole(data.doubtfulSpan)} frames with a doubtful one among them.` : "");
  }

  function show(first, end) {
    const length = clamp(Math.round(end - first), FEWEST_SAMPLES, data.samples);
    from = clamp(Math.round((first + end - length) / 2), 0, data.samples - length);
    to = from + length;
    draw();
  }

  // Moves each end of the view by a share of its length.
  const move = (left, right) => () => show(from + left * (to - from), to + right * (to - from));
  byId("zoom-in").onclick = move(0.25, -0.25);
  byId("zoom-out").onclick = move(-0.5, 0.5);
  byId("earlier").onclick = move(-0.5, -0.5);
  byId("later").onclick = move(0.5, 0.5);
  byId("whole").onclick = canvas.ondblclick = () => show(0, data.samples);
  for (const button of document.querySelectorAll("[data-frame]")) {
    button.onclick = () => {
      const start = button.dataset.frame * data.frame;
      show(start, Math.min(data.samples, start + data.frame));
      canvas.scrollIntoView({ block: "nearest" });
    };
  }

  const brush = byId("brush");
  const across = (event) => clamp(event.clientX - canvas.getBoundingClientRect().left, LEFT, width);
  let anchor = null;
  function release() {
    anchor = null;
    brush.hidden = true;
  }
  canvas.onpointerdown = (event) => {
    anchor = event.button === 0 ? across(event) : null;
  };
  canvas.onpointercancel = release;
  addEventListener("pointermove", (event) => {
    if (anchor !== null) {
      brush.hidden = false;
      brush.style.left = Math.min(anchor, across(event)) + "px";
      brush.style.width = Math.abs(anchor - across(event)) + "px";
    } else if (event.target === canvas) {
      canvas.title = data.columns[clamp(Math.floor(event.offsetY / lane), 0, sensors - 1)];
    }
  });
  addEventListener("pointerup", (event) => {
    if (anchor !== null && Math.abs(anchor - across(event)) > 4) {
      const ends = [anchor, across(event)].map((at) => from + ((at - LEFT) / (width - LEFT)) * (to - from));
      show(Math.min(...ends), Math.max(...ends));
    }
    release();
  });

  function drawRegisters() {
    const bit = (hex, n) => (parseInt(hex[hex.length - 1 - (n >> 2)], 16) >> (n & 3)) & 1;
    for (const row of document.querySelectorAll(".step canvas")) {
      const cells = clamp(Math.floor(row.clientWidth * devicePixelRatio), 1, data.bits);
      [row.width, row.height] = [cells, 1];
      const paint = row.getContext("2d");
      for (let cell = 0; cell < cells; cell++) {
        const [first, end] = [cell, cell + 1].map((c) => Math.floor((c * data.bits) / cells));
        let [old, fresh] = [0, 0];
        for (let n = first; n < end; n++) {
          const now = bit(row.dataset.hex, n);
          old += now & bit(row.dataset.before, n);
          fresh += now & ~bit(row.dataset.before, n);
        }
        for (const [name, ones] of [["quiet", end - first], ["input", old], ["recovered", fresh]]) {
          paint.globalAlpha = Math.sqrt(ones / (end - first));
          paint.fillStyle = colour(name);
          paint.fillRect(cell, 0, 1, 1);
        }
      }
    }
  }

  function redraw() {
    draw();
    drawRegisters();
  }
  addEventListener("resize", redraw);
  redraw();
})();
