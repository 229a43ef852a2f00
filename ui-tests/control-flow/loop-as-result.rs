// A `for` loop may run no times, so it cannot be a function's result.
fn first_even(numbers: &[u32]) -> u32 {
    for number in numbers { //~ ERROR mismatched types [E0308]
        if number % 2 == 0 {
            return *number;
        }
    }
}

fn main() {}
