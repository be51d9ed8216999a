// Draws the `ChartData` of components/chart.tsx.
import uPlot from './uplot.js';

const HEIGHT = 240;
const PALETTE = ['accent', 'warn', 'good', 'bad', 'teal', 'muted'];
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const darkness = matchMedia('(prefers-color-scheme: dark)');

const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--chart-${name}`).trim();
const grouped = (text) => text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
const shortened = (label) => (label.length > 14 ? `${label.slice(0, 13)}…` : label);

function shade(chart, ranges) {
  const { ctx, bbox } = chart;
  ctx.save();
  ctx.fillStyle = `${colour('bad')}2e`;
  for (const { from, to } of ranges) {
    const place = (value) => Math.min(chart.valToPos(Number(value), 'x', true), bbox.left + bbox.width);
    const right = to === null ? bbox.left + bbox.width : place(to);
    ctx.fillRect(place(from), bbox.top, Math.max(right - place(from), 2), bbox.height);
  }
  ctx.restore();
}

function seriesOf({ label, values, bars, tone }, index, unit) {
  const stroke = () => colour(tone ?? PALETTE[index % PALETTE.length]);
  return {
    label,
    stroke,
    width: bars ? 0 : 2,
    points: { show: false },
    value: (_chart, _value, _series, at) =>
      at === null || values[at] === null ? '' : `${grouped(values[at])} ${unit}`,
    ...(bars && { fill: stroke, paths: uPlot.paths.bars({ size: [0.66, 40], radius: 0.08 }) }),
  };
}

export function drawChart(figure) {
  const { axis, x, xLabel, unit, series, shaded = [] } = JSON.parse(figure.dataset.chart);
  const isLabelled = axis === 'labels';
  const look = {
    stroke: () => colour('text'),
    font: `12px ${getComputedStyle(figure).fontFamily}`,
    ticks: { show: false },
    grid: { stroke: () => colour('grid'), width: 1 },
    values: (_chart, ticks) => ticks.map((tick) => COMPACT.format(tick)),
  };
  const labelled = {
    grid: { show: false },
    incrs: [1, 2, 3, 5, 7, 14, 30, 60],
    space: 16 + 7 * Math.max(...x.map((label) => shortened(label).length)),
    values: (_chart, ticks) => ticks.map((tick) => shortened(x[tick] ?? '')),
  };
  const chart = new uPlot(
    {
      width: figure.clientWidth,
      height: HEIGHT,
      padding: [10, 16, 0, 0],
      cursor: { y: false, drag: { x: false } },
      scales: {
        x: { time: false, ...(isLabelled && { range: [-0.6, x.length - 0.4] }) },
        y: { range: (_chart, min, max) => uPlot.rangeNum(Math.min(min, 0), Math.max(max, 0), 0.1, true) },
      },
      axes: [
        { ...look, size: 30, ...(isLabelled && labelled) },
        { ...look, size: 52 },
      ],
      series: [
        {
          label: xLabel,
          value: (_chart, _value, _series, at) => (at === null ? '' : isLabelled ? x[at] : grouped(x[at])),
        },
        ...series.map((each, index) => seriesOf(each, index, unit)),
      ],
      hooks: { drawClear: [(drawn) => shade(drawn, shaded)] },
    },
    [
      x.map((value, index) => (isLabelled ? index : Number(value))),
      ...series.map(({ values }) => values.map((value) => (value === null ? null : Number(value)))),
    ],
    figure,
  );
  new ResizeObserver(() => chart.setSize({ width: figure.clientWidth, height: HEIGHT })).observe(figure);
  darkness.addEventListener('change', () => chart.redraw());
}
