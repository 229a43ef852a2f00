// A capitalized binding in only one alternative was probably meant as a variant.
mod signal {
    pub enum Light {
        Red,
        Amber,
    }
}

fn must_stop(light: signal::Light) -> bool {
    match light {
        Red | signal::Light::Amber => true,
        //~^ ERROR variable `Red` is not bound in all patterns [E0408]
        //~| ERROR pattern binding `Red` is named the same as one of the variants of the type `signal::Light` [E0170]
    }
}

fn main() {}
