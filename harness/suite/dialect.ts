/** A dialect is a front end: it reads a test's comments, and makes a plan of each case for the one judge. */
import { Malformed } from "../support/errors.js";
import type { Problem, Remark } from "../verdict/failure.js";
import type { EngineDirectives, Plan } from "../verdict/plan.js";
import type { Workbench } from "../verdict/workbench.js";
import type { Suite } from "./settings.js";
import type { Source } from "./source.js";

export interface ParsedTest {
  /** Any problem fails the file without compiling it. */
  readonly problems: readonly Problem[];
  readonly revisions: readonly string[];
  /** Plans the workbench's revision. */
  plan(bench: Workbench): Plan;
}

/** An annotation to be written, for all revisions or for the listed ones. */
export interface NewAnnotation extends Remark {
  readonly revisions: readonly string[];
}

export interface Dialect {
  parse(source: Source, suite: Suite): ParsedTest;
  /** Advice for a test that failed, from comments that look as if they were meant otherwise. */
  hints(source: Source): string[];
  /** What a generated test of a rejected program says, so that it checks the diagnostics and nothing more. */
  readonly directivesOfRejection: readonly string[];
  /** The line without its annotation, or undefined if the whole line was one. */
  withoutAnnotation(line: string): string | undefined;
  /** `locator` is `^`s, `|` or nothing, and means nothing to an annotation without a line. */
  writeAnnotation(annotation: NewAnnotation, locator: string): string;
}

export type DirectiveRow<Config> =
  | { readonly takes: "nothing"; readonly apply: (config: Config) => void }
  | {
      readonly takes: "value" | "optional value";
      readonly apply: (config: Config, value: string, line: number) => void;
    };

export function flagRow<Config>(apply: (config: Config) => void): DirectiveRow<Config> {
  return { takes: "nothing", apply };
}

export function valueRow<Config>(apply: (config: Config, value: string, line: number) => void): DirectiveRow<Config> {
  return { takes: "value", apply };
}

/** The directives that traitcheck adds to both dialects. */
export const ENGINE_DIRECTIVES: Readonly<Record<string, DirectiveRow<EngineDirectives>>> = {
  proposal: valueRow((config, value) => {
    if (!/^\w+(?:[\s,]+\w+)*$/.test(value.trim())) throw new Malformed("`proposal` takes the name of a feature gate");
    config.proposal = value.trim();
  }),
  "ignore-builtin": valueRow((config, value) => {
    config.ignoreBuiltin = value.trim();
  }),
};

/** Cuts a line at an annotation's marker. A line that held nothing else is gone. */
export function cutAt(line: string, index: number): string | undefined {
  if (index === -1) return line;
  return line.slice(0, index).trimEnd() || undefined;
}

export function revisionList({ revisions }: NewAnnotation): string {
  return revisions.length === 0 ? "" : `[${revisions.join(",")}]`;
}
