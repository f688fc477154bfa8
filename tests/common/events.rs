//! Small event files.

pub const EVENTS: &str = "<init>\n</init>\n<event>\n 0 1 1.0\n</event>\n</LesHouchesEvents>\n";
pub const CARD: &str = "Block mass\n 6 1.73e+02 # MT\nDECAY 6 1.5\n 1.0 2 24 5";

/// The card in each of the ways that a header holds it.
pub fn event_files() -> Vec<String> {
    let headers = [
        format!("<header>\n<slha>\n{CARD}\n  </slha>\n</header>"),
        format!("<header><slha><![CDATA[\n{CARD}]]></slha></header>"),
        format!("<header>\n<slha>\n<![CDATA[\n{CARD}\n]]>\n</slha>\n</header>"),
        format!(
            "<header>\n<proc><![CDATA[\nsee <slha> and <init>\n]]></proc>\n<slha>\n{CARD}\n</slha>\n</header>"
        ),
        format!(
            "<header>\n<slha>\n{}\n</slha>\n</header>",
            CARD.replace("MT\n", "MT <!-- 6 1\n 6 2 -->\n")
        ),
        format!(
            "<!--\n# Begin run_card.dat\n 1 = n\n# Begin param_card.dat\n{CARD}\n# End param_card.dat\n-->"
        ),
    ];
    headers.map(|header| format!("<LesHouchesEvents version=\"3.0\">\n{header}\n{EVENTS}")).into()
}
