// A function type has its own elision, which a new binder can replace.
struct Hooks {
    pick: fn(&str, &str) -> &str, //~ ERROR missing lifetime specifier [E0106]
    choose: Box<dyn Fn(&str, &str) -> &str>, //~ ERROR missing lifetime specifier [E0106]
}

fn main() {}
