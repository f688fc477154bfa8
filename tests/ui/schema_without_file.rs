#[derive(slha::Schema)]
struct Model(slha::Storage<Model>);

fn main() {
    Model::new().mass().mh0();
}
