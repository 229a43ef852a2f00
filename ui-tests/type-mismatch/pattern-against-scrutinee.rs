// A pattern of the wrong type may fit once it is wrapped, or the scrutinee is dereferenced.
enum Light {
    Red,
    Green,
}

fn check(position: Option<(u8, u8)>, light: Box<Light>) {
    match position {
        (0, 0) => {} //~ ERROR mismatched types [E0308]
        _ => {}
    }
    match light {
        Light::Red => {} //~ ERROR mismatched types [E0308]
        _ => {}
    }
}

fn main() {}
