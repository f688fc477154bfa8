//! Reading and setting the member that an address names.

use slha::__private::Type;
use slha::__private::bindings::{self, At, element};
use slha::__private::generated::MembersMut;
use slha::Slha;

use crate::names::Resolved;
use crate::status::{self, Fault, Outcome, Status};

impl Resolved<'_> {
    pub fn refusal(&self, status: Status, cause: &str) -> Fault {
        Fault(status, format!("{} {cause}", self.name()))
    }

    fn check_numeric(&self) -> Outcome {
        (self.member.ty != Type::Text)
            .then_some(())
            .ok_or_else(|| self.refusal(Status::NotANumber, "is text"))
    }

    pub fn slot(&self) -> Outcome<usize> {
        self.check_numeric()?;
        Ok(self.view.slot(self.member, self.indices)?)
    }

    pub fn check_complex(&self) -> Outcome {
        self.view
            .is_complex(self.member)
            .then_some(())
            .ok_or_else(|| self.refusal(Status::BadArgument, "has no imaginary part"))
    }

    pub fn complex_slot(&self) -> Outcome<usize> {
        self.check_complex().and_then(|()| self.slot())
    }

    pub fn slots(&self) -> Outcome<Vec<usize>> {
        self.check_numeric()?;
        let is_whole = self.indices.is_empty();
        is_whole.then(|| bindings::slots(self.member).collect()).ok_or_else(|| {
            self.refusal(Status::BadArgument, "is wanted whole here, without indices")
        })
    }

    pub fn text_key(&self) -> Outcome<i32> {
        bindings::text_key(self.member)
            .ok_or_else(|| self.refusal(Status::BadArgument, "is no text"))
    }

    /// A block that is absent altogether is that, and not at the wrong scale.
    pub fn get<T: slha::views::Element>(&self, point: &Slha, slot: usize) -> Outcome<Option<T>> {
        let is_absent =
            self.at.scale.is_some() && self.view.untyped(point, At::default())?.is_none();
        let members = self.view.read(point, if is_absent { At::default() } else { self.at })?;
        Ok(element(&members, slot, self.is_completed))
    }

    /// Why an element has no value.
    pub fn lack(&self, point: &Slha, indices: &[i64]) -> Fault {
        let query = self.query(indices);
        match point.get(&query).map(|value| status::number(point, &|| query.clone(), value)) {
            Ok(Err(fault)) => fault,
            Ok(Ok(_)) => Fault::about(
                point,
                Status::NotANumber,
                format!(
                    "the other part of the complex {query} is no number, or is at another scale"
                ),
            ),
            Err(error) => error.into(),
        }
    }

    /// The block at the address's scale, which is added if it is absent.
    pub fn edit<'a>(&self, point: &'a mut Slha) -> Outcome<MembersMut<'a>> {
        Ok(match self.at.scale {
            Some(scale) if self.view.read(point, self.at).is_err() => {
                // A second block would hide the entries of the first.
                if let Some(block) =
                    self.view.untyped(point, At::default())?.filter(|block| block.scale().is_none())
                {
                    let cause = format!(
                        "cannot be set at a scale, since {} has none; give it one first",
                        block.name()
                    );
                    return Err(self.refusal(Status::NoSuchScale, &cause));
                }
                self.view.edit(point, At::default())?.add_scale(scale)
            }
            _ => self.view.edit(point, self.at)?,
        })
    }

    /// Sets all or none.
    pub fn set(&self, point: &mut Slha, slots: &[usize], values: &[f64]) -> Outcome {
        let is_integer = self.member.ty == Type::Integer;
        if let Some(value) =
            values.iter().find(|&&value| is_integer && f64::from(value as i32) != value)
        {
            return Err(
                self.refusal(Status::BadEdit, &format!("is an integer, which {value} is not"))
            );
        }
        let mut members = self.edit(point)?;
        for (&slot, &value) in slots.iter().zip(values) {
            if is_integer {
                members.set(slot, Some(value as i32))
            } else {
                members.set(slot, Some(value))
            }
        }
        Ok(())
    }
}
