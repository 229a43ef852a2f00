/** Wording for a lifetime that a signature spells in more than one way. */
import { type Diagnostic, type Edit, warning } from "../../diagnostics/diagnostic.js";
import type { Lifetime, Path, TyNodeOf } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";

export interface LifetimeUse {
  readonly syntax: "hidden" | "elided" | "named";
  /** The lifetime; or the reference or path that leaves it out. */
  readonly node: Lifetime | TyNodeOf<"ref"> | Path;
}

function spell({ node }: LifetimeUse, name: string): Edit {
  if (node.node === "lifetime") return { span: node.span, text: name };
  if (node.node === "ty") return { span: node.span.withLo(node.span.lo + 1).shrinkToLo(), text: `${name} ` };
  const { args, ident } = lastSegment(node);
  if (args?.kind !== "angle") return { span: ident.span.shrinkToHi(), text: `<${name}>` };
  const isEmpty = args.args.length + args.constraints.length === 0;
  return { span: args.span.withLo(args.span.lo + 1).shrinkToLo(), text: isEmpty ? name : `${name}, ` };
}

export function mismatchedLifetimeSyntax(inputs: readonly LifetimeUse[], outputs: readonly LifetimeUse[]): Diagnostic {
  const all = [...inputs, ...outputs];
  const [isHidden, isElided, isNamed] = ["hidden", "elided", "named"].map((wanted) =>
    all.some(({ syntax }) => syntax === wanted),
  );
  const doing = isHidden && isElided && isNamed ? "hiding or eliding" : isHidden ? "hiding" : "eliding";
  const unnamed = all.filter(({ syntax }) => syntax !== "named");
  const diagnostic = warning(
    unnamed.map(({ node }) => node.span),
    `${doing} a lifetime that's ${isNamed ? "named" : "elided"} elsewhere is confusing`,
  ).help("the same lifetime is referred to in inconsistent ways, making the signature confusing");
  for (const { node, syntax } of inputs) diagnostic.label(node.span, `the lifetime is ${syntax} here`);
  for (const { node, syntax } of outputs) diagnostic.label(node.span, `the same lifetime is ${syntax} here`);
  const named = all.find(({ syntax }) => syntax === "named")?.node;
  if (named?.node === "lifetime") {
    const { name } = named.ident;
    return diagnostic.suggestEdits(
      `consistently use \`${name}\``,
      unnamed.map((use) => spell(use, name)),
      "MaybeIncorrect",
    );
  }
  const edits = all.flatMap((use) => (use.syntax === "hidden" ? [spell(use, "'_")] : []));
  return diagnostic.suggestEdits("use `'_` for type paths", edits, "MaybeIncorrect");
}
