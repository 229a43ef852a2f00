// A single capital, or any name among generic arguments, may be a parameter that was never declared.
struct Stack<T>(Vec<T>);

impl Stack<Element> {} //~ ERROR cannot find type `Element` in this scope [E0425]

fn largest<A: Ord>(_left: A, _right: B) {} //~ ERROR cannot find type `B` in this scope [E0425]

fn zeroes() -> [u8; N] { //~ ERROR cannot find value `N` in this scope [E0425]
    todo!()
}

fn main() {}
