/** E0432: an import that names nothing. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { plural, quoted } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import { PATH_ROOT, segmentOf } from "../../syntax/paths.js";
import { type Candidate, findImportCandidates } from "../candidates.js";
import type { ResolveContext } from "../context.js";
import {
  type Binding,
  defOfRes,
  isPathKeyword,
  type Module,
  type PathBase,
  type SingleImport,
  type UseImport,
} from "../graph.js";
import { type PathFailure, resolvePath } from "../lookup/paths.js";
import { showCandidates } from "./candidates.js";
import { noteConfiguredOut } from "./configured-out.js";
import { withLeadingComma, withTrailingComma } from "./conflicts.js";
import { compareNames, pathText, pathWithinCrate, spell } from "./describe.js";
import { type Advice, addAdvice, type Explanation } from "./path-failures.js";

/** Beyond this many, the failures of one `use` item get no label. */
const MAX_LABELS = 10;

export interface ImportFailure {
  readonly import: UseImport;
  readonly span: Span;
  readonly label?: string;
  readonly note?: string | undefined;
  readonly advice?: Advice | undefined;
  readonly candidates?: readonly Candidate[];
  /** The name that is missing, and from where. */
  readonly missing?: { readonly name: string; readonly base: PathBase | undefined };
}

export function unresolvedImports(cx: ResolveContext, all: readonly ImportFailure[]): Diagnostic | undefined {
  const failures = all.filter(({ missing }) => missing?.name !== "_" && !failedToLoad(missing?.base));
  if (failures.length === 0) return undefined;
  const paths = failures.map((failure) => quoted(failedPathText(failure)));
  const diagnostic = error(
    failures.map(({ span }) => span),
    `unresolved import${plural(paths.length)} ${paths.join(", ")}`,
    "E0432",
  );
  const note = failures.at(-1)?.note;
  if (note !== undefined) diagnostic.note(note);
  for (const { import: by, span, label, advice, candidates, missing } of failures.slice(0, MAX_LABELS)) {
    if (label !== undefined) diagnostic.label(span, label);
    addAdvice(diagnostic, advice);
    if (by.kind !== "single" || advice?.edits.length === 0) continue;
    if (candidates !== undefined) {
      const suffix = by.source.name === by.target.name ? "" : ` as ${by.target.name}`;
      showCandidates(cx, diagnostic, candidates, {
        mode: "import",
        span: by.isNested ? undefined : span,
        isInstead: true,
        suffix,
      });
    }
    if (typeof missing?.base === "object") noteConfiguredOut(cx, diagnostic, missing.name, missing.base.def);
  }
  return diagnostic;
}

function failedToLoad(base: PathBase | undefined): boolean {
  const node = typeof base === "object" ? base.def?.node : undefined;
  return node?.node === "item" && node.kind === "mod" && node.failedToLoad;
}

function failedPathText({ import: by, span }: ImportFailure): string {
  const modules = by.modulePath.slice(by.modulePath[0]?.ident.name === PATH_ROOT ? 1 : 0);
  const at = modules.findIndex(({ ident }) => ident.span.equals(span) && ident.name !== PATH_ROOT);
  if (at !== -1) return pathText(modules.slice(0, at + 1));
  const last = by.kind === "single" ? spell(by.source) : "*";
  return modules.length === 0 ? last : `${pathText(modules)}::${last}`;
}

/** The last module of the import's path is missing. */
export function missingModule(
  cx: ResolveContext,
  by: UseImport,
  failure: PathFailure,
  explanation: Explanation,
): ImportFailure {
  const { name, span } = failure.segments[failure.index].ident;
  const common = { import: by, span, missing: { name, base: failure.base } };
  const similar = findSimilarPath(cx, by);
  if (similar === undefined) return { ...common, label: explanation.label, advice: explanation.advice };
  const advice = { message: "a similar path exists", edits: [{ span, text: similar.text }] };
  const changed =
    "`use` statements changed in Rust 2018; read more at <https://doc.rust-lang.org/edition-guide/rust-2018/module-system/path-clarity.html>";
  return { ...common, advice, note: similar.start === "crate" ? changed : undefined };
}

/** The same path after `self`, `crate`, `super` or the name of a crate, if that resolves. */
function findSimilarPath(
  cx: ResolveContext,
  { modulePath, scope }: UseImport,
): { start: string; text: string } | undefined {
  const [first, second] = modulePath.map(({ ident }) => ident);
  const isRooted = first.name === PATH_ROOT && second !== undefined && !isPathKeyword(second.name);
  if (!isRooted && (first.span.edition < 2018 || isPathKeyword(first.name))) return undefined;
  const crates = first.span.edition < 2018 ? [] : [...cx.externPrelude.keys()].sort((a, b) => compareNames(b, a));
  for (const start of ["self", "crate", "super", ...crates]) {
    const path = [segmentOf({ name: start, span: first.span }), ...modulePath.slice(isRooted ? 1 : 0)];
    if (resolvePath(cx, path, undefined, { scope }).kind === "module") return { start, text: pathText(path) };
  }
  return undefined;
}

/** The import's last name is missing from its module. */
export function missingName(cx: ResolveContext, by: SingleImport, base: PathBase): ImportFailure {
  const { source, span } = by;
  const name = spell(source);
  const entries = typeof base === "string" ? [] : cx.entriesOf(base);
  const names = entries.filter(
    ({ name, best, awaited }) =>
      name !== source.name && name !== "_" && (best ? !isFailedImport(best) : awaited.length > 0),
  );
  const similar = findBestMatch(
    names.map((entry) => entry.name),
    source.name,
  );
  const typo =
    similar === undefined
      ? undefined
      : { message: "a similar name exists in the module", edits: [{ span: source.span, text: similar }] };
  const exported = typeof base === "string" ? undefined : adviseExportedMacro(cx, by, base);

  let label = isPathKeyword(source.name) ? `no \`${name}\` in the root` : `no external crate \`${name}\``;
  if (typeof base !== "string") {
    const path = namesTo(base)
      .map((part) => spell({ name: part, span }))
      .join("::");
    label = `no \`${name}\` in ${path === "" ? "the root" : quoted(path)}`;
  }
  const note =
    "this could be because a macro annotated with `#[macro_export]` will be exported at the root of the crate instead of the module where it is defined";
  const candidates = findImportCandidates(cx, source, "type", by.scope, () => true);
  return {
    import: by,
    span,
    label,
    advice: exported ?? typo,
    note: exported && note,
    candidates,
    missing: { name: source.name, base },
  };
}

/** What another import makes of a failed one is not itself one. */
function isFailedImport({ res, via }: Binding): boolean {
  return res.kind === "error" && via?.source.via === undefined;
}

function adviseExportedMacro(cx: ResolveContext, by: SingleImport, module: Module): Advice | undefined {
  const { root } = module.nearestMod.crate;
  const binding = module.def === root ? undefined : cx.findEntry(cx.moduleFor(root), by.source.name, "macro")?.best;
  if (defOfRes(binding?.res)?.flags.macroKind !== "bang") return undefined;
  const message = "a macro with this name exists at the root of the crate";
  const crate = cx.isLocal(root) ? "crate" : root.name;
  const imported = by.source.name === by.target.name ? by.source.name : `${by.source.name} as ${by.target.name}`;
  if (!by.isNested) return { message, edits: [{ span: by.span, text: `${crate}::${imported}` }] };

  const { span, isLast } = withTrailingComma(by.span);
  const edits = [{ span: (isLast && withLeadingComma(span)) || span, text: "" }];
  const whole = by.item.span;
  const afterCrate = /::\s*(\{)?/.exec(whole.snippet ?? "");
  if (afterCrate === null || ["self", "super"].includes(by.modulePath[0].ident.name)) {
    return { message, edits: [...edits, { span: whole.shrinkToLo(), text: `use ${crate}::${imported};\n` }] };
  }
  const start = whole.withLo(whole.lo + afterCrate.index + afterCrate[0].length).shrinkToLo();
  if (afterCrate[1] !== undefined) return { message, edits: [...edits, { span: start, text: `${imported}, ` }] };
  return {
    message,
    edits: [...edits, { span: start, text: `{${imported}, ` }, { span: whole.withLo(whole.hi - 1), text: "};" }],
  };
}

/** Its path from the root of its crate, on which a block has no name. */
function namesTo({ def, parent, isExternal }: Module): string[] {
  if (isExternal && def !== undefined) return pathWithinCrate(def);
  return parent === undefined ? [] : [...namesTo(parent), def?.name ?? "<opaque>"];
}
