/** Takes a crate, and first the crates that it is given, through the phases. */
import { basename } from "node:path";
import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import { Session } from "../diagnostics/session.js";
import { FatalError } from "../diagnostics/stop.js";
import { reportOverflow } from "../explain/index.js";
import { createLintReporter } from "../lints/index.js";
import { Overflow } from "../solve/index.js";
import type { CrateRoot } from "../syntax/ast.js";
import { parseCrate } from "../syntax/parse.js";
import type { Tcx } from "../types/tcx.js";
import { type Inputs, loaderFor } from "./inputs.js";
import { type CrateOptions, DEFAULT_CRATE_OPTIONS, type ExternOptions } from "./options.js";
import { analyzeCrate, resolveCrate, type Unit } from "./phases.js";

export interface Request extends CrateOptions, ExternOptions {
  readonly uiTesting?: boolean;
}

export interface Compiled {
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
  /** Absent if an error ended the check before names were resolved. */
  readonly tcx: Tcx | undefined;
}

/** What is done with a crate once it is parsed. */
export type Pipeline = (unit: Unit, root: CrateRoot) => Tcx;

function checkAll(unit: Unit, root: CrateRoot): Tcx {
  const tcx = resolveCrate(unit, root);
  analyzeCrate(unit, tcx);
  return tcx;
}

/** A crate given by `--extern` that has errors ends the check, and those are the errors reported. */
export function compile(path: string, request: Request, inputs: Inputs, pipeline: Pipeline = checkAll): Compiled {
  const externs = new Map<string, Tcx>();
  for (const [crateName, file] of inDependencyOrder(request.externs, inputs)) {
    const { edition, uiTesting, externEditions, externCfgs = [] } = request;
    const options: Request = {
      ...DEFAULT_CRATE_OPTIONS,
      edition: externEditions?.get(crateName) ?? edition,
      cfgs: externCfgs.filter(([crate]) => crate === crateName).map(([, cfg]) => cfg),
      uiTesting,
      crateName,
      crateTypes: ["lib"],
      capLints: "allow",
    };
    const compiled = compileCrate(
      { path: file, options, inputs, externs: new Map(externs), isExternal: true },
      checkAll,
    );
    if (compiled.hasErrors || compiled.tcx === undefined) return { ...compiled, tcx: undefined };
    externs.set(crateName, compiled.tcx);
  }
  return compileCrate({ path, options: request, inputs, externs, isExternal: false }, pipeline);
}

/** Each crate may name those before it, so one that another's root file mentions is moved ahead of that one. */
function inDependencyOrder(externs: ReadonlyMap<string, string>, inputs: Inputs): ReadonlyMap<string, string> {
  if (externs.size < 2) return externs;
  const ordered = new Map<string, string>();
  const entered = new Set<string>();
  const visit = (name: string, file: string): void => {
    if (entered.has(name)) return;
    entered.add(name);
    const read = inputs.readBytes(file);
    const words = new Set("value" in read ? Buffer.from(read.value).toString().match(/\w+/g) : []);
    for (const [other, otherFile] of externs) if (words.has(other)) visit(other, otherFile);
    ordered.set(name, file);
  };
  for (const [name, file] of externs) visit(name, file);
  return ordered;
}

interface CrateInput {
  readonly path: string;
  readonly options: Request;
  readonly inputs: Inputs;
  readonly externs: ReadonlyMap<string, Tcx>;
  readonly isExternal: boolean;
}

function compileCrate({ path, options, inputs, externs, isExternal }: CrateInput, pipeline: Pipeline): Compiled {
  const lints = createLintReporter(options);
  const crateName = options.crateName ?? basename(path, ".rs").replaceAll("-", "_");
  const sess = new Session(options.edition, crateName, options.crateTypes, lints);
  sess.uiTesting = options.uiTesting ?? false;
  sess.showsWarnings =
    options.capLints !== "allow" && options.lints.findLast(({ name }) => name === "warnings")?.level !== "allow";
  const loader = loaderFor(inputs, options.edition, isExternal);
  let tcx: Tcx | undefined;
  try {
    const read = loader.readSource(path);
    const file =
      "value" in read ? read.value : sess.fatal(error(undefined, `couldn't read \`${path}\`: ${read.reason}`));
    tcx = pipeline(
      { sess, lints, loader, cfg: options.cfgs, checkCfg: options.expectedCfgs, externs },
      parseCrate(sess, file),
    );
  } catch (stop) {
    if (stop instanceof Overflow) reportOverflow(stop);
    else if (!(stop instanceof FatalError)) throw stop;
  }
  sess.reportStashed();
  return { diagnostics: sess.diagnostics, hasErrors: sess.hasErrors, tcx };
}
