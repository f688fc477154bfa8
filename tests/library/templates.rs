//! Placeholders: how they are found, and filled by name.

use slha::ErrorKind;

use crate::common::{clean, number, text};
use crate::names::{lenient, refused};

#[test]
fn a_placeholder_is_filled_wherever_it_stands() {
    let marks = [
        "%M%", "{{M}}", "{{ M }}", "$M$", "<M>", "$(M)", "${M}", "{M}", "{M:.3e}", "%(M).3e", "$M",
        "@M@", "@M", "_M", "__M__",
    ];
    for mark in marks {
        let template = "BLOCK MASS\n 25 ? # ? stays\n 35 -?\n 36 %MM%\nBLOCK HMIX Q= ?\n 1 ?\nBLOCK X\n 1 ?\n \
                        ? 2.0\nDECAY 6 ?\nDECAY 6 ?\n ? 2 5 24\n 0.5 2 ? 24\nDECAY ? 1.0\n 1.0 2 1 2\n\
                        XSECTION 13000 2212 2212 1 25\n 0 0 0 1 1 0 ? code\n";
        let mut card = lenient(&template.replace('?', mark));
        assert_eq!(card.placeholders(), ["M", "MM"], "{mark}");
        assert_eq!(text(&card, mark), mark);
        card.set("m", "7").unwrap();
        assert_eq!(
            card.to_string(),
            template.replace("# ?", &format!("# {mark}")).replace('?', "7")
        );
        let queries =
            ["Mass_Mh0", "HMIX:1@7", "X:1", "DECAY:6", "DECAY:6:5,24", "XSECTION:13000:25"];
        assert_eq!(queries.map(|query| number(&card, query)), [Some(7.0); 6], "{mark}");
        assert_eq!((card.mass().mhh(), card.decays().width(7)), (Some(-7.0), Some(1.0)));
    }
}

#[test]
fn filling_reaches_the_accessors_and_is_all_or_nothing() {
    let template = "BLOCK MODSEL\n 1 %N%\nBLOCK MASS\n 25 MH\n 35 -%X%\n 36 %X%\n 37 <MASS>\nDECAY 6 _W\n %B% 2 5 24\n";
    let mut card = lenient(template);
    for (name, value) in [("X", "1,5"), ("MH", "big"), ("N", "0.5"), ("W", "1 2")] {
        let error = card.set(name, value).unwrap_err();
        assert!(error.kind() == ErrorKind::BadEdit && error.line().is_some(), "{error:?}");
    }
    assert_eq!(card.to_string(), template);
    for name in ["N", "MH", "X", "MASS", "W", "B"] {
        card.set(name, 1.0).unwrap();
    }
    assert_eq!(
        (card.modsel().model(), card.mass().mhh(), card.mass().mhp()),
        (Some(1), Some(-1.0), Some(1.0))
    );
    assert_eq!(
        (card.decays().partial_width(6, [24, 5]), card.placeholders().len()),
        (Some(1.0), 0)
    );
    assert!(card.to_string().starts_with("BLOCK MODSEL\n 1 1\n") && card.check().is_empty());
}

#[test]
fn a_bare_word_is_filled_even_where_a_block_may_have_text() {
    let template = "BLOCK MASS\n 32 ?\nBLOCK ALONE\n 1 ? # ?\nBLOCK PLAIN\n 1 -?\n 2 MHS\n 3 1e-10\n\
                    BLOCK DM\n 1 ? # mass in the model\n 2 1.0\nBLOCK MINPAR\n 77 ? # scheme\n\
                    BLOCK TOOL\n 3 ? # program\n";
    let texts = "BLOCK SPINFO\n 1 MZD\nBLOCK RUNINFO\n 1 MZD\nBLOCK FILES\n 1 MZD.dat\n 2 mzd\n";
    let mut card = lenient(&(template.replace('?', "MZD") + texts));
    card.set("MZD", "7").unwrap();
    assert_eq!(card.to_string(), template.replace("# ?", "# MZD").replace('?', "7") + texts);

    // A marked placeholder says nothing of words, and `T` is Fortran's true.
    for (mark, name) in [("%NLO%", "NLO"), ("T", "T")] {
        let mut card = lenient(&format!("BLOCK MASS\n 32 {mark}\nBLOCK X\n 1 {name}\n"));
        card.set(name, "7").unwrap();
        assert_eq!((number(&card, "MASS:32"), text(&card, "X:1").as_str()), (Some(7.0), name));
    }
    let mut card = lenient("BLOCK X\n 1 1.0\n 2 GDM # dark coupling\n 3 -%S%\n");
    card.set("S", "+5").unwrap();
    card.set("GDM", "1").unwrap();
    assert_eq!([number(&card, "X:3"), number(&card, "X:2")], [Some(-5.0), Some(1.0)]);
}

#[test]
fn a_placeholder_takes_a_sign_but_no_arithmetic() {
    let mut card = lenient(
        "BLOCK NMIX\n 1 1 -%S%\n 1 2 -ST\n 1 3 +%S%\nBLOCK MASS\n 25 %M%+5\n 35 {{ m.h-2 }}\n",
    );
    assert_eq!(card.placeholders(), ["S", "ST", "M", "m.h-2"]);
    card.set("S", -0.5).unwrap();
    card.set("ST", "0.8").unwrap();
    assert_eq!(
        ["NMIX:1,1", "NMIX:1,2", "NMIX:1,3"].map(|query| number(&card, query)),
        [0.5, -0.8, -0.5].map(Some)
    );
    assert!(
        card.set("M", 100.5).unwrap_err().message().contains("`100.5+5`, which is not a number")
    );
}

#[test]
fn blanks_do_not_hide_an_expression() {
    let rows = ["-2 * %M%", "2* -%M%", "%M% + 5", "{{ M }} - 50", "%M%\t/2", "%M% ** 2", "- %M%"];
    for header in ["BLOCK MINPAR\n 5", "BLOCK X\n 5", "DECAY 6", "BLOCK HMIX Q="] {
        for row in rows {
            let text = format!("{header} {row}\n");
            let mut card = lenient(&text);
            let error = card.set("%M%", 100).unwrap_err();
            assert!(error.message().contains("in an expression"), "{text}: {error}");
            assert_eq!(card.to_string(), text);
        }
    }
    let text = "BLOCK SPINFO\n 1 run - %M%\nBLOCK X\n 1 %M% # * 2\n 2 %M% / # end\n\
                DECAY 6 1.0\n %M% 2 -%M% -24\n";
    let mut card = lenient(text);
    card.set("M", "5").unwrap();
    assert_eq!(card.to_string(), text.replace("%M%", "5"));
}

#[test]
fn a_placeholder_and_a_comment_with_one_name_are_told_apart() {
    let mut card =
        lenient("BLOCK MASS\n 25 %M1% # M1\n 35 M0\nBLOCK X\n 1 5.0 # M1\n 2 6.0 # m0\n");
    refused(&card, "M1", ErrorKind::Ambiguous, "the placeholder `%M1%`, X:1 (line 5)");
    card.set("%M1%", 1.0).unwrap();
    card.set("M0", 2.0).unwrap();
    assert_eq!(
        ["MASS:25", "MASS:35", "X:1", "X:2"].map(|query| number(&card, query)),
        [1.0, 2.0, 5.0, 6.0].map(Some)
    );
}

#[test]
fn a_word_that_is_asked_for_is_filled() {
    let mut card = clean(
        "Block IN\n 1 KIND # version of the model\n 2 RATIO # tan(beta)\n 3 HEAVY # mH\n 4 T\nBlock B\n 1 5 # heavy\n",
    );
    for (name, value) in [("%RATIO%", "1.5"), ("HEAVY", "500"), ("KIND", "2"), ("T", "3")] {
        card.set(name, value).unwrap();
    }
    let values = ["IN:1", "IN:2", "IN:3", "IN:4", "B:1"].map(|query| number(&card, query));
    assert_eq!((values, card.edit_warnings()), ([2.0, 1.5, 500.0, 3.0, 5.0].map(Some), &[][..]));

    let mut card = lenient("BLOCK MASS\n 32 %MX%\nBLOCK DM\n 1 MX\n");
    card.set("MX", 7).unwrap();
    assert!(card.edit_warnings()[0].message().contains("stays text"));
}
