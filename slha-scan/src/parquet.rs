//! The table as Parquet, a row group at a time.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Context, Result};
use parquet::basic::{Compression, ConvertedType, Repetition, Type as Physical};
use parquet::data_type::{ByteArray, ByteArrayType, DoubleType};
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::Type;

use crate::rows::{Column, Row, SOURCE};

/// Bounds the memory of a row group, however many columns it has.
const GROUP_CELLS: usize = 1 << 18;

/// One column's values in the open row group.
#[derive(Default)]
struct Pending {
    is_text: bool,
    numbers: Vec<f64>,
    texts: Vec<ByteArray>,
    /// Parquet's definition levels: 0 for null, 1 for a value.
    levels: Vec<i16>,
}

pub struct Parquet<W: Write + Send> {
    writer: SerializedFileWriter<W>,
    columns: Vec<Pending>,
}

impl<W: Write + Send> Parquet<W> {
    pub fn new(stream: W, columns: &[Column]) -> Result<Parquet<W>> {
        let all = || {
            [(SOURCE, true)]
                .into_iter()
                .chain(columns.iter().map(|column| (column.name.as_str(), column.is_text)))
        };
        let field = |(name, is_text)| {
            let (physical, meaning) = match is_text {
                true => (Physical::BYTE_ARRAY, ConvertedType::UTF8),
                false => (Physical::DOUBLE, ConvertedType::NONE),
            };
            let field = Type::primitive_type_builder(name, physical).with_converted_type(meaning);
            field.with_repetition(Repetition::OPTIONAL).build().map(Arc::new)
        };
        let schema = Type::group_type_builder("scan")
            .with_fields(all().map(field).collect::<Result<_, _>>()?)
            .build()?;
        let properties = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
        Ok(Parquet {
            writer: SerializedFileWriter::new(stream, Arc::new(schema), Arc::new(properties))?,
            columns: all().map(|(_, is_text)| Pending { is_text, ..Pending::default() }).collect(),
        })
    }

    fn write_group(&mut self) -> Result<()> {
        let mut group = self.writer.next_row_group()?;
        for pending in &mut self.columns {
            let Pending { is_text, numbers, texts, levels } = std::mem::take(pending);
            pending.is_text = is_text;
            let mut column = group.next_column()?.context("the Parquet schema lacks a column")?;
            match is_text {
                true => column.typed::<ByteArrayType>().write_batch(&texts, Some(&levels), None)?,
                false => column.typed::<DoubleType>().write_batch(&numbers, Some(&levels), None)?,
            };
            column.close()?;
        }
        group.close()?;
        Ok(())
    }

    pub fn write(&mut self, row: &Row) -> Result<()> {
        let source = Some(slha::Value::Text(row.source.clone()));
        for (pending, value) in
            self.columns.iter_mut().zip([&source].into_iter().chain(&row.values))
        {
            pending.levels.push(value.is_some().into());
            match value {
                Some(value) if pending.is_text => {
                    pending.texts.push(value.to_string().into_bytes().into())
                }
                Some(value) => {
                    pending.numbers.push(value.as_number().context("a numeric column has text")?)
                }
                None => {}
            }
        }
        match self.columns[0].levels.len() * self.columns.len() >= GROUP_CELLS {
            true => self.write_group(),
            false => Ok(()),
        }
    }

    pub fn finish(mut self) -> Result<W> {
        if !self.columns[0].levels.is_empty() {
            self.write_group()?;
        }
        Ok(self.writer.into_inner()?)
    }
}
