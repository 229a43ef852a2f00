/** The names that are in scope everywhere. */
import { Span } from "../../source/span.js";
import { BUILTIN_ATTRIBUTES } from "../../syntax/builtin-attributes.js";
import { PRIMITIVES, type ResolveContext } from "../context.js";
import { type Binding, bindingOf, defOfRes } from "../graph.js";
import type { Namespace } from "../library.js";
import type { Scope } from "./scopes.js";

const TOOLS: readonly string[] = ["clippy", "rustfmt", "diagnostic", "miri", "rust_analyzer"];

const TOOL_MODULE = bindingOf({ kind: "toolModule" }, "public", Span.DUMMY);
const BUILTIN_ATTRIBUTE = bindingOf({ kind: "attribute", origin: "built-in" }, "public", Span.DUMMY);

/** The bang macros that the compiler implements itself. Every derive and attribute of the library is one too. */
// biome-ignore format: a table
const COMPILER_MACROS: ReadonlySet<string> = new Set([
  "assert", "cfg", "column", "compile_error", "concat", "env", "file", "format_args", "include", "include_bytes",
  "include_str", "line", "module_path", "option_env", "panic", "stringify", "unreachable",
]);

type Prelude = Exclude<Scope, { kind: "rules" | "module" }>["kind"];

export function findInPrelude(
  cx: ResolveContext,
  prelude: Prelude,
  name: string,
  namespace: Namespace,
): Binding | undefined {
  switch (prelude) {
    case "macroUse":
      return cx.macroUsePrelude.get(name);
    case "externItems":
      return cx.externPrelude.get(name)?.item;
    case "externFlags":
      return cx.externPrelude.get(name)?.flag;
    case "tools":
      return TOOLS.includes(name) ? TOOL_MODULE : undefined;
    case "library": {
      const binding = cx.prelude && cx.findEntry(cx.prelude, name, namespace)?.best;
      return binding?.visibility === "public" ? binding : undefined;
    }
    case "builtinMacros": {
      const binding = findInPrelude(cx, "library", name, namespace);
      return COMPILER_MACROS.has(name) || defOfRes(binding?.res)?.flags.macroKind !== "bang" ? binding : undefined;
    }
    case "builtinAttributes":
      return BUILTIN_ATTRIBUTES.has(name) ? BUILTIN_ATTRIBUTE : undefined;
    case "primitives":
      return PRIMITIVES.get(name);
  }
}

/** The names that {@link findInPrelude} may find. */
export function namesInPrelude(cx: ResolveContext, prelude: Prelude): Iterable<string> {
  switch (prelude) {
    case "macroUse":
      return cx.macroUsePrelude.keys();
    case "externItems":
    case "externFlags":
      return cx.externPrelude.keys();
    case "tools":
      return TOOLS;
    case "library":
    case "builtinMacros":
      return new Set(cx.prelude === undefined ? [] : cx.entriesOf(cx.prelude).map(({ name }) => name));
    case "builtinAttributes":
      return BUILTIN_ATTRIBUTES;
    case "primitives":
      return PRIMITIVES.keys();
  }
}
