/** Reading compiletest's `//~` comments. */
import { Malformed } from "../../support/errors.js";
import { didYouMean, linesOf } from "../../support/text.js";
import type { Problem, Remark } from "../../verdict/failure.js";
import { Problems, type Source } from "../source.js";

export type Kind = "ERROR" | "WARN" | "NOTE" | "HELP" | "SUGGESTION" | "RAW";

export interface Annotation extends Remark {
  readonly level: Kind;
  /** The line that it is written on. */
  readonly writtenOn: number;
}

const KINDS = new Map(
  Object.entries<Kind>({
    ERROR: "ERROR",
    WARN: "WARN",
    WARNING: "WARN",
    NOTE: "NOTE",
    HELP: "HELP",
    SUGGESTION: "SUGGESTION",
    RAW: "RAW",
    error: "ERROR",
    warn: "WARN",
    warning: "WARN",
    note: "NOTE",
    help: "HELP",
  }),
);

export const MARKER = /\/\/(?:\[([\w,-]+)\])?~(\?|\||\^+|v+)?/;

export function parseKind(word: string): Kind {
  const kind = KINDS.get(word);
  if (kind !== undefined) return kind;
  const advice = word === "" ? "" : didYouMean(word, KINDS.keys());
  throw new Malformed(`expected ERROR, WARN, NOTE, HELP, SUGGESTION or RAW${word && `, not \`${word}\``}${advice}`);
}

function targetLine(locator: string, line: number, anchor: number | undefined): number | undefined {
  if (locator === "?") return undefined;
  if (locator === "|") {
    if (anchor === undefined) throw new Malformed("`//~|` must follow an annotation that has a line");
    return anchor;
  }
  const target = line + (locator.startsWith("v") ? locator.length : -locator.length);
  if (target < 1) throw new Malformed("the annotation points above the first line");
  return target;
}

export function parseAnnotations(
  { path, text }: Source,
  revision: string | undefined,
): { annotations: Annotation[]; problems: Problem[] } {
  const annotations: Annotation[] = [];
  const problems = new Problems(path);
  let anchor: number | undefined;
  for (const [index, content] of (text.includes("~") ? linesOf(text) : []).entries()) {
    const marker = MARKER.exec(content);
    if (marker === null) continue;
    const [written, list, locator = ""] = marker;
    const writtenOn = index + 1;
    problems.at({ line: writtenOn, column: marker.index + 1 }, () => {
      if (list !== undefined) {
        if (revision === undefined) throw new Malformed("the annotation names a revision, and the test has none");
        if (!list.split(",").includes(revision)) return;
      }
      const line = targetLine(locator, writtenOn, anchor);
      anchor = line;
      const [, word, rest] = /^\s*([A-Za-z_]*):?(.*)$/s.exec(content.slice(marker.index + written.length)) ?? [];
      annotations.push({ line, level: parseKind(word), text: rest.trim(), writtenOn });
    });
  }
  return { annotations, problems: problems.all };
}
