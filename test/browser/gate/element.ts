import 'aztec-code/element';
import { PHONE } from './camera.js';
import { film, plugIn, sleep, ticket, until } from './rig.js';

const A = [ticket('<b>A</b>'), 240, 100];

function mount(attributes = {}, style = {}) {
  const element = document.createElement('aztec-scanner');
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  Object.assign(element.style, style);
  const events = [];
  for (const type of ['read', 'error'])
    element.addEventListener(type, ({ detail }) => events.push(detail.text ?? detail.reason));
  addEventListener('unhandledrejection', ({ reason }) => events.push(`unhandled ${reason}`));
  document.body.prepend(element);
  return { element, events, part: (name) => element.shadowRoot.querySelector(`[part~=${name}]`) };
}

const liveOf = (tracks) => tracks.filter(({ readyState }) => readyState === 'live').length;

export async function elementReads(attributes) {
  const tracks = plugIn(Object.assign(film(), { tickets: [A] }));
  const violations = [];
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));
  const { element, events, part } = mount(attributes);
  const before = element.camera;
  await until(() => events.length > 0);
  const spoken = element.shadowRoot.querySelector('.spoken');
  const seen = {
    before,
    events,
    advice: part('advice').textContent,
    spoken: spoken.textContent,
    markup: spoken.querySelector('b'),
  };
  element.remove();
  await sleep(0);
  return { ...seen, violations, after: [element.camera, liveOf(tracks)] };
}

/** The ticket's place on the screen, and the share of the frame that a tap on its middle focuses at. */
export async function elementPlaces(facing, objectFit) {
  const tracks = plugIn(Object.assign(film(), { tickets: [[A[0], 200, 100]] }), [
    {
      deviceId: 'a',
      facingMode: facing === 'front' ? 'user' : 'environment',
      abilities: { focusMode: ['continuous'] },
    },
  ]);
  const { element, part } = mount({ facing }, { width: '320px', height: '360px' });
  part('video').style.objectFit = objectFit;
  await until(() => part('outline'));
  const [origin, drawn] = [element, part('outline')].map((each) => each.getBoundingClientRect());
  const [clientX, clientY] = [drawn.x + drawn.width / 2, drawn.y + drawn.height / 2];
  part('video').dispatchEvent(new MouseEvent('click', { clientX, clientY, bubbles: true }));
  await until(() => tracks[0].getSettings().pointsOfInterest);
  const [{ x, y }] = tracks[0].getSettings().pointsOfInterest;
  const middle = [drawn.x + drawn.width / 2 - origin.x, drawn.y + drawn.height / 2 - origin.y];
  return { middle: middle.map(Math.round), focus: [x * 640, y * 360].map((pixels) => 10 * Math.round(pixels / 10)) };
}

export async function elementControls() {
  const tracks = plugIn(film(), PHONE);
  const { element, part } = mount();
  await until(() => !part('switch').hidden && !part('torch').hidden);
  part('torch').click();
  Object.assign(part('zoom'), { value: 3 }).dispatchEvent(new Event('input'));
  await until(() => tracks.at(-1).getSettings().zoom === 3);
  const first = [tracks.at(-1).getSettings().torch, part('torch').getAttribute('aria-pressed')];
  part('switch').click();
  await until(() => part('torch').hidden);
  return { first, second: [element.camera.deviceId, part('zoom').hidden, liveOf(tracks)] };
}

export async function elementRefused() {
  const scene = Object.assign(film(), { tickets: [A] });
  plugIn(scene);
  navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  const { element, events, part } = mount();
  element.messages = { denied: 'Kein <i>Zugriff</i>' };
  await until(() => events.length > 0);
  const shown = part('error').textContent;
  plugIn(scene);
  part('retry').click();
  await until(() => events.length > 1);
  return [shown, events, part('error').hidden];
}

export async function elementRemounted() {
  const tracks = plugIn(Object.assign(film(), { tickets: [A] }));
  const { element, events } = mount({ paused: '' });
  for (const milliseconds of [0, 1, 5, 20]) {
    element.remove();
    if (milliseconds) await sleep(milliseconds);
    document.body.append(element);
    await sleep(milliseconds);
  }
  await until(() => element.camera);
  await sleep(500);
  const whilePaused = [...events];
  element.paused = false;
  await until(() => events.length > 0);
  return [whilePaused, events, liveOf(tracks)];
}
