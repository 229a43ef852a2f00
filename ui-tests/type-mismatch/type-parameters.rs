// A type parameter is only itself.
fn choose<Left, Right>(_left: Left, right: Right) -> Left {
    right //~ ERROR mismatched types [E0308]
}

fn callback<F: Fn()>(_fallback: F) {
    let _chosen: F = || (); //~ ERROR mismatched types [E0308]
}

fn main() {}
