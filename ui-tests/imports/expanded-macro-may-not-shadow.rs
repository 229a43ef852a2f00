// A macro that a macro defines may not hide one that was already in scope.
macro_rules! version {
    () => {
        1
    };
}

macro_rules! upgrade {
    () => {
        macro_rules! version {
            () => {
                2
            };
        }
    };
}

upgrade!();

fn main() {
    let _current = version!(); //~ ERROR `version` is ambiguous [E0659]
}
