// A body that is written bit by bit. Unlike a ReadableStream, it can end while a reader is still behind.

export interface Sink {
  /** Tells whether the reader keeps up. */
  write(text: string): boolean;
  end(): void;
}

/** Starts writing to a sink, and gives the function that stops. */
export type Stream = (sink: Sink) => () => void;

/** How much of a stream may wait for a reader that is slow or gone. */
export const MAX_BACKLOG_BYTES = 4_194_304;
