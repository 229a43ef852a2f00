// A path on one line gets no label for its start, however many lines the arguments take.
struct Id;

fn main() {
    Id::create(
    //~^ ERROR no function or associated item named `create` found for struct `Id` in the current scope [E0599]
        1,
    );
    Id
        ::create(1);
        //~^ ERROR no function or associated item named `create` found for struct `Id` in the current scope [E0599]
}
