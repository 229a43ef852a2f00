// A caller knows only the bounds, while the function itself may use what it hides.
fn countdown(from: u32) -> impl Copy {
    if from > 0 {
        let rest: u32 = countdown(from - 1);
    }
    from
}

fn main() {
    let left: u32 = countdown(3); //~ ERROR mismatched types [E0308]
}
