// A fragment that does not parse ends the call, and the parser does not guess what was meant.
macro_rules! register {
    ($handler:path) => {};
}

fn main() {
    register!(fn on_start); //~ ERROR expected identifier, found keyword `fn`
}
