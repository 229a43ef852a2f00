/**
 * The built-in derives. Each body asks of every field what rustc's asks, at the field's span, so that the errors are
 * the same. The program is never run, so what cannot fail to type-check, such as comparing discriminants, is left out.
 */

import type { Session } from "../../diagnostics/session.js";
import { decline } from "../../diagnostics/stop.js";
import type { Block, Expr, GenericParam, Item, Param, Stmt, TyNode, Variant } from "../../syntax/ast.js";
import { findAttribute, hasAttribute } from "../../syntax/attributes.js";
import { emptyGenerics, errorExpr, makeItem, pathExpr } from "../../syntax/build.js";
import { cloneSyntax } from "../../syntax/clone.js";
import { soleIdent } from "../../syntax/paths.js";
import { walk } from "../../syntax/walk.js";
import type { Expander } from "../context.js";
import * as errors from "../errors/derives.js";
import type { MacroExpansion } from "../host.js";
import { checkDefaultMark, reportStrayDefaults } from "./attribute.js";
import { Builder } from "./builder.js";
import { type DataType, type FieldAccess, Subject } from "./subject.js";

type Derive = (subject: Subject, cx: Expander) => Item[];

function method(
  b: Builder,
  name: string,
  params: Param[],
  output: TyNode | undefined,
  body: Block,
  generic: GenericParam[] = [],
): Item {
  const { span } = b;
  const header = { constSpan: undefined, asyncSpan: undefined, safety: undefined, abi: undefined };
  const sig = { header, decl: { params, output, outputSpan: span }, span };
  const generics = { ...emptyGenerics(span), params: generic };
  return makeItem({ kind: "fn", ident: b.ident(name), generics, sig, body, deletedSpan: undefined }, span);
}

function implWith(subject: Subject, trait: string, member: Item): Item[] {
  return [subject.impl(trait, [trait], [member])];
}

/** `let _: Assert<Field>;` for each field's type. A type that is a plain name is mentioned once. */
function assertEachField({ b, fields }: Subject, assertion: string): Stmt[] {
  const seen = new Set<string>();
  return fields.flatMap(({ ty, span }) => {
    const name = ty.kind === "path" && !ty.qself ? soleIdent(ty.path)?.name : undefined;
    if (name !== undefined && seen.size === seen.add(name).size) return [];
    const here = b.at(span);
    return [here.mention(here.coreType(assertion, [cloneSyntax(ty)]))];
  });
}

/** Combines the fields' results in a list, which unlike rustc's chain stays shallow however many there are. */
function inSequence(b: Builder, results: Expr[], last: () => Expr): Expr {
  return b.blockExpr(
    results.map((result) => b.statement(result)),
    last(),
  );
}

const clone: Derive = (subject, cx) => {
  const { b, item } = subject;
  const copied = b.deref(b.variable("self"));

  const member = (body: Block) => method(b, "clone", [b.selfParam()], subject.selfType(), body);
  if (item.kind === "union") {
    const body = b.block([b.mention(b.coreType("clone::AssertParamIsCopy", [b.namedType("Self")]))], copied);
    return [subject.impl("clone::Clone", ["marker::Copy", "clone::Clone"], [member(body)])];
  }
  if (cx.isDerived(item, "Copy") && item.generics.params.every(({ kind }) => kind !== "type")) {
    return implWith(
      subject,
      "clone::Clone",
      member(b.block(assertEachField(subject, "clone::AssertParamIsClone"), copied)),
    );
  }
  const value = subject.destructure(false, (fields, shape) =>
    subject.construct(
      shape,
      fields.map((field) => field.b.call("clone::Clone::clone", [field.own])),
    ),
  );
  return implWith(subject, "clone::Clone", member(b.block([], value)));
};

const debug: Derive = (subject) => {
  const { b, item } = subject;
  const finish = () => b.call("fmt::Formatter::write_str", [b.variable("f"), b.string(item.ident.name)]);
  const asDebug = ({ b: here, own }: FieldAccess, index: number, fields: FieldAccess[]): Stmt => {
    const object: TyNode = {
      node: "ty",
      kind: "traitObject",
      bounds: [b.bound("fmt::Debug")],
      hasDyn: true,
      span: b.span,
    };
    // The last field may be unsized, so it is a reference to it that is formatted.
    return here.mention(b.refType(object), index === fields.length - 1 ? here.borrow(own) : own);
  };
  const value = subject.destructure(false, (fields) => b.blockExpr(fields.map(asDebug), finish()), finish);
  const params = [b.selfParam(), b.param("f", b.refType(b.coreType("fmt::Formatter"), true))];
  return implWith(subject, "fmt::Debug", method(b, "fmt", params, b.coreType("fmt::Result"), b.block([], value)));
};

function binaryMethod(
  subject: Subject,
  name: string,
  output: TyNode,
  compare: (field: FieldAccess) => Expr,
  equal: () => Expr,
): Item {
  const { b } = subject;
  const value = subject.destructure(true, (fields) => inSequence(b, fields.map(compare), equal), equal);
  return method(b, name, [b.selfParam(), b.param("other", b.refType(subject.selfType()))], output, b.block([], value));
}

const partialEq: Derive = (subject) => {
  const { b } = subject;
  const place = (expr: Expr) => (expr.kind === "borrow" ? expr.operand : expr);
  const compare = ({ b: here, own, other }: FieldAccess) =>
    here.expr({ kind: "binary", operator: "==", operatorSpan: here.span, left: place(own), right: place(other()) });
  const member = binaryMethod(subject, "eq", b.coreType("primitive::bool"), compare, () => b.true());
  return implWith(subject, "cmp::PartialEq", member);
};

const eq: Derive = (subject) => {
  const { b } = subject;
  const body = b.block(assertEachField(subject, "cmp::AssertParamIsEq"));
  return implWith(subject, "cmp::Eq", method(b, "assert_fields_are_eq", [b.selfParam()], undefined, body));
};

function ordering(trait: string, name: string, isPartial: boolean): Derive {
  return (subject) => {
    const { b } = subject;
    const order = b.coreType("cmp::Ordering");
    const equal = () => {
      const value = pathExpr(b.corePath("cmp::Ordering::Equal"));
      return isPartial ? b.call("option::Option::Some", [value]) : value;
    };
    const compare = ({ b: here, own, other }: FieldAccess) => here.call(`${trait}::${name}`, [own, other()]);
    return implWith(
      subject,
      trait,
      binaryMethod(subject, name, isPartial ? b.coreType("option::Option", [order]) : order, compare, equal),
    );
  };
}

const hash: Derive = (subject) => {
  const { b } = subject;
  const { span } = b;
  const unit = (): Expr => b.expr({ kind: "tuple", elements: [] });
  const feed = ({ b: here, own }: FieldAccess) => here.call("hash::Hash::hash", [own, b.variable("state")]);
  const value = subject.destructure(false, (fields) => inSequence(b, fields.map(feed), unit), unit);
  const bounds = [b.bound("hash::Hasher")];
  const hasher: GenericParam = {
    node: "genericParam",
    kind: "type",
    attrs: [],
    ident: b.ident("__H"),
    bounds,
    colonSpan: undefined,
    default: undefined,
    span,
  };
  const params = [b.selfParam(), b.param("state", b.refType(b.namedType("__H"), true))];
  return implWith(subject, "hash::Hash", method(b, "hash", params, undefined, b.block([], value), [hasher]));
};

function defaultVariant({ b, item }: Subject, variants: readonly Variant[], session: Session): Variant | undefined {
  const marked = variants.filter(({ attrs }) => hasAttribute(attrs, "default"));
  const [first] = marked;
  const nonExhaustive = first && findAttribute(first.attrs, "non_exhaustive");
  if (first === undefined) {
    const candidates = variants.filter(
      ({ data, attrs }) => data.kind === "unit" && !hasAttribute(attrs, "non_exhaustive"),
    );
    session.report(errors.noDefaultVariant(b.span, item.span, candidates));
  } else if (marked.length > 1) session.report(errors.severalDefaults(b.span, marked));
  else if (first.data.kind !== "unit") session.report(errors.defaultOnNonUnit(first.ident.span));
  else if (nonExhaustive) session.report(errors.nonExhaustiveDefault(first.ident.span, nonExhaustive.span));
  else if (checkDefaultMark(session, first)) return first;
  return undefined;
}

const byDefault: Derive = (subject, { session }) => {
  const { b, item, fields, shapes } = subject;
  const trait = "default::Default";
  reportStrayDefaults(session, item);
  const member = (value: Expr) => method(b, "default", [], subject.selfType(), b.block([], value));
  if (item.kind !== "enum") {
    const values = fields.map(({ span }) => b.at(span).call(`${trait}::default`, []));
    return implWith(subject, trait, member(subject.construct(shapes[0], values)));
  }
  const variant = defaultVariant(subject, item.variants, session);
  const value = variant ? subject.construct({ data: variant.data, variant }, []) : errorExpr(b.span);
  return [
    subject.impl(trait, item.variants.some(({ attrs }) => hasAttribute(attrs, "default")) ? [] : [trait], [
      member(value),
    ]),
  ];
};

/** Each trait's path in `core`, and what writes its impl. */
const DERIVES: ReadonlyMap<string, readonly [trait: string, write: Derive]> = new Map([
  ["Clone", ["clone::Clone", clone]],
  ["Copy", ["marker::Copy", (subject) => [subject.impl("marker::Copy", ["marker::Copy"], [])]]],
  ["Debug", ["fmt::Debug", debug]],
  ["Default", ["default::Default", byDefault]],
  ["Eq", ["cmp::Eq", eq]],
  ["Hash", ["hash::Hash", hash]],
  ["Ord", ["cmp::Ord", ordering("cmp::Ord", "cmp", false)]],
  ["PartialEq", ["cmp::PartialEq", partialEq]],
  ["PartialOrd", ["cmp::PartialOrd", ordering("cmp::PartialOrd", "partial_cmp", true)]],
]);

export function derive(cx: Expander, name: string, item: Item, expansion: MacroExpansion): Item[] {
  const { session } = cx;
  const { callSite } = expansion;
  const subject = new Subject(item as DataType, new Builder(callSite.withContext(callSite.context.mark(expansion))));
  const [trait, write] = DERIVES.get(name) ?? decline(callSite, `\`#[derive(${name})]\``);
  if (item.kind === "union" && name !== "Clone" && name !== "Copy" && name !== "Eq") {
    session.report(errors.unionNotDerivable(callSite));
    return [];
  }
  // The bounds depend on the associated types in the fields, which a macro would hide.
  for (const { ty } of subject.item.generics.params.some(({ kind }) => kind === "type") ? subject.fields : []) {
    walk(ty, (node) => {
      if (node.node === "ty" && node.kind === "macroCall") session.report(errors.typeMacroInField(node.span));
      return true;
    });
  }
  const markers = name === "PartialEq" ? [subject.impl("marker::StructuralPartialEq", [], [])] : [];
  // Without fields or generics no method can fail, so none is written; but `default` counts as constructing a variant,
  // and after an error the type's name may be another item's.
  const { params, predicates } = subject.item.generics;
  const isTrivial =
    subject.fields.length + params.length + predicates.length === 0 && name !== "Default" && !session.hasErrors;
  return [...markers, ...(isTrivial ? [subject.impl(trait, [], [])] : write(subject, cx))];
}
