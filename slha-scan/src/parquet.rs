//! The table as Parquet, a row group at a time.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Context, Result};
use parquet::basic::{Compression, ConvertedType, Repetition, Type as Physical};
use parquet::data_type::{ByteArray, ByteArrayType, DoubleType, Int64Type};
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::Type;
use slha::Value;

use crate::rows::{Heading, Kind, Label};

/// Bounds the memory of a row group, however many columns it has.
const GROUP_CELLS: usize = 1 << 18;

/// One column's values in the open row group.
#[derive(Default)]
struct Pending {
    counts: Vec<i64>,
    numbers: Vec<f64>,
    texts: Vec<ByteArray>,
    /// Parquet's definition levels: 0 for null, 1 for a value.
    levels: Vec<i16>,
}

pub struct Parquet<W: Write + Send> {
    writer: SerializedFileWriter<W>,
    columns: Vec<(Kind, Pending)>,
}

impl<W: Write + Send> Parquet<W> {
    pub fn new(stream: W, headings: &[Heading]) -> Result<Parquet<W>> {
        let field = |Heading { name, kind }: &Heading| {
            let (physical, meaning) = match kind {
                Kind::Count => (Physical::INT64, ConvertedType::NONE),
                Kind::Number => (Physical::DOUBLE, ConvertedType::NONE),
                Kind::Text => (Physical::BYTE_ARRAY, ConvertedType::UTF8),
            };
            let field = Type::primitive_type_builder(name, physical).with_converted_type(meaning);
            field.with_repetition(Repetition::OPTIONAL).build().map(Arc::new)
        };
        let schema = Type::group_type_builder("scan")
            .with_fields(headings.iter().map(field).collect::<Result<_, _>>()?)
            .build()?;
        let properties = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
        Ok(Parquet {
            writer: SerializedFileWriter::new(stream, Arc::new(schema), Arc::new(properties))?,
            columns: headings.iter().map(|heading| (heading.kind, Pending::default())).collect(),
        })
    }

    fn write_group(&mut self) -> Result<()> {
        let mut group = self.writer.next_row_group()?;
        for (kind, pending) in &mut self.columns {
            let Pending { counts, numbers, texts, levels } = std::mem::take(pending);
            let mut column = group.next_column()?.context("the Parquet schema lacks a column")?;
            let levels = Some(&levels[..]);
            match kind {
                Kind::Count => column.typed::<Int64Type>().write_batch(&counts, levels, None)?,
                Kind::Number => column.typed::<DoubleType>().write_batch(&numbers, levels, None)?,
                Kind::Text => column.typed::<ByteArrayType>().write_batch(&texts, levels, None)?,
            };
            column.close()?;
        }
        group.close()?;
        Ok(())
    }

    pub fn write(&mut self, label: Label<'_>, values: &[Option<Value>]) -> Result<()> {
        let first = &mut self.columns[0].1;
        first.levels.push(1);
        match label {
            Label::Source(source) => first.texts.push(source.into()),
            Label::Number(number) => first.counts.push(number.try_into()?),
        }
        for ((kind, pending), value) in self.columns[1..].iter_mut().zip(values) {
            pending.levels.push(value.is_some().into());
            match value {
                Some(value) if *kind == Kind::Text => {
                    pending.texts.push(value.to_string().into_bytes().into())
                }
                Some(value) => {
                    pending.numbers.push(value.as_number().context("a numeric column has text")?)
                }
                None => {}
            }
        }
        if self.columns[0].1.levels.len() * self.columns.len() >= GROUP_CELLS {
            self.write_group()
        } else {
            Ok(())
        }
    }

    pub fn finish(mut self) -> Result<W> {
        if !self.columns[0].1.levels.is_empty() {
            self.write_group()?;
        }
        Ok(self.writer.into_inner()?)
    }
}
