// The wrong quotes, a missing comma, point or length each get their fix.
fn main() {
    let _separator: char = ",";
    let _unit: &str = 'm';
    let _marker: u8 = '#';
    let _single: (u8,) = (1u8);
    let _ratio: f32 = 2;
    let _primes: [u8; 3] = [2, 3, 5, 7];
}
