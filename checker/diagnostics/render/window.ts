/** Which columns of a snippet are shown, when its lines are too long or too deeply indented. */
import type { MarkedLine } from "./marks.js";
import { displayWidth, isPlain } from "./width.js";

export interface Window {
  readonly left: number;
  readonly right: number;
  /** The room that there is for code. */
  readonly width: number;
}

/** Kept on each side of what matters, which leaves room for an ellipsis. */
const PADDING = 6;
const LONG_INDENT = 20;
const KEPT_INDENT = 16;

export function chooseWindow(lines: readonly MarkedLine[], width: number): Window {
  let [indent, spanLeft, spanRight, labelRight, longest] = [Infinity, Infinity, 0, 0, 0];
  for (const { text, marks } of lines) {
    const codeStart = text.search(/\S/);
    if (codeStart !== -1) indent = Math.min(indent, displayWidth(text.slice(0, codeStart)));
    longest = Math.max(longest, displayWidth(text));
    for (const { start, end, label } of marks) {
      spanLeft = Math.min(spanLeft, start);
      spanRight = Math.max(spanRight, end + PADDING);
      labelRight = Math.max(labelRight, end + PADDING + (label === undefined ? 0 : displayWidth(label) + 1));
    }
  }
  indent = indent === Infinity ? 0 : Math.max(indent - PADDING, 0);
  spanLeft = Math.max(spanLeft - PADDING, 0);

  const from = (left: number): Window => ({ left: Math.max(left, 0), right: Math.max(left, 0) + width, width });
  const left = indent > LONG_INDENT ? indent - KEPT_INDENT : 0;
  if (longest - left <= width) return { left, right: Math.max(longest, left), width };
  if (labelRight - indent <= width) return from(indent);
  if (labelRight - spanLeft <= width) return from(spanLeft - Math.floor((width - labelRight + spanLeft) / 2));
  if (spanRight - spanLeft <= width) return from(spanLeft - Math.floor((width - spanRight + spanLeft) / 5) * 2);
  return { left: spanLeft, right: spanRight, width };
}

/** The part of a line that a window shows. `left` is the column at which it starts. */
export function clip(text: string, window: Window): { code: string; left: number; isCutRight: boolean } {
  const length = displayWidth(text);
  if (window.left === 0 && length <= window.width) return { code: text, left: 0, isCutRight: false };
  const wanted = Math.min(window.left, length);
  const right = length - window.left <= window.width ? length : Math.min(length, window.right);
  if (isPlain(text)) return { code: text.slice(wanted, right), left: wanted, isCutRight: length > right };
  let [code, left, taken] = ["", 0, 0];
  for (const character of text) {
    if (left < wanted) left += displayWidth(character);
    else {
      taken += displayWidth(character);
      if (taken > right - wanted) break;
      code += character;
    }
  }
  return { code, left, isCutRight: length > right };
}
