// Surplus arguments are pointed out one by one, or all together if none is wanted.
struct Celsius(f32);
struct Reading<T>(T);

fn record(_unit: Celsius<f32>, _reading: Reading<Celsius, u64, bool>) {}
//~^ ERROR struct takes 0 generic arguments but 1 generic argument was supplied [E0107]
//~| ERROR struct takes 1 generic argument but 3 generic arguments were supplied [E0107]

fn main() {}
