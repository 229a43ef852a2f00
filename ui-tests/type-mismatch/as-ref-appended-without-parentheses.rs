// The advice to call `as_ref` adds no parentheses, and names a shorthand field as part of the call.
struct Named<'a> { name: Option<&'a String> }

fn read(outer: &Option<String>, name: Option<String>) {
    let _: Option<&String> = *outer; //~ ERROR mismatched types [E0308]
    Named { name }; //~ ERROR mismatched types [E0308]
}

fn main() {}
