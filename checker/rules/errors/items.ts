/** Wording for signatures and impl headers that are not well-formed. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { explainGate, higherLimitHelp } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import { agree, plural } from "../../diagnostics/wording.js";
import { whereClauseTail } from "../../explain/generics-syntax.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { GenericParamDef } from "../../types/generics.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate, Ty } from "../../types/terms.js";
import { itemOf } from "../syntax.js";

const RECEIVERS =
  "`self`, `&self`, `&mut self`, `self: Box<Self>`, `self: Rc<Self>`, `self: Arc<Self>`, or `self: Pin<P>` (where P is one of the previous types except `Self`)";

export function invalidReceiver(span: Span, ty: string): Diagnostic {
  return error(span, `invalid \`self\` parameter type: \`${ty}\``, "E0307")
    .note("type of `self` must be `Self` or a type that dereferences to it")
    .help(`consider changing to ${RECEIVERS}`);
}

export function genericReceiver(span: Span, receiver: string): Diagnostic {
  return error(span, `invalid generic \`self\` parameter type: \`${receiver}\``, "E0801")
    .note("type of `self` must not be a method generic parameter type")
    .help(`use a concrete type such as ${RECEIVERS}`);
}

export function gatedReceiver(sess: Session, span: Span, ty: string, feature: string): Diagnostic {
  const message = `\`${ty}\` cannot be used as the type of \`self\` without the \`${feature}\` feature`;
  return explainGate(sess, error(span, message, "E0658"), feature, 44874).help(
    "consider changing to `self`, `&self`, `&mut self`, or a type implementing `Receiver` such as `self: Box<Self>`, `self: Rc<Self>`, or `self: Arc<Self>`",
  );
}

export function rustCallWithoutTuple(span: Span): Diagnostic {
  return error(span, 'functions with the "rust-call" ABI must take a single non-self tuple argument');
}

export function missingRequiredBounds(tcx: Tcx, assocTy: Def, bounds: readonly Predicate[]): Diagnostic {
  const item = itemOf(assocTy, "typeAlias");
  const { span, lead } = whereClauseTail(item.generics);
  const count = bounds.length;
  const text = `${lead} ${bounds.map((bound) => printTerm(tcx, bound)).join(", ")}`;
  return error(item.span, `missing required bound${plural(count)} on \`${assocTy.name}\``)
    .suggest(span, `add the required where clause${plural(count)}`, text, "MachineApplicable")
    .note(
      `${agree(count, "this bound is", "these bounds are")} currently required to ensure that impls have maximum flexibility`,
    )
    .note(
      "we are soliciting feedback, see issue #87479 <https://github.com/rust-lang/rust/issues/87479> for more information",
    );
}

export function genericForeignItem(span: Span, params: readonly GenericParamDef[]): Diagnostic {
  const kinds = [...new Set(params.map(({ sort }) => (sort === "ty" ? "type" : "const")))].sort().reverse();
  const kind = kinds.join(" or ");
  const example = kind === "type" ? " like `u32`" : "";
  return error(span, `foreign items may not have ${kind} parameters`, "E0044")
    .label(span, `can't have ${kind} parameters`)
    .help(`replace the ${kind} parameters with concrete ${kinds.join("s or ")}s${example}`);
}

export function variadicAbi(span: Span, abi: string): Diagnostic {
  return error(span, `C-variadic functions with the "${abi}" calling convention are not supported`, "E0045").label(
    span,
    "C-variadic function must have a compatible calling convention",
  );
}

export function defaultAutoImpl(trait: Span, keyword: Span): Diagnostic {
  return error(trait, "impls of auto traits cannot be default")
    .label(keyword, "default because of this")
    .label(trait, "auto trait");
}

export function defaultNegativeImpl(keyword: Span, negation: Span): Diagnostic {
  return error([keyword, negation], "negative impls cannot be default impls", "E0750");
}

export function endlessReceiver(tcx: Tcx, span: Span, ty: Ty): Diagnostic {
  return error(span, `reached the recursion limit while auto-dereferencing \`${printTerm(tcx, ty)}\``, "E0055")
    .label(span, "deref recursion limit reached")
    .help(higherLimitHelp(tcx.sess));
}
