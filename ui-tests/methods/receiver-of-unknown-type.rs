// The receiver's type must be known before the call.
fn parsed() {
    let value = Default::default(); //~ ERROR type annotations needed [E0282]
    value.is_empty();
}

fn in_a_closure() {
    let length = |text| text.len(); //~ ERROR type annotations needed [E0282]
}

fn behind_a_pointer() {
    let pointer = &1u8 as *const _; //~ ERROR type annotations needed for `*const _` [E0282]
    pointer.is_null();
}

fn main() {}
