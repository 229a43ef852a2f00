// A local ends with its block, and a pattern with `..` binds only what it names.
struct Config {
    host: String,
    port: u16,
}

fn connect(config: Config) {
    let Config { host, .. } = config;
    println!("{host}:{}", port); //~ ERROR cannot find value `port` in this scope [E0425]
}

fn main() {
    {
        let attempts = 3;
    }
    println!("{}", attempts); //~ ERROR cannot find value `attempts` in this scope [E0425]
}
