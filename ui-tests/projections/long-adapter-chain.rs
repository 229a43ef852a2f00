// A long chain of adapters normalizes without repeating work for each link.
//@ check-pass

fn main() {
    let total: u64 = (1u64..)
        .map(|n| n + 1)
        .filter(|n| n % 2 == 0)
        .zip(0u64..)
        .map(|(a, b)| a * b)
        .chain(Some(1))
        .skip(1)
        .enumerate()
        .flat_map(|(index, n)| [index as u64, n])
        .peekable()
        .take_while(|n| *n < 1000)
        .step_by(2)
        .fuse()
        .inspect(|n| println!("{n}"))
        .scan(0, |sum, n| Some(*sum + n))
        .sum();
    println!("{total}");
}
