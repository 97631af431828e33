const POLL_MILLISECONDS = 100;

/** A track that the page itself stops sends no event, and not every browser then ends the element. */
export function hasEnded({ ended, error, srcObject }: HTMLVideoElement): boolean {
  const tracks = srcObject && 'getVideoTracks' in srcObject ? srcObject.getVideoTracks() : undefined;
  return ended || error !== null || tracks?.every(({ readyState }) => readyState === 'ended') === true;
}

/** Settles once a video plays or has ended. WebKit's own promise never does if the stream ends first. */
export async function play(video: HTMLVideoElement): Promise<void> {
  // iOS plays by itself only what is inline and muted.
  const playing = Object.assign(video, { muted: true, playsInline: true }).play();
  let timer: ReturnType<typeof setInterval> | undefined;
  const ending = new Promise<void>((resolve) => {
    timer = setInterval(() => hasEnded(video) && resolve(), POLL_MILLISECONDS);
  });
  await Promise.race([playing, ending]).finally(() => clearInterval(timer));
}
