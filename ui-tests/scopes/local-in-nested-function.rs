// A function item captures nothing.
fn main() {
    let rate = 3;
    fn scaled(amount: u32) -> u32 {
        amount * rate //~ ERROR can't capture dynamic environment in a fn item [E0434]
    }
    scaled(2);
}
