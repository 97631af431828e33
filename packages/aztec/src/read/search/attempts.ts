import { byMatching } from '../blur/attempt.js';
import { lazily } from '../common/scratch.js';
import { type Attempt, byEdges, type Geometry } from '../grid/attempt.js';
import { inEvenLight } from './even-light.js';

function bent(spacing: number, window: number, patch?: number): Geometry {
  return { kind: 'bent', stiffness: { spacing, window, patch }, measureTwice: true };
}

/** The lists that the plans are made of. Each is in the order of work. */
export interface Attempts {
  quick: Attempt[];
  usual: Attempt[];
  all: Attempt[];
  /** For heavy blur: the first, and then the rest. */
  blur: Attempt[];
  /** For a poor eye with a guessed mode message. */
  longShots: Attempt[];
  /** For one frame of video. */
  live: Attempt[];
  /** For frames of video added up, which are flat but may be noisy or blurred. */
  stacked: Attempt[];
}

function makeAttempts(): Attempts {
  const eyeOnly = byEdges({ geometry: { kind: 'eye-only' }, threshold: true });
  // A read that needed repair may owe that to a poor mesh. The eye's own map is the likeliest to be poor.
  const flat = byEdges({ geometry: { kind: 'flat', density: 1 }, threshold: true, improvesBelow: 1 });
  const gentlyBent = byEdges({
    geometry: { kind: 'bent', stiffness: { spacing: 4, window: 1.1 } },
    threshold: true,
    equalize: { sharpen: 0.5 },
    improvesBelow: 0.25,
  });
  const unsmoothed = byEdges({ geometry: { kind: 'pixels' }, threshold: true });
  const flatAndNoisy = byEdges({
    geometry: { kind: 'flat', density: 4 },
    resample: true,
    spread: 0.2,
    equalize: { sharpen: 0.5 },
  });
  const curved = byEdges({ geometry: bent(3, 0.9), resample: true, equalize: { sharpen: 0.3 } });
  const bentAndBlurred = byEdges({ geometry: bent(4, 2), resample: true, equalize: { sharpen: 0.8 } });
  const crumpled = byEdges({ geometry: bent(2, 1), equalize: { sharpen: 0.3 } });
  const folded = byEdges({ geometry: bent(2, 0.9, 1), equalize: { sharpen: 0.3 } });
  const bentAndNoisy = byEdges({ geometry: bent(3, 1.5), resample: true, spread: 0.25, equalize: { sharpen: 0.5 } });
  const flatAndBlurred = byEdges({ geometry: { kind: 'flat', density: 8 }, equalize: { sharpen: 0.9 } });

  const blurred = byMatching({
    suppleness: { terms: [0.02, 0.04, 0.05, 0.015], wrinkles: 0 },
    start: 0,
    rounds: 2,
    step: 3,
  });
  const curving = [0.02, 0.04, 0.15, 0.08, 0.02];
  const blurredAndBent = byMatching({ suppleness: { terms: curving, wrinkles: 0.15 }, start: 0, rounds: 2, step: 1 });
  const blurredAndCurved = byMatching({ suppleness: { terms: curving, wrinkles: 0 }, start: 1, rounds: 3, step: 1 });
  const creased = byEdges({ geometry: { kind: 'traced', spacing: 2 }, threshold: true, equalize: { sharpen: 0.3 } });
  const wrapped = byEdges({
    geometry: { kind: 'traced', spacing: 2, smoothed: { terms: [0.1, 0.2, 0.2, 0.2, 0.1], wrinkles: 0 } },
    threshold: true,
    equalize: { sharpen: 0.3 },
  });
  const shadowed = inEvenLight([gentlyBent, blurredAndBent]);

  const quick = [eyeOnly, flat, gentlyBent];
  const usual = [
    ...quick,
    unsmoothed,
    flatAndNoisy,
    curved,
    bentAndBlurred,
    crumpled,
    folded,
    creased,
    wrapped,
    blurred,
    shadowed,
  ];
  const blur = [blurred, blurredAndBent, blurredAndCurved];
  const all = [
    ...usual,
    bentAndNoisy,
    flatAndBlurred,
    blurredAndBent,
    blurredAndCurved,
    inEvenLight([curved, blurredAndCurved]),
  ];
  return {
    quick,
    usual,
    all,
    blur,
    longShots: [gentlyBent, blurred],
    live: [...quick, unsmoothed, flatAndNoisy, curved],
    stacked: [flat, flatAndNoisy, gentlyBent, blurred],
  };
}

export const attempts: () => Attempts = /* @__PURE__ */ lazily(makeAttempts);
