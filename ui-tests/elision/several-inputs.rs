// With two borrowed parameters, the result must say which it borrows from.
fn longer(left: &str, right: &str) -> &str { //~ ERROR missing lifetime specifier [E0106]
    if left.len() > right.len() { left } else { right }
}

fn first<'a>(haystack: &'a str, _needle: &str) -> &str {
//~^ ERROR missing lifetime specifier [E0106]
    haystack
}

type Picker = fn(&str, &str) -> &str; //~ ERROR missing lifetime specifier [E0106]

fn main() {}
