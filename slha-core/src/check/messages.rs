//! What the program that wrote the file says of the point, as in SPINFO 3 and 4.

use crate::check::checker::Checker;
use crate::schema::defs::Message;

pub fn warnings(checker: &mut Checker<'_>) {
    report(checker, Message::Warning, "warns");
}

pub fn errors(checker: &mut Checker<'_>) {
    report(checker, Message::Error, "rejects the point");
}

fn report(checker: &mut Checker<'_>, kind: Message, verb: &str) {
    let point = checker.point;
    for block in point.blocks() {
        let Some(def) = point.store.def(block.id()) else { continue };
        let members = def.members.iter().filter(|member| member.message == kind);
        for key in members.filter_map(|member| member.text_key()) {
            for row in block.rows().filter(|row| row.key() == Some(&[key])) {
                let text = row.value().map(|text| text.to_string()).unwrap_or_default();
                checker.report(row.line(), format!("the program in {} {verb}: {text}", def.header));
            }
        }
    }
}
