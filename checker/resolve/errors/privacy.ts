/** E0603: a path that passes through a private name. */
import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import { findAttribute } from "../../syntax/attributes.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import { findImportCandidates } from "../candidates.js";
import type { PrivacyError, ResolveContext } from "../context.js";
import type { Def } from "../def.js";
import { type Binding, defOfRes, type Import, isUserImport, sameRes } from "../graph.js";
import { showCandidates } from "./candidates.js";
import { describeRes, headOf, spell } from "./describe.js";

export function privateName(cx: ResolveContext, privacy: PrivacyError): Diagnostic {
  const { ident, binding, outermost } = privacy;
  const def = defOfRes(binding.res);
  const describe = (it: Binding) =>
    `${describeRes(binding.res)}${def?.kind === "ctor" ? " constructor" : ""}${isUserImport(it) ? " import" : ""}`;
  const diagnostic = error(ident.span, `${describe(binding)} \`${spell(ident)}\` is private`, "E0603").label(
    ident.span,
    `private ${describe(binding)}`,
  );

  let suggestsPath = !privacy.isNested;
  if (outermost !== undefined) {
    const { res, ident: last } = outermost;
    const namespace = namespaceOfDef(defOfRes(res));
    const candidates = findImportCandidates(cx, last, namespace, privacy.scope, (it) => sameRes(it, res)).filter(
      (it) => it.isAccessible,
    );
    const span = privacy.pathSpan.until(last.span.shrinkToHi());
    const isShown = showCandidates(cx, diagnostic, candidates, {
      mode: "import",
      span,
      isInstead: true,
      isNested: privacy.isNested,
    });
    if (!isShown && !ident.span.equals(last.span)) {
      diagnostic.label(last.span, `${describeRes(res)} \`${spell(last)}\` is not publicly re-exported`);
      suggestsPath = false;
    }
  }
  const owner = def?.kind === "ctor" ? def.parent : undefined;
  const nonExhaustive = owner?.flags.isNonExhaustive && !cx.isLocal(owner) ? attributeSpanOf(owner) : undefined;
  if (owner?.kind === "struct" && nonExhaustive === undefined && binding.via === undefined)
    explainPrivateFields(cx, diagnostic, owner);

  const paths: { readonly names: string[]; readonly isReexport: boolean }[] = [];
  let { name } = ident;
  for (let at: Binding | undefined = binding; at !== undefined; ) {
    const by: Import | undefined = at.via?.import;
    const source: Binding | undefined = at.via?.source;
    const next: Binding | undefined = binding.res.kind === "error" || by?.kind === "externCrate" ? undefined : source;
    if (by?.kind === "single" || by?.kind === "glob") {
      const names = by.modulePath.flatMap(({ ident }) => (ident.name === PATH_ROOT ? [] : ident.name));
      if (source?.visibility === "public")
        paths.push({
          names: [...names, by.kind === "single" ? by.source.name : name],
          isReexport: source.via !== undefined,
        });
    }
    const span = headOf(at.span);
    const places = new MultiSpan(span);
    if (at !== binding && at.visibility === "public")
      places.label(span, `you could import this ${next ? "re-export" : "directly"}`);
    if (next === undefined && nonExhaustive !== undefined)
      places.label(nonExhaustive, "cannot be constructed because it is `#[non_exhaustive]`");
    const subject = `the ${describe(at)} \`${name}\``;
    diagnostic.note(
      `${at === binding ? subject : `...and refers to ${subject} which`} is defined here${next ? "..." : ""}`,
      places,
    );
    if (by?.kind === "single") name = by.source.name;
    at = next;
  }
  const [best] = paths
    .filter(({ names }) => names.length > 1)
    .sort(
      (a, b) =>
        a.names.length - b.names.length ||
        Number(a.names[0] === "core") - Number(b.names[0] === "core") ||
        Number(a.isReexport) - Number(b.isReexport),
    );
  if (suggestsPath && best !== undefined) {
    const message = `import \`${spell(ident)}\` ${best.isReexport ? "through the re-export" : "directly"}`;
    diagnostic.suggest(privacy.pathSpan, message, best.names.join("::"), "MachineApplicable", "verbose");
  }
  return diagnostic;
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
