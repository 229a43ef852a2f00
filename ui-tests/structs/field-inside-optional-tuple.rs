// A field of what an `Option` holds is suggested, whatever kind of type that is.
fn main() {
    let position = Some(((3, 4), "north"));
    position.0; //~ ERROR no field `0` on type `Option<(({integer}, {integer}), &str)>` [E0609]
}
