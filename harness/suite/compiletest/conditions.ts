/** compiletest's `ignore-`, `only-` and `needs-` directives: which names exist, and when they leave a case out. */
import { cfgValues, type Toolchain } from "../../engines/engine.js";
import { Malformed } from "../../support/errors.js";
import { wordsOf } from "../../support/text.js";
import { COMPARE_MODES } from "../settings.js";

export interface Platform {
  readonly toolchain: Toolchain;
  readonly compareMode: string | undefined;
}

/** Gives the reason for leaving the case out, if there is one. */
export type Condition = (platform: Platform) => string | undefined;

/** Names that some target of rustc's has. On any other target they are valid and false. */
const ARCHITECTURES = wordsOf(`aarch64 amdgpu arm arm64ec avr bpf csky hexagon loongarch32 loongarch64 m68k mips
  mips32r6 mips64 mips64r6 msp430 nvptx64 powerpc powerpc64 riscv32 riscv64 s390x sparc sparc64 spirv wasm32 wasm64 x86
  x86_64 xtensa`);
const SYSTEMS = wordsOf(`aix amdhsa android cuda cygwin dragonfly emscripten espidf freebsd fuchsia haiku helenos hermit
  horizon hurd illumos ios l4re linux lynxos178 macos managarm motor netbsd none nto nuttx openbsd psp psx qurt redox
  rtems solaris solid_asp3 teeos trusty tvos uefi unknown vexos visionos vita vxworks wasi watchos windows xous zkvm`);
const ENVIRONMENTS = wordsOf("gnu macabi mlibc msvc musl newlib nto70 nto71 nto80 ohos p1 p2 p3 relibc sgx sim uclibc");
const OTHER_NAMES = wordsOf(`abi64 eabi eabihf elfv1 elfv2 fortanix ilp32 llvm softfloat spe uwp x32 unix wasm 16bit
  32bit 64bit endian-big wasm32-bare test auxiliary apple thumb elf stable beta nightly cross-compile stage0 stage1
  stage2 remote dist enzyme gdb lldb cdb parallel-frontend coverage-map coverage-run std-debug-assertions
  rustc-debug-assertions`);
const NAMES = new Set([
  ...ARCHITECTURES,
  ...SYSTEMS,
  ...ENVIRONMENTS,
  ...OTHER_NAMES,
  ...[...COMPARE_MODES.keys()].map((mode) => `compare-mode-${mode}`),
]);
const TRIPLE_ARCHITECTURE =
  /^(?:aarch64|amdgcn|arm|avr|bpf|csky|hexagon|i[356]86|loongarch|m68k|mips|msp430|nvptx|powerpc|riscv|s390x|sparc|thumb|wasm|x86_64|xtensa)[\w.]*$/;
const TRIPLE_SYSTEM = new Set([...SYSTEMS, "darwin", "androideabi", "wasip1", "wasip2", "wasip3"]);

function isKnownName(name: string): boolean {
  const [first, ...rest] = name.split("-");
  if (NAMES.has(name) || (SYSTEMS.includes(first) && ENVIRONMENTS.includes(rest.join("-")))) return true;
  return TRIPLE_ARCHITECTURE.test(first) && rest.some((part) => TRIPLE_SYSTEM.has(part));
}

function namesThatHold({ toolchain, compareMode }: Platform): (string | false)[] {
  const { target, host, version = "" } = toolchain;
  const values = (key: string) => cfgValues(toolchain, `target_${key}`);
  return [
    ...["test", "auxiliary", "stage2", target, `compare-mode-${compareMode}`],
    ...["os", "env", "abi", "arch", "family"].flatMap(values),
    `${values("os")}-${values("env")}`,
    `${values("pointer_width")}bit`,
    `endian-${values("endian")}`,
    target.includes("apple") && "apple",
    target.startsWith("thumb") && "thumb",
    target === "wasm32-unknown-unknown" && "wasm32-bare",
    !/windows|wasm|apple|aix|uefi/.test(target) && "elf",
    target !== host && "cross-compile",
    /nightly|dev/.test(version) ? "nightly" : version.includes("beta") ? "beta" : "stable",
  ];
}

function versionNumber(version: string): number {
  if (!/^\d+(?:\.\d+){0,2}$/.test(version)) throw new Malformed(`\`${version}\` is not a version number`);
  const [major, minor = 0, patch = 0] = version.split(".").map(Number);
  return major * 1e6 + minor * 1e3 + patch;
}

type Need = (toolchain: Toolchain) => boolean;

const isHosted: Need = ({ target }) => !/wasm|sgx|-none|uefi|nvptx/.test(target);
const ASM_ARCHITECTURES = wordsOf("x86 x86_64 arm aarch64 arm64ec riscv32 riscv64 loongarch64 s390x");
const BUILD_DEPENDENT_NEEDS = [
  ...wordsOf(`dlltool enzyme force-clang-based-tests git-hash llvm-zstd offload profiler-runtime profiler-support rust-lld
    rustc-debug-assertions std-debug-assertions std-remap-debuginfo wasmtime xray`),
  ...wordsOf(
    "address cfi dataflow hwaddress kasan kcfi leak memory memtag realtime safestack shadow-call-stack support thread",
  ).map((sanitizer) => `sanitizer-${sanitizer}`),
];
const NEEDS = new Map<string, Need>([
  ["unwind", (toolchain) => cfgValues(toolchain, "panic").includes("unwind")],
  ["asm-support", (toolchain) => ASM_ARCHITECTURES.includes(cfgValues(toolchain, "target_arch")[0])],
  ["symlink", () => process.platform !== "win32"],
  ["run-enabled", () => true],
  ["deterministic-layouts", () => true],
  ...wordsOf("threads subprocess dynamic-linking target-std relocation-model-pic").map(
    (name) => [name, isHosted] as const,
  ),
  ...BUILD_DEPENDENT_NEEDS.map((name) => [name, () => false] as const),
]);

const CRATE_TYPES = wordsOf("bin cdylib dylib lib proc-macro rlib staticlib");
/** The code generators in the LLVM of a released rustc. */
const LLVM_COMPONENTS = wordsOf(`aarch64 amdgpu arm avr bpf csky hexagon loongarch m68k mips msp430 nvptx powerpc riscv
  sparc systemz webassembly x86 xtensa`);

function listOf(value: string, known?: readonly string[]): string[] {
  const items = wordsOf(value.replaceAll(",", " "));
  const unknown = known && items.find((item) => !known.includes(item));
  if (unknown !== undefined) throw new Malformed(`\`${unknown}\` is not one of ${known?.join(", ")}`);
  return items;
}

/** An engine without LLVM meets every condition on its version. */
function llvmNeed(accepts: (version: number) => boolean): Need {
  return ({ llvmVersion }) => {
    const number = /^\d+(?:\.\d+){0,2}/.exec(llvmVersion ?? "")?.[0];
    return number === undefined || accepts(versionNumber(number));
  };
}

const majorOf = (version: number) => Math.floor(version / 1e6);
const BACKENDS = ["llvm", "gcc", "cranelift"];

const NEEDS_WITH_VALUES = new Map<string, (value: string) => Need>(
  Object.entries({
    "needs-target-has-atomic": (value: string): Need => {
      const widths = listOf(value, ["8", "16", "32", "64", "128", "ptr"]);
      return (toolchain) => widths.every((width) => cfgValues(toolchain, "target_has_atomic").includes(width));
    },
    "needs-crate-type": (value: string): Need => {
      const isDynamic = listOf(value, CRATE_TYPES).some((type) => /dylib|proc-macro/.test(type));
      return (toolchain) => !isDynamic || isHosted(toolchain);
    },
    "needs-llvm-components": (value: string) => () => listOf(value).every((each) => LLVM_COMPONENTS.includes(each)),
    "needs-backends": (value: string): Need => {
      const isListed = listOf(value, BACKENDS).includes("llvm");
      return () => isListed;
    },
    "ignore-backends": (value: string): Need => {
      const isListed = listOf(value, BACKENDS).includes("llvm");
      return () => !isListed;
    },
    "min-llvm-version": (value: string) => {
      const least = versionNumber(value);
      return llvmNeed((version) => version >= least);
    },
    "max-llvm-major-version": (value: string) => {
      const most = majorOf(versionNumber(value));
      return llvmNeed((version) => majorOf(version) <= most);
    },
    "exact-llvm-major-version": (value: string) => {
      const exact = majorOf(versionNumber(value));
      return llvmNeed((version) => majorOf(version) === exact);
    },
    "ignore-llvm-version": (value: string) => {
      const [low, high = low] = value.split("-").map((bound) => versionNumber(bound.trim()));
      if (high < low) throw new Malformed("the range of versions ends before it starts");
      return llvmNeed((version) => version < low || version > high);
    },
  }),
);

export function isCondition(name: string): boolean {
  const [, verb, subject] = /^(ignore|only|needs)-(.*)/.exec(name) ?? [];
  if (NEEDS_WITH_VALUES.has(name)) return true;
  return verb === "needs" ? NEEDS.has(subject) : verb !== undefined && isKnownName(subject);
}

/** For suggestions. Target triples are too many to list. */
export function conditionNames(): string[] {
  return [
    ...[...NAMES].flatMap((name) => [`ignore-${name}`, `only-${name}`]),
    ...[...NEEDS.keys()].map((name) => `needs-${name}`),
    ...NEEDS_WITH_VALUES.keys(),
  ];
}

/** `rest` is what follows the name and its colon or space: a value where one is taken, and else the reason. */
export function parseCondition(name: string, rest: string): Condition {
  const withValue = NEEDS_WITH_VALUES.get(name);
  if (withValue !== undefined && rest === "") throw new Malformed(`\`${name}\` needs a value after a colon`);
  const reason = rest === "" ? name : `${name}: ${rest}`;
  const subject = name.slice(name.indexOf("-") + 1);
  const need = withValue?.(rest) ?? (name.startsWith("needs-") ? NEEDS.get(subject) : undefined);
  if (need !== undefined) return ({ toolchain }) => (need(toolchain) ? undefined : reason);
  return (platform) => (namesThatHold(platform).includes(subject) === name.startsWith("ignore-") ? reason : undefined);
}
