/** `--check-cfg`: the names and values that a `cfg` predicate is expected to use. */
import type { Session } from "../diagnostics/session.js";
import type { MetaItem, Node } from "../syntax/ast.js";
import { stringValue } from "../syntax/attributes.js";
import { unexpectedName, unexpectedValue } from "./errors/unexpected-cfg.js";

/** As `rustc --print=check-cfg` gives them, except that any target feature is let through. */
const WELL_KNOWN = `
  cfg(clippy) cfg(contract_checks) cfg(debug_assertions) cfg(doc) cfg(doctest) cfg(fmt_debug, values("full", "none",
  "shallow")) cfg(miri) cfg(overflow_checks) cfg(panic, values("abort", "immediate-abort", "unwind"))
  cfg(proc_macro) cfg(relocation_model, values("dynamic-no-pic", "pic", "pie", "ropi", "ropi-rwpi", "rwpi",
  "static")) cfg(rustfmt) cfg(sanitize, values("address", "cfi", "dataflow", "hwaddress", "kcfi", "kernel-address",
  "leak", "memory", "memtag", "realtime", "safestack", "shadow-call-stack", "thread"))
  cfg(sanitizer_cfi_generalize_pointers) cfg(sanitizer_cfi_normalize_integers) cfg(target_abi, values("", "abi64",
  "abiv2", "abiv2hf", "eabi", "eabihf", "elfv1", "elfv2", "fortanix", "ilp32", "ilp32e", "llvm", "macabi", "sim",
  "softfloat", "spe", "uwp", "vec-extabi", "x32")) cfg(target_arch, values("aarch64", "amdgpu", "arm", "arm64ec",
  "avr", "bpf", "csky", "hexagon", "loongarch32", "loongarch64", "m68k", "mips", "mips32r6", "mips64", "mips64r6",
  "msp430", "nvptx64", "powerpc", "powerpc64", "riscv32", "riscv64", "s390x", "sparc", "sparc64", "wasm32",
  "wasm64", "x86", "x86_64", "xtensa")) cfg(target_endian, values("big", "little")) cfg(target_env, values("",
  "gnu", "macabi", "mlibc", "msvc", "musl", "newlib", "nto70", "nto71", "nto71_iosock", "nto80", "ohos", "p1", "p2",
  "p3", "relibc", "sgx", "sim", "uclibc", "v5")) cfg(target_family, values("unix", "wasm", "windows"))
  cfg(target_feature, values(any())) cfg(target_has_atomic, values("128", "16", "32", "64", "8", "ptr", none()))
  cfg(target_has_atomic_equal_alignment, values("128", "16", "32", "64", "8", "ptr", none()))
  cfg(target_has_atomic_load_store, values("128", "16", "32", "64", "8", "ptr", none())) cfg(target_os,
  values("aix", "amdhsa", "android", "cuda", "cygwin", "dragonfly", "emscripten", "espidf", "freebsd", "fuchsia",
  "haiku", "helenos", "hermit", "horizon", "hurd", "illumos", "ios", "l4re", "linux", "lynxos178", "macos",
  "managarm", "motor", "netbsd", "none", "nto", "nuttx", "openbsd", "psp", "psx", "qurt", "redox", "rtems",
  "solaris", "solid_asp3", "teeos", "trusty", "tvos", "uefi", "unknown", "vexos", "visionos", "vita", "vxworks",
  "wasi", "watchos", "windows", "xous", "zkvm")) cfg(target_pointer_width, values("16", "32", "64"))
  cfg(target_thread_local) cfg(target_vendor, values("amd", "apple", "espressif", "fortanix", "ibm", "kmc", "mti",
  "nintendo", "nvidia", "openwrt", "pc", "risc0", "sony", "sun", "unikraft", "unknown", "uwp", "vex", "win7",
  "wrs")) cfg(ub_checks) cfg(unix) cfg(windows)`;

/** For each name its values, among which `undefined` is the bare name, or `"any"`. */
export type Expected = Map<string, (string | undefined)[] | "any">;

function read(specifications: string): Expected {
  const expected: Expected = new Map();
  for (const [, names, list] of specifications.matchAll(
    /cfg\(([\w\s,]*?)(?:values\(((?:"[^"]*"|\(\)|[^()"])*)\)[\s,]*)?\)/g,
  )) {
    const values = [...(list ?? "none()").matchAll(/"([^"]*)"|none\(\)/g)].map(
      ([, value]) => value as string | undefined,
    );
    for (const name of names.match(/\w+/g) ?? []) {
      const known = expected.get(name) ?? [];
      expected.set(name, known === "any" || list?.includes("any()") ? "any" : [...known, ...values]);
    }
  }
  return expected;
}

let wellKnown: Expected | undefined;

export class CfgExpectations {
  private own: Expected | undefined;
  /** An item's attributes may be evaluated more than once. */
  private readonly reported = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly flags: readonly string[],
  ) {}

  check(predicate: MetaItem, node: Node | undefined): void {
    if (this.flags.length === 0) return;
    wellKnown ??= read(WELL_KNOWN);
    this.own ??= read(this.flags.join(" "));
    const { name, span } = predicate;
    const value = stringValue(predicate);
    const lists = [this.own.get(name), wellKnown.get(name)].filter((each) => each !== undefined);
    if (lists.some((each) => each === "any" || each.includes(value))) return;
    if (lists.length === 0 && this.flags.some((flag) => /cfg\(\s*any\(\)/.test(flag))) return;
    if (this.reported.size === this.reported.add(`${span.file.name}:${span.lo}`).size) return;
    const [own, builtin] = [this.own, wellKnown];
    this.session.lints.buffer("unexpected_cfgs", node?.node === "crate" ? undefined : node, () =>
      lists.length > 0
        ? unexpectedValue(predicate, lists.flat(), builtin.has(name))
        : unexpectedName(predicate, own, builtin),
    );
  }
}
