// `=`, `:` and `let` are easily confused or left out.
fn default_port() -> u16 {
    80
}

fn main() {
    let _retries = u32; //~ ERROR expected value, found builtin type `u32` [E0423]
    let _port: default_port(); //~ ERROR expected type, found function `default_port` [E0573]
    timeout = 30; //~ ERROR cannot find value `timeout` in this scope [E0425]
}
