import type { Position } from "../errors.js";

/**
 * Turns offsets into lines and columns. Ask in ascending order: it resumes where it stopped, so that a finding on
 * every line costs one pass even when the whole document is on one line.
 */
export function locator(text: string): (offset: number) => Position {
  const lineEnd = /\r\n?|\n/g;
  let nextEnd = lineEnd.exec(text);
  let cursor = text.startsWith("\uFEFF") ? 1 : 0;
  let line = 1;
  let column = 1;
  return (offset) => {
    while (nextEnd && lineEnd.lastIndex <= offset) {
      cursor = lineEnd.lastIndex;
      line++;
      column = 1;
      nextEnd = lineEnd.exec(text);
    }
    for (; cursor < offset; cursor++) {
      const isSecondHalfOfPair = (text.charCodeAt(cursor) & 0xfc00) === 0xdc00;
      if (!isSecondHalfOfPair) column++;
    }
    return { line, column };
  };
}
