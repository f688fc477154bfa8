//! The C header: the functions of `slha.h.in`, and a macro for each member and particle.

use slha_schema::{MAX_RANK, Member, Schema};

use crate::views::{NOTICE, View, meaning, views};

const PARAMETERS: [&str; MAX_RANK] = ["i", "j", "k", "l"];

fn comment(text: &str) -> String {
    format!("/* {} */", text.replace("*/", "* /").replace("/*", "/ *"))
}

fn member(view: &View<'_>, member: &Member) -> String {
    let name = format!("{}_{}", view.prefix, member.name);
    let code = view.per_particle.then_some("code");
    let parameters: Vec<_> =
        code.into_iter().chain(PARAMETERS.into_iter().take(member.dimensions.len())).collect();
    assert!(parameters.len() <= MAX_RANK, "`slha_member` has no room for the indices of {name}");
    let arguments =
        parameters.iter().map(|name| format!("({name})")).chain(std::iter::repeat("0".to_owned()));
    let arguments = arguments.take(MAX_RANK).collect::<Vec<_>>().join(", ");
    let list =
        if parameters.is_empty() { String::new() } else { format!("({})", parameters.join(", ")) };
    // A macro with parameters leaves its name free for a constant.
    let whole = if member.dimensions.is_empty() || view.per_particle {
        String::new()
    } else {
        format!("SLHA_WHOLE({name});\n")
    };
    format!(
        "{}\n{whole}#define SLHA_{name}{list} slha_member_of(\"{name}\", {}, {arguments})\n",
        comment(&format!("{}: {}", member.signature(), meaning(member))),
        parameters.len()
    )
}

pub fn header(schema: &Schema) -> String {
    let mut text = comment(&NOTICE.replace("schema.toml", "schema.toml and slha.h.in"))
        + "\n\n"
        + &include_str!("slha.h.in")
            .replace('\r', "")
            .replace("@VERSION@", env!("CARGO_PKG_VERSION"))
            .replace("@MAJOR@", env!("CARGO_PKG_VERSION_MAJOR"))
            .replace("@MINOR@", env!("CARGO_PKG_VERSION_MINOR"))
            .replace("@PATCH@", env!("CARGO_PKG_VERSION_PATCH"));
    text += "/* ---- PDG codes ---- */\n\n";
    for particle in &schema.particles {
        text += &format!("#define SLHA_PDG_{} {}\n", particle.name, particle.code);
    }
    for view in views(schema) {
        text += &format!("\n{}\n", comment(&format!("---- {} ----", view.heading)));
        text.extend(view.members.iter().map(|declared| member(&view, declared)));
    }
    text + "\n#undef SLHA_WHOLE\n\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n"
}
