// `write!` calls `write_fmt` on its first argument.
fn main() {
    let mut line = String::new();
    write!(line, "{}", 1); //~ ERROR cannot write into `String` [E0599]
    writeln!("{}", "text"); //~ ERROR cannot write into `&'static str` [E0599]
    write!(7u8, "seven"); //~ ERROR cannot write into `u8` [E0599]
}
