// One chart: lines over the steps on a logarithmic scale, and a mark at the present step.
import uPlot from "uplot";
import type { CostSample } from "../../../../../wasm/api/index.js";
import { mix, type Palette } from "../../../../scene/palette.js";
import type { Line } from "./figures.js";
import { level, levelText, levelTicks, zeroLevel } from "./magnitude.js";

const height = 170;
const dashes = { solid: [], band: [], dashed: [7, 4], dotted: [2, 3] };
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const wholeSteps = Array.from({ length: 10 }, (_, power) =>
  [1, 2, 5].map((digit) => digit * 10 ** power),
).flat();

export class Chart {
  private readonly plot: uPlot;
  private now = 0;

  constructor(
    host: HTMLElement,
    private readonly lines: Line[],
    private readonly palette: Palette,
  ) {
    const rule = { stroke: palette.border, width: 1 };
    const font = "12px system-ui, sans-serif";
    const axis = { stroke: palette.muted, font, grid: rule, ticks: { show: false } };
    const options: uPlot.Options = {
      width: host.clientWidth,
      height,
      padding: [8, 18, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: (_, __, last) => [0, Math.max(last, 1)] },
        y: { range: (_, __, top) => [zeroLevel, Math.max(Math.ceil(top * 1.02), 1)] },
      },
      axes: [
        {
          ...axis,
          size: 24,
          incrs: wholeSteps,
          grid: { show: false },
          values: (_, steps) => steps.map((step) => (step ? compact.format(step) : "step 0")),
        },
        {
          ...axis,
          size: 48,
          splits: (_, __, ___, top) => levelTicks(top),
          values: (_, ticks) => ticks.map(levelText),
        },
      ],
      series: [
        {},
        ...lines.map(({ ink, stroke }) => ({
          stroke: stroke === "band" ? mix(palette[ink], palette.surface, 0.55) : palette[ink],
          width: stroke === "band" ? 7 : 2,
          dash: dashes[stroke].map((length) => length * devicePixelRatio),
          points: { show: (plot: uPlot) => plot.data[0].length === 1 },
        })),
      ],
      hooks: { draw: [(plot) => this.markPresent(plot)] },
    };
    this.plot = new uPlot(options, [[], ...lines.map(() => [])], host);
  }

  show(samples: CostSample[], now: number): void {
    this.now = now;
    const levels = this.lines.map(({ field }) =>
      samples.map(({ [field]: size }) => (size === undefined ? null : level(size))),
    );
    this.plot.setData([samples.map(({ step }) => step), ...levels]);
  }

  destroy(): void {
    this.plot.destroy();
  }

  private markPresent(plot: uPlot): void {
    const { ctx, bbox } = plot;
    const x = plot.valToPos(this.now, "x", true);
    ctx.save();
    ctx.fillStyle = this.palette.text;
    ctx.fillRect(x - devicePixelRatio / 2, bbox.top, devicePixelRatio, bbox.height);
    ctx.restore();
  }
}
