import type { FromView, ToView } from '../src/core/scanMessages';
import { scanStringsFor } from '../src/core/scanStrings';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

const api = acquireVsCodeApi();

export const text = scanStringsFor(document.documentElement.lang);

export function post(message: FromView): void {
  api.postMessage(message);
}

export function listen(listener: (message: ToView) => void): void {
  window.addEventListener('message', ({ data, origin }: MessageEvent<ToView>) => {
    if (origin === window.origin) listener(data);
  });
}
