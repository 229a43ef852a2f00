// A type parameter is only itself.
fn choose<Left, Right>(_left: Left, right: Right) -> Left {
    right
}

fn callback<F: Fn()>(_fallback: F) {
    let _chosen: F = || ();
}

fn main() {}
