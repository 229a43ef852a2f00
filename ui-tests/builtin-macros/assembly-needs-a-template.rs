// Inline assembly starts with a template, which is a string literal.
use std::arch::asm;

fn main() {
    unsafe {
        asm!(); //~ ERROR requires at least a template string argument
        asm!(0x90); //~ ERROR asm template must be a string literal
    }
}
