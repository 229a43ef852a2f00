/** The shapes that the arguments of built-in attributes take. Each is a check that reports what does not fit. */

import type { Session } from "../../../diagnostics/session.js";
import { list, quoted } from "../../../diagnostics/wording.js";
import type { Span } from "../../../source/span.js";
import type { Attribute, Expr, MetaItem } from "../../ast.js";
import { argumentsSpan, type NestedMeta, stringValue } from "../../attributes.js";
import * as errors from "../../errors/attribute-checks.js";
import { deferLint } from "./deferred.js";
import type { Attributed, Target } from "./targets.js";

/** One attribute being read. */
export class Reading {
  constructor(
    readonly session: Session,
    readonly attr: Attribute,
    /** Its elements, if it has a list. */
    readonly list: readonly NestedMeta[] | undefined,
    readonly node: Attributed,
    readonly target: Target,
    private readonly usage: errors.Usage,
  ) {}

  /** Its arguments, or without any, all of it. */
  get argumentsSpan(): Span {
    return argumentsSpan(this.attr) ?? this.attr.span;
  }

  malformed(span: Span, label: string, code = "E0539"): undefined {
    this.session.report(errors.malformedAttribute(this.attr, { code, span, label }, this.usage));
    return undefined;
  }

  /** A fault that was once accepted, and so is only a lint. */
  illFormed(lint = "ill_formed_attribute_input"): void {
    deferLint(this.session, lint, this.node, () => errors.illFormedAttribute(this.attr, this.usage));
  }

  expectList(): readonly NestedMeta[] | undefined {
    return this.list ?? this.malformed(this.argumentsSpan, "expected this to be a list");
  }

  expectSingle(): NestedMeta | undefined {
    const elements = this.expectList();
    if (elements === undefined || elements.length === 1) return elements?.[0];
    return this.malformed(this.argumentsSpan, "expected a single argument here", "E0805");
  }

  expectNoArguments(meta: MetaItem): void {
    const span = argumentsSpan(meta);
    if (span) this.malformed(span, "didn't expect any arguments here", "E0565");
  }

  expectString(value: Expr): string | undefined {
    const literal = value.kind === "literal" ? value.literal : undefined;
    if (literal?.kind === "str") return literal.value;
    if (literal?.kind !== "byteStr") return this.malformed(value.span, "expected a string literal here");
    this.session.report(errors.byteStringInAttribute(this.attr, value.span));
    return undefined;
  }

  expectedKey(span: Span, key: string): undefined {
    return this.malformed(span, `expected this to be of the form \`${key} = "..."\``);
  }

  expectedOneOf(span: Span, choices: readonly string[], quote = quoted): undefined {
    const label = choices.length === 1 ? "the only valid argument here is" : "valid arguments are";
    return this.malformed(
      span,
      `${label} ${list(
        choices.map((each) => quote(each)),
        "or",
      )}`,
    );
  }

  unexpectedLiteral(span: Span): undefined {
    return this.malformed(span, "didn't expect a literal here", "E0565");
  }

  repeatedKey({ span, name }: MetaItem): undefined {
    return this.malformed(span, `found \`${name}\` used as a key more than once`, "E0538");
  }
}

export type Shape = (reading: Reading) => void;

export function inDoubleQuotes(text: string): string {
  return `"${text}"`;
}

export const noArguments: Shape = (reading) => reading.expectNoArguments(reading.attr);

/** `name = "text"`, with a further check of the text. */
export function text(check?: (reading: Reading, value: string, span: Span) => void): Shape {
  return (reading) => {
    const { args, span } = reading.attr;
    const value = args.kind === "equals" ? reading.expectString(args.value) : reading.malformed(span, "");
    if (value !== undefined && args.kind === "equals") check?.(reading, value, args.value.span);
  };
}

export const symbolName = text(({ session, attr }, value) => {
  if (value.includes("\0")) session.report(errors.nulInName(attr));
});

export const limit = text(({ session, attr }, value, span) => {
  if (!/^\+?\d+$/.test(value) || BigInt(value) >= 2n ** 64n)
    session.report(errors.invalidLimit(attr.span, span, value));
});

/** `name(word)`, where the word is one of `choices`. */
export function oneOf(...choices: string[]): Shape {
  return (reading) => {
    const element = reading.expectSingle();
    if (element && (element.kind !== "meta" || !choices.includes(element.name)))
      reading.expectedOneOf(element.span, choices);
  };
}

/** A list of plain names. */
export const names: Shape = (reading) => {
  for (const element of reading.expectList() ?? []) {
    if (element.kind === "meta" && element.args.kind !== "empty") reading.expectNoArguments(element);
    else if (element.kind === "literal" || element.path.segments.length > 1)
      reading.malformed(element.span, "expected a valid identifier here");
  }
};

/** No arguments, or a list of the given shape. */
export function optionalList(shape: Shape): Shape {
  return (reading) => {
    if (reading.list) shape(reading);
    else if (reading.attr.args.kind === "equals")
      reading.malformed(reading.argumentsSpan, "expected a list or no arguments here");
  };
}

/** No arguments or `= "text"`, or else a list of the given shape. */
function optionalText(shape: Shape): Shape {
  return (reading) => {
    if (reading.list) shape(reading);
    else if (reading.attr.args.kind === "equals") reading.expectString(reading.attr.args.value);
  };
}

export const inline: Shape = (reading) => {
  if (reading.attr.args.kind === "equals") reading.illFormed();
  else if (reading.list) oneOf("always", "never")(reading);
};

export const ignore: Shape = (reading) => {
  if (reading.attr.args.kind !== "empty" && stringValue(reading.attr) === undefined) reading.illFormed();
};

export const mustUse = optionalText((reading) => reading.malformed(reading.argumentsSpan, "didn't expect a list here"));

export const shouldPanic = optionalText((reading) => {
  const element = reading.expectSingle();
  if (element === undefined) return;
  if (element.kind === "meta" && element.name !== "expected")
    reading.expectedOneOf(reading.argumentsSpan, ["expected"], inDoubleQuotes);
  else if (element.kind === "meta" && element.args.kind === "equals") reading.expectString(element.args.value);
  else reading.expectedKey(element.span, "expected");
});

export const deprecated = optionalText((reading) => {
  const seen = new Set<string>();
  const read = (element: NestedMeta): string | undefined => {
    if (element.kind === "literal") return reading.unexpectedLiteral(element.span);
    const { name, args, span } = element;
    if (name !== "since" && name !== "note") return reading.expectedOneOf(span, ["since", "note"]);
    if (seen.size === seen.add(name).size) return reading.repeatedKey(element);
    return args.kind === "equals" ? reading.expectString(args.value) : reading.expectedKey(span, name);
  };
  reading.list?.every((element) => read(element) !== undefined);
});

export const macroExport = optionalList((reading) => {
  const [first, second] = reading.list ?? [];
  if (second || first?.kind !== "meta" || first.name !== "local_inner_macros")
    reading.illFormed("invalid_macro_export_arguments");
});

/** `name = "text"` where the text is one of `choices`, if there are any. */
export function keyed(...choices: string[]): Shape {
  return (reading) => {
    const { attr } = reading;
    if (attr.args.kind !== "equals") reading.expectedKey(argumentsSpan(attr) ?? attr.path.span, attr.name);
    else if (choices.length === 0) reading.expectString(attr.args.value);
    else if (!choices.includes(stringValue(attr) ?? ""))
      reading.expectedOneOf(attr.args.value.span, choices, inDoubleQuotes);
  };
}
