import { AztecReader, type Hints, type Scanned } from '@aztec-code/aztec';
import {
  BarcodeFormat,
  BinaryBitmap,
  DecodeHintType,
  type Exception,
  HybridBinarizer,
  NotFoundException,
  Result,
  ResultPoint,
  RGBLuminanceSource,
} from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { closeCamera, constraintsFor, openCamera } from '../camera/devices.js';
import { Preview } from '../camera/preview.js';
import { Grabber } from '../pixels/canvas.js';
import { play } from '../video/playback.js';
import { watchVideo } from './watch-video.js';

/** It gets null and an error for a frame with no symbol. */
export type DecodeContinuouslyCallback = (result: Result, error?: Exception) => unknown;
/** An element or its id. With none, one is made. */
type Video = string | HTMLVideoElement | null | undefined;
type Picture = string | HTMLImageElement | null | undefined;

function elementOf<Tag extends 'video' | 'img'>(source: unknown, tag: Tag): HTMLElementTagNameMap[Tag] {
  const element =
    typeof source === 'string' ? document.getElementById(source) : (source ?? document.createElement(tag));
  if ((element as Element | null)?.localName === tag) return element as HTMLElementTagNameMap[Tag];
  throw badArgument('the source', `a ${tag} element, or its id`, source);
}

function toResult({ text, bytes, corners }: Scanned): Result {
  return new Result(
    text,
    bytes,
    [1, 2, 3, 0].map((i) => new ResultPoint(corners[i].x, corners[i].y)),
    BarcodeFormat.AZTEC,
  );
}

/** The class of `@zxing/library`, for images and cameras. */
export class BrowserAztecCodeReader {
  /** The hints that each read uses. */
  hints: Map<DecodeHintType, unknown> | undefined;
  /** Accepted and not needed: each frame is scanned once. */
  timeBetweenDecodingAttempts = 0;
  private running = new AbortController();
  private preview: Preview | undefined;

  /** @param timeBetweenScansMillis After a result, a continuous scan gives no other for this long. */
  constructor(private readonly timeBetweenScansMillis = 500) {}

  /** Whether this runs where there is a `navigator`. */
  get hasNavigator(): boolean {
    return typeof navigator !== 'undefined';
  }

  /** Spelled as in `@zxing/library`. */
  get isMediaDevicesSuported(): boolean {
    return this.hasNavigator && Boolean(navigator.mediaDevices);
  }

  /** Whether the browser can list cameras. */
  get canEnumerateDevices(): boolean {
    return this.isMediaDevicesSuported;
  }

  /** The device's cameras. */
  async listVideoInputDevices(): Promise<MediaDeviceInfo[]> {
    return (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
  }

  /** An older name for `listVideoInputDevices`. */
  getVideoInputDevices(): Promise<MediaDeviceInfo[]> {
    return this.listVideoInputDevices();
  }

  /** The camera with this id, if there is one. */
  async findDeviceById(id: string): Promise<MediaDeviceInfo | undefined> {
    return (await this.listVideoInputDevices()).find(({ deviceId }) => deviceId === id);
  }

  /** Reads a symbol from a bitmap, or throws `NotFoundException`. */
  decodeBitmap(bitmap: BinaryBitmap): Result {
    return new AztecReader().decode(bitmap, this.hints as Hints<DecodeHintType>);
  }

  /** Copies what an element shows now. */
  createBinaryBitmap(element: HTMLImageElement | HTMLVideoElement): BinaryBitmap {
    const { data, width, height } = new Grabber().grab(element).image;
    return new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(data, width, height)));
  }

  /** Reads a symbol from what an element shows now, or throws `NotFoundException`. */
  decode(element: HTMLImageElement | HTMLVideoElement): Result {
    return this.decodeBitmap(this.createBinaryBitmap(element));
  }

  /** Reads a symbol from an image element, or else from the picture at an address. */
  decodeFromImage(source?: Picture, url?: string): Promise<Result> {
    return source ? this.decodeFromImageElement(source) : this.decodeFromImageUrl(url);
  }

  /** Reads a symbol from the picture at an address. */
  decodeFromImageUrl(url?: string): Promise<Result> {
    return this.decodeFromImageElement(Object.assign(new Image(), { crossOrigin: 'anonymous', src: url }));
  }

  /** Reads a symbol from an image element, or from the one with this id, once it has loaded. */
  async decodeFromImageElement(source: Picture): Promise<Result> {
    const image = elementOf(source, 'img');
    await image.decode();
    return this.decode(image);
  }

  /** Opens a camera, by default the back one, and waits for the first symbol. */
  decodeOnceFromVideoDevice(deviceId?: string | null, video?: Video): Promise<Result> {
    return this.decodeOnceFromConstraints(constraintsFor({ deviceId }), video);
  }

  /** An older name for `decodeOnceFromVideoDevice`. */
  decodeFromInputVideoDevice(deviceId?: string | null, video?: Video): Promise<Result> {
    return this.decodeOnceFromVideoDevice(deviceId, video);
  }

  /** Opens a camera by the constraints of `getUserMedia`, and waits for the first symbol. */
  async decodeOnceFromConstraints(constraints: MediaStreamConstraints, video?: Video): Promise<Result> {
    return this.decodeOnceFromStream(await this.open(constraints), video);
  }

  /** Plays a stream, and waits for the first symbol. */
  async decodeOnceFromStream(stream: MediaStream, video?: Video): Promise<Result> {
    return this.decodeOnce(await this.attach(stream, video));
  }

  /** Opens a camera, and calls back for each frame until `reset` is called. */
  decodeFromVideoDevice(
    deviceId: string | null | undefined,
    video: Video,
    callback: DecodeContinuouslyCallback,
  ): Promise<void> {
    return this.decodeFromConstraints(constraintsFor({ deviceId }), video, callback);
  }

  /** An older name for `decodeFromVideoDevice`. */
  decodeFromInputVideoDeviceContinuously(
    deviceId: string | null | undefined,
    video: Video,
    callback: DecodeContinuouslyCallback,
  ): Promise<void> {
    return this.decodeFromVideoDevice(deviceId, video, callback);
  }

  /** Opens a camera by the constraints of `getUserMedia`, and calls back for each frame. */
  async decodeFromConstraints(
    constraints: MediaStreamConstraints,
    video: Video,
    callback: DecodeContinuouslyCallback,
  ): Promise<void> {
    return this.decodeFromStream(await this.open(constraints), video, callback);
  }

  /** Plays a stream, and calls back for each frame. */
  async decodeFromStream(stream: MediaStream, video: Video, callback: DecodeContinuouslyCallback): Promise<void> {
    this.decodeContinuously(await this.attach(stream, video), callback);
  }

  /** Waits for the first symbol in a video element, or else in the video at an address. */
  decodeFromVideo(source?: Video, url?: string): Promise<Result> {
    return source ? this.decodeFromVideoElement(source) : this.decodeFromVideoUrl(url as string);
  }

  /** Plays the video at an address, and waits for the first symbol. */
  decodeFromVideoUrl(src: string): Promise<Result> {
    return this.decodeFromVideoElement(Object.assign(elementOf(null, 'video'), { src }));
  }

  /** Plays a video element, and waits for the first symbol. */
  async decodeFromVideoElement(source: Video): Promise<Result> {
    return this.decodeOnce(await this.play(source));
  }

  /** Calls back for each frame of a video element, or else of the video at an address. */
  decodeFromVideoContinuously(source: Video, url: string | null, callback: DecodeContinuouslyCallback): Promise<void> {
    return source
      ? this.decodeFromVideoElementContinuously(source, callback)
      : this.decodeFromVideoUrlContinuously(url as string, callback);
  }

  /** Plays the video at an address, and calls back for each frame. */
  decodeFromVideoUrlContinuously(src: string, callback: DecodeContinuouslyCallback): Promise<void> {
    return this.decodeFromVideoElementContinuously(Object.assign(elementOf(null, 'video'), { src }), callback);
  }

  /** Plays a video element, and calls back for each frame. */
  async decodeFromVideoElementContinuously(source: Video, callback: DecodeContinuouslyCallback): Promise<void> {
    this.decodeContinuously(await this.play(source), callback);
  }

  /** The first symbol in an image, or in a video that is playing. */
  async decodeOnce(element: HTMLImageElement | HTMLVideoElement): Promise<Result> {
    if (!('videoWidth' in element)) return this.decode(element);
    let result: Result | undefined;
    await this.watch(element, ([first]) => {
      if (!first) return;
      result = toResult(first);
      this.stopAsyncDecode();
    });
    if (result) return result;
    throw new NotFoundException('the scan was stopped before a symbol was found');
  }

  /** Calls back for each frame of a video that is playing, with a result or with `NotFoundException`. */
  decodeContinuously(video: HTMLVideoElement, callback: DecodeContinuouslyCallback): void {
    let quietUntil = 0;
    const none = null as unknown as Result;
    this.watch(video, (found) => {
      if (performance.now() < quietUntil) return;
      if (found.length === 0) callback(none, new NotFoundException('no Aztec symbol was found'));
      else quietUntil = performance.now() + this.timeBetweenScansMillis;
      for (const symbol of found) callback(toResult(symbol));
    }).catch((error) => callback(none, error));
  }

  /** Stops reading, and leaves the camera on. */
  stopAsyncDecode(): void {
    this.running.abort();
    this.running = new AbortController();
  }

  /** The same as `stopAsyncDecode`. */
  stopContinuousDecode(): void {
    this.stopAsyncDecode();
  }

  /** Stops scanning, and releases the camera. */
  reset(): void {
    this.stopAsyncDecode();
    this.preview?.close();
    this.preview = undefined;
  }

  private watch(video: HTMLVideoElement, onFrame: (found: Scanned[]) => void): Promise<void> {
    const charset = (this.hints?.get(DecodeHintType.CHARACTER_SET) ?? 'ISO-8859-1') as string;
    return watchVideo(video, { charset }, this.running.signal, onFrame);
  }

  private async open(constraints: MediaStreamConstraints): Promise<MediaStream> {
    this.reset();
    const { signal } = this.running;
    const stream = await openCamera(constraints);
    if (!signal.aborted) return stream;
    closeCamera(stream);
    throw new NotFoundException('the reader was reset while the camera was opening');
  }

  private async attach(stream: MediaStream, source: Video): Promise<HTMLVideoElement> {
    this.reset();
    const video = elementOf(source, 'video');
    if (!stream.active) throw new NotFoundException('the stream has ended');
    this.preview = new Preview(video, stream);
    await this.preview.started();
    return video;
  }

  private async play(source: Video): Promise<HTMLVideoElement> {
    this.stopAsyncDecode();
    const video = elementOf(source, 'video');
    await play(video);
    return video;
  }
}
