// The gate's scenarios in gate/, in Chromium, Firefox and WebKit.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/command.js';
import { ENGINES, firefox } from '../support/engines.js';
import { openStage } from '../support/stage.js';

const SCENARIOS = join(ROOT, 'test/browser/gate/index.ts');
const STRICT = "default-src 'self'";
const like = (pattern) => expect.stringMatching(pattern);

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  // WebKitGTK 2.50 may deadlock when a playing video is detached and put back. Nothing else gets a second try.
  const options = { retry: { count: engine === 'webkit' ? 1 : 0, condition: /^the page froze/ } };
  let stage;
  beforeAll(async () => {
    stage = await openStage(ENGINES[engine], SCENARIOS);
  });
  afterAll(() => stage?.close());
  const plays = (title, call, expected, policy) =>
    test(title, options, async () => expect(await stage.play(call, policy)).toEqual(expected));

  plays('a ticket under a thumb for 32 frames and 3 seconds is admitted once', 'thumb', ['A']);
  plays('one that leaves for 0.8 s at 60 frames a second is admitted once', ['shownAgain', 800, 48], ['A']);
  plays('one that is shown 4 s later at 5 frames a second is admitted again', ['shownAgain', 4000, 20], ['A', 'A']);
  plays('time in a hidden tab counts', 'hiddenTab', ['A', 'A']);
  plays('a second scan ends the first', ['scannedTwice', false], [[], ['A'], ['ended', 'live']]);
  plays(
    'a second scan ends one that is still opening',
    ['scannedTwice', true],
    [like(/^AbortError/), ['A'], ['ended', 'live']],
  );

  plays('it goes on after the video is paused', ['disturbed', 'paused'], [['A', 'B'], [], 'live']);
  plays('it goes on after the video is detached and put back', ['disturbed', 'detached'], [['A', 'B'], [], 'live']);
  plays(
    'it goes on after the Back button, with the camera off meanwhile',
    ['disturbed', 'left'],
    [['A', 'B'], [], 'ended'],
  );
  plays('a stopped track is reported', ['lost', 'stopped'], [[like(/^ended: the camera/)], 'ended']);
  plays('a changed source is reported', ['lost', 'changed'], [[like(/^ended: .*source/)], 'ended']);
  plays('a muted track is reported, and read again afterwards', 'muted', [like(/^interrupted: .*muted/)]);

  plays('pause, resume and forget', 'paused', [
    ['A', false],
    ['A', 'B'],
    ['A', 'B', 'A'],
  ]);
  plays('a pause between two tickets of one frame loses neither', 'pausedBetweenTwo', [1, ['A', 'B']]);
  plays('a region in shares', ['inRegion', { x: 0.4, y: 0, width: 0.6, height: 1 }], [['B', 248, 108]]);
  plays('the visible region', ['inRegion', 'visible', { objectFit: 'cover' }], [['B', 248, 108]]);
  plays(
    'the visible region, under object-position',
    ['inRegion', 'visible', { objectFit: 'cover', objectPosition: 'left' }],
    [['A', 48, 108]],
  );
  plays('the lens that can focus, its torch and zoom, and a change of camera', 'lenses', {
    first: ['main', true, { min: 1, max: 8 }],
    set: [[{ zoom: 3 }, { torch: true }], like(/from 1 to 8/)],
    second: ['selfie', false, null],
    refusal: like(/^no-camera: .*deviceId/),
    last: 'selfie',
    live: 1,
    admitted: ['A'],
  });
  const lens = { torch: [false, true], zoom: { min: 1, max: 4 }, focusMode: ['continuous'] };
  plays('zoom and focus, where they cannot be mixed with other constraints', ['controls', lens, { zoom: true }], {
    hasTorch: true,
    zoom: 2,
    couldFocus: true,
    pointsOfInterest: [{ x: 0.25, y: 0.5 }],
  });
  plays(
    'a camera with no torch or focus, whose zoom is not asked for',
    ['controls', { ...lens, torch: [false], focusMode: [] }, {}],
    { hasTorch: false, couldFocus: false },
  );
  plays('each read has its own image', 'withImage', [640, ['A', 'B']]);
  plays('it zooms in on a small ticket, and out again', 'autoZoom', [['far'], 2]);
  plays('the front camera', ['chosen', { facing: 'front' }], [['back', 'front', 'back'], 'selfie']);
  plays('an outdated deviceId', ['chosen', { deviceId: 'old' }], [expect.anything(), like(/deviceId.*listCameras/)]);
  test('maxScansPerSecond', options, async () => expect(await stage.play('slowly')).toBeLessThanOrEqual(3));

  const upright = { corner: [48, 108], mirrored: false };
  plays('frames are copied, not drawn', 'pixelPath', { ...upright, isCopied: true });
  plays('and still so if the video moves on while a copy is checked', 'lateCopy', { ...upright, isCopied: true });
  for (const flip of [false, true])
    plays(`a turned frame keeps its positions (flip: ${flip})`, ['pixelPath', { rotation: 90, flip }], {
      ...upright,
      // An engine that does not say how a frame is turned gets the canvas.
      isCopied: engine === 'chromium' || expect.any(Boolean),
    });
  plays('workerUrl under a strict policy', ['workerAt', '/worker.js'], [['A'], ['/worker.js']], STRICT);
  plays('a wrong workerUrl', ['workerAt', '/none.js'], [like(/workerUrl must/), ['/none.js']]);
  for (const source of ['element', 'stream'])
    plays(`the ZXing reader settles when its ${source} ends`, ['readerAtTheEnd', source], like(/^NotFound.*ended/));

  plays('an img with srcset is read from all its pixels', 'denseImage', [['Still', true]]);
  plays('a small SVG at a blob: address', 'tinyDrawing', ['Still']);
  plays('an SVG where the policy allows only data:', 'drawingAsBlob', ['Still'], `${STRICT}; img-src data:`);
  plays('an SVG where it allows neither', 'drawingAsBlob', like(/Content-Security-Policy/), STRICT);
  plays('what is no image', 'noImage', like(/not an image/), STRICT);
  plays('a JPEG with no end marker', ['jpegWithoutEnd', 1], [['Top', 'Bottom'], []]);
  plays('a JPEG that is cut off', ['jpegWithoutEnd', 0.6], [['Top'], [like(/cut off/)]]);
  plays('a PDF is pointed to its entry', 'pdfAsImage', like(/aztec-code\/browser\/files/));
  plays('a signal ends the wait for a picture', 'abortedImage', like(/^TimeoutError/));
  plays('a search that reaches its limit says so', 'crowdedImage', [like(/limit on work/)]);

  const read = {
    before: null,
    events: ['<b>A</b>'],
    advice: 'Ticket read',
    spoken: 'Ticket read: <b>A</b>',
    markup: null,
  };
  plays(
    'the element reads under a strict policy, and releases the camera',
    ['elementReads', { 'worker-url': '/worker.js', beep: '' }],
    { ...read, violations: [], after: [null, 0] },
    STRICT,
  );
  for (const [facing, fit, middle] of [
    ['back', 'cover', [122, 182]],
    ['front', 'cover', [198, 182]],
    ['back', 'contain', [141, 181]],
  ])
    plays(`its outline and its focus are true for the ${facing} camera under ${fit}`, ['elementPlaces', facing, fit], {
      middle,
      focus: [280, 180],
    });
  plays('its torch, zoom and change of camera', 'elementControls', {
    first: [true, 'true'],
    second: ['wide', true, 1],
  });
  plays('it explains a refusal in any language, and tries again', 'elementRefused', [
    'Kein <i>Zugriff</i>Try again',
    ['denied', '<b>A</b>'],
    true,
  ]);
  plays('it has one stream however often it is mounted, and can start paused', 'elementRemounted', [
    [],
    ['<b>A</b>'],
    1,
  ]);

  plays('BarcodeDetector keeps to its standard', 'detector', {
    svgImage: ['Still'],
    empty: [],
    unloaded: like(/^InvalidStateError/),
    invalid: like(/^TypeError/),
    unsupported: [],
  });
});

test('a page that freezes fails its own scenario, and not the next', async () => {
  const stage = await openStage(ENGINES.webkit, SCENARIOS, 5000);
  onTestFinished(() => stage.close());
  await expect(stage.play('freeze')).rejects.toThrow('the page froze in freeze');
  expect(await stage.play('tinyDrawing')).toEqual(['Still']);
});

test('Firefox with resistFingerprinting says why it cannot read', async () => {
  const stage = await openStage((url) => firefox(url, { 'privacy.resistFingerprinting': true }), SCENARIOS);
  onTestFinished(() => stage.close());
  expect(await stage.play('withHiddenCanvas')).toEqual([like(/resistFingerprinting/)]);
});
