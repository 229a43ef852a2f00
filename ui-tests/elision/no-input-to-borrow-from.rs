// Without a borrowed parameter, a returned reference needs a lifetime.
fn greeting() -> &str { //~ ERROR missing lifetime specifier [E0106]
    "hello"
}

fn label(id: u32) -> &String { //~ ERROR missing lifetime specifier [E0106]
    todo!("{id}")
}

fn main() {}
