// An unknown type behind a receiver stands for no parameter.
fn main() {
    let handle = std::ptr::null(); //~ ERROR type annotations needed for `*const _` [E0282]
    handle.is_null();
}
