/** How text looks in a terminal: how wide it is, and what stands in for characters that cannot be shown. */
import { eastAsianWidth } from "get-east-asian-width";

const TAB = "    ";
const NOT_PLAIN = /[^ -~]/;
const TEXT_DIRECTION = /[\u202a-\u202e\u2066-\u2069]/;
const CONTROL_PICTURES = 0x2400;

function isZeroWidth(character: string): boolean {
  return /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/u.test(character);
}

function standIn(character: string): string {
  const code = character.charCodeAt(0);
  if (character === "\t") return TAB;
  if (character === "\u200d") return "";
  if (code < 0x20 && character !== "\n") return String.fromCharCode(CONTROL_PICTURES + code);
  if (code === 0x7f) return "\u2421";
  return TEXT_DIRECTION.test(character) ? "\ufffd" : character;
}

/** Expands tabs, and makes control characters visible so that source text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/g, standIn);
}

/** Whether each character is shown as it is, in one column. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const character of printable(text)) {
    if (!isZeroWidth(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
