// A macro of one argument reads that much, and objects to whatever follows it.
fn main() {
    let _ = cfg!(unix windows); //~ ERROR expected 1 cfg-pattern
    let _ = option_env!("HOME" "PATH"); //~ ERROR option_env! takes 1 argument
    let _ = option_env!(b"HOME"); //~ ERROR argument must be a string literal
}
