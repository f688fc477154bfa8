use slha::FromSlha;

#[derive(FromSlha)]
struct MisspeltMember {
    #[slha(MinPar.TanB)]
    value: f64,
}

#[derive(FromSlha)]
struct WrongType {
    #[slha(ModSel.Model)]
    value: String,
}

#[derive(FromSlha)]
struct NoSource {
    value: f64,
}

fn main() {}
