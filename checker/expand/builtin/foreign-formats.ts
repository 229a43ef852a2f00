/** Directives of `printf` and of the shell in a format string, and what each would be in Rust's notation. */
import type { Range } from "./format-string.js";

/** It has a `translation`, or else the `reason` that it has none. */
export type Directive = Range & ({ readonly translation: string } | { readonly reason: string });

export interface ForeignFormat {
  readonly dialect: "printf" | "shell";
  readonly directives: readonly Directive[];
}

const PRINTF =
  /%(?:%|(?:([1-9]\d*)\$)?([-+ #0']*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(?:hh|ll|I32|I64|[hlLzjtqI])?(.?))/gsu;
/** A `$` that begins no directive ends the search. */
const SHELL = /\$(?:\$|(\d|[A-Za-z_]\w*)|.*)/gs;

/** Each conversion's type in Rust, and whether it is of a number, which `0` can fill. */
const CONVERSIONS: Readonly<Record<string, readonly [type: string, isNumeric: boolean]>> = {
  d: ["", true],
  i: ["", true],
  u: ["", true],
  f: ["", true],
  F: ["", true],
  s: ["", false],
  c: ["", false],
  e: ["e", true],
  E: ["E", true],
  g: ["e", true],
  G: ["E", true],
  x: ["x", true],
  X: ["X", true],
  o: ["o", true],
  p: ["p", false],
};

export function findForeignFormat(text: string): ForeignFormat | undefined {
  const rangeOf = ({ 0: whole, index }: RegExpExecArray): Range => ({ from: index, to: index + whole.length });
  const printf = [...text.matchAll(PRINTF)].filter(([whole, , , , , type]) => whole !== "%%" && type !== "");
  if (printf.length > 0)
    return { dialect: "printf", directives: printf.map((match) => ({ ...rangeOf(match), ...translate(match) })) };
  const shell = [...text.matchAll(SHELL)].filter(([, name]) => name !== undefined);
  if (shell.length === 0) return undefined;
  return { dialect: "shell", directives: shell.map((match) => ({ ...rangeOf(match), translation: `{${match[1]}}` })) };
}

/** `printf` counts its arguments from 1. */
function countOf(written: string): string {
  return /^\*\d/.test(written) ? `${Number.parseInt(written.slice(1), 10) - 1}$` : written || "0";
}

function translate([, position, flags, width, precision, conversion]: RegExpExecArray):
  | { translation: string }
  | { reason: string } {
  const oddFlag = /[ ']/.exec(flags)?.[0];
  if (oddFlag) return { reason: `the flag \`${oddFlag}\` is unknown or unsupported` };
  if (!Object.hasOwn(CONVERSIONS, conversion))
    return { reason: `the conversion specifier \`${conversion}\` is unknown or unsupported` };
  if (width === "*") return { reason: "you have to use a positional or named parameter for the width" };
  const [type, isNumeric] = CONVERSIONS[conversion];
  const fill = flags.includes("0") ? "0" : "";
  const alignment = width === undefined ? "" : flags.includes("-") ? "<" : fill || !isNumeric ? ">" : "";
  const options = [
    alignment && fill + alignment,
    flags.includes("+") ? "+" : "",
    flags.includes("#") && "xXo".includes(conversion) ? "#" : "",
    width === undefined ? "" : countOf(width),
    precision === undefined ? "" : `.${countOf(precision)}`,
    type,
  ].join("");
  return { translation: `{${position === undefined ? "" : Number(position) - 1}${options && `:${options}`}}` };
}
