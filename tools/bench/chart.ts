import { figure } from './measure.js';

const ROW = 24;
const LEFT = 290;
const PLOT = 400;
const TOP = 52;
const TICKS = [0.2, 0.5, 1, 2, 5, 10, 20, 50, 100];
const [LEAST, MOST] = [TICKS[0], TICKS[TICKS.length - 1]];

/** A bar for each job, from the peer's speed, on a logarithmic scale. */
export function ratioChart(rows: { job: string; ratio: number }[]): string {
  const x = (ratio: number): number =>
    Math.round(LEFT + (PLOT * Math.log(Math.max(1, ratio / LEAST))) / Math.log(MOST / LEAST));
  const bottom = TOP + ROW * rows.length;
  const ticks = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="#dde1e6"/><text x="${x(tick)}" y="${TOP - 8}" text-anchor="middle" fill="#565e6c">${tick}×</text>`,
  );
  const bars = rows.map(({ job, ratio }, i) => {
    const y = TOP + ROW * i;
    const [from, to] = [x(Math.min(1, ratio)), x(Math.max(1, ratio))];
    const colour = ratio < 1 ? '#b3392f' : job.startsWith('Write') ? '#0b6b52' : '#2f6fb5';
    return (
      `<text x="${LEFT - 10}" y="${y + 16}" text-anchor="end">${job}</text>` +
      `<rect x="${from}" y="${y + 4}" width="${to - from}" height="16" fill="${colour}"/>` +
      `<text x="${to + 6}" y="${y + 16}" font-weight="bold">${figure(ratio)}×</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + PLOT + 50}" height="${bottom + 12}" font-family="sans-serif" font-size="13" fill="#16191f">`,
    '<title>Speed of aztec-code over that of the fastest peer</title><rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="20" font-weight="bold">Times as fast as the fastest peer</text>`,
    ...ticks,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
