// Code that needs a diverging expression to fall back to `()` will break in 2024.
fn load<T: Default>() -> Result<T, ()> {
    Ok(T::default())
}

fn warm_up() -> Result<(), ()> {
//~^ ERROR this function depends on never type fallback being `()` [dependency_on_unit_never_type_fallback]
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in Rust 2024 and in a future release in all editions!
    load()?;
    Ok(())
}

fn main() {
    unsafe { if true { std::mem::zeroed() } else { return } };
    //~^ ERROR never type fallback affects this call to an `unsafe` function [never_type_fallback_flowing_into_unsafe]
    //~| WARN this changes meaning in Rust 2024 and in a future release in all editions!
}
