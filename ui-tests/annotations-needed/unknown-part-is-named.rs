// The suggestion names the parameter that is unknown, unless what must be known is a receiver or a variable.
fn field_of_result() {
    let latest = None; //~ ERROR type annotations needed for `Option<_>` [E0282]
    latest.unwrap().0;
}

fn method_on_result() {
    let latest = None; //~ ERROR type annotations needed for `Option<_>` [E0282]
    latest.unwrap().refresh();
}

fn bound_by_a_pattern() {
    let latest = None; //~ ERROR type annotations needed for `Option<_>` [E0282]
    if let Some(callback) = latest {
        callback();
    }
}

fn main() {}
