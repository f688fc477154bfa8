use super::definition::Definition;
use super::formula::Formula;
use super::lists;
use super::parsed::Expression;

/// `two` is 2, and `gone` and every query are absent.
fn value(text: &str) -> Option<f64> {
    let formula = Formula::new(&text.parse().unwrap(), &["two", "gone"], |_| Ok(1)).unwrap();
    formula.value(&|place| [Some(2.0), None][place])
}

fn fault(text: &str) -> String {
    format!("{:#}", text.parse::<Expression>().unwrap_err())
}

/// The values are Python's.
#[test]
fn operators_and_functions_are_pythons() {
    for (text, expected) in [
        ("1 + two * 3 - 4 / 8", 6.5),
        ("7 - 2 - 1", 4.0),
        ("8 / 4 / 2", 1.0),
        ("-two ** 2", -4.0),
        ("2 ** 3 ** 2", 512.0),
        ("2 ** -1 * 4", 2.0),
        ("-7 % 3", 2.0),
        ("7 % -3", -2.0),
        ("copysign(1, -3 % 1)", 1.0),
        ("-7 // 2", -4.0),
        ("1 // 0.1", 9.0),
        ("3 > 2 > 1", 1.0),
        ("1 < 3 < 2", 0.0),
        ("1 == 1 != 2 >= 2 <= 2", 1.0),
        ("not 1 == 2", 1.0),
        ("not 0 and 0", 0.0),
        ("1 or 0 and 0", 1.0),
        ("0 or 5", 5.0),
        ("3 and 4", 4.0),
        ("1 if 0 else 2 if 0 else 3", 3.0),
        ("1 + (two > 1)", 2.0),
        ("1e-3 + .5 + 2. + 1_000 + 1d1", 1012.501),
        ("round(2.5) + round(-3.5)", -2.0),
        ("round(2.675, 2)", 2.67),
        ("round(1250, -2)", 1200.0),
        ("int(-2.7) + floor(-2.2) + ceil(0.1)", -4.0),
        ("max(1, 5, two) - min(3, two,) + hypot(3, 4)", 8.0),
        ("log(8, 2) + log10(1e3) + math.sqrt(abs(-16))", 10.0),
        ("atan2(1, 0) / pi", 0.5),
    ] {
        assert_eq!(value(text), Some(expected), "{text}");
    }
}

#[test]
fn what_is_absent_or_undefined_is_never_a_number() {
    let places = [
        "? * 0",
        "? ** 0",
        "? < 1",
        "? != 1",
        "not ?",
        "? or 1",
        "1 and ?",
        "max(?, 1)",
        "1 if ? else 1",
    ];
    for place in places {
        for absent in ["gone", "[MASS:25]"] {
            assert_eq!(value(&place.replace('?', absent)), None, "{place}");
        }
        for undefined in
            ["(1 / 0)", "(1 % 0)", "(1 // 0)", "sqrt(-1)", "log(0)", "(0 ** -1)", "((-8) ** 0.5)"]
        {
            assert!(
                value(&place.replace('?', undefined)).unwrap().is_nan(),
                "{place}, {undefined}"
            );
        }
    }
    assert_eq!(
        ["0 and gone", "1 or gone", "1 > 2 > gone", "1 if 1 else 1 / 0"].map(value),
        [0.0, 1.0, 0.0, 1.0].map(Some)
    );
}

#[test]
fn a_mistake_is_named() {
    for (text, words) in [
        ("", "expected a number"),
        ("2^3", "`**`"),
        ("a = 1", "`==`"),
        ("a && b", "write `and`"),
        ("MASS:25 > 1", "square brackets"),
        ("2 a", "expected an operator, but found `a`"),
        ("2a", "`2a` is not a finite number"),
        ("1,5", "found `,`"),
        ("1e999", "not a finite number"),
        ("(1", "expected `)`"),
        ("[MASS:25", "`]` is missing"),
        ("[]", "needs a query"),
        ("1 if a", "expected `else`"),
        ("ln(2)", "no function `ln`"),
        ("sqrt(1, 2)", "cannot take 2"),
        ("max(1)", "cannot take 1"),
        ("__import__('os')", "no meaning"),
        ("math.", "a name is missing"),
    ] {
        assert!(fault(text).contains(words), "{text}: {}", fault(text));
    }
}

#[test]
fn no_expression_is_too_deep_for_the_stack() {
    for start in ["(", "-", "+", "not ", "2**", "abs(", "1 if 1 else "] {
        assert!(fault(&(start.repeat(100) + "1")).contains("nested at most"), "{start}");
    }
    assert_eq!(value(&format!("{}1{}", "(".repeat(31), ")".repeat(31))), Some(1.0));
    assert_eq!(value(&("1+".repeat(999) + "1")), Some(1000.0));
    assert_eq!(value(&("0 or ".repeat(399) + "1")), Some(1.0));
    assert!(fault(&("1+".repeat(1000) + "1")).contains("at most 2000 characters"));
}

#[test]
fn a_definition_is_split_at_its_last_lone_sign() {
    for (text, target, expression) in [
        ("a=b<=1", "a", "b<=1"),
        ("m = MASS:25 = b==1 or b!=2", "m = MASS:25", "b==1 or b!=2"),
        ("x=[HMIX:1@1000]>=2", "x", "[HMIX:1@1000]>=2"),
    ] {
        let definition: Definition = text.parse().unwrap();
        assert_eq!([definition.target, definition.expression.to_string()], [target, expression]);
    }
    assert!("a==1".parse::<Definition>().is_err());
}

#[test]
fn lists_are_pythons() {
    for (text, expected) in [
        ("range(3)", &[0.0, 1.0, 2.0][..]),
        ("range(50, 200, 50)", &[50.0, 100.0, 150.0]),
        ("list(range(3, -4, -3))", &[3.0, 0.0, -3.0]),
        ("[1.5+2, 3,] + [4]", &[3.5, 3.0, 4.0]),
        ("[10**i for i in range(-1, 2)]", &[0.1, 1.0, 10.0]),
        ("[x/2 for x in (1, 2, 3) if x != 2]", &[0.5, 1.5]),
        ("[10*a + b for a in range(1, 3) for b in range(a)]", &[10.0, 20.0, 21.0]),
        ("[a for a in [5] for b in [a for a in range(2)]]", &[5.0, 5.0]),
    ] {
        assert_eq!(lists::numbers(text).unwrap(), expected, "{text}");
    }
    for (text, words) in [
        ("range(0)", "empty"),
        ("range(0, 1, 0.1)", "whole numbers"),
        ("range(1, 2, 0)", "other than 0"),
        ("range(10**12)", "at most 100000"),
        ("[1 for a in range(9999) for b in range(9999) if 0]", "at most 100000"),
        ("[1/i for i in range(2)]", "not a finite number"),
        ("[j for i in range(2)]", "`j`"),
        ("[1, 2] * 2", "found `*`"),
        ("np.linspace(0, 1)", "no meaning"),
    ] {
        let fault = lists::numbers(text).unwrap_err().to_string();
        assert!(fault.contains(words), "{text}: {fault}");
    }
}
