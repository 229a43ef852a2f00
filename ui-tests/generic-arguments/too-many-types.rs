// Surplus arguments are pointed out one by one, or all together if none is wanted.
struct Celsius(f32);
struct Reading<T>(T);

fn record(_unit: Celsius<f32>, _reading: Reading<Celsius, u64, bool>) {}

fn main() {}
