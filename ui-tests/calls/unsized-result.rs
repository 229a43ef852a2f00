// A callable whose result has no size cannot be called.
fn run(source: &dyn Fn() -> str) {
    source(); //~ ERROR expected function, found `&dyn Fn() -> str` [E0618]
}

fn main() {}
