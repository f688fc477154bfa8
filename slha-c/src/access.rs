//! Reading and setting the member that an address names.

use slha::__private::Type;
use slha::__private::bindings::{self, At, View, element};
use slha::__private::generated::MembersMut;
use slha::views::{Element, Members};
use slha::{Complex64, Schema, Slha};

use crate::answers;
use crate::names::Resolved;
use crate::status::{Fault, Outcome, Status};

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

    fn narrow(&self, slot: usize) -> (View, usize) {
        self.view.narrow(Slha::defs(), slot)
    }

    pub fn row_order(&self, slot: usize) -> &'static [i32] {
        self.view.row_order(Slha::defs(), slot)
    }

    /// The block that has a slot. One that is absent altogether is that, and not at the wrong scale.
    fn read<'a>(&self, point: &'a Slha, slot: usize) -> Outcome<(Members<'a>, usize)> {
        if self.at.scale.is_none() {
            return Ok((self.view.read(point, self.at)?, slot));
        }
        let (view, slot) = self.narrow(slot);
        let is_absent = view.untyped(point, At::default())?.is_none();
        Ok((view.read(point, if is_absent { At::default() } else { self.at })?, slot))
    }

    /// The element at a slot, whose indices are only needed for a message.
    pub fn get<T: Element>(
        &self,
        point: &Slha,
        slot: usize,
        indices: impl Fn() -> Vec<i64>,
    ) -> Outcome<T> {
        let (members, slot) = self.read(point, slot)?;
        if let Some(value) = element(&members, slot, self.is_completed) {
            return Ok(value);
        }
        let query = || self.query(&indices());
        if !self.is_completed && bindings::is_member_absent(&members, slot) {
            return Err(Fault::absent(point, query));
        }
        let query = query();
        answers::number(point, &query)?;
        let cause = "is no number, is at another scale, or is on a line that was not read";
        let message = format!("the other part of the complex {query} {cause}");
        Err(Fault::about(point, Status::NotANumber, message))
    }

    /// A second block would hide the entries of one that has no scale.
    fn check_scale(&self, point: &Slha, slot: usize) -> Outcome {
        let Some(view) = self.at.scale.map(|_| self.narrow(slot).0) else { return Ok(()) };
        match view.untyped(point, At::default())? {
            Some(block) if block.scale().is_none() && view.read(point, self.at).is_err() => {
                let name = block.name();
                let cause =
                    format!("cannot be set at a scale, since {name} has none; give it one first");
                Err(self.refusal(Status::NoSuchScale, &cause))
            }
            _ => Ok(()),
        }
    }

    /// The block that has a slot, at the address's scale. That is added if it is absent.
    fn edit<'a>(&self, point: &'a mut Slha, slot: usize) -> Outcome<(MembersMut<'a>, usize)> {
        let Some(scale) = self.at.scale else { return Ok((self.view.edit(point, self.at)?, slot)) };
        let (view, slot) = self.narrow(slot);
        if view.read(point, self.at).is_err() {
            return Ok((view.edit(point, At::default())?.add_scale(scale), slot));
        }
        Ok((view.edit(point, self.at)?, slot))
    }

    /// Sets all or none, and a matrix by rows.
    fn set_each<T: Element>(
        &self,
        point: &mut Slha,
        slots: &[usize],
        value: impl Fn(usize) -> T,
    ) -> Outcome {
        slots.iter().try_for_each(|&slot| self.check_scale(point, slot))?;
        let mut set = |position: usize| {
            let (mut members, slot) = self.edit(point, slots[position])?;
            members.set(slot, Some(value(position)));
            Ok(())
        };
        if slots.len() == 1 {
            return set(0);
        }
        let mut positions: Vec<_> = (0..slots.len()).collect();
        positions.sort_by_key(|&position| self.row_order(slots[position]));
        positions.into_iter().try_for_each(set)
    }

    pub fn set(&self, point: &mut Slha, slots: &[usize], values: &[f64]) -> Outcome {
        if self.member.ty != Type::Integer {
            return self.set_each(point, slots, |position| values[position]);
        }
        match values.iter().find(|&&value| f64::from(value as i32) != value) {
            Some(value) => {
                Err(self.refusal(Status::BadEdit, &format!("is an integer, which {value} is not")))
            }
            None => self.set_each(point, slots, |position| values[position] as i32),
        }
    }

    pub fn set_complex(&self, point: &mut Slha, slots: &[usize], values: &[Complex64]) -> Outcome {
        self.set_each(point, slots, |position| values[position])
    }

    /// The element that the address names.
    pub fn set_one(&self, point: &mut Slha, value: f64) -> Outcome {
        let slot = self.slot()?;
        if bindings::is_list(self.member)
            && let Some(previous) =
                bindings::slots(self.member).take_while(|&earlier| earlier != slot).last()
            && let (members, previous) = self.read(point, previous)?
            && element::<f64>(&members, previous, false).is_none()
        {
            return Err(self.refusal(Status::BadEdit, "is a list, whose earlier items come first"));
        }
        self.set(point, &[slot], &[value])
    }

    pub fn unset(&self, point: &mut Slha) -> Outcome {
        if let Some(key) = bindings::text_key(self.member) {
            return Ok(_ = self.view.edit(point, self.at)?.remove(&[key]));
        }
        let slots = if self.indices.is_empty() { self.slots()? } else { vec![self.slot()?] };
        let blocks: Vec<_> = slots.into_iter().map(|slot| self.narrow(slot)).collect();
        // An absent scale is a fault, and must be found before anything changes.
        blocks.iter().try_for_each(|(view, _)| view.read(point, self.at).map(drop))?;
        // From the last, since a list closes its gaps.
        for (view, slot) in blocks.into_iter().rev() {
            view.edit(point, self.at)?.set::<f64>(slot, None);
        }
        Ok(())
    }

    pub fn set_text(&self, point: &mut Slha, text: &str) -> Outcome {
        Ok(self.view.edit(point, self.at)?.set_text(self.text_key()?, text)?)
    }

    pub fn add_text(&self, point: &mut Slha, text: &str) -> Outcome {
        let key = self.text_key()?;
        if !bindings::is_list(self.member) {
            return Err(self.refusal(Status::BadArgument, "is one text, and no list"));
        }
        Ok(self.view.edit(point, self.at)?.add_text(key, text)?)
    }
}
