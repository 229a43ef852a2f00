/** The calling conventions that `extern` can name, as they stand on x86-64 Linux. */
import type { Session } from "../../diagnostics/session.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Abi } from "../ast.js";
import * as errors from "../errors/lowering.js";
import { requireFeature } from "../features/gates.js";

const STABLE_ABIS = [
  "Rust",
  "efiapi",
  ...["C", "cdecl", "system", "sysv64", "win64"].flatMap((abi) => [abi, `${abi}-unwind`]),
];
const UNSTABLE_ELSEWHERE = /^(avr|cmse|gpu|msp430|ptx|riscv)-|^rust-invalid$/;
const STABLE_ELSEWHERE = /^(aapcs|stdcall|fastcall|thiscall)(-unwind)?$/;

// biome-ignore format: a table
const ABI_FEATURES: Readonly<Record<string, string>> = {
  "avr-interrupt": "abi_avr_interrupt", "avr-non-blocking-interrupt": "abi_avr_interrupt",
  "cmse-nonsecure-call": "abi_cmse_nonsecure_call", "cmse-nonsecure-entry": "cmse_nonsecure_entry",
  custom: "abi_custom", "gpu-kernel": "abi_gpu_kernel", "msp430-interrupt": "abi_msp430_interrupt",
  "ptx-kernel": "abi_ptx", "riscv-interrupt-m": "abi_riscv_interrupt", "riscv-interrupt-s": "abi_riscv_interrupt",
  "rust-call": "unboxed_closures", "rust-cold": "rust_cold_cc", "rust-invalid": "rustc_attrs",
  "rust-preserve-none": "rust_preserve_none_cc", unadjusted: "abi_unadjusted", vectorcall: "abi_vectorcall",
  "vectorcall-unwind": "abi_vectorcall", "x86-interrupt": "abi_x86_interrupt",
};

export function checkAbi(session: Session, abi: Abi | undefined): void {
  if (abi?.nameSpan === undefined || STABLE_ABIS.includes(abi.name)) return;
  const { name, nameSpan } = abi;
  const isGated = Object.hasOwn(ABI_FEATURES, name);
  if (!isGated && !STABLE_ELSEWHERE.test(name)) {
    session.report(errors.invalidAbi(nameSpan, name, findBestMatch(STABLE_ABIS, name)));
    return;
  }
  if (!isGated || UNSTABLE_ELSEWHERE.test(name)) session.report(errors.unsupportedAbi(nameSpan, name));
  if (isGated) requireFeature(session, ABI_FEATURES[name], nameSpan, errors.unstableAbi(name));
}
