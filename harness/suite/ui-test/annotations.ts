/** The body of a ui_test annotation, and the messages that it is matched against. */
import { Malformed } from "../../support/errors.js";
import { rustRegex } from "../../support/rust-regex.js";
import { didYouMean } from "../../support/text.js";
import { expansionChain, type JsonDiagnostic, type JsonSpan } from "../../verdict/diagnostics.js";
import type { Remark } from "../../verdict/failure.js";

/** From low to high. */
const LEVELS = ["failure-note", "NOTE", "HELP", "WARN", "ERROR", "ICE"] as const;
export type Level = (typeof LEVELS)[number];

const LEVELS_BY_NAME = new Map<string, Level>([
  ...LEVELS.map((level) => [level, level] as const),
  ...Object.entries<Level>({ note: "NOTE", help: "HELP", warning: "WARN", error: "ERROR", ice: "ICE" }),
]);

export function isAtLeast(level: Level, threshold: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

export function parseLevel(name: string): Level {
  const level = LEVELS_BY_NAME.get(name);
  if (level === undefined) throw new Malformed(`unknown level \`${name}\`${didYouMean(name, LEVELS_BY_NAME.keys())}`);
  return level;
}

/** A diagnostic, or one of its children. */
export interface Message extends Remark {
  readonly level: Level;
  readonly code: string | undefined;
}

export interface Annotation extends Remark {
  readonly writtenOn: number;
  /** The level that it names, unless it names a code or stands for any level. */
  readonly patternLevel: Level | undefined;
  fits(message: Message, codePrefix: string): boolean;
}

/** Its line is filled in by whoever reads the marker. */
export function patternAnnotation(level: Level | undefined, pattern: string, writtenOn: number): Annotation {
  if (pattern.startsWith("/") && !(pattern.length > 1 && pattern.endsWith("/"))) {
    throw new Malformed("a pattern that starts with `/` is a regular expression, and must end with `/`");
  }
  const regex = pattern.startsWith("/") ? rustRegex(pattern.slice(1, -1)) : undefined;
  const isIn = (text: string) => (regex === undefined ? text.includes(pattern) : text.search(regex) !== -1);
  return {
    line: undefined,
    level: level ?? "any level:",
    text: pattern,
    writtenOn,
    patternLevel: level,
    fits: (message) => (level ?? message.level) === message.level && isIn(message.text),
  };
}

export function parseAnnotationBody(body: string, writtenOn: number): Annotation {
  const [, word, rest] = /^([\w:]*)\s*(.*)$/s.exec(body.trim()) ?? [];
  if (word.endsWith(":")) {
    const level = parseLevel(word.slice(0, -1));
    if (rest === "") throw new Malformed(`a pattern must follow \`${word}\``);
    return patternAnnotation(level, rest, writtenOn);
  }
  if (LEVELS_BY_NAME.has(word)) throw new Malformed(`a colon must follow the level: \`${word}: text\``);
  if (word === "") throw new Malformed("expected a level such as `ERROR:`, or a code");
  if (rest !== "") throw new Malformed(`nothing may follow the code \`${word}\``);
  const fits = ({ level, code }: Message, prefix: string) => level === "ERROR" && code === prefix + word;
  return { line: undefined, level: "ERROR", text: `[${word}]`, writtenOn, patternLevel: undefined, fits };
}

/**
 * ui_test flips a span's "primary" at each step out through a macro call, so it looks at every second entry of the
 * chain, and at the others only if that finds nothing. Suites have come to rely on exactly this.
 */
function lineIn(file: string, spans: readonly JsonSpan[]): number | undefined {
  for (const round of [0, 1]) {
    for (const span of spans) {
      const parity = span.is_primary ? round : 1 - round;
      const entry = expansionChain(span).findLast(({ file_name }, index) => index % 2 === parity && file_name === file);
      if (entry !== undefined) return entry.line_start;
    }
  }
  return undefined;
}

export function messagesOf(diagnostics: readonly JsonDiagnostic[], file: string, parentLine?: number): Message[] {
  return diagnostics.flatMap(({ message, level, code, spans, children }) => {
    const line = lineIn(file, spans) ?? parentLine;
    const isClosing = line === undefined && message.startsWith("aborting due to") && message.includes("previous error");
    const own: Message = { line, level: LEVELS_BY_NAME.get(level) ?? "ICE", text: message, code: code?.code };
    return [...(isClosing ? [] : [own]), ...messagesOf(children, file, line)];
  });
}
