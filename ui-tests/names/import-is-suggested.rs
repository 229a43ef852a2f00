// A missing type comes with the paths that it could be imported from.
mod geometry {
    pub struct Polygon;
}

fn index(_shapes: Vec<Polygon>) -> HashMap<String, usize> {
//~^ ERROR cannot find type `Polygon` in this scope [E0425]
//~| ERROR cannot find type `HashMap` in this scope [E0425]
    BTreeMap::new().into_iter().collect()
    //~^ ERROR cannot find type `BTreeMap` in this scope [E0433]
}

fn main() {}
