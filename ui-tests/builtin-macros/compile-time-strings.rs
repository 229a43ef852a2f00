// The macros that work on text want literals.
fn main() {
    let version = 2;
    let _ = concat!("v", version); //~ ERROR expected a literal
    let _ = env!("TRAITCHECK_NO_SUCH_VARIABLE");
    //~^ ERROR environment variable `TRAITCHECK_NO_SUCH_VARIABLE` not defined at compile time
    let _ = line!(1); //~ ERROR line! takes no arguments
    compile_error!(concat!("unsupported ", "target")); //~ ERROR unsupported target
}
