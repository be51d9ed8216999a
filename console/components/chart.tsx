/** Values stay decimal strings: the browser draws with floats, and shows the strings. */
export interface ChartData {
  /** `labels` spaces the points evenly, and `numbers` puts each at its value. */
  readonly axis: 'labels' | 'numbers';
  readonly xLabel: string;
  readonly x: readonly string[];
  readonly unit: string;
  readonly series: readonly {
    readonly label: string;
    readonly values: readonly (string | null)[];
    readonly bars?: true;
    readonly tone?: 'good' | 'warn' | 'pale';
  }[];
  /** Ranges of x to shade. Null is without end. */
  readonly shaded?: readonly { readonly from: string; readonly to: string | null }[];
}

/** Drawn by static/charts.js. */
export function Chart({ label, data }: { label: string; data: ChartData }) {
  return <figure class="chart" aria-label={label} data-chart={JSON.stringify(data)} />;
}
