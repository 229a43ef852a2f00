// The method exists for the same type with other arguments.
struct Length<U>(U);
struct Metres;
struct Feet;
struct Miles;

impl Length<Metres> {
    fn to_si(&self) {}
}

impl Length<Feet> {
    fn to_si(&self) {}
    fn inches(&self) {}
}

fn main() {
    Length(Miles).to_si();
    //~^ ERROR no method named `to_si` found for struct `Length<Miles>` in the current scope [E0599]
    Length(Miles).inches();
    //~^ ERROR no method named `inches` found for struct `Length<Miles>` in the current scope [E0599]
    Length(Miles).furlongs();
    //~^ ERROR no method named `furlongs` found for struct `Length<U>` in the current scope [E0599]
}
