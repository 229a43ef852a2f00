/**
 * Matches a call's tokens against one rule. All the places that the matcher could be at advance together, a token at a
 * time, so there is no backtracking: a fragment is parsed only when it is the one way forward.
 */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import type { MacroCall } from "../../syntax/ast.js";
import { createParser } from "../../syntax/parse.js";
import { SyntaxFailure } from "../../syntax/parser/parser.js";
import { lastSegment } from "../../syntax/paths.js";
import type { Token } from "../../syntax/token.js";
import * as errors from "../errors/calls.js";
import type { Rule, Step } from "./compile.js";
import { type Capture, mayBegin, parseCapture } from "./fragments.js";

/** A capture, or one binding for each time round a repetition. */
export type Binding = Capture | Binding[];

export interface Mismatch {
  readonly kind: "mismatch";
  readonly token: Token;
  readonly position: number;
  /** What the rule wanted there. */
  readonly step: Step | undefined;
}

export type MatchResult =
  | { readonly kind: "match"; readonly bindings: readonly Binding[] }
  | Mismatch
  | { readonly kind: "error"; readonly diagnostic: Diagnostic };

/** What a thread has bound, newest first. Threads that fork share their past. */
interface History {
  readonly step: Step;
  readonly capture: Capture | undefined;
  readonly earlier: History | undefined;
}

interface Thread {
  readonly at: number;
  readonly history: History | undefined;
}

function isSameToken(a: Token, b: Token): boolean {
  return a.kind === b.kind && a.text === b.text && a.kind !== "fragment";
}

/** One try of a call against a macro's rules. */
export interface Attempt {
  readonly session: Session;
  readonly tokens: readonly Token[];
  readonly call: MacroCall;
  /** On in the second try, which only looks for the best error. */
  readonly mayRecover: boolean;
  /** The step that errors name as wanted. As in rustc, it carries over from one rule to the next. */
  wanted?: Step;
}

/** Whether the rule's leading tokens rule the call out, which is how most rules fail. */
export function differsAtOnce({ steps }: Rule, tokens: readonly Token[]): boolean {
  for (let at = 0; ; at++) {
    const step = steps[at];
    if (step.kind !== "token") return step.kind === "eof" && at < tokens.length;
    if (at === tokens.length || !isSameToken(step.token, tokens[at])) return true;
  }
}

/** Whether `$($name:tt)*` or `$($name:tt)+` is all that is left of the rule, as it is in `println!` and most recursive macros. */
function takesTheRest(steps: readonly Step[], at: number): boolean {
  if (at !== steps.length - 4) return false;
  const [start, fragment, end] = [steps[at], steps[at + 1], steps[at + 2]];
  const isTrees = fragment.kind === "fragment" && fragment.declaration.specifier === "tt";
  return isTrees && start.kind === "start" && end.kind === "end" && end.repeat !== "?" && end.separator === undefined;
}

export function matchRule({ steps }: Rule, attempt: Attempt): MatchResult {
  const { session, tokens } = attempt;
  const call = attempt.call.span;
  const p = createParser(session, tokens, "macro arguments");
  p.mayRecover = attempt.mayRecover;
  let threads: Thread[] = [{ at: 0, history: undefined }];
  for (;;) {
    const { token } = p;
    if (threads.length === 1 && token === tokens.at(p.position) && takesTheRest(steps, threads[0].at)) {
      const trees: Capture[] = [];
      while (!p.is("eof")) trees.push(parseCapture(p, "tt"));
      return { kind: "match", bindings: [...bindingsOf(threads[0].history), trees] };
    }
    const advanced: Thread[] = [];
    const parsing: Thread[] = [];
    const finished: Thread[] = [];

    for (let thread = threads.pop(); thread !== undefined; thread = threads.pop()) {
      const { at, history } = thread;
      const step = steps[at];
      if (attempt.wanted === undefined || (threads.length === 0 && step.kind !== "eof")) attempt.wanted = step;
      if (step.kind === "token") {
        if (isSameToken(step.token, token)) advanced.push({ at: at + 1, history });
      } else if (step.kind === "fragment") {
        if (mayBegin(step.declaration.specifier, token)) parsing.push(thread);
      } else if (step.kind === "start") {
        const started = { step, capture: undefined, earlier: history };
        if (step.repeat !== "+") threads.push({ at: step.after, history: started });
        threads.push({ at: at + 1, history: started });
      } else if (step.kind === "end") {
        threads.push({ at: at + 1, history });
        if (step.separator === undefined && step.repeat !== "?") threads.push({ at: step.first, history });
        else if (step.separator && isSameToken(step.separator, token)) advanced.push({ at: step.first, history });
      } else if (token.kind === "eof") finished.push(thread);
      if (threads.length + advanced.length > MAX_THREADS)
        return { kind: "error", diagnostic: errors.multipleParses(call) };
    }
    if (token.kind === "eof" && finished.length > 0) {
      if (finished.length > 1)
        return { kind: "error", diagnostic: errors.multipleParses(p.span.isDummy ? call : p.span) };
      return { kind: "match", bindings: bindingsOf(finished[0].history) };
    }
    if (token.kind === "eof" || advanced.length + parsing.length === 0) {
      return { kind: "mismatch", token, position: p.position, step: attempt.wanted };
    }
    if (parsing.length === 0) {
      threads = advanced;
      p.bump();
      continue;
    }
    const step = steps[parsing[0].at];
    if (parsing.length > 1 || advanced.length > 0 || step.kind !== "fragment") {
      const options = parsing.flatMap(({ at }) => (steps[at].kind === "fragment" ? [steps[at].declaration] : []));
      return {
        kind: "error",
        diagnostic: errors.ambiguousMatch(p.span, lastSegment(attempt.call.path).ident.name, options, advanced.length),
      };
    }
    const capture = p.attempt(() => parseCapture(p, step.declaration.specifier));
    if (capture instanceof SyntaxFailure) {
      return { kind: "error", diagnostic: errors.whileParsingFragment(capture.diagnostic, step.declaration) };
    }
    threads.push({ at: parsing[0].at + 1, history: { step, capture, earlier: parsing[0].history } });
  }
}

/** Nested repetitions that match the same tokens multiply the threads; so many can only end in ambiguity. */
const MAX_THREADS = 10_000;

function bindingsOf(latest: History | undefined): Binding[] {
  const events: History[] = [];
  for (let event = latest; event !== undefined; event = event.earlier) events.push(event);
  const bindings: Binding[] = [];
  const bind = (slot: number, depth: number, binding: Binding): void => {
    if (depth === 0) {
      bindings[slot] = binding;
      return;
    }
    let list = bindings[slot] as Binding[];
    for (let level = 1; level < depth; level++) list = list[list.length - 1] as Binding[];
    list.push(binding);
  };
  for (const { step, capture } of events.reverse()) {
    if (step.kind === "fragment" && capture !== undefined) bind(step.slot, step.depth, capture);
    else if (step.kind === "start")
      for (let slot = step.firstSlot; slot < step.endSlot; slot++) bind(slot, step.depth, []);
  }
  return bindings;
}
