// A struct literal gives each field once, and only those that exist.
struct Config {
    host: String,
    port: u16,
}

fn main() {
    Config { port: 80 }; //~ ERROR missing field `host` in initializer of `Config` [E0063]
    Config { host: String::new(), prot: 80 };
    //~^ ERROR struct `Config` has no field named `prot` [E0560]
    Config { host: String::new(), port: 80, port: 443 };
    //~^ ERROR field `port` specified more than once [E0062]
}
