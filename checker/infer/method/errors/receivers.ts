/** Suggestions for a method that exists on a type near the receiver's: inside it, behind it, or earlier in a chain. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { articleFor } from "../../../diagnostics/wording.js";
import { itemBounds } from "../../../solve/index.js";
import type { Expr } from "../../../syntax/ast.js";
import { isLibraryAdt, isTyVar, peelRefs } from "../../../types/inspect.js";
import { ERASED, mkAdt, mkRef } from "../../../types/make.js";
import type { TermOf, Ty } from "../../../types/terms.js";
import { type Found, inherentCandidates, probe } from "../probe.js";
import { retryInScope, type Site, selfTyAt } from "./site.js";

/** The receiver's type, then each that it dereferences to. */
export function dereferencesOf(site: Site): Ty[] {
  const autoderef = site.fcx.autoderef(site.lookup.name.span, selfTyAt(site));
  const tys: Ty[] = [];
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) tys.push(ty);
  return tys;
}

export function derefsToSlice(site: Site): boolean {
  return dereferencesOf(site).some(({ kind }) => kind === "slice" || kind === "array");
}

export function suggestAwait(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup, expected } = site;
  const selfTy = selfTyAt(site);
  if (selfTy.kind !== "opaque") return;
  const future = fcx.tcx.langItem("future_trait");
  const output = itemBounds(fcx.tcx, selfTy).find((bound) => bound.kind === "projects" && bound.def.parent === future);
  if (output?.kind !== "projects") return;
  if (lookup.name.name === "poll") {
    diagnostic
      .help(`method \`poll\` found on \`Pin<&mut ${fcx.ecx.print(selfTy)}>\`, see documentation for \`std::pin::Pin\``)
      .help(
        "self type must be pinned to call `Future::poll`, see https://rust-lang.github.io/async-book/part-reference/pinning.html",
      );
  }
  if (retryInScope(site, output.ty, expected) === undefined) return;
  const message = "consider `await`ing on the `Future` and calling the method on its `Output`";
  diagnostic.suggest(lookup.name.span.shrinkToLo(), message, "await.", "MaybeIncorrect", "verbose");
}

function noteExistsOn(diagnostic: Diagnostic, { fcx, lookup }: Site, { item }: Found, ty: Ty): void {
  diagnostic.note(`the method \`${lookup.name.name}\` exists on the type \`${fcx.ecx.print(ty)}\``, item.span);
}

export function noteMethodOfPointee(diagnostic: Diagnostic, site: Site): void {
  const pointer = selfTyAt(site);
  if (pointer.kind !== "ptr") return;
  const found = retryInScope(site, mkRef(ERASED, pointer.pointee, pointer.isMutable));
  const needsMut = found?.finish === "borrowMut";
  if (found === undefined || found.finish === "none" || (needsMut && !pointer.isMutable)) return;
  const method = `<*${pointer.isMutable ? "mut" : "const"} T>::${needsMut ? "as_mut" : "as_ref"}`;
  const anchor = needsMut ? "as_mut" : pointer.isMutable ? "as_ref-1" : "as_ref";
  noteExistsOn(diagnostic, site, found, mkRef(ERASED, pointer.pointee, needsMut));
  diagnostic
    .note(
      `you might want to use the unsafe method \`${method}\` to get an optional reference to the value behind the pointer`,
    )
    .note(
      `read the documentation for \`${method}\` and ensure you satisfy its safety preconditions before calling it to avoid undefined behavior: https://doc.rust-lang.org/std/primitive.pointer.html#method.${anchor}`,
    );
}

/** `Pin<&T>` where the method is on `Pin<&mut T>`, and the like. */
export function noteOtherBorrowInside(diagnostic: Diagnostic, site: Site): void {
  const selfTy = selfTyAt(site);
  if (site.receiver === undefined || selfTy.kind !== "adt" || selfTy.args.length !== 1) return;
  const [arg] = selfTy.args;
  if (arg.sort !== "ty") return;
  const bare = peelRefs(arg);
  for (const inner of [mkRef(ERASED, bare, true), mkRef(ERASED, bare), bare]) {
    const other = mkAdt(selfTy.def, [inner]);
    const found = retryInScope(site, other);
    if (found !== undefined)
      diagnostic.note(`method is available for \`${site.fcx.ecx.print(other)}\``, found.item.span);
  }
}

/** How to get at the value in a cell or a lock: the call, what it does, and its catch. */
const OPENERS: Readonly<Record<string, Readonly<Record<"shared" | "mutable", readonly [string, string, string]>>>> = {
  RefCell: {
    shared: [".borrow()", "borrow", "panicking if a mutable borrow exists"],
    mutable: [".borrow_mut()", "mutably borrow", "panicking if any borrows exist"],
  },
  Mutex: {
    shared: [".lock().unwrap()", "borrow", "blocking the current thread until it can be acquired"],
    mutable: [".lock().unwrap()", "borrow", "blocking the current thread until it can be acquired"],
  },
  RwLock: {
    shared: [".read().unwrap()", "borrow", "blocking the current thread until it can be acquired"],
    mutable: [".write().unwrap()", "mutably borrow", "blocking the current thread until it can be acquired"],
  },
};

export function suggestUnwrapping(diagnostic: Diagnostic, site: Site): void {
  const { receiver, fcx } = site;
  const selfTy = selfTyAt(site);
  if (receiver === undefined || selfTy.kind !== "adt") return;
  if (selfTy.def.kind === "enum") {
    suggestUnwrappingEnum(diagnostic, site, receiver, selfTy);
    return;
  }
  const [inner] = selfTy.args;
  const found = selfTy.def.crate.isLibrary && inner?.sort === "ty" ? retryInScope(site, inner) : undefined;
  if (found === undefined || inner.sort !== "ty") return;
  const shown = fcx.ecx.print(inner);
  const end = receiver.span.shrinkToHi();
  const { name } = selfTy.def;
  if (name === "LocalKey") {
    diagnostic.help("use `with` or `try_with` to access thread local storage");
  } else if (name === "MaybeUninit") {
    const advice = "use one of the `assume_init` methods to access the inner value";
    diagnostic.help(`if this \`${fcx.ecx.print(selfTy)}\` has been initialized, ${advice}`);
  } else if (name in OPENERS && (found.finish !== "none" || name === "Mutex")) {
    const [call, verb, caveat] = OPENERS[name][found.finish === "borrowMut" ? "mutable" : "shared"];
    diagnostic.suggest(
      end,
      `use \`${call}\` to ${verb} the \`${shown}\`, ${caveat}`,
      call,
      "MaybeIncorrect",
      "verbose",
    );
  } else return;
  noteExistsOn(diagnostic, site, found, inner);
}

function suggestUnwrappingEnum(diagnostic: Diagnostic, site: Site, receiver: Expr, selfTy: TermOf<"adt">): void {
  const { fcx } = site;
  const hits = selfTy.def.members.flatMap(({ members }) => {
    const inner =
      members.length === 1 && fcx.canAccess(members[0])
        ? fcx.resolveVars(fcx.tcx.typeOf(members[0], selfTy.args))
        : undefined;
    const found = inner === undefined || isTyVar(inner) ? undefined : retryInScope(site, inner);
    return inner === undefined || found === undefined ? [] : { found, inner };
  });
  if (hits.length !== 1) return;
  const [{ found, inner }] = hits;
  noteExistsOn(diagnostic, site, found, inner);
  const wrapper = ["Option", "Result"].find((name) => isLibraryAdt(selfTy, name));
  if (wrapper === undefined) return;
  const [shown, end] = [fcx.ecx.print(inner), receiver.span.shrinkToHi()];
  const failure = `${articleFor(wrapper)} \`${wrapper}::${wrapper === "Option" ? "None" : "Err"}\``;
  const returned = fcx.frame.returns && fcx.resolveVars(fcx.frame.returns.expected);
  if (returned !== undefined && isLibraryAdt(returned, wrapper)) {
    const message = `use the \`?\` operator to extract the \`${shown}\` value, propagating ${failure} value to the caller`;
    diagnostic.suggest(end, message, "?", "MachineApplicable", "verbose");
  } else {
    const message = `consider using \`${wrapper}::expect\` to unwrap the \`${shown}\` value, panicking if the value is ${failure}`;
    diagnostic.suggest(end, message, '.expect("REASON")', "HasPlaceholders", "verbose");
  }
}

/** In `a.b().c()`, says which of `a` and `a.b()` would have had `c`. */
export function noteEarlierInChain(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup } = site;
  for (let link = site.receiver; link?.kind === "methodCall"; link = link.receiver) {
    const { receiver } = link;
    const selfTy = fcx.ecx.adjustedTypeOf(receiver);
    if (selfTy === undefined || inherentCandidates(fcx, { ...lookup, selfTy }, lookup.name.name).length === 0) continue;
    const span = receiver.kind === "methodCall" ? receiver.callSpan : receiver.span;
    diagnostic.label(span, `method \`${lookup.name.name}\` is available on \`${fcx.ecx.print(selfTy)}\``);
  }
}

/** A path does not dereference, though a method call would have. */
export function noteDereferencedType(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup, selfTySpan } = site;
  if (selfTySpan === undefined) return;
  for (const ty of dereferencesOf(site).slice(1)) {
    const found = probe(fcx, { ...lookup, selfTy: ty });
    if (found.kind !== "found" || found.candidate.kind === "trait") continue;
    const { item } = found;
    const takesReference = item.flags.hasSelf && fcx.tcx.fnSigOf(item).inputs[0].kind === "ref";
    const shown = fcx.ecx.print(ty);
    const isBracketed = "qself" in site.node && site.node.qself !== undefined;
    const isPath =
      isBracketed || ["bool", "char", "int", "float", "adt", "str", "projection", "param"].includes(ty.kind);
    const message = `the function \`${item.name}\` is implemented on \`${shown}\``;
    if (!takesReference) diagnostic.note(message, selfTySpan);
    else diagnostic.suggest(selfTySpan, message, isPath ? shown : `<${shown}>`, "MaybeIncorrect", "verbose");
    return;
  }
}
