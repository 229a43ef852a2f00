// A closure that captures is no function pointer.
fn main() {
    let step = 2;
    let advance: fn(u32) -> u32 = |position| position + step; //~ ERROR mismatched types [E0308]
}
