/** Suggestions for a method whose `self` is a reference, a `Box`, a `Pin` or an `Rc` of the receiver. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import type { Expr } from "../../../syntax/ast.js";
import { subst } from "../../../types/fold.js";
import { isLibraryAdt } from "../../../types/inspect.js";
import { ERASED, mkAdt, mkRef } from "../../../types/make.js";
import { parentOf, type Tcx } from "../../../types/tcx.js";
import type { Ty } from "../../../types/terms.js";
import { type Found, type Lookup, probe, probeWrapped } from "../probe.js";
import { type Site, selfTyAt } from "./site.js";

/** Every wrapper has the methods of these traits, so finding one says nothing of the receiver. */
const TRAITS_OF_WRAPPERS = ["Clone", "Deref", "DerefMut", "Drop", "AsRef"];

function isOfWrapper({ item }: Found): boolean {
  return item.crate.isLibrary && TRAITS_OF_WRAPPERS.includes(parentOf(item).name);
}

function wrap(tcx: Tcx, wrapper: Def, ty: Ty): Ty {
  return mkAdt(
    wrapper,
    tcx.genericsOf(wrapper).makeArgs((param, before) => subst(tcx.defaultOf(param) ?? ty, before), [ty]),
  );
}

/** Gives whether it suggested a change to the receiver. */
export function suggestWrappers(diagnostic: Diagnostic, site: Site, receiver: Expr): boolean {
  const { fcx, lookup, expected, args = [] } = site;
  const { tcx } = fcx;
  const selfTy = selfTyAt(site);
  const label = ({ item }: Found, ty: Ty): unknown =>
    diagnostic.label(item.nameSpan, `the method is available for \`${fcx.ecx.print(ty)}\` here`);
  const fits = (found: Found | undefined): found is Found =>
    found?.derefs === 0 && !isOfWrapper(found) && tcx.fnSigOf(found.item).inputs.length === args.length + 1;
  const pin = tcx.langItem("pin");
  let hasSuggested = false;
  const forms = { "": selfTy, "&mut ": mkRef(ERASED, selfTy, true), "&": mkRef(ERASED, selfTy) };
  for (const [borrow, ty] of Object.entries(forms)) {
    const anywhere: Lookup = { ...lookup, selfTy: ty, scope: "allTraits", returning: expected };
    const direct = probe(fcx, anywhere);
    if (direct.kind === "found" && isOfWrapper(direct)) continue;
    if (direct.kind === "found" && direct.derefs === 0) label(direct, ty);
    if (direct.kind === "found" || direct.kind === "ambiguous") break;

    // A reference is `Unpin` only up to lifetimes, which is not enough for rustc here.
    const isUnpin = (): boolean => ty.kind !== "ref" && fcx.implements(ty, tcx.langItem("unpin"));
    for (const wrapper of [tcx.langItem("owned_box"), pin, tcx.diagnosticItem("Arc"), tcx.diagnosticItem("Rc")]) {
      const wrapped = wrap(tcx, wrapper, ty);
      const found = probeWrapped(fcx, anywhere, wrapped);
      if (!fits(found) || (wrapper === pin && (lookup.name.name === "as_ref" || !isUnpin()))) continue;
      label(found, wrapped);
      const edits = [
        { span: receiver.span.shrinkToLo(), text: `${wrapper.name}::new(${borrow}` },
        { span: receiver.span.shrinkToHi(), text: ")" },
      ];
      diagnostic.suggestEdits(
        "consider wrapping the receiver expression with the appropriate type",
        edits,
        "MaybeIncorrect",
      );
      hasSuggested = true;
    }
    const pinned = hasSuggested || borrow === "" ? undefined : probeWrapped(fcx, anywhere, wrap(tcx, pin, ty));
    const container = pinned && parentOf(pinned.item);
    if (fits(pinned) && !(container?.kind === "impl" && isLibraryAdt(tcx.typeOf(container), "pin"))) {
      suggestPinning(diagnostic, site, receiver, borrow === "&" ? "as_ref" : "as_mut");
      hasSuggested = true;
    }
  }
  return hasSuggested;
}

function suggestPinning(diagnostic: Diagnostic, { fcx }: Site, receiver: Expr, reborrow: string): void {
  const { span } = receiver;
  let chain = receiver;
  for (let call = fcx.parentExprOf(chain); call?.kind === "methodCall"; call = fcx.parentExprOf(chain)) chain = call;
  const statement = fcx.parentOf(chain);
  const message = "consider pinning the expression";
  const [opening, use] = ["let mut pinned = std::pin::pin!(", `pinned.${reborrow}()`];
  if (statement?.node !== "stmt") {
    diagnostic.help(`${message} with \`std::pin::pin!()\` and assigning that to a new binding`, span);
    return;
  }
  const edits =
    statement.kind === "let"
      ? [
          { span: statement.span.shrinkToLo(), text: `${opening}${span.snippet});\n${span.indentation}` },
          { span: chain.span.until(span.shrinkToHi()), text: use },
        ]
      : [
          { span: span.shrinkToLo(), text: opening },
          { span: span.shrinkToHi(), text: `);\n${span.indentation}${use}` },
        ];
  diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
}
