// The wrong quotes, a missing comma, point or length each get their fix.
fn main() {
    let _separator: char = ","; //~ ERROR mismatched types [E0308]
    let _unit: &str = 'm'; //~ ERROR mismatched types [E0308]
    let _marker: u8 = '#'; //~ ERROR mismatched types [E0308]
    let _single: (u8,) = (1u8); //~ ERROR mismatched types [E0308]
    let _ratio: f32 = 2; //~ ERROR mismatched types [E0308]
    let _primes: [u8; 3] = [2, 3, 5, 7]; //~ ERROR mismatched types [E0308]
}
