//@ check-pass
// A module that an included file declares is looked for beside that file.
include!("auxiliary/billing.in");

fn main() {
    let _percent: u32 = rates::STANDARD;
}
