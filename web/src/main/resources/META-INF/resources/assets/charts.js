// Draws each canvas that carries a chart. Values are written on the marks, and lines differ in dash and point,
// so that nothing depends on colour alone.
const COLOURS = ["#0f6466", "#d08b1c", "#4a6fa5", "#a8506e", "#6b8f3c", "#7b8a8b", "#5b3f8c", "#8c5a2b", "#2f9c95", "#1f2d3d"];
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
const POINTS = ["circle", "rect", "triangle", "rectRot", "star"];
const LOSS = "#ad2a21";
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
        if (set.data[at] === null) return;
        if (horizontal) ctx.fillText(set.texts[at], Math.max(bar.x, bar.base) + 6, bar.y);
        else ctx.fillText(set.texts[at], bar.x, Math.min(bar.y, bar.base) - 3);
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

function dataset(kind, series, index) {
  const colour = COLOURS[index % COLOURS.length];
  const set = { label: series.name, data: series.values, texts: series.texts, backgroundColor: colour, borderColor: colour };
  if (kind === "LINES") {
    const pointRadius = series.values.length > MANY_POINTS ? 0 : 4;
    return { ...set, borderWidth: 2, borderDash: DASHES[index % DASHES.length], pointStyle: POINTS[index % POINTS.length], pointRadius };
  }
  const bar = { ...set, borderRadius: 3, maxBarThickness: kind === "BARS" || kind === "TORNADO" ? 26 : 64 };
  if (kind === "STACKED_COLUMNS") return { ...bar, borderRadius: 0, borderColor: "#fff", borderWidth: 1 };
  return kind === "WATERFALL" ? { ...bar, ...waterfall(series) } : bar;
}

function draw(canvas) {
  const { kind, unit, labels, series } = JSON.parse(canvas.dataset.chart);
  const width = canvas.parentElement.clientWidth;
  const horizontal = kind === "BARS" || kind === "TORNADO" || (kind === "WATERFALL" && width < 460);
  const stacked = kind === "STACKED_COLUMNS";
  const compact = new Intl.NumberFormat(document.documentElement.lang, {
    notation: "compact", compactDisplay: "long", maximumFractionDigits: 2,
  });
  const valueAxis = {
    stacked,
    grace: stacked || kind === "LINES" ? 0 : "8%",
    // A sliver below zero, such as an allowance, is not worth a whole division of the axis.
    bounds: stacked ? "data" : "ticks",
    border: { display: false },
    grid: { color: ({ tick }) => (tick?.value === 0 ? "#7c8e8f" : "#e8edec") },
    title: { display: unit.length > 1, text: unit },
    ticks: { maxTicksLimit: horizontal ? 4 : 7, includeBounds: false, callback: (value) => (Math.abs(value) < 1e6 ? value.toLocaleString("en") : compact.format(value)) + (unit === "%" ? "%" : "") },
  };
  const labelAxis = {
    stacked: stacked || kind === "TORNADO",
    grid: { display: false },
    ticks: { autoSkip: !horizontal && labels.every((label) => label.length < 16) && kind !== "WATERFALL", maxRotation: 0 },
  };
  if (horizontal) canvas.parentElement.style.minHeight = `${Math.max(220, labels.length * (18 + 22 * (kind === "TORNADO" ? 1 : series.length)) + 60)}px`;
  const letters = horizontal ? Math.min(34, width / 19) : Math.max(10, width / labels.length / 8);
  new Chart(canvas, {
    type: kind === "LINES" ? "line" : "bar",
    data: { labels: labels.map((label) => wrapped(label, letters)), datasets: series.map((one, index) => dataset(kind, one, index)) },
    plugins: kind === "LINES" || kind === "TORNADO" || stacked ? [] : [valueLabels],
    options: {
      indexAxis: horizontal ? "y" : "x",
      maintainAspectRatio: false,
      interaction: { mode: "index", intersect: false, axis: horizontal ? "y" : "x" },
      layout: { padding: { right: horizontal && kind !== "TORNADO" ? 7 * Math.max(...series.flatMap((one) => one.texts.map((text) => text.length))) : 0 } },
      scales: horizontal ? { x: valueAxis, y: labelAxis } : { x: labelAxis, y: valueAxis },
      plugins: {
        legend: { display: series.length > 1, position: "bottom", labels: { usePointStyle: kind === "LINES", boxWidth: 14, boxHeight: 9 } },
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
