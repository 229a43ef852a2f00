/**
 * The standard library's macros that can be written as rules. Each calls the same hidden items as the library's own,
 * since errors in the arguments name those, but leaves out what only a running program would notice.
 */

import type { Session } from "../../diagnostics/session.js";
import { decline } from "../../diagnostics/stop.js";
import { SourceFile, TextlessFile } from "../../source/file.js";
import { Span } from "../../source/span.js";
import type { MacroCall } from "../../syntax/ast.js";
import { tokenize } from "../../syntax/lexer/lexer.js";
import type { Token } from "../../syntax/token.js";
import type { Macro } from "../host.js";
import { compileRules, type Rule } from "../macro-rules/compile.js";

type LibraryMacro = Extract<Macro, { origin: "library" }>;

const printing = (sink: string) => `($($arg:tt)*) => {{ $crate::io::${sink}($crate::format_args!($($arg)*)); }}`;
const printingLine = (sink: string, plain: string) =>
  `() => { $crate::${plain}!("\\n") }; ($($arg:tt)*) => {{ $crate::io::${sink}($crate::format_args_nl!($($arg)*)); }}`;
const inDebugBuilds = (macro: string) => `($($arg:tt)*) => { if true { $crate::${macro}!($($arg)*); } }`;
const unfinished = (text: string) =>
  `() => { $crate::panicking::panic("${text}") };
  ($($arg:tt)+) => { $crate::panic_2021!("${text}: {}", $crate::format_args!($($arg)+)) }`;

const FORMATTED_PANIC = `("{}", $arg:expr $(,)?) => { $crate::panic_2021!("{}", $arg) };
  ($fmt:expr, $($arg:tt)+) => { $crate::panic_2021!($fmt, $($arg)+) }`;
const CUSTOM_MESSAGE = "Some($crate::format_args!($($arg)+))";
const matching = (message: string) => `match $left {
  $($pattern)|+ $(if $guard)? => {}
  ref left_val => { $crate::panicking::assert_matches_failed(left_val, "", $crate::option::Option::${message}); }
}`;
const withoutDestination = (name: string) =>
  `($($arg:tt)*) => { $crate::compile_error!("requires a destination and format arguments, like \`${name}!(dest, \\"format string\\", args...)\`") }`;

/** `assert_eq!` and `assert_ne!`. Type checking knows this call of `assert_failed`, and skips its first argument. */
function comparing(): string {
  const check = (message: string) => `match (&$left, &$right) {
    (left_val, right_val) => if *left_val == *right_val { $crate::panicking::assert_failed((), left_val, right_val, ${message}); }
  }`;
  return `($left:expr, $right:expr $(,)?) => { ${check("()")} };
    ($left:expr, $right:expr, $($arg:tt)+) => { ${check("$crate::format_args!($($arg)+)")} }`;
}

function threadLocal(init: string, inner: string): string {
  return `($(#[$attr:meta])* $vis:vis static $name:ident: $t:ty = ${init} $(; $($rest:tt)*)?) => {
    $(#[$attr])* $vis const $name: $crate::thread::LocalKey<$t> = {
      ${inner}
      unsafe { $crate::thread::LocalKey::new(|_| $crate::ptr::null()) }
    };
    $($crate::thread_local!($($rest)*);)?
  }`;
}

const SOURCES: Readonly<Record<string, () => string>> = {
  print: () => printing("_print"),
  eprint: () => printing("_eprint"),
  println: () => printingLine("_print", "print"),
  eprintln: () => printingLine("_eprint", "eprint"),
  format: () =>
    "($($arg:tt)*) => { $crate::__export::must_use({ $crate::fmt::format($crate::__export::format_args!($($arg)*)) }) }",
  write: () =>
    `($dst:expr, $($arg:tt)*) => { $dst.write_fmt($crate::format_args!($($arg)*)) }; ${withoutDestination("write")}`,
  writeln: () => `($dst:expr $(,)?) => { $crate::write!($dst, "\\n") };
    ($dst:expr, $($arg:tt)*) => { $dst.write_fmt($crate::format_args_nl!($($arg)*)) }; ${withoutDestination("writeln")}`,
  vec: () => `() => { $crate::vec::Vec::new() };
    ($elem:expr; $n:expr) => { $crate::vec::from_elem($elem, $n) };
    ($($x:expr),+ $(,)?) => {
      $crate::boxed::box_assume_init_into_vec_unsafe(
        $crate::intrinsics::write_box_via_move($crate::boxed::Box::new_uninit(), [$($x),+])
      )
    }`,
  assert_matches:
    () => `($left:expr, $(|)? $($pattern:pat_param)|+ $(if $guard:expr)? $(,)?) => { ${matching("None")} };
    ($left:expr, $(|)? $($pattern:pat_param)|+ $(if $guard:expr)?, $($arg:tt)+) => { ${matching(CUSTOM_MESSAGE)} }`,
  debug_assert_matches: () => inDebugBuilds("assert_matches"),
  is_x86_feature_detected: () => "($feature:literal $(,)?) => { true }",
  offset_of: () => "($Container:ty, $($fields:expr)+ $(,)?) => { $crate::checked_offset_of!($Container, $($fields)+) }",
  trace_macros: () => "(true) => { () }; (false) => { () }",
  log_syntax: () => "($($arg:tt)*) => {}",
  assert_eq: comparing,
  assert_ne: comparing,
  debug_assert: () => inDebugBuilds("assert"),
  debug_assert_eq: () => inDebugBuilds("assert_eq"),
  debug_assert_ne: () => inDebugBuilds("assert_ne"),
  todo: () => unfinished("not yet implemented"),
  unimplemented: () => unfinished("not implemented"),
  panic_2021: () => `() => { $crate::panicking::panic("explicit panic") };
    ("{}", $arg:expr $(,)?) => {{ $crate::panicking::panic_display(&$arg); }};
    ($($t:tt)+) => {{ $crate::panicking::panic_fmt($crate::const_format_args!($($t)+)); }}`,
  std_panic_2015: () => `() => {{ $crate::rt::begin_panic("explicit panic") }};
    ($msg:expr $(,)?) => {{ $crate::rt::begin_panic($msg); }};
    ${FORMATTED_PANIC}`,
  core_panic_2015: () => `() => { $crate::panic_2021!() };
    ($msg:expr $(,)?) => {{ $crate::panicking::panic_str_2015($msg); }};
    ${FORMATTED_PANIC}`,
  unreachable_2021: () => unfinished("internal error: entered unreachable code"),
  unreachable_2015: () => `() => { $crate::unreachable_2021!() };
    ($msg:expr $(,)?) => {{ $crate::panicking::unreachable_display(&$msg); }};
    ($fmt:expr, $($arg:tt)*) => { $crate::panic_2021!($crate::concat!("internal error: ", $fmt), $($arg)*) }`,
  matches: () => `($expression:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
      match $expression { $pattern $(if $guard)? => true, _ => false }
    }`,
  try: () => `($expr:expr $(,)?) => {
      match $expr {
        $crate::result::Result::Ok(val) => val,
        $crate::result::Result::Err(err) => { return $crate::result::Result::Err($crate::convert::From::from(err)); }
      }
    }`,
  ready: () => `($e:expr) => {
      match $e { $crate::task::Poll::Ready(t) => t, $crate::task::Poll::Pending => { return $crate::task::Poll::Pending; } }
    }`,
  dbg: () => `() => { $crate::eprintln!() };
    ($val:expr $(,)?) => { match $val { tmp => { $crate::eprintln!("{:#?}", &&tmp as &dyn $crate::fmt::Debug); tmp } } };
    ($($val:expr),+ $(,)?) => { ($($crate::dbg!($val)),+,) }`,
  pin: () =>
    "($value:expr $(,)?) => {{ let mut pinned = $value; unsafe { $crate::pin::Pin::new_unchecked(&mut pinned) } }}",
  addr_of: () => "($place:expr) => { &raw const $place }",
  addr_of_mut: () => "($place:expr) => { &raw mut $place }",
  thread_local: () => `() => {};
    ${threadLocal("const $init:block", "const __RUST_STD_INTERNAL_INIT: $t = $init;")};
    ${threadLocal("$init:expr", "fn __rust_std_internal_init_fn() -> $t { $init }")}`,
};

/** The call outside the library that led to this one. */
export function callerOf(call: MacroCall): Span {
  let caller = call.span;
  while (caller.expansion?.isLibrary) caller = caller.expansion.callSite;
  return caller;
}

/** `panic!` and `unreachable!` mean what they did in the edition of the code that calls them. */
export function libraryVariant(macro: LibraryMacro, call: MacroCall): LibraryMacro {
  const { name } = macro;
  if (name === "panic_2021") return { ...macro, crate: "core" };
  if (name !== "panic" && name !== "unreachable") return macro;
  if (callerOf(call).edition >= 2021) return { ...macro, name: `${name}_2021`, crate: "core" };
  if (name === "unreachable") return { ...macro, name: "unreachable_2015", crate: "core" };
  return { ...macro, name: `${macro.crate}_panic_2015` };
}

/** How many lines below its macro's name each rule begins in the library, where they are not three lines apart. */
const RULE_LINES: ReadonlyMap<string, readonly number[]> = new Map([
  ["assert_eq", [1, 14]],
  ["assert_ne", [1, 14]],
  ["dbg", [5, 8, 26]],
]);

/** Moves each rule to the line that it has in the library, since a call that matches no rule points into a matcher. */
function placeRules(tokens: readonly Token[], { file, lo }: Span, lines: readonly number[] | undefined): Token[] {
  const placed: Token[] = [];
  for (let at = 0, rule = 0; at < tokens.length; rule++) {
    const line = file.lineAt(lo) + (lines?.[rule] ?? 1 + 3 * rule);
    const shift = TextlessFile.offsetOf({ line, column: 4 }) - tokens[at].span.lo;
    const body = at + tokens[at].extent + 2;
    for (const end = Math.min(body + tokens[body].extent + 2, tokens.length); at < end; at++) {
      const { span } = tokens[at];
      placed.push(tokens[at].withSpan(new Span(file, span.lo + shift, span.hi + shift)));
    }
  }
  return placed;
}

/** They depend on nothing but the library, so every check in a process shares them. */
const compiled = new Map<string, readonly Rule[]>();

export function libraryRules(session: Session, { name, span }: LibraryMacro, call: MacroCall): readonly Rule[] {
  let rules = compiled.get(name);
  if (rules === undefined) {
    const source = Object.hasOwn(SOURCES, name) ? SOURCES[name]() : decline(call.span, `the macro \`${name}!\``);
    const tokens = tokenize(session, new SourceFile(name, source, 2024));
    rules = compileRules(session, placeRules(tokens, span, RULE_LINES.get(name)), span, false);
    compiled.set(name, rules);
  }
  return rules;
}
