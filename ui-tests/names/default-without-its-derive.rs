// `#[default]` exists only inside an enum that derives `Default`.
#[derive(Default)]
struct Window;

enum Theme {
    #[default] //~ ERROR cannot find attribute `default` in this scope
    Light,
}

fn main() {}
