// `as_deref` is suggested for any payload that dereferences to an array or a slice.
fn corners(stored: &Option<Box<[u8; 2]>>) {
    if let Some([left, right]) = stored {}
    //~^ ERROR expected an array or slice, found `Box<[u8; 2]>` [E0529]
}

fn main() {}
