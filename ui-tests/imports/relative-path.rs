// A path in a `use` starts from the current module, and the right start is suggested.
mod config {
    pub struct Settings;
}

mod server {
    use config::Settings; //~ ERROR unresolved import `config` [E0432]
}

fn main() {}
