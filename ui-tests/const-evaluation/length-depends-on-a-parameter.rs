// The count of a repeat expression must be known without the function's parameters.
fn scratch<T>() {
    let _bytes = [0u8; std::mem::size_of::<T>()];
    //~^ ERROR constant expression depends on a generic parameter
}

fn main() {}
