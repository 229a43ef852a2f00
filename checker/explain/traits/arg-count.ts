/** E0593: a closure or function takes another number of arguments than its bound passes. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { counted, plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { ExprOf, FnDecl } from "../../syntax/ast.js";
import type { Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

/** One argument, with its fields if it is a tuple: names where they are written, and types where they are expected. */
export interface ArgShape {
  readonly text: string;
  readonly fields?: readonly string[];
  readonly span?: Span;
}

export interface FoundCallable {
  readonly args: readonly ArgShape[];
  readonly span: Span | undefined;
  /** Of a closure. */
  readonly paramsSpan?: Span;
}

export function shapeOfTy(ecx: ExplainCtxt, ty: Ty): ArgShape {
  const resolved = ecx.infcx.resolve(ty);
  return {
    text: "_",
    fields: resolved.kind === "tuple" ? resolved.elements.map((each) => ecx.print(each)) : undefined,
  };
}

export function shapeOfClosure({ decl, headSpan, paramsSpan }: ExprOf<"closure">): FoundCallable {
  const args = decl.params.map(({ pat }) => ({
    text: pat.span.snippet ?? "_",
    fields: pat.kind === "tuple" ? pat.elements.map(({ span }) => span.snippet ?? "_") : undefined,
    span: pat.span,
  }));
  return { args, span: headSpan, paramsSpan };
}

export function shapesOfDecl({ params }: FnDecl): ArgShape[] {
  return params.map(({ ty }) => ({
    text: "_",
    fields: ty.kind === "tuple" ? ty.elements.map(() => "_") : undefined,
    span: ty.span,
  }));
}

function describe(args: readonly ArgShape[], other: readonly ArgShape[]): string {
  if (args.length === 1 && args[0].fields !== undefined) return `a single ${args[0].fields.length}-tuple as argument`;
  const isDistinct = other.length === 1 && other[0].fields !== undefined && args.length > 1;
  return counted(args.length, isDistinct ? "distinct argument" : "argument");
}

export function argCountError(span: Span, found: FoundCallable, expected: readonly ArgShape[]): Diagnostic {
  const kind = found.paramsSpan === undefined ? "function" : "closure";
  const [wanted, taken] = [describe(expected, found.args), describe(found.args, expected)];
  const diagnostic = error(span, `${kind} is expected to take ${wanted}, but it takes ${taken}`, "E0593");
  diagnostic.label(span, `expected ${kind} that takes ${wanted}`);
  if (found.span === undefined) return diagnostic;
  diagnostic.label(found.span, `takes ${taken}`);
  const suggest = (at: Span, message: string, params: string): void => {
    diagnostic.suggest(at, message, `|${params}|`, "MachineApplicable", "verbose");
  };
  const { args, paramsSpan } = found;
  if (args.length === 0 && paramsSpan !== undefined) {
    const message = `consider changing the closure to take and ignore the expected argument${plural(expected.length)}`;
    suggest(paramsSpan, message, expected.map(() => "_").join(", "));
  }
  const fields = args.length === 1 ? args[0].fields : undefined;
  if (fields?.length === expected.length) {
    suggest(found.span, "change the closure to take multiple arguments instead of a single tuple", fields.join(", "));
  }
  const types = expected.length === 1 ? expected[0].fields : undefined;
  if (types?.length === args.length && paramsSpan !== undefined) {
    const names = args.map((arg) => (arg.fields === undefined ? arg.text : "_")).join(", ");
    suggest(found.span, "change the closure to accept a tuple instead of individual arguments", `(${names})`);
  }
  return diagnostic;
}

export function closureArgCountError(
  ecx: ExplainCtxt,
  span: Span,
  closure: ExprOf<"closure">,
  inputs: readonly Ty[],
): Diagnostic {
  return argCountError(
    span,
    shapeOfClosure(closure),
    inputs.map((ty) => shapeOfTy(ecx, ty)),
  );
}
