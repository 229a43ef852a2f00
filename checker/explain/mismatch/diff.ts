import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { instantiateBinder } from "../../types/binders.js";
import { subterms } from "../../types/fold.js";
import { mkPlaceholderRegion, UNIT } from "../../types/make.js";
import { ownArgsWithoutDefaults, printDefPathWithArgs } from "../../types/print.js";
import type { FnPtrTy, GenericArg, TermOf, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { normalizeQuietly } from "./compare.js";

export type Pair = readonly [string, string];

function zip(pairs: readonly Pair[], join: (parts: string[], side: 0 | 1) => string): Pair {
  return [
    join(
      pairs.map(([left]) => left),
      0,
    ),
    join(
      pairs.map(([, right]) => right),
      1,
    ),
  ];
}

function swap(pair: Pair | undefined): Pair | undefined {
  return pair && [pair[1], pair[0]];
}

export function diffTypes(ecx: ExplainCtxt, a: Ty, b: Ty): Pair {
  if (a.kind === "adt" && b.kind === "adt") {
    if (a.def === b.def) return diffArgs(ecx, a, b);
    return diffWithin(ecx, a, b) ?? swap(diffWithin(ecx, b, a)) ?? [ecx.print(a), ecx.print(b)];
  }
  if (a.kind === "ref" || b.kind === "ref") {
    const inner = diffTypes(ecx, a.kind === "ref" ? a.pointee : a, b.kind === "ref" ? b.pointee : b);
    return [referencePrefix(ecx, a) + inner[0], referencePrefix(ecx, b) + inner[1]];
  }
  if (a.kind === "tuple" && b.kind === "tuple" && a.elements.length === b.elements.length) {
    const elements = a.elements.map((element, index) => diffTypes(ecx, element, b.elements[index]));
    return zip(elements, (parts) => `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`);
  }
  if ((a.kind === "fnDef" || a.kind === "fnPtr") && (b.kind === "fnDef" || b.kind === "fnPtr")) {
    const [left, right] = diffSignatures(ecx, signatureOf(ecx, a), signatureOf(ecx, b));
    return [left + itemSuffix(ecx, a), right + itemSuffix(ecx, b)];
  }
  return a === b ? ["_", "_"] : [ecx.print(a), ecx.print(b)];
}

export function signatureOf(ecx: ExplainCtxt, ty: TermOf<"fnDef" | "fnPtr">): FnPtrTy {
  return normalizeQuietly(ecx, ty.kind === "fnPtr" ? ty : ecx.tcx.fnSigOf(ty.def, ty.args));
}

function itemSuffix({ tcx }: ExplainCtxt, ty: Ty): string {
  return ty.kind === "fnDef" ? ` {${printDefPathWithArgs(tcx, ty.def, ty.args)}}` : "";
}

function referencePrefix(ecx: ExplainCtxt, ty: Ty): string {
  if (ty.kind !== "ref") return "";
  const lifetime = ecx.print(ty.region);
  return `&${lifetime === "'_" ? "" : `${lifetime} `}${ty.isMutable ? "mut " : ""}`;
}

function diffArg(ecx: ExplainCtxt, a: GenericArg, b: GenericArg): Pair {
  if (a === b && a.sort !== "region") return ["_", "_"];
  if (a.sort === "ty" && b.sort === "ty") return diffTypes(ecx, a, b);
  return a === b && a.kind !== "placeholder" ? ["'_", "'_"] : [ecx.print(a), ecx.print(b)];
}

function diffArgs(ecx: ExplainCtxt, a: TermOf<"adt">, b: TermOf<"adt">): Pair {
  const written = Math.min(...[a, b].map(({ def, args }) => ownArgsWithoutDefaults(ecx.tcx, def, args).length));
  const shown = a.args.findLastIndex((arg, index) => index < written || arg !== b.args[index]) + 1;
  const args = a.args.slice(0, shown).map((arg, index) => diffArg(ecx, arg, b.args[index]));
  return zip(args, (parts) => ecx.printDef(a.def) + (parts.length === 0 ? "" : `<${parts.join(", ")}>`));
}

/** `Option<Vec<_>>` beside `Vec<_>`, where `inner` is like one of the arguments of `outer`. */
function diffWithin(ecx: ExplainCtxt, outer: TermOf<"adt">, inner: TermOf<"adt">): Pair | undefined {
  const args = ownArgsWithoutDefaults(ecx.tcx, outer.def, outer.args);
  const position = args.findIndex((arg) => arg.kind === "adt" && arg.def === inner.def);
  if (position < 0) return undefined;
  const [like, other] = diffTypes(ecx, args[position] as Ty, inner);
  const parts = args.map((arg, index) => (index === position ? like : ecx.print(arg)));
  return [`${ecx.printDef(outer.def)}<${parts.join(", ")}>`, other];
}

/** Gives each bound lifetime a name, so that the parts of the signature can be printed apart. */
function nameLifetimes(sig: FnPtrTy): { readonly sig: FnPtrTy; readonly binder: string } {
  const taken = new Set(
    subterms(sig).map((term) => ("variable" in term ? term.variable.name : term.kind === "early" ? term.name : "")),
  );
  const unused = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `'${letter}`).filter((name) => !taken.has(name));
  const names: string[] = [];
  const named = instantiateBinder(sig, (variable, index) => {
    const name = variable.name ?? unused.shift() ?? "'_";
    names.push(name);
    return mkPlaceholderRegion(0, index, { name, def: undefined });
  });
  return { sig: named, binder: names.length === 0 ? "" : `for<${names.sort().join(", ")}> ` };
}

function diffSignatures(ecx: ExplainCtxt, first: FnPtrTy, second: FnPtrTy): Pair {
  const sides = [nameLifetimes(first), nameLifetimes(second)];
  const [a, b] = sides.map(({ sig }) => sig);
  const isAligned = a.inputs.length === b.inputs.length;
  const inputs = isAligned ? a.inputs.map((input, index) => diffTypes(ecx, input, b.inputs[index])) : [];
  const outputs = diffTypes(ecx, a.output, b.output);
  return zip(inputs, (aligned, side) => {
    const { sig, binder } = sides[side];
    const params = [
      ...(isAligned ? aligned : sig.inputs.map((input) => ecx.print(input))),
      ...(sig.isVariadic ? ["..."] : []),
    ];
    const header = `${sig.isUnsafe ? "unsafe " : ""}${sig.abi === "Rust" ? "" : `extern "${sig.abi}" `}`;
    const output = sig.output !== UNIT || outputs[0] !== outputs[1] ? ` -> ${outputs[side]}` : "";
    return `${header}${binder}fn(${params.join(", ")})${output}`;
  });
}

/** Two lines, with the types one above the other. */
export function noteExpectedFound(
  diagnostic: Diagnostic,
  expectedLabel: string,
  expected: string,
  foundLabel: string,
  found: string,
  extras: Pair = ["", ""],
): void {
  const labels = [`expected ${expectedLabel}`.trimEnd(), `found ${foundLabel}`.trimEnd()];
  const [first, second] = labels.map((label) => label.padStart(Math.max(labels[0].length, labels[1].length)));
  diagnostic.note(`${first} \`${expected}\`${extras[0]}\n${second} \`${found}\`${extras[1]}`);
}
