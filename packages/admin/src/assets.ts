import { PAGE_FILES } from './page-files.js';

export interface Asset {
  /** The `Content-Type`. */
  readonly type: string;
  readonly body: string | Uint8Array<ArrayBuffer>;
}

/**
 * One of the page's files, by its path below the mount: `index.html`, `app.js`.
 *
 * The page is served at a URL that ends in a slash, so it reaches its files and `api/…` by relative URLs. Its
 * Content-Security-Policy allows scripts, styles, fonts and images from these files (and `data:` images), and
 * nothing inline.
 */
export function asset(path: string): Asset | undefined {
  const file = PAGE_FILES.get(path);
  return file && { type: file.type, body: 'text' in file ? file.text : Buffer.from(file.base64, 'base64') };
}
