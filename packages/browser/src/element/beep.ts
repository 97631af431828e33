const TONE = { hertz: 1760, seconds: 0.09, volume: 0.15 };
const BUZZ_MILLISECONDS = 60;

let context: AudioContext | undefined;

/** A short tone and a vibration. A browser may allow neither until the user has touched the page. */
export function beep(): void {
  navigator.vibrate?.(BUZZ_MILLISECONDS);
  if (typeof AudioContext === 'undefined') return;
  context ??= new AudioContext();
  context.resume().catch(() => {});
  const [tone, gain] = [context.createOscillator(), context.createGain()];
  tone.frequency.value = TONE.hertz;
  gain.gain.value = TONE.volume;
  tone.connect(gain).connect(context.destination);
  tone.start();
  tone.stop(context.currentTime + TONE.seconds);
}
