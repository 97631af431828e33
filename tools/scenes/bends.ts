import type { Random } from './random.js';
import type { Bend } from './shot.js';

export function crumple(random: Random, strain: number): Bend {
  const waves = Array.from({ length: 5 }, () => {
    const [angle, push, rate] = [random.range(0, 7), random.range(0, 7), (2 * Math.PI) / random.range(22, 70)];
    const size = strain / rate;
    return [
      rate * Math.cos(angle),
      rate * Math.sin(angle),
      random.range(0, 7),
      size * Math.cos(push),
      size * Math.sin(push),
    ];
  });
  return (u, v) => {
    const moved: [number, number] = [0, 0];
    for (const wave of waves) {
      const swing = Math.sin(wave[0] * u + wave[1] * v + wave[2]);
      moved[0] += swing * wave[3];
      moved[1] += swing * wave[4];
    }
    return moved;
  };
}

/** A bend that depends only on the distance from a line: `profile` gives the shift across the line and along it. */
export function bendAbout(
  random: Random,
  offset: number,
  profile: (distance: number) => [number, number],
  angle: number = random.range(0, 2 * Math.PI),
): Bend {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (u, v) => {
    const [across, along] = profile(u * cos + v * sin - offset);
    return [across * cos - along * sin, across * sin + along * cos];
  };
}

export function together(a: Bend, b: Bend): Bend {
  return (u, v) => {
    const [first, second] = [a(u, v), b(u, v)];
    return [first[0] + second[0], first[1] + second[1]];
  };
}
