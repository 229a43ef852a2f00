/** Checks the rules of a `macro_rules!` definition, and lays each matcher out as steps. */
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import { createParser } from "../../syntax/parse.js";
import { SyntaxFailure } from "../../syntax/parser/parser.js";
import type { Token } from "../../syntax/token.js";
import * as errors from "../errors/definitions.js";
import { checkFollowers } from "./follow.js";
import { type Declaration, parseTemplates, type Repeat, type Template } from "./template.js";

/** A place in a matcher. `first` and `after` are indices of steps; `slot`s number the metavariables in order. */
export type Step =
  | { readonly kind: "token"; readonly token: Token }
  | { readonly kind: "fragment"; readonly declaration: Declaration; readonly slot: number; readonly depth: number }
  | RepetitionStart
  | { readonly kind: "end"; readonly repeat: Repeat; readonly first: number; readonly separator: Token | undefined }
  | { readonly kind: "eof" };

export interface RepetitionStart {
  readonly kind: "start";
  readonly repeat: Repeat;
  readonly depth: number;
  readonly firstSlot: number;
  endSlot: number;
  after: number;
}

export interface Rule {
  readonly steps: readonly Step[];
  /** The metavariables, by slot. */
  readonly names: readonly Token[];
  /** The slots of the metavariables of each spelling. Hygiene may tell several apart. */
  readonly slots: ReadonlyMap<string, readonly number[]>;
  readonly body: readonly Template[];
  readonly matcherSpan: Span;
  /** The delimiters around the body. */
  readonly bodySpan: Span;
}

/**
 * The rules between a definition's delimiters. There are none if one is beyond repair, and every call then fails quietly.
 * Those of the library are known to be sound, and need no `checksMatchers`.
 */
export function compileRules(
  session: Session,
  tokens: readonly Token[],
  definition: Span,
  checksMatchers = true,
): Rule[] {
  const p = createParser(session, tokens, "macro arguments");
  const rules: Rule[] = [];
  let isSound = true;
  const check = <T>(run: () => T): T => {
    const before = session.errorCount;
    const result = run();
    isSound &&= session.errorCount === before;
    return result;
  };
  const readSide = (isMatcher: boolean): Template[] => {
    const { token, position } = p;
    p.skipTree();
    if (token.extent === 0) check(() => p.report(errors.undelimited(token.span, isMatcher)));
    return parseTemplates(session, tokens.slice(position + 1, position + token.extent), isMatcher);
  };
  const failure = p.attempt(() => {
    while (!p.is("eof")) {
      const open = p.span;
      const matcher = readSide(true);
      const matcherSpan = p.from(open);
      if (checksMatchers) check(() => checkFollowers(session, matcher));
      if (checksMatchers) check(() => checkEmptyRepetitions(session, matcher));
      p.expect("=>");
      if (p.is("eof")) p.fail(errors.definitionEndsEarly(p.span.shrinkToHi()));
      const start = p.span;
      const body = readSide(false);
      rules.push({ ...check(() => layOut(session, matcher)), body, matcherSpan, bodySpan: p.from(start) });
      if (!p.is("eof")) p.expect(";");
    }
  });
  if (failure instanceof SyntaxFailure) session.report(failure.diagnostic);
  else if (rules.length === 0) session.report(errors.noRules(definition));
  return isSound && !(failure instanceof SyntaxFailure) ? rules : [];
}

function mayMatchNothing(template: Template): boolean {
  if (template.kind === "token") return template.token.kind === "docComment";
  if (template.kind === "declaration") return template.specifier === "vis";
  return template.kind === "repetition" && template.repeat !== "+";
}

function checkEmptyRepetitions(session: Session, templates: readonly Template[]): void {
  for (const template of templates) {
    if (template.kind === "repetition" && template.separator === undefined && template.body.every(mayMatchNothing)) {
      session.report(errors.emptyRepetition(template));
    } else if ("body" in template) checkEmptyRepetitions(session, template.body);
  }
}

/** The slot of the metavariable that `name` refers to. */
export function slotOf({ names, slots }: Pick<Rule, "names" | "slots">, name: Token): number | undefined {
  return slots.get(name.text)?.find((slot) => names[slot].span.context === name.span.context);
}

function layOut(session: Session, matcher: readonly Template[]): Pick<Rule, "steps" | "names" | "slots"> {
  const names: Token[] = [];
  const slots = new Map<string, number[]>();
  const steps: Step[] = [];
  const declarations: Declaration[] = [];
  const add = (template: Template, depth: number): void => {
    if (template.kind === "token") {
      if (template.token.kind !== "docComment") steps.push(template);
    } else if (template.kind === "group") {
      steps.push({ kind: "token", token: template.open });
      for (const inner of template.body) add(inner, depth);
      steps.push({ kind: "token", token: template.close });
    } else if (template.kind === "declaration") {
      const { name } = template;
      const previous = slotOf({ names, slots }, name);
      if (previous !== undefined) session.report(errors.duplicateBinding(template.span, declarations[previous].span));
      slots.set(name.text, [...(slots.get(name.text) ?? []), names.push(name) - 1]);
      steps.push({ kind: "fragment", declaration: template, slot: declarations.push(template) - 1, depth });
    } else if (template.kind === "repetition") {
      const { repeat, separator } = template;
      const start: RepetitionStart = {
        kind: "start",
        repeat,
        depth,
        firstSlot: declarations.length,
        endSlot: 0,
        after: 0,
      };
      const first = steps.push(start);
      for (const inner of template.body) add(inner, depth + 1);
      start.after = steps.push({ kind: "end", repeat, first, separator });
      start.endSlot = declarations.length;
    }
  };
  for (const template of matcher) add(template, 0);
  steps.push({ kind: "eof" });
  return { steps, names, slots };
}
