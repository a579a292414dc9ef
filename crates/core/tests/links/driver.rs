//! Drives everything that an input can reach, for the fuzz targets and their seeded twins.

use huffscope_codes::{Pace, Radix, finish};
use huffscope_core::page::{
    ClassFile, Direction, Document, Edit, Format, GradesFormat, InputEdit, Keyword, Lesson, Rubric,
    Scenario, SceneOptions, ViewEdit, export, import,
};
use huffscope_formats::class::Table;
use huffscope_formats::listing::{Origin, Request};
use huffscope_formats::sniff::sniff;
use huffscope_formats::text::normalize;
use huffscope_formats::values::Values;
use huffscope_formats::{cells, encoding, list};

/// Opens a link, and steps through it and exports it. Returns whether it writes a link that opens the same.
pub fn link(link: &str) -> bool {
    let (scenario, pace) = (Scenario::from_link(link).0, Pace::default());
    if let Ok(lesson) = finish(Lesson::prepare(&scenario, None, &pace)) {
        for step in (0..=lesson.last())
            .step_by(1 + lesson.last() / 24)
            .chain([lesson.last()])
        {
            let frame = lesson.frame(step);
            frame.picture.scene(&SceneOptions::default());
            if let Some(table) = frame.table() {
                (0..table.len.min(300)).for_each(|row| drop(table.row(row)));
            }
            lesson.skip(step, [Direction::Forward, Direction::Back][step % 2]);
        }
        // One format a link keeps this quick, and the link's length spreads the choice.
        let format = Format::KEYS[link.len() % (Format::KEYS.len() - 4)].0;
        finish(export(&lesson, &scenario, format, &pace)).ok();
    }
    Scenario::from_link(&scenario.to_link()).0 == scenario
}

/// The starts of links that end in a typed code, and in typed digits.
pub const CODES: &[&str] = &[
    "algo=custom&code=",
    "algo=custom&radix=12&lengths=",
    "view=practice&weights=a:1,b:2,c:2&answer=",
];
pub const BITS: &[&str] = &[
    "view=decode&radix=3&bits=",
    "view=decode&algo=vitter&alphabet=abcde&bits=",
    "view=decode&algo=custom&code=0,01,10&bits=",
    "view=decode&algo=rle&tokens=",
    "view=decode&algo=arithmetic&length=9&bits=",
    "view=decode&algo=arithmetic&eof=1&register=7&bits=",
    "view=decode&algo=delta&bits=",
    "view=decode&algo=tunstall&bits=",
    "view=practice&algo=arithmetic&answer=",
    "view=practice&algo=golomb&answer=",
    "view=practice&algo=tunstall&answer=",
];

/// The starts of links that end in the tokens of a dictionary coder.
pub const TOKENS: &[&str] = &[
    "view=decode&algo=lz77&tokens=",
    "view=decode&algo=lz77&form=lzss&symbols=words&tokens=",
    "view=decode&algo=lz78&codebits=2&full=reset&tokens=",
    "view=decode&algo=lzw&alphabet=ab&hex=1&endcode=1&codebits=3&tokens=",
    "view=practice&algo=lz77&answer=",
];

/// Opens each link that has `text` as the value of its last key.
pub fn typed(starts: &[&str], text: &str) -> bool {
    let value: String = form_urlencoded::byte_serialize(text.as_bytes()).collect();
    starts.iter().all(|start| link(&format!("{start}{value}")))
}

/// Reads `text` as each kind of list. Returns whether each that reads gives a plain list that means the same.
pub fn list(text: &str) -> bool {
    let text = normalize(text);
    [
        Values::Weights,
        Values::Codewords(Radix::BINARY),
        Values::Lengths,
    ]
    .into_iter()
    .all(|values| {
        let read = |text: &str, origin| {
            finish(list::read(
                text,
                Request {
                    values,
                    origin,
                    column: None,
                },
                &Pace::default(),
            ))?
            .ok()
        };
        let (request, pace) = (Request::typed(values), &Pace::default());
        finish(list::warning(
            &text,
            read(&text, Origin::Typed).as_ref(),
            request,
            pace,
        ));
        let mut rows = finish(cells::read(&text, request, pace));
        finish(cells::paste(
            &mut rows,
            (1, text.len() % 2),
            &text,
            values,
            pace,
        ));
        cells::write(&rows);
        [Origin::Typed, Origin::Saved, Origin::Found]
            .into_iter()
            .filter_map(|origin| read(&text, origin))
            .all(|listing| {
                read(&listing.plain(), Origin::Typed)
                    .is_some_and(|again| again.plain() == listing.plain())
            })
    })
}

/// Opens bytes as a table, as a code and as a file of no known kind.
pub fn file(bytes: &[u8]) -> bool {
    finish(encoding::mend_utf8(bytes, char::from, &Pace::default()));
    encoding::guess(bytes, &[], |_, sample| {
        Some(String::from_utf8_lossy(sample).into())
    });
    ["table.csv", "my.code", "notes.txt"]
        .into_iter()
        .all(|name| {
            sniff(name, bytes);
            let edit = finish(import(
                name,
                &normalize(&String::from_utf8_lossy(bytes)),
                &Default::default(),
                &Pace::default(),
            ))
            .edits;
            edit.ok()
                .is_none_or(|edit| link(&Scenario::default().edited(&edit).to_link()))
        })
}

/// Opens text as a class's file in Check my answer, and writes each file of grades. Returns whether the table of grades
/// reads back with a row for each student.
pub fn class(text: &str) -> bool {
    [
        "",
        "student,answer\n",
        "Email,Response 1,Response 2\n",
        "#view=assignment&count=1&",
    ]
    .into_iter()
    .all(|start| {
        let text = normalize(&format!("{start}{text}")).into_owned();
        let document = Document {
            name: "class.csv".into(),
            bytes: Vec::new(),
            text: Some(text),
            sheets: Vec::new(),
        };
        let opening = Edit::View(ViewEdit::Class(Some(ClassFile::new(document.into()))));
        let scenario = Scenario::from_link("view=practice&task=check&weights=a:6,b:3,c:1")
            .0
            .edited(&[opening]);
        let lesson = finish(Lesson::prepare(&scenario, None, &Pace::default()));
        lesson
            .ok()
            .and_then(|lesson| lesson.class)
            .is_none_or(|class| {
                let files = Vec::from_iter(
                    GradesFormat::all()
                        .map(|format| class.file(format, &Rubric::default(), "item", "")),
                );
                Table::read(&normalize(&files[0].text))
                    .is_some_and(|table| table.records.len() == class.rows.len())
            })
    })
}

/// The first bytes of each kind of file that has a DEFLATE stream in it, and those of a JPEG file.
pub const DEFLATE_STARTS: &[&[u8]] = &[
    b"\x1F\x8B\x08\0\0\0\0\0\0\0",
    b"\x1F\x8B",
    b"\x78\x9C",
    b"\x89PNG\r\n\x1A\n",
    b"PK\x03\x04",
];
pub const JPEG_STARTS: &[&[u8]] = &[b"\xFF\xD8\xFF"];

/// Looks inside each file that has `rest` after its start. Returns whether each gives a lesson that can be stepped.
pub fn compressed(starts: &[&[u8]], rest: &[u8]) -> bool {
    starts.iter().all(|start| {
        let file = Document {
            name: "file".into(),
            bytes: [start, rest].concat(),
            text: None,
            sheets: Vec::new(),
        };
        let scenario = Scenario::default().edited(&[
            Edit::Input(InputEdit::File(file.into())),
            Edit::Input(InputEdit::FileTable(rest.len() % 3)),
        ]);
        finish(Lesson::prepare(&scenario, None, &Pace::default())).is_ok_and(|lesson| {
            (0..=lesson.last())
                .step_by(1 + lesson.last() / 12)
                .all(|step| !lesson.frame(step).caption.is_empty())
        })
    })
}
