// `let name: value` probably meant `=`, but `let _: value` did not.
const LIMIT: usize = 8;

fn main() {
    let _size: LIMIT; //~ ERROR expected type, found constant `LIMIT` [E0573]
    let _: LIMIT; //~ ERROR expected type, found constant `LIMIT` [E0573]
}
