/** The mechanical changes that make a program of a snippet. Each is named, so that the user sees what was done. */
import { stdPathsOf } from "../../checker/index.js";
import { indented } from "../support/text.js";
import type { JsonDiagnostic } from "../verdict/diagnostics.js";
import { suggestionsOf } from "../verdict/rustfix.js";
import { filledElisions } from "./elisions.js";
import { declaredGates, proposalsUsedIn } from "./gates.js";
import { depthChange, masked, unitLength } from "./rust-text.js";
import { withoutInstructions } from "./safety.js";
import { parses } from "./syntax.js";

export interface Program {
  readonly text: string;
  readonly mends: readonly string[];
}

const INDENT = "    ";
/** As far as syntax goes these calls could be items, but they expand to expressions. */
const STATEMENT_MACRO = /^\s*(?:(?:debug_)?assert(?:_eq|_ne)?|e?print(?:ln)?|dbg|panic|todo|vec|write(?:ln)?|format)!/;

function mended(program: Program, text: string, mend: string): Program {
  return text === program.text ? program : { text, mends: [...program.mends, mend] };
}

/** A `main` in a module or an impl is not the program's. */
function hasEntry(text: string): boolean {
  const code = masked(text);
  const entries = [...code.matchAll(/\bfn\s+main\s*\(|#!\[\s*(?:no_main|crate_type)/g)];
  // With brackets that do not balance, no depth can be trusted.
  return entries.some(({ index }) => depthChange(code.slice(0, index)) === 0 || depthChange(code) !== 0);
}

/** The top-level items and statements, each with the comments and blank lines before it. */
function unitsOf(text: string): string[] {
  const [lines, code] = [text.split("\n"), masked(text).split("\n")];
  const units: string[] = [];
  for (let at = 0; at < lines.length; ) {
    const end = at + (unitLength(code, at) ?? lines.length);
    units.push(lines.slice(at, end).join("\n"));
    at = end;
  }
  return units;
}

function withStatementsInFunction(text: string): string {
  const units = unitsOf(text);
  const isLoose = (unit: string) => STATEMENT_MACRO.test(masked(unit)) || !parses(unit, "items");
  const loose = units.filter(isLoose).join("\n").replace(/^\n+/, "").trimEnd();
  const body = /[;}]$/.test(masked(loose).trimEnd()) ? loose : loose.replace(/(?<=\S)(?=\s*(?:\/\/[^\n]*)?$)/, ";");
  if (loose === "" || !parses(body, "statements")) return text;
  const items = units
    .filter((unit) => !isLoose(unit))
    .join("\n")
    .trim();
  const name = hasEntry(items) ? "example" : "main";
  return `${items}\n\nfn ${name}() {\n${indented(body, INDENT)}\n}`.trimStart();
}

/** Pasting from a browser often loses all indentation. */
function reindented(text: string): string {
  const code = masked(text).split("\n");
  if (/^[ \t]+\S/m.test(text) || code.some((line) => line.startsWith('"'))) return text;
  let depth = 0;
  const lines = text.split("\n").map((line, index) => {
    const margin = INDENT.repeat(Math.max(0, depth - Number(/^[)\]}]/.test(line))));
    depth += Math.sign(depthChange(code[index]));
    return line === "" ? line : margin + line;
  });
  return lines.join("\n");
}

export function withGates(program: Program, gates: readonly string[]): Program {
  return [...new Set(gates)]
    .filter((gate) => !declaredGates(program.text).includes(gate))
    .reduce((result, gate) => {
      const gap = result.text.startsWith("#![") ? "\n" : "\n\n";
      return mended(result, `#![feature(${gate})]${gap}${result.text}`, `enabled the feature ${gate}`);
    }, program);
}

function withImport(program: Program, path: string): Program {
  const attributes = /^(?:\s*#!\[[^\]]*\])*/.exec(masked(program.text))?.[0].length ?? 0;
  const [head, rest] = [program.text.slice(0, attributes), program.text.slice(attributes).trimStart()];
  const text = `${head}\n\nuse ${path};\n${rest.startsWith("use ") ? "" : "\n"}${rest}`.trimStart();
  return program.text.includes(`use ${path};`) ? program : mended(program, text, `imported ${path}`);
}

/** The mends that need no compiler. */
export function mendSyntax(snippet: string): Program {
  const steps: [(text: string) => string, string][] = [
    [withoutInstructions, "removed the thread's own directives and annotations"],
    [reindented, "indented the code"],
    [filledElisions, "filled in what `..` left out"],
    [withStatementsInFunction, "put loose statements in a function"],
    [(text) => (hasEntry(text) ? text : `${text.trimEnd()}\n\nfn main() {}`), "added `fn main`"],
  ];
  const program = steps.reduce<Program>((result, [step, mend]) => mended(result, step(result.text), mend), {
    text: snippet.trim(),
    mends: [],
  });
  return withGates(program, proposalsUsedIn(program.text));
}

/** Other errors also suggest gates, but as a way around what the snippet sets out to show. */
export function gatesAskedFor(errors: readonly JsonDiagnostic[]): string[] {
  return errors
    .filter(({ code }) => code?.code === "E0658")
    .flatMap(({ children }) =>
      children.flatMap(({ message }) => /add `#!\[feature\((\w+)\)\]`/.exec(message)?.[1] ?? []),
    );
}

const UNRESOLVED_CODES = /^E0(?:405|411|412|422|424|425|432|433|463|531|635)$/;

/** Whether an error says that the snippet leans on code that is not in it. */
export function isUnresolved({ code, message }: JsonDiagnostic): boolean {
  return UNRESOLVED_CODES.test(code?.code ?? "") || /^cannot find |^`self` parameter is only allowed/.test(message);
}

/** The one item of `std` that an error can mean. The compiler's own suggestions know whether a trait or a type is wanted. */
function importFor(error: JsonDiagnostic): string | undefined {
  if (!isUnresolved(error) && error.code?.code !== "E0404") return undefined;
  const suggested = suggestionsOf(error, false)
    .flat()
    .flatMap(({ text }) => /^use (std::[\w:]+);/.exec(text)?.[1] ?? []);
  const name = /^(?:cannot find (?:trait|type|struct)|failed to resolve: use of undeclared type)[^`]*`(\w{2,})`/.exec(
    error.message,
  )?.[1];
  // With gates on, the compiler also offers unstable namesakes, such as `nonpoison::Mutex`.
  const stable = suggested.filter((path) => stdPathsOf(path.slice(path.lastIndexOf(":") + 1)).includes(path));
  const offered = stable.length > 0 ? stable : suggested;
  const paths = new Set(offered.length > 0 || name === undefined ? offered : stdPathsOf(name));
  return paths.size === 1 ? [...paths][0] : undefined;
}

export function withImports(program: Program, errors: readonly JsonDiagnostic[]): Program {
  return errors.flatMap((error) => importFor(error) ?? []).reduce(withImport, program);
}
