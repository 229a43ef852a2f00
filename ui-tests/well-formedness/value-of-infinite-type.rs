// Making a value of a type that is its own field also leaves no answer to whether it needs dropping.
enum Route {
//~^ ERROR recursive type `Route` has infinite size [E0072]
//~| ERROR cycle detected when computing when `Route` needs drop [E0391]
    Stop(u32, Route),
    End,
}

fn main() {
    let route = Route::Stop(1, Route::End);
}
