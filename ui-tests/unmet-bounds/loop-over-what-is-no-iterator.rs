// The library's wording for `Iterator` depends on the type that was given.
fn main() {
    for _ in 10 {} //~ ERROR `{integer}` is not an iterator [E0277]
    for _ in "letters" {} //~ ERROR `&str` is not an iterator [E0277]
    for _ in String::from("letters") {} //~ ERROR `String` is not an iterator [E0277]
    for _ in ..5 {} //~ ERROR `RangeTo<{integer}>` is not an iterator [E0277]
    for _ in 0.0..1.0 {} //~ ERROR `std::ops::Range<{float}>` is not an iterator [E0277]
    let names = vec!["ada"];
    for _ in &names.iter() {} //~ ERROR `&std::slice::Iter<'_, &str>` is not an iterator [E0277]
    for _ in &&names {} //~ ERROR `&&Vec<&str>` is not an iterator [E0277]
}
