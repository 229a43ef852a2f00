// No attribute may stand before a type.
fn total(prices: #[allow(unused)] Vec<#[cfg(unix)] u32>) -> u32 {
//~^ ERROR attributes cannot be applied to a function parameter's type
//~| ERROR attributes cannot be applied to generic arguments
    prices.iter().sum()
}

fn main() {}
