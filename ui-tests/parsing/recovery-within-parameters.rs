// An error in one parameter, or in one input of an `Fn` bound, leaves the others and the body to be checked.
fn schedule(delay: (, u32), task: impl Fn(&)) -> bool {
//~^ ERROR expected type, found `,`
//~| ERROR expected type, found `)`
    "queued" //~ ERROR mismatched types [E0308]
}

fn main() {}
