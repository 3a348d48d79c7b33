// Draws each canvas that carries a chart. Values are written on the marks, and lines differ in dash and point,
// so that nothing depends on colour alone.
const COLOURS = ["#0f6466", "#d08b1c", "#4a6fa5", "#a8506e", "#6b8f3c", "#7b8a8b", "#5b3f8c", "#8c5a2b", "#2f9c95", "#1f2d3d"];
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
const POINTS = ["circle", "rect", "triangle", "rectRot", "star"];
const LOSS = "#ad2a21";
const GAIN = "#2f8a55";
const MANY_POINTS = 24;

Chart.defaults.font.family = "Sarabun, sans-serif";
Chart.defaults.font.size = 13;
Chart.defaults.color = "#3f5153";
Chart.defaults.animation = false;

const valueLabels = {
  id: "valueLabels",
  afterDatasetsDraw(chart) {
    const { ctx, data, options, chartArea } = chart;
    const horizontal = options.indexAxis === "y";
    ctx.save();
    ctx.font = "600 13px Sarabun";
    ctx.fillStyle = "#17282a";
    ctx.textAlign = horizontal ? "left" : "center";
    ctx.textBaseline = horizontal ? "middle" : "bottom";
    data.datasets.forEach((set, index) => {
      const marks = chart.getDatasetMeta(index).data;
      const room = chartArea.width / marks.length / data.datasets.length;
      if (!horizontal && set.texts.some((text) => ctx.measureText(text).width > room)) return;
      marks.forEach((bar, at) => {
        const text = (set.labels ?? set.texts)[at];
        if (set.data[at] === null || !text) return;
        if (horizontal) ctx.fillText(text, Math.max(bar.x, bar.base) + 6, bar.y);
        else ctx.fillText(text, bar.x, Math.min(bar.y, bar.base) - 3);
      });
    });
    ctx.restore();
  },
};

/** Breaks at word boundaries, which Thai does not mark with spaces. */
function wrapped(label, width) {
  const lines = [""];
  for (const { segment } of new Intl.Segmenter("th", { granularity: "word" }).segment(label)) {
    if (lines.at(-1) && (segment.trim().length > 1 || segment === "(") && !lines.at(-1).endsWith("(") && (lines.at(-1) + segment).length > width) lines.push("");
    lines[lines.length - 1] += segment;
  }
  return lines.length > 3 ? [...lines.slice(0, 2), lines[2] + "…"] : lines;
}

function waterfall({ values }) {
  let level = values[0];
  const last = values.length - 1;
  return {
    data: values.map((value, at) => (value === null ? null : at === 0 || at === last ? [0, value] : [level, (level -= value)])),
    backgroundColor: values.map((value, at) => (at === 0 ? COLOURS[0] : at < last ? COLOURS[1] : value < 0 ? LOSS : "#0d3b3e")),
  };
}

function bridge({ values }) {
  let level = 0;
  const last = values.length - 1;
  return {
    data: values.map((value, at) => (at === last ? [0, value] : [level, (level += value)])),
    backgroundColor: values.map((value, at) => (at === last ? "#0d3b3e" : value < 0 ? LOSS : GAIN)),
    minBarLength: 2,
  };
}

/** What was reached lies over what was possible, which carries the label of both. */
function filled([reached, possible]) {
  const bar = { grouped: false, borderRadius: 3, maxBarThickness: 26 };
  return [
    { ...bar, label: reached.name, data: reached.values, texts: reached.texts, labels: [], backgroundColor: COLOURS[0] },
    { ...bar, label: possible.name, data: possible.values, texts: possible.texts, labels: possible.texts.map((text, at) => `${reached.texts[at]} / ${text}`), backgroundColor: "#dbe3e2" },
  ];
}

function dataset(kind, series, index) {
  const colour = COLOURS[index % COLOURS.length];
  const set = { label: series.name, data: series.values, texts: series.texts, backgroundColor: colour, borderColor: colour };
  if (kind === "LINES") {
    const pointRadius = series.values.length > MANY_POINTS ? 0 : 4;
    return { ...set, borderWidth: 2, borderDash: DASHES[index % DASHES.length], pointStyle: POINTS[index % POINTS.length], pointRadius };
  }
  const bar = { ...set, borderRadius: 3, maxBarThickness: kind === "BARS" || kind === "TORNADO" ? 26 : 64 };
  if (kind === "STACKED_COLUMNS") return { ...bar, borderRadius: 0, borderColor: "#fff", borderWidth: 1 };
  return { ...bar, ...{ WATERFALL: waterfall, BRIDGE: bridge }[kind]?.(series) };
}

function draw(canvas) {
  const { kind, unit, inMillions, labels, series } = JSON.parse(canvas.dataset.chart);
  const width = canvas.parentElement.clientWidth;
  const steps = kind === "WATERFALL" || kind === "BRIDGE";
  const horizontal = ["BARS", "TORNADO", "FILLED"].includes(kind) || (steps && width < 460);
  const stacked = kind === "STACKED_COLUMNS";
  const lowest = Math.min(0, ...labels.map((_, at) => series.reduce((sum, one) => sum + Math.min(0, one.values[at]), 0)));
  const highest = Math.max(0, ...labels.map((_, at) => series.reduce((sum, one) => sum + Math.max(0, one.values[at]), 0)));
  const valueAxis = {
    stacked,
    grace: stacked || kind === "LINES" ? 0 : "8%",
    // A sliver below zero, such as an allowance, is not worth a whole division of the axis.
    afterBuildTicks: (axis) => {
      if (!stacked || -lowest > highest / 20) return;
      axis.ticks = axis.ticks.filter(({ value }) => value >= 0);
      axis.min = lowest;
    },
    border: { display: false },
    grid: { color: ({ tick }) => (tick?.value === 0 ? "#7c8e8f" : "#e8edec") },
    title: { display: unit.length > 1, text: unit },
    ticks: { maxTicksLimit: horizontal ? 4 : 7, callback: (value) => (inMillions ? value / 1e6 : value).toLocaleString("en").replace("-", "−") + (unit === "%" ? "%" : "") },
  };
  const labelAxis = {
    stacked: stacked || kind === "TORNADO",
    grid: { display: false },
    ticks: { autoSkip: !horizontal && labels.every((label) => label.length < 16) && !steps, maxRotation: 0 },
  };
  if (horizontal) canvas.parentElement.style.minHeight = `${Math.max(220, labels.length * (18 + 22 * (kind === "BARS" ? series.length : 1)) + 60)}px`;
  const letters = horizontal ? Math.min(34, width / 19) : Math.max(10, width / labels.length / 8);
  new Chart(canvas, {
    type: kind === "LINES" ? "line" : "bar",
    data: { labels: labels.map((label) => wrapped(label, letters)), datasets: kind === "FILLED" ? filled(series) : series.map((one, index) => dataset(kind, one, index)) },
    plugins: kind === "LINES" || kind === "TORNADO" || stacked ? [] : [valueLabels],
    options: {
      indexAxis: horizontal ? "y" : "x",
      maintainAspectRatio: false,
      interaction: { mode: "index", intersect: false, axis: horizontal ? "y" : "x" },
      layout: { padding: { right: horizontal && kind !== "TORNADO" ? (kind === "FILLED" ? 16 : 7) * Math.max(...series.flatMap((one) => one.texts.map((text) => text.length))) : 0 } },
      scales: horizontal ? { x: valueAxis, y: labelAxis } : { x: labelAxis, y: valueAxis },
      plugins: {
        legend: { display: series.length > 1 || kind === "LINES", position: "bottom", labels: { usePointStyle: kind === "LINES", boxWidth: 14, boxHeight: 9 } },
        tooltip: {
          callbacks: {
            title: ([item]) => labels[item.dataIndex],
            label: (item) => `${item.dataset.label}: ${item.dataset.texts[item.dataIndex]}`,
          },
        },
      },
    },
  });
}

htmx.onLoad(async (root) => {
  const canvases = root.querySelectorAll("canvas[data-chart]");
  if (!canvases.length) return;
  await Promise.all([document.fonts.load("13px Sarabun", "aก"), document.fonts.load("600 13px Sarabun", "a")]);
  Object.values(Chart.instances).filter((chart) => !chart.canvas.isConnected).forEach((chart) => chart.destroy());
  canvases.forEach((canvas) => canvas.isConnected && !Chart.getChart(canvas) && draw(canvas));
});
