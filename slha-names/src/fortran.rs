//! The Fortran module of names: a constant for each member and particle.

use slha_schema::{MAX_RANK, Member, Schema};

use crate::views::{NOTICE, meaning, views};

/// The standard's limit.
const LONGEST_LINE: usize = 132;
const LONGEST_NAME: usize = 63;

/// The module `slha` hides this again.
const TAKE_APART: &str = "
  pure subroutine take_apart(member, name, count, indices)
    type(slha_member), intent(in) :: member
    character(len=*), intent(out) :: name
    integer, intent(out) :: count, indices(:)
    name = member%name
    count = member%count
    indices = member%indices
  end subroutine
";

fn comment(text: &str) -> String {
    format!("  ! {text}").chars().take(LONGEST_LINE).collect::<String>().trim_end().to_owned()
        + "\n"
}

fn constructor(name: &str, indices: &[String]) -> String {
    let padded = indices.iter().map(String::as_str).chain(std::iter::repeat("0")).take(MAX_RANK);
    format!("slha_member('{name}', {}, [{}])", indices.len(), padded.collect::<Vec<_>>().join(", "))
}

fn variables(member: &Member) -> Vec<String> {
    (1..=member.dimensions.len()).map(|position| format!("i{position}")).collect()
}

/// An array has the Accord's bounds, so that the compiler checks constant indices.
fn constant(name: &str, member: &Member) -> String {
    let (variables, start) = (variables(member), "  type(slha_member), parameter, public ::");
    let ranges: Vec<_> = member.dimensions.iter().map(|dimension| &dimension.axis.range).collect();
    if ranges.is_empty() {
        return format!("{start} {name} = &\n    {}\n", constructor(name, &[]));
    }
    let list = |item: &dyn Fn(&std::ops::Range<usize>) -> String| {
        ranges.iter().map(|range| item(range)).collect::<Vec<_>>().join(", ")
    };
    let (bounds, shape) = (
        list(&|range| format!("{}:{}", range.start, range.end - 1)),
        list(&|range| range.len().to_string()),
    );
    let loops = variables
        .iter()
        .zip(&ranges)
        .map(|(variable, range)| format!(", {variable} = {}, {})", range.start, range.end - 1));
    format!(
        "{start} {name}({bounds}) = reshape([ &\n    {}{}{}], [{shape}])\n",
        "(".repeat(ranges.len()),
        constructor(name, &variables),
        loops.collect::<String>()
    )
}

/// No array can be indexed by every PDG code.
fn function(name: &str, member: &Member) -> String {
    let arguments: Vec<_> = ["code".to_owned()]
        .into_iter()
        .chain((1..=member.dimensions.len()).map(|at| format!("index{at}")))
        .collect();
    let list = arguments.join(", ");
    format!(
        "  elemental type(slha_member) function {name}({list})\n    integer, intent(in) :: {list}\n    {name} = {}\n  end function\n",
        constructor(name, &arguments)
    )
}

pub fn module(schema: &Schema) -> String {
    let (mut constants, mut functions) = (String::new(), String::new());
    for particle in &schema.particles {
        constants +=
            &format!("  integer, parameter, public :: PDG_{} = {}\n", particle.name, particle.code);
    }
    for view in views(schema) {
        constants += &format!("\n{}", comment(&format!("---- {} ----", view.heading)));
        for member in view.members {
            let name = format!("{}_{}", view.prefix, member.name);
            constants += &comment(&meaning(member));
            if view.per_particle {
                constants += &format!("  public :: {name}\n");
                functions += &format!("\n{}", function(&name, member));
            } else {
                constants += &constant(&name, member);
            }
        }
    }
    let members = views(schema).into_iter().flat_map(|view| view.members);
    let counters = members.map(variables).max_by_key(Vec::len).unwrap_or_default().join(", ");
    format!(
        "! {NOTICE}\n\nmodule slha_names\n  implicit none\n  private\n\n  \
         ! A member, or one element of it. It has no offset, so it stays right when the schema grows.\n  \
         type, public :: slha_member\n    private\n    character(len={LONGEST_NAME}) :: name = ''\n    integer :: count = 0\n    \
         integer :: indices({MAX_RANK}) = 0\n  end type\n\n  \
         public :: take_apart\n\n  \
         ! For the loops in the constants.\n  integer :: {counters}\n\n{constants}\ncontains\n{TAKE_APART}{functions}\nend module\n"
    )
}
