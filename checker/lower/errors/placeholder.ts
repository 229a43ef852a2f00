/** E0121: `_` in a signature. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import { suggestableTy } from "../../explain/mismatch/suggestable.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { InferCtxt, implementsTrait, mustApply, paramEnvOf, tryNormalizeErasing } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { TyNode } from "../../syntax/ast.js";
import { closureKindOf, closureParts, hasError } from "../../types/inspect.js";
import { mkProjection, UNIT } from "../../types/make.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import { query } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { itemOf } from "../syntax-of.js";

function badPlaceholder(spans: readonly Span[], kind: string): Diagnostic {
  const kinds = kind.endsWith("s") ? `${kind}es` : `${kind}s`;
  const diagnostic = error(
    spans,
    `the placeholder \`_\` is not allowed within types on item signatures for ${kinds}`,
    "E0121",
  );
  for (const span of spans) diagnostic.label(span, "not allowed in type signatures");
  return diagnostic;
}

export function placeholderInSignature(span: Span, owner: Def): Diagnostic {
  const isPart = owner.kind === "field" || owner.kind === "typeParam" || owner.kind === "constParam";
  return badPlaceholder([span], describeDef(isPart ? (owner.parent ?? owner) : owner));
}

export function placeholdersInImplMethod(tcx: Tcx, method: Def, inTrait: ReadonlyMap<TyNode, Ty>): Diagnostic {
  const edits = [...inTrait].map(([{ span }, ty]) => ({ span, text: printTerm(tcx, ty) }));
  const message = `try replacing \`_\` with the type${plural(edits.length)} in the corresponding trait method signature`;
  return badPlaceholder(
    edits.map(({ span }) => span),
    describeDef(method),
  ).suggestEdits(message, edits, "MachineApplicable");
}

/** `impl Iterator<Item = u8>` or the like, for a type that has no name. */
function opaqueFor(tcx: Tcx, fn: Def, ty: Ty): string | undefined {
  const spell = (part: Ty): string | undefined => {
    const nameable = suggestableTy(tcx, part);
    return nameable && printTerm(tcx, nameable);
  };
  if (ty.kind === "closure") {
    const { sig, kindTy } = closureParts(ty);
    const [output, ...inputs] = [sig.output, ...sig.inputs].map(spell);
    if (output === undefined || inputs.includes(undefined)) return undefined;
    return `impl ${closureKindOf(kindTy) ?? "Fn"}(${inputs.join(", ")})${sig.output === UNIT ? "" : ` -> ${output}`}`;
  }
  const env = paramEnvOf(tcx, fn);
  for (const trait of [tcx.langItem("iterator"), tcx.langItem("future_trait")]) {
    const item = trait.members.find(({ kind }) => kind === "assocTy");
    if (item === undefined || !mustApply(implementsTrait(new InferCtxt(tcx), env, trait, [ty]))) continue;
    const value = tryNormalizeErasing<Ty>(tcx, env, mkProjection(item, [ty]));
    const text = value && spell(value);
    if (text !== undefined) return `impl ${trait.name}<${item.name} = ${text}>`;
  }
  return undefined;
}

export function placeholderReturn(tcx: Tcx, fn: Def, holes: readonly Span[], span: Span, ty: Ty): Diagnostic {
  const diagnostic = badPlaceholder(holes, "return type");
  const nameable = suggestableTy(tcx, ty);
  const opaque = nameable === undefined && !hasError(ty) ? opaqueFor(tcx, fn, ty) : undefined;
  if (nameable !== undefined) {
    diagnostic.suggest(
      span,
      "replace with the correct return type",
      printTerm(tcx, nameable),
      "MachineApplicable",
      "verbose",
    );
  } else if (opaque !== undefined) {
    diagnostic.suggest(span, "replace with an appropriate return type", opaque, "MachineApplicable", "verbose");
  } else if (ty.kind === "closure") diagnostic.help("consider using an `Fn`, `FnMut`, or `FnOnce` trait bound");
  if (ty.kind === "closure") {
    diagnostic.note(
      "for more information on `Fn` traits and closure types, see https://doc.rust-lang.org/book/ch13-01-closures.html",
    );
  }
  return diagnostic;
}

const typesFoundMissing = query((): Span[] => []);

/** The parser's error for a type that is left out. A macro may repeat the place, and the error is for the first use only. */
function takeMissingType(tcx: Tcx, node: TyNode): Diagnostic | undefined {
  const [stashed, earlier] = [tcx.sess.takeStashed(node), typesFoundMissing(tcx, undefined)];
  if (stashed === undefined || earlier.some((span) => span.equals(node.span))) return undefined;
  earlier.push(node.span);
  return stashed;
}

/** The type of a constant or static has a `_`, or is left out, which the parser has an error waiting for. */
export function placeholderItemTy(tcx: Tcx, def: Def, holes: readonly Span[], node: TyNode, ty: Ty): Diagnostic {
  const kind = def.kind === "static" ? "static variable" : describeDef(def);
  const missing = takeMissingType(tcx, node);
  const diagnostic = missing ?? badPlaceholder(holes, kind);

  const isRepeated = missing === undefined && node.span.isEmpty;
  if (isRepeated) diagnostic.message = "missing type for item";
  if (isRepeated || hasError(ty)) return diagnostic;
  diagnostic.suggestions = [];
  const [nameable, item] = [suggestableTy(tcx, ty), itemOf(def)];
  if (nameable === undefined) {
    const value = item !== undefined && "value" in item ? item.value : undefined;
    return diagnostic.note(
      `however, the inferred type \`${printTerm(tcx, ty, { paths: "forceTrimmed" })}\` cannot be named`,
      value?.span,
    );
  }
  const text = printTerm(tcx, nameable);
  if (missing === undefined) {
    return diagnostic.suggest(
      node.span,
      "replace this with a fully-specified type",
      text,
      "MachineApplicable",
      "verbose",
    );
  }
  const colon = node.span.lo === def.nameSpan.hi ? ":" : "";
  return diagnostic.suggest(node.span, `provide a type for the ${kind}`, `${colon} ${text}`, "MachineApplicable");
}
