/** What an item's attributes say: its flags, its stability, and whether it exists outside the documentation. */
import type { DefFlags } from "../../checker/resolve/def.js";
import type { Condition, UnimplementedRule } from "../../checker/stdlib/on-unimplemented.js";
import { type DebugValue, parseDebugText } from "./debug-text.js";
import type { DocItem } from "./rustdoc.js";
import { PINNED_RELEASE } from "./toolchain.js";

/** The attributes that are kept in `DefFlags.internal`, by the compiler's name for each. */
const INTERNAL = [
  "DoNotRecommend",
  "RustcBuiltinMacro",
  "RustcCoinductive",
  "RustcConfusables",
  "RustcConversionSuggestion",
  "RustcDenyExplicitImpl",
  "RustcDynIncompatibleTrait",
  "RustcHasIncoherentInherentImpls",
  "RustcInsignificantDtor",
  "RustcIntrinsic",
  "RustcParenSugar",
  "RustcReservationImpl",
  "RustcSkipDuringMethodDispatch",
  "RustcSpecializationTrait",
  "RustcUnsafeSpecializationMarker",
];

function snakeCase(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, "_$&").toLowerCase();
}

function attributeTexts({ attrs }: DocItem): string[] {
  return attrs.flatMap((attr) => (typeof attr === "string" ? attr : (attr.other ?? [])));
}

function parsedAttributes(item: DocItem, name: string): DebugValue[] {
  const prefix = "#[attr = ";
  return attributeTexts(item)
    .filter((text) => text.startsWith(prefix + name) && !/\w/.test(text[prefix.length + name.length]))
    .map((text) => parseDebugText(text.slice(prefix.length, -1)));
}

export function hasAttribute(item: DocItem, name: string): boolean {
  return parsedAttributes(item, name).length > 0;
}

export function isDocHidden(item: DocItem): boolean {
  return attributeTexts(item).some((text) => /^#\[doc\((.*, )?hidden/.test(text));
}

/** rustdoc sets `cfg(doc)`, which brings in the modules of other systems. `cfg` holds `name` and `name="value"`. */
export function existsOnlyInDocs(item: DocItem, cfg: ReadonlySet<string>): boolean {
  if (!attributeTexts(item).some((text) => text.includes('name: "doc"'))) return false;
  const holds = ({ name, items, fields }: DebugValue): boolean => {
    if (name === "All") return items[0].items.every(holds);
    if (name === "Any") return items[0].items.some(holds);
    if (name === "Not") return !holds(items[0]);
    if (name === "Bool") return items[0].name === "true";
    const value = fields.value?.items[0]?.name;
    return cfg.has(value === undefined ? `${fields.name?.name}` : `${fields.name?.name}="${value}"`);
  };
  return !parsedAttributes(item, "CfgTrace").every(({ items }) => items[0].items.every(holds));
}

export interface Stability {
  readonly feature: string;
  /** Absent while it is unstable. */
  readonly since: string | undefined;
  readonly level: DebugValue["fields"];
}

export function stabilityOf(item: DocItem, attribute = "Stability"): Stability | undefined {
  const { level, feature } = parsedAttributes(item, attribute)[0]?.fields.stability?.fields ?? {};
  if (level === undefined || feature === undefined) return undefined;
  const version = level.fields.since?.items[0]?.fields;
  const release = version
    ? [version.major, version.minor, version.patch].map((part) => part?.name).join(".")
    : undefined;
  const since = level.name === "Stable" ? (release ?? PINNED_RELEASE) : undefined;
  return { feature: feature.name, since, level: level.fields };
}

function isInEffect(since: string | null): boolean {
  const minorOf = (release: string): number => Number(release.split(".")[1]);
  return since === null || minorOf(since) <= minorOf(PINNED_RELEASE);
}

function internalArguments({ items, fields }: DebugValue): string[] {
  const switchedOn = Object.keys(fields).filter((key) => fields[key]?.name === "true");
  return [...[...items, ...(fields.symbols?.items ?? [])].map(({ name }) => name), ...switchedOn];
}

export function flagsOfAttributes(item: DocItem, parent: DefFlags | undefined): DefFlags {
  const texts = attributeTexts(item);
  const stability = stabilityOf(item);
  const internal: Record<string, readonly string[]> = {};
  for (const name of INTERNAL) {
    for (const attr of parsedAttributes(item, name)) internal[snakeCase(name)] = internalArguments(attr);
  }
  const rules = parsedAttributes(item, "OnUnimplemented").flatMap(({ fields }) => rulesOf(fields.directive));
  if (rules.length > 0) internal.on_unimplemented = rules.map((rule) => JSON.stringify(rule));
  const through = stability?.level.allowed_through_unstable_modules;
  if (through !== undefined) internal.rustc_allowed_through_unstable_modules = [through.name];
  let repr: string[] | undefined;
  for (const attr of item.attrs) {
    if (typeof attr === "string") continue;
    if (attr.must_use !== undefined) internal.must_use = attr.must_use.reason === null ? [] : [attr.must_use.reason];
    if (attr.repr === undefined) continue;
    const { kind, int, packed } = attr.repr;
    repr = [kind === "c" ? "C" : kind, int ?? "", packed === null ? "" : "packed"].filter(
      (word) => word && word !== "rust",
    );
  }
  const aliases = texts.flatMap((text) => (text.startsWith("#[doc(alias") ? (text.match(/"[^"]*"/g) ?? []) : []));
  const { deprecation } = item;
  return {
    isNonExhaustive: texts.includes("non_exhaustive"),
    isDerived: texts.includes("automatically_derived"),
    isFundamental: hasAttribute(item, "Fundamental"),
    isMarker: hasAttribute(item, "Marker"),
    isDocHidden: isDocHidden(item),
    repr,
    docAliases: aliases.length === 0 ? undefined : aliases.map((alias) => alias.slice(1, -1)),
    diagnosticItem: parsedAttributes(item, "RustcDiagnosticItem")[0]?.items[0].name,
    unstable: stability === undefined ? parent?.unstable : unstableFlag(stability),
    deprecated:
      deprecation !== null && through === undefined && isInEffect(deprecation.since)
        ? { since: deprecation.since ?? undefined, note: deprecation.note ?? undefined }
        : undefined,
    internal,
  };
}

function unstableFlag({ feature, since, level }: Stability): DefFlags["unstable"] {
  if (since !== undefined) return undefined;
  return { feature, issue: level.issue && Number(level.issue.name), reason: level.reason?.items[0]?.name };
}

function rulesOf(directive: DebugValue | undefined): UnimplementedRule[] {
  if (directive === undefined) return [];
  const { condition, message, label, parent_label, notes, subcommands } = directive.fields;
  const predicate = condition?.fields.pred;
  const own = {
    condition: predicate && conditionOf(predicate),
    message: message?.fields.input?.name,
    label: label?.fields.input?.name,
    parentLabel: parent_label?.fields.input?.name,
    notes: (notes?.items ?? []).flatMap(({ fields }) => fields.input?.name ?? []),
  };
  return [...(subcommands?.items ?? []).flatMap(rulesOf), own];
}

function conditionName({ name, items }: DebugValue): string {
  return name === "GenericArg" ? items[0].name : name === "SelfUpper" ? "Self" : snakeCase(name);
}

function conditionOf({ name, items: [operand] }: DebugValue): Condition {
  if (name === "All" || name === "Any")
    return { kind: name === "All" ? "all" : "any", of: operand.items.map(conditionOf) };
  if (name === "Not") return { kind: "not", of: [conditionOf(operand)] };
  const { name: subject, value } = operand.fields;
  if (subject === undefined) return { kind: "test", name: conditionName(operand) };
  const pieces = value?.fields.pieces?.items ?? [];
  const text = pieces.map((piece) => (piece.name === "Lit" ? piece.items[0].name : `{${piece.items[0].name}}`));
  return { kind: "test", name: conditionName(subject), value: text.join("") };
}
