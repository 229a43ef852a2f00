/** E0603: a path that passes through a private name. */
import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import { findAttribute } from "../../syntax/attributes.js";
import { findImportCandidates } from "../candidates.js";
import type { PrivacyError, ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import { type Binding, defOfRes, sameRes } from "../graph.js";
import type { Reach } from "../reach.js";
import { showCandidates } from "./candidates.js";
import { describeRes, headOf, pathWithinCrate, spell } from "./describe.js";

export function privateName(cx: ResolveContext, reach: Reach, privacy: PrivacyError): Diagnostic {
  const { ident, binding } = privacy;
  const what = describeBinding(binding, binding.via === undefined);
  const diagnostic = error(ident.span, `${what} \`${spell(ident)}\` is private`, "E0603").label(
    ident.span,
    `private ${what}`,
  );
  const isUnreachable = suggestPublicPath(cx, diagnostic, privacy);
  const def = defOfRes(binding.res);
  const owner = def?.kind === "ctor" ? def.parent : undefined;
  const nonExhaustive = owner?.flags.isNonExhaustive && !cx.isLocal(owner) ? attributeSpanOf(owner) : undefined;
  if (owner?.kind === "struct" && nonExhaustive === undefined && binding.via === undefined)
    explainPrivateFields(cx, diagnostic, owner);
  noteImportChain(diagnostic, privacy, nonExhaustive);
  if (!isUnreachable) suggestBypass(cx, reach, diagnostic, privacy);
  return diagnostic;
}

/** `isConstructor` is for a tuple struct that is named where it is defined. */
function describeBinding(binding: Binding, isConstructor: boolean): string {
  const description = describeRes(binding.res);
  return `${description}${isConstructor && description === "tuple struct" ? " constructor" : ""}${binding.via ? " import" : ""}`;
}

/** Offers another path to what the whole path names. Says whether there is none, and the fault lies before its end. */
function suggestPublicPath(
  cx: ResolveContext,
  diagnostic: Diagnostic,
  { ident, outermost, scope, pathSpan, isNested }: PrivacyError,
): boolean {
  if (outermost === undefined) return false;
  const { res, ident: last } = outermost;
  const candidates = findImportCandidates(cx, last, namespaceOfDef(defOfRes(res)), scope, (it) => sameRes(it, res));
  const options = { mode: "import", span: pathSpan.until(last.span.shrinkToHi()), isInstead: true, isNested } as const;
  const accessible = candidates.filter((it) => it.isAccessible);
  if (showCandidates(cx, diagnostic, accessible, options) || ident.span.equals(last.span)) return false;
  diagnostic.label(last.span, `${describeRes(res)} \`${spell(last)}\` is not publicly re-exported`);
  return true;
}

/** The binding, then the one that it imports, and so on. */
function importChain(binding: Binding): Binding[] {
  const { via, res } = binding;
  const ends =
    via === undefined || res.kind === "error" || via.import.kind === "externCrate" || via.source.span.isDummy;
  return ends ? [binding] : [binding, ...importChain(via.source)];
}

function noteImportChain(
  diagnostic: Diagnostic,
  { ident, binding }: PrivacyError,
  nonExhaustive: Span | undefined,
): void {
  const chain = importChain(binding);
  let name = spell(ident);
  for (const link of chain) {
    const isLast = link === chain.at(-1);
    const span = headOf(link.span);
    const places = new MultiSpan(span);
    if (link !== binding && link.visibility === "public")
      places.label(span, `you could import this ${link.via ? "re-export" : "directly"}`);
    if (isLast && nonExhaustive !== undefined)
      places.label(nonExhaustive, "cannot be constructed because it is `#[non_exhaustive]`");
    const subject = `the ${describeBinding(link, binding.via === undefined)} \`${name}\``;
    diagnostic.note(
      `${link === binding ? subject : `...and refers to ${subject} which`} is defined here${isLast ? "" : "..."}`,
      places,
    );
    if (link.via?.import.kind === "single") name = spell(link.via.import.source);
  }
}

/** Suggests the shortest path that avoids a private import. */
function suggestBypass(
  cx: ResolveContext,
  reach: Reach,
  diagnostic: Diagnostic,
  { ident, binding, pathSpan }: PrivacyError,
): void {
  const paths: { readonly names: readonly string[]; readonly isDirect: boolean }[] = [];
  const def = defOfRes(binding.res);
  if (def !== undefined && reach.of(def).direct === "public") {
    paths.push({ names: [...(cx.isLocal(def) ? [] : [def.crate.name]), ...pathWithinCrate(def)], isDirect: true });
  }
  const modules: string[] = [];
  for (const { via } of importChain(binding)) {
    if (via === undefined) continue;
    if ("modulePath" in via.import)
      modules.push(...via.import.modulePath.slice(1).map((segment) => segment.ident.name));
    paths.push({ names: [...modules, ident.name], isDirect: false });
  }
  const cost = ({ names, isDirect }: (typeof paths)[number]) =>
    names.length * 4 + (names[0] === "core" ? 2 : 0) + (isDirect ? 0 : 1);
  const [best] = paths.filter(({ names }) => names.length > 1).sort((a, b) => cost(a) - cost(b));
  if (best === undefined) return;
  const message = `import \`${spell(ident)}\` ${best.isDirect ? "directly" : "through the re-export"}`;
  diagnostic.suggest(pathSpan, message, best.names.join("::"), "MachineApplicable", "verbose");
}

function namespaceOfDef(def: Def | undefined): "type" | "value" | "macro" {
  if (def?.kind === "macro") return "macro";
  return def !== undefined && ["fn", "const", "static", "ctor", "assocFn", "assocConst"].includes(def.kind)
    ? "value"
    : "type";
}

function attributeSpanOf({ node }: Def): Span | undefined {
  return node !== undefined && "attrs" in node ? findAttribute(node.attrs, "non_exhaustive")?.span : undefined;
}

function explainPrivateFields(cx: ResolveContext, diagnostic: Diagnostic, struct: Def): void {
  const { members } = struct;
  if (members.length === 0) return;
  diagnostic.label(
    members[0].span.to(members[members.length - 1].span),
    "a constructor is private if any of the fields is private",
  );
  if (cx.isLocal(struct)) suggestPublicFields(diagnostic, members);
}

export function suggestPublicFields(diagnostic: Diagnostic, fields: readonly Def[]): void {
  const edits = fields.flatMap(({ node }) =>
    node?.node === "field" ? { span: node.vis.span.until(node.ty.span), text: "pub " } : [],
  );
  diagnostic.suggestEdits(
    `consider making the field${plural(edits.length)} publicly accessible`,
    edits,
    "MaybeIncorrect",
  );
}
