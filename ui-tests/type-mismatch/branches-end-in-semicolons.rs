// A variable that is `()` only because its branches end in semicolons is traced back to them.
fn fee(is_member: bool) -> u32 {
    let amount = if is_member {
        5u32;
    } else {
        20u32;
    };
    amount //~ ERROR mismatched types [E0308]
}

fn main() {}
