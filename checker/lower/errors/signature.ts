/** Errors in the parameters, fields and types of a signature. */

import type { Edit } from "../../diagnostics/diagnostic.js";
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Generics, Node, TyNode } from "../../syntax/ast.js";
import type { Tcx } from "../../types/tcx.js";
import type { BoundVar } from "../../types/terms.js";
import { itemOf } from "../syntax-of.js";
import { ancestorsOf } from "./surroundings.js";

function unconstrained(span: Span, code: string, { name }: BoundVar, word: (lifetime: string) => string): Diagnostic {
  const diagnostic = error(span, word(name === undefined ? "an anonymous lifetime" : `lifetime \`${name}\``), code);
  if (name !== undefined) return diagnostic;
  return diagnostic
    .note("lifetimes appearing in an associated or opaque type are not considered constrained")
    .note("consider introducing a named lifetime parameter");
}

/** E0581. */
export function unconstrainedInReturn(span: Span, variable: BoundVar): Diagnostic {
  return unconstrained(
    span,
    "E0581",
    variable,
    (it) => `return type references ${it}, which is not constrained by the fn input types`,
  );
}

/** E0582. */
export function unconstrainedInBinding(span: Span, item: string, variable: BoundVar): Diagnostic {
  const word = (it: string): string =>
    `binding for associated type \`${item}\` references ${it}, which does not appear in the trait input types`;
  return unconstrained(span, "E0582", variable, word);
}

/** The same, for a `dyn` type that gets the binding from a supertrait. */
export function impliedByUnconstrained(span: Span, binding: Span, item: string, variable: BoundVar): Diagnostic {
  return unconstrainedInBinding(span, item, variable).label(binding, "due to this supertrait");
}

/** E0045. */
export function variadicConvention(span: Span, abi: string): Diagnostic {
  return error(span, `C-variadic functions with the "${abi}" calling convention are not supported`, "E0045").label(
    span,
    "C-variadic function must have a compatible calling convention",
  );
}

/** E0657. */
export function capturesHigherRanked(
  tcx: Tcx,
  at: { readonly opaque: TyNode; readonly span: Span; readonly lifetime: Def; readonly binder: Node },
): Diagnostic {
  const around = [at.binder, ...ancestorsOf(tcx, at.binder)].find((node) => node.node === "ty");
  const kind = around?.node === "ty" ? around.kind : undefined;
  const place =
    kind === "implTrait"
      ? " from outer `impl Trait`"
      : kind === "fnPtr"
        ? " from function pointer"
        : kind === undefined
          ? ""
          : " from `dyn` type";
  return error(at.opaque.span, `\`impl Trait\` cannot capture higher-ranked lifetime${place}`, "E0657")
    .label(at.span, "")
    .label(at.opaque.span, "`impl Trait` implicitly captures all lifetimes in scope")
    .note("lifetime declared here", at.lifetime.span);
}

export function genericSelfInConst(span: Span, owner: Def): Diagnostic {
  const diagnostic = error(span, "generic `Self` types are currently not permitted in anonymous constants");
  const item = itemOf(owner);
  return item?.kind === "impl" ? diagnostic.note("not a concrete type", item.selfTy.span) : diagnostic;
}

export function selfInImplSelfTy(spans: readonly Span[]): Diagnostic {
  return error(spans, "`Self` is not valid in the self type of an impl block").note(
    "replace `Self` with a different type",
  );
}

export function misplacedDefault(span: Span): Diagnostic {
  return error(span, "defaults for generic parameters are not allowed here");
}

const INHERENT_ASSOCIATED_TYPES_ISSUE = 8995;

export function inherentAssocType(tcx: Tcx, type: Def): Diagnostic {
  const diagnostic = error(type.node?.span, "inherent associated types are unstable", "E0658");
  return explainGate(tcx.sess, diagnostic, "inherent_associated_types", INHERENT_ASSOCIATED_TYPES_ISSUE);
}

/** E0124. */
export function duplicateField({ span, name }: Def, first: Def): Diagnostic {
  return error(span, `field \`${name}\` is already declared`, "E0124")
    .label(span, "field already declared")
    .label(first.span, `\`${name}\` first declared here`);
}

export function higherRankedInArgument(span: Span, lifetime: Def): Diagnostic {
  return error(span, "`impl Trait` can only mention lifetimes from an fn or impl").label(
    lifetime.span,
    "lifetime declared here",
  );
}

/** Where an elided lifetime stands, and the edit that names it. `node` is the `'_`, the reference or the segment. */
function namingLifetime(node: Node, name: string): Edit {
  if (node.node === "ty") return { span: node.span.withLo(node.span.lo + 1).shrinkToLo(), text: `${name} ` };
  if (node.node !== "segment") return { span: node.span, text: name };
  return node.args === undefined
    ? { span: node.span.shrinkToHi(), text: `<${name}>` }
    : { span: node.args.span.withLo(node.args.span.lo + 1).shrinkToLo(), text: `${name}, ` };
}

export function anonymousInArgument(tcx: Tcx, node: Node, generics: Generics): Diagnostic {
  const use = namingLifetime(node, "'a");
  const span = node.node === "segment" && node.args === undefined ? node.span : use.span;
  const diagnostic = error(span, "anonymous lifetimes in `impl Trait` are unstable", "E0658");
  const first = generics.params.at(0);
  const declaration = first ? { span: first.span.shrinkToLo(), text: "'a, " } : { span: generics.span, text: "<'a>" };
  return explainGate(tcx.sess, diagnostic, "anonymous_lifetime_in_impl_trait")
    .label(span, "expected named lifetime parameter")
    .suggestEdits("consider introducing a named lifetime parameter", [use, declaration], "MaybeIncorrect");
}
