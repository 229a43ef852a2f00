/** `traitcheck why`: the proof of one goal, as the root of a crate would write it. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { emitDiagnostics } from "../diagnostics/emit.js";
import { type ProofGoal, proveGoal, renderProof } from "../explain/proof/index.js";
import { SourceFile } from "../source/file.js";
import { Span } from "../source/span.js";
import type { Item, WherePredicate } from "../syntax/ast.js";
import { emptyGenerics, makeItem } from "../syntax/build.js";
import { parseWherePredicate } from "../syntax/parse.js";
import type { Command } from "./command.js";
import { compile } from "./compile.js";
import { UsageError } from "./options.js";
import { Status } from "./outcome.js";
import { resolveCrate } from "./phases.js";

/** An item that no program can name, whose one where-clause is the goal. It is resolved and lowered, never checked. */
function itemStating(goal: WherePredicate): Item {
  const { span } = goal;
  const generics = { ...emptyGenerics(span), predicates: [goal], hasWhere: true };
  return makeItem({ kind: "enum", ident: { name: "{goal}", span }, generics, variants: [] }, span);
}

/** A goal may name what is private to a module. */
const PRIVATE_NAME = "E0603";
/** Its wording would name the item that holds the goal. */
const PLACEHOLDER = "E0121";

export function whyCommand(format: string): Command {
  return (options, inputs) => {
    if (format !== "human" && format !== "json")
      throw new UsageError(`\`--format\` takes human or json, not \`${format}\``);
    const [path, text, ...extra] = options.operands;
    if (text === undefined || extra.length > 0)
      throw new UsageError("`why` takes a file and one goal, such as 'Vec<u8>: Clone'");
    const goalFile = new SourceFile("<goal>", text, options.edition);
    let proofs: ProofGoal[] = [];
    const { diagnostics } = compile(path, { ...options, capLints: "allow" }, inputs, (unit, root) => {
      const item = itemStating(parseWherePredicate(unit.sess, goalFile));
      root.items.push(item);
      const tcx = resolveCrate(unit, root);
      proofs = tcx.ownClausesOf(tcx.resolutions.defOf(item)).map(({ predicate }) => proveGoal(tcx, predicate));
      return tcx;
    });
    const isInGoal = ({ primarySpan = Span.DUMMY }: Diagnostic): boolean => primarySpan.file === goalFile;
    const errors = diagnostics.filter(
      (each) => each.level === "error" && !(each.code === PRIVATE_NAME && isInGoal(each)),
    );
    if (errors.some((each) => each.code === PLACEHOLDER && isInGoal(each)))
      throw new UsageError(`a goal cannot contain \`_\`: write the type out in \`${text}\``);
    const stderr = emitDiagnostics(errors, options);
    if (errors.some(isInGoal) || (proofs.length === 0 && errors.length > 0))
      return { status: Status.wrongUse, stdout: "", stderr };
    if (proofs.length === 0) throw new UsageError(`\`${text}\` names no trait or lifetime to prove`);
    const holds = proofs.every(({ verdict }) => verdict === "holds");
    const stdout =
      format === "json"
        ? `${JSON.stringify({ holds, goals: proofs }, undefined, 2)}\n`
        : proofs.map(renderProof).join("\n");
    return { status: holds ? Status.accepted : Status.rejected, stdout, stderr };
  };
}

/** Takes `--format` out of the command line, since rustc has no such flag. */
export function splitFormat(argv: readonly string[]): { readonly format: string; readonly rest: readonly string[] } {
  const at = argv.findIndex((argument) => /^--format(=|$)/.test(argument));
  if (at === -1) return { format: "human", rest: argv };
  const joined = argv[at].split("=").at(1);
  return { format: joined ?? argv[at + 1] ?? "", rest: argv.toSpliced(at, joined === undefined ? 2 : 1) };
}
