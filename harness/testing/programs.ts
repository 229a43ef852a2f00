/** Rust programs with a known verdict, which every engine agrees on. */

export const MAIN = "fn main() {}\n";
/** One line, without its end, that gives the error `boom`. */
export const BOOM = 'compile_error!("boom");';
/** A program of one line, without its end, that gives the warning `should have a snake case name`. */
export const BADLY_NAMED = "fn Shout() {} fn main() { Shout() }";
/** Its second line has the error "expected `;`", with a machine-applicable fix. The line is left open. */
export const MISSING_SEMICOLON = "fn main() {\n    let _width = 1";
export const AFTER_MISSING_SEMICOLON = "\n    let _height = 2;\n}\n";

/** In compiletest's dialect. */
export const ACCEPTED_TEST = `//@ check-pass\n${MAIN}`;
export const REJECTED_TEST = `${BOOM} //~ ERROR boom\n${MAIN}`;
export const FIXABLE_TEST = `//@ run-rustfix\n${MISSING_SEMICOLON} //~ ERROR expected \`;\`${AFTER_MISSING_SEMICOLON}`;
